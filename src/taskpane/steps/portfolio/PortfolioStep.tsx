import { Button, ProgressBar } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import type { ValueKey } from "../../../model/figures";
import { INPUTS } from "../../../model/inputs";
import { USUAL_PERIODS } from "../../../model/periods";
import type { Report } from "../../../report/kit/description";
import { plannedReport } from "../../../report/portfolio";
import { isScheduledUnasked, MOST_SCHEDULED } from "../../../plan/limits";
import { MOST_LIVE_SCHEDULES } from "../../../report/portfolio/sheets/item-schedules";
import { isUsedByStore } from "../../../tables/scenario/store-inputs";
import { readQuotes } from "../../../tables/quotes";
import { Voice } from "../../../report/kit/wording";
import { itemReadings, roleName } from "../../../plan/readings";
import type { Typed } from "../../../plan/typed";
import { CellsChoice } from "../../components/CellsChoice";
import { DownloadButton } from "../../components/DownloadButton";
import { ChoiceField, InputField } from "../../components/Fields";
import { Fold } from "../../components/Fold";
import { Message } from "../../components/Message";
import { ReportPreview } from "../../components/ReportPreview";
import { Step } from "../../components/Step";
import { useStyles } from "../../components/styles";
import { write, type Maker } from "../../state/actions";
import { withChoice, type List, type Sales } from "../../state/own-data";
import { useServices } from "../../state/services";
import { useTask } from "../../state/useTask";
import { FitPlot } from "../own-data/FitPlot";
import { HistoryButtons, HistoryQuestion, HistoryRows } from "../own-data/History";
import { ReadingRows, ReadingTable } from "../own-data/ReadingTable";
import { Remarks } from "../own-data/Remarks";
import { assess, readerOf } from "./assess";
import { ScheduleOptions, STORE_RULES, type Scheduled } from "./ScheduleOptions";

/** A longer table is solved only on request. */
const MOST_PREVIEWED_ITEMS = 5000;
// prettier-ignore
const LIST_RULES: ValueKey[] = ["p_change", "elasticity", "h_b", "K_d", "k_b", "T_today", "days_today", "waste_today", "T_min", "T_max", "quote_cost", "quote_removes", "tax_rate"];
const PERIODS = [
  ["", "As the table says"] as const,
  ...USUAL_PERIODS.map((period) => [period, period] as const),
];

export interface Portfolio extends Scheduled {
  list?: List;
  sales?: Sales;
  shared: Typed;
}

interface Props {
  portfolio: Portfolio;
  onChange: (change: Partial<Portfolio>) => void;
  onBack: () => void;
  onWritten: (report: Report) => void;
}

