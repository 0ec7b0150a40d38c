import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Fold } from "../../components/Fold";
import { useStyles } from "../../components/styles";
import { repair } from "../../state/actions";
import { plans, useServices } from "../../state/services";
import { InstallationCheck } from "./InstallationCheck";

export function Help(): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const look = (): void =>
    work.run("Looking", async () => {
      const { scenarios, portfolios } = await (await plans()).plansIn(workbook);
      const count = scenarios.length + portfolios.length;
      return `Found ${count || "no"} ${count === 1 ? "plan" : "plans"} in this workbook.`;
    });
  return (
    <Fold title="If something is not working">
      <p className={styles.quiet}>
        If PT formulas show #NAME?, as they can in a colleague&apos;s workbook, repair them. No other cell is
        changed. If a plan in this workbook is not listed above, look again.
      </p>
      <div className={styles.row}>
        <Button onClick={() => work.run("Repairing", (control) => repair(workbook, control))}>
          Repair formulas
        </Button>
        <Button onClick={look}>Look again</Button>
      </div>
      <InstallationCheck />
    </Fold>
  );
}
