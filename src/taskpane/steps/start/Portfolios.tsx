import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { listOf } from "../../../model/errors";
import type { FoundPortfolio } from "../../../report/portfolios";
import { Box } from "../../components/Box";
import { LiveCheck } from "../../components/LiveCheck";
import { Message } from "../../components/Message";
import { useStyles } from "../../components/styles";
import { onDemand } from "../../on-demand";
import { refusals } from "../../state/actions";
import { useServices } from "../../state/services";
import type { Updated } from "../../state/update";

/** The workbook's portfolios, each of which can be worked out again. */
export function Portfolios({ found }: { found: readonly FoundPortfolio[] }): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [updated, setUpdated] = useState<Updated>();
  const update = (name: string): void =>
    work.run("Updating the plan", async (control) => {
      const { updatePortfolio } = await onDemand(import("../../state/update"));
      const done = await updatePortfolio(workbook, name, control);
      setUpdated(done);
      return `${done.report.sheets[0].name} is up to date.${refusals(done.report)}`;
    });
  const clear = ({ report, old }: Updated): void =>
    work.run("Deleting", async () => {
      await workbook.removeSheets(old);
      setUpdated({ report, old: [] });
      return "The old sheets are deleted.";
    });

  return (
    <>
      {found.map(({ name, sheets, outOfDate }) => (
        <Box key={name} name={name}>
          {outOfDate ? (
            <Message intent="warning">Out of date: an input has changed since this plan was made.</Message>
          ) : (
            <p className={styles.quiet}>Update plans the items again from the sheet {sheets.Items}.</p>
          )}
          <div className={styles.row}>
            <Button size="small" appearance={outOfDate ? "primary" : undefined} onClick={() => update(name)}>
              Update
            </Button>
          </div>
        </Box>
      ))}
      {updated && updated.old.length > 0 && (
        <>
          <p className={styles.text}>
            The earlier plan is kept on {listOf(updated.old, "and")}. Any notes of yours are there, and any
            formulas of yours still read those sheets.
          </p>
          <div className={styles.row}>
            <Button onClick={() => clear(updated)}>Delete the old sheets</Button>
          </div>
        </>
      )}
      {updated && <LiveCheck report={updated.report} />}
    </>
  );
}
