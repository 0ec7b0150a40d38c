import { ProgressBar } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { remarksOf } from "../../../findings";
import { listOf, show } from "../../../model/errors";
import type { ValueKey } from "../../../model/figures";
import { INPUTS } from "../../../model/inputs";
import { USUAL_PERIODS } from "../../../model/periods";
import type { Report } from "../../../report/kit/description";
import { plannedReport } from "../../../report/portfolio";
import { isScheduledUnasked, MOST_SCHEDULED } from "../../../plan/limits";
import { bringsReplay } from "../../../plan/replay";
import { isUsedByStore } from "../../../tables/scenario/store-inputs";
import { readQuotes } from "../../../tables/quotes";
import { Voice } from "../../../report/kit/wording";
import { itemReadings } from "../../../plan/readings";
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
import { withChoice, type Sales } from "../../state/own-data";
import { useServices } from "../../state/services";
import { headingsOf, search } from "../../state/tables";
import { useTask } from "../../state/useTask";
import { FitPlot } from "../own-data/FitPlot";
import { HistoryQuestion, HistoryRows, HistoryTotals } from "../own-data/History";
import { ReadingRows, ReadingTable } from "../own-data/ReadingTable";
import { Remarks } from "../own-data/Remarks";
import { listMenu } from "../own-data/roles";
import { assess } from "./assess";
import { ScheduleOptions, storeRulesFor, type Scheduled } from "./ScheduleOptions";
import { TableChoices, type Choices } from "./TableChoices";

/** A longer table is solved only on request. */
const MOST_PREVIEWED = { steady: 5000, scheduled: 25 };
// prettier-ignore
const LIST_RULES: ValueKey[] = ["p_change", "elasticity", "h_b", "K_d", "k_b", "T_today", "days_today", "waste_today", "T_min", "T_max", "quote_cost", "quote_removes", "tax_rate"];
const PERIODS = [
  ["", "As the table says"] as const,
  ...USUAL_PERIODS.map((period) => [period, period] as const),
];

export interface Portfolio extends Scheduled, Choices {
  shared: Typed;
}

interface Props {
  portfolio: Portfolio;
  onChange: (change: Partial<Portfolio>) => void;
  onWritten: (report: Report) => void;
}

export function PortfolioStep({ portfolio, onChange, onWritten }: Props): ReactNode {
  const { list, sales, shared, scheduled: wanted, replayed = true, quotes } = portfolio;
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
  const make = useMemo(
    (): Maker | undefined =>
      items &&
      ((destination) =>
        plannedReport(
          {
            list: items.table.reader,
            history: items.history,
            quotes: scheduled && quotes ? readQuotes(quotes.cells, quotes) : undefined,
          },
          {
            estimate: items.estimated,
            schedules: scheduled,
            replay: replayed,
            ...(!scheduled && { uses: isUsedByStore }),
          },
          destination,
        )),
    [items, scheduled, replayed, quotes],
  );
  const problem = sales?.problem
    ? "Answer the question below about the sales history, or set it to None."
    : (error?.message ?? assessed?.problem);

  const setTables = (change: Choices): void => {
    // What was typed for another table would otherwise apply unseen.
    const isOther = change.list && list && headingsOf(change.list.selection) !== headingsOf(list.selection);
    const selectedQuotes = isOther && !quotes?.table && { quotes: undefined };
    onChange({ ...selectedQuotes, ...change, ...(isOther && { shared: {}, scheduled: undefined }) });
  };
  const create = (): void =>
    make &&
    work.run("Planning the items", async (control) => {
      const { change, changed, problem: unread } = await search(workbook, portfolio, false, control);
      if (changed.length === 0) return onWritten(await write(workbook, make, { live }, control));
      setTables(change);
      const names = listOf(changed.map(show), "and");
      throw (
        unread ??
        new Error(
          `You have changed ${names}, so the pane has read the workbook again. Check the tables above, then choose Create portfolio once more.`,
        )
      );
    });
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
      next={{ label: "Create portfolio", disabled: !make, onClick: create }}
    >
      <TableChoices tables={portfolio} onChange={setTables} />
      {busy && !assessed && <ProgressBar aria-label="Reading the items" value={share} />}
      {quotes && assessed?.items && !scheduled && (
        <Message intent="warning">The quotes are used only with schedules. Turn those on below.</Message>
      )}
      {asked.length > 0 && <h2 className={styles.heading}>What the list lacks</h2>}
      {asked.map(box)}
      {assessed?.asksPeriod && periodBox}
      {assessed?.asksCause && scheduled && box("unsold_today")}
      <HistoryQuestion {...salesProps} />
      {(assessed ?? sales) && (
        <>
          <h2 className={styles.heading}>How it was read</h2>
          <ReadingTable>
            <HistoryTotals sales={sales} />
            {list && assessed && (
              <ReadingRows
                title={`Items, ${list.selection.address}`}
                readings={itemReadings(assessed.reader, assessed.items?.table)}
                menu={listMenu(assessed.reader, assessed.estimated)}
                onChoose={(choice) =>
                  onChange({ list: { ...list, choices: withChoice(list.choices, choice) } })
                }
              />
            )}
            <HistoryRows {...salesProps} />
          </ReadingTable>
          <Remarks
            remarks={assessed?.remarks.length ? assessed.remarks : remarksOf(history?.findings ?? [])}
          />
        </>
      )}
      {history && (
        <Fold title="How sales follow price">
          <FitPlot history={history} index={Math.min(shown, history.items.length - 1)} onChange={setShown} />
        </Fold>
      )}
      {assessed && (
        <>
          <Fold title="Limits, and values for empty cells">
            <p className={styles.quiet}>These are used for any item that has no figure of its own.</p>
            {!assessed.asksPeriod && periodBox}
            {rules.filter((key) => !asked.includes(key)).map(box)}
          </Fold>
          <Fold title={`Schedules for the store${scheduled ? " (included)" : ""}`}>
            <ScheduleOptions
              items={count}
              scheduled={scheduled}
              replayed={bringsReplay(history) ? replayed : undefined}
              onChange={onChange}
            >
              {storeRulesFor(count, asked).map(box)}
            </ScheduleOptions>
          </Fold>
          <CellsChoice live={live} onChange={setLive} />
          {make && <DownloadButton maker={() => make} />}
          {make && count <= MOST_PREVIEWED[scheduled ? "scheduled" : "steady"] && (
            <ReportPreview make={make} />
          )}
        </>
      )}
    </Step>
  );
}