export function PortfolioStep({
  portfolio: { list, sales, shared, scheduled: wanted, quotes },
  onChange,
  onBack,
  onWritten,
}: Props): ReactNode {
  const styles = useStyles();
  const { workbook, work } = useServices();
  const [live, setLive] = useState(true);
  const [shown, setShown] = useState(0);
  const history = sales?.history;
  const {
    value: assessed,
    error,
    busy,
    share,
  } = useTask(useMemo(() => list && (() => assess(list, history, shared)), [list, history, shared]));
  const items = busy || sales?.problem ? undefined : assessed?.items;
  const count = assessed?.items?.count ?? 0;
  const scheduled =
    count <= MOST_SCHEDULED.values &&
    (wanted ?? Boolean(assessed?.items && isScheduledUnasked(assessed.items)));
  const [make, preview] = useMemo(() => {
    const maker = (schedules: boolean): Maker | undefined =>
      items &&
      ((destination) =>
        plannedReport(
          {
            list: items.table.reader,
            history: items.history,
            quotes: quotes && readQuotes(quotes.cells, quotes),
          },
          { estimate: items.estimated, schedules, ...(!schedules && { uses: isUsedByStore }) },
          destination,
        ));
    return [maker(scheduled), maker(scheduled && count <= MOST_LIVE_SCHEDULES)];
  }, [items, count, scheduled, quotes]);
  const problem = sales?.problem
    ? "Settle the question on the history, or remove it."
    : (error?.message ?? assessed?.problem);

  const read = (): void =>
    work.run("Reading the selection", async (control) => {
      const chosen = { selection: await workbook.readSelection(control), choices: [] };
      const headingsOf = (one: List): string =>
        readerOf(one)
          .layout.slots.map(({ label }) => label)
          .join();
      // What was typed for another table would otherwise apply unseen.
      const [headings, last] = [headingsOf(chosen), list && headingsOf(list)];
      onChange({
        list: chosen,
        ...(headings !== last && { shared: {}, scheduled: undefined, quotes: undefined }),
      });
    });
  const create = (): void =>
    make &&
    work.run("Planning the items", async (control) =>
      onWritten(await write(workbook, make, { live }, control)),
    );
  const salesProps = { sales, onChange: (changed: Sales | undefined) => onChange({ sales: changed }) };
  const type = (key: ValueKey) => (text: string) => onChange({ shared: { ...shared, [key]: text } });
  const period = assessed?.items?.table.period ?? (shared.period || (assessed?.estimated ? "day" : "period"));
  const voice = new Voice({ period, currency: "" });
  const box = (key: ValueKey): ReactNode => (
    <InputField
      key={key}
      input={key}
      voice={voice}
      plain={assessed?.estimated}
      value={shared[key]}
      onChange={type(key)}
    />
  );
  const periodBox = (
    <ChoiceField label="Period" value={shared.period ?? ""} choices={PERIODS} onChange={type("period")} />
  );
  const asked = assessed?.asked ?? [];
  const rules = assessed?.estimated ? LIST_RULES : INPUTS.map(({ key }) => key);

  return (
    <Step
      title="Plan many items"
      pinned={
        problem && (
          <Message intent="warning" announce>
            {problem}
          </Message>
        )
      }
      onBack={onBack}
      next={{ label: "Create portfolio", disabled: !make, onClick: create }}
    >
      <p className={styles.text}>
        On a sheet, click in your item list, or select it: a header row, and an item in each row with its
        cost, shelf life and waste.
      </p>
      <div className={styles.row}>
        <Button onClick={read}>Use the selected cells</Button>
      </div>
      <p className={styles.text}>
        If you have a sales history, select that too. It gives prices, sales and how they answer to price.
      </p>
      <HistoryButtons {...salesProps} />
      {busy && !assessed && <ProgressBar aria-label="Reading the items" value={share} />}
      {asked.length > 0 && <h2 className={styles.heading}>One value for all items</h2>}
      {asked.map(box)}
      {assessed?.asksPeriod && periodBox}
      <HistoryQuestion {...salesProps} />
      {(assessed ?? sales) && (
        <>
          <h2 className={styles.heading}>How it was read</h2>
          <ReadingTable>
            {list && assessed && (
              <ReadingRows
                title={`Items, ${list.selection.address}`}
                readings={itemReadings(assessed.reader, assessed.items?.table)}
                roles={assessed.reader.vocabulary.columns.map(
                  ({ key }) => [key, roleName(assessed.reader, key, assessed.estimated)] as const,
                )}
                onChoose={(choice) =>
                  onChange({ list: { ...list, choices: withChoice(list.choices, choice) } })
                }
              />
            )}
            <HistoryRows {...salesProps} />
          </ReadingTable>
          <Remarks remarks={assessed?.remarks.length ? assessed.remarks : (history?.remarks ?? [])} />
        </>
      )}
      {history && (
        <Fold title="See an item's fit">
          <FitPlot history={history} index={Math.min(shown, history.items.length - 1)} onChange={setShown} />
        </Fold>
      )}
      {assessed && (
        <>
          <Fold title="Values for empty cells, and rules">
            <p className={styles.quiet}>These apply wherever an item has no value of its own.</p>
            {!assessed.asksPeriod && periodBox}
            {rules.filter((key) => !asked.includes(key)).map(box)}
          </Fold>
          <Fold title={`Schedules for the store${scheduled ? " (included)" : ""}`}>
            <ScheduleOptions items={count} scheduled={scheduled} quotes={quotes} onChange={onChange}>
              {STORE_RULES.map(box)}
            </ScheduleOptions>
          </Fold>
          <CellsChoice live={live} onChange={setLive} />
          {make && <DownloadButton maker={() => make} />}
          {preview && count <= MOST_PREVIEWED_ITEMS && <ReportPreview make={preview} />}
        </>
      )}
    </Step>
  );
}
