import { Button, Checkbox } from "@fluentui/react-components";
import { useEffect, useState, type ReactNode } from "react";
import type { Found } from "../../../report/scenario/discovery";
import type { FoundOrders } from "../../../report/portfolios";
import { Box } from "../../components/Box";
import { onDemand } from "../../on-demand";
import { LiveCheck } from "../../components/LiveCheck";
import { ShareButtons } from "../../components/ShareButtons";
import { useStyles } from "../../components/styles";
import { added, write, type Written } from "../../state/actions";
import type { Draft } from "../../state/draft";
import type { Plans } from "../../state/plans";
import { plans, useServices } from "../../state/services";
import { Portfolios } from "./Portfolios";

/** The scenarios and portfolios that the workbook holds. */
export function WorkbookSection({ onDraft }: { onDraft: (draft: Draft) => void }): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [{ scenarios: found, portfolios, orders }, setPlans] = useState<Plans>({
    scenarios: [],
    portfolios: [],
    orders: [],
  });
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  const [comparison, setComparison] = useState<Written>();
  const idle = !work.running;
  useEffect(() => {
    // Excel refuses while a cell is being edited. Nobody asked yet, so only "Look again" reports that.
    const look = async (): Promise<void> => setPlans(await (await plans()).plansIn(workbook));
    const refresh = (): void => void (idle && look().catch(() => undefined));
    refresh();
    window.addEventListener("focus", refresh);
    return () => window.removeEventListener("focus", refresh);
  }, [workbook, idle]);

  const open = (sheet: string): void =>
    work.run("Reading", async () => onDraft(await (await plans()).draftOn(workbook, sheet)));
  const fillIn = (sheets: FoundOrders): void =>
    work.run("Reading the sales", async (control) => {
      const { refreshOrders } = await onDemand(import("../../state/orders"));
      return refreshOrders(workbook, sheets, control);
    });
  const isChosen = ({ sheet, plain, problem }: Found): boolean =>
    chosen[sheet] ?? (!problem && (!plain || found.every((other) => other.plain)));
  const compared = found.filter(isChosen).map(({ sheet }) => sheet);
  const compare = (): void =>
    work.run("Comparing", async (control) => {
      const make = await (await plans()).comparisonOf(workbook, compared);
      const report = await write(workbook, make, { live: true }, control);
      setComparison(report);
      return added(report);
    });

  return (
    <>
      {found.length + portfolios.length + orders.length > 0 && (
        <h2 className={styles.heading}>In this workbook</h2>
      )}
      {orders.map((sheets) => (
        <Box key={sheets.orders} name={sheets.orders}>
          <p className={styles.quiet}>
            Fill in recent sales from your history, and counts from a stock table if you have one.
          </p>
          <div className={styles.row}>
            <Button size="small" onClick={() => fillIn(sheets)}>
              Bring sales up to date
            </Button>
          </div>
        </Box>
      ))}
      <Portfolios found={portfolios} />
      {found.map((scenario) => (
        <Box key={scenario.sheet} name={scenario.sheet} title={scenario.outline.name}>
          <p className={styles.quiet}>
            On the sheet {scenario.sheet}. {scenario.problem}
          </p>
          <div className={styles.row}>
            <Button size="small" appearance="primary" onClick={() => open(scenario.sheet)}>
              Open
            </Button>
            <ShareButtons sheet={scenario.sheet} size="small" />
            {found.length > 1 && (
              <Checkbox
                label="Compare"
                checked={isChosen(scenario)}
                onChange={(_, { checked }) => setChosen({ ...chosen, [scenario.sheet]: checked === true })}
              />
            )}
          </div>
        </Box>
      ))}
      {found.length > 1 && (
        <Button disabledFocusable={compared.length < 2} onClick={compare}>
          Compare side by side
        </Button>
      )}
      {comparison && <LiveCheck report={comparison} />}
    </>
  );
}
