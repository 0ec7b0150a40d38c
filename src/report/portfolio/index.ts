import { FLAWS } from "../../analysis/notes";
import { isFailure, ToolkitError } from "../../model/errors";
import { isPeriod } from "../../model/periods";
import { readPlan, withSchedules, type Plan, type ReadOptions, type Tables } from "../../plan";
import type { Runner } from "../../plan/runner";
import { isTrialKey, isUsedByStore } from "../../tables/scenario/store-inputs";
import type { Items } from "../../plan/items";
import { replayFor } from "../../plan/replay";
import { replayInWords } from "../headline/sentences";
import { replaySheet } from "../replay-sheet";
import { cachedRunner } from "../../plan/cache";
import { hasStoreColumns, isScheduledUnasked } from "../../plan/limits";
import type { Task } from "../../tasks/task";
import { HEADLINE_WIDTHS } from "../headline";
import { countIs } from "../kit/aggregates";
import { SheetBuilder } from "../kit/sheet-builder";
import { keyFigureOn, type Destination, type Report } from "../kit/description";
import { above, choose, lift, minus, type Expression } from "../kit/expression";
import { quotesSheet } from "./sheets/quotes";
import { freeNames } from "../kit/sheet-names";
import { portfolioSheet } from "./sheets/portfolio";
import { deliveriesSheet } from "./sheets/deliveries";
import { investmentSheet } from "./sheets/investment";
import { verdictOn } from "./verdict";
import { demandSheet } from "./sheets/demand";
import { itemsSheet, MOST_LIVE_CELLS, type ItemsSheet } from "./sheets/items";
import { REMARKS_LABEL, remarksBlock } from "../kit/remarks";
import { schedulesSheets } from "./sheets/schedules";
import { copyOfInputs, warnOfEdits } from "../staleness";
import { agreedTable } from "../../plan/agreed";
import { orderingSheets } from "../orders";
import type { Kept } from "../read-back";
import { ABOUT, aboutBlock } from "../format";
import { PORTFOLIO_TITLES } from "../portfolios";
import { say, Voice } from "../kit/wording";
import { finding, remarksOf, type Remark } from "../../findings";

/** The paper's flaw if it applies, and a pointer to the warnings about the tables. */
function warningsOn(
  { input }: ItemsSheet,
  { estimated, count }: Items,
  remarks: readonly Remark[],
): Expression {
  // An item list has cash accounting unless it says otherwise, and a table of scenarios has the paper's.
  const column = input("accounting");
  const stated = column ? countIs(column, estimated ? "paper" : "cash") : lift(0);
  const onPaper = above(estimated ? stated : minus(count, stated), 0);
  const flaw = choose(onPaper, ` Warning: ${FLAWS[0].text} ${FLAWS[0].remedy}`, "");
  const { length } = remarks.filter(({ level }) => level === "Warning");
  const which = length > 1 ? `${length} warnings` : "warning";
  return say`${flaw}${length > 0 ? ` Before you act, read the ${which} under "${REMARKS_LABEL}", at the end of Portfolio.` : ""}`;
}

interface PortfolioOptions extends ReadOptions {
  schedules?: boolean | "where they suit";
  replay?: boolean;
  runner?: Runner;
}

/** The plan and its report as one piece of work. */
export function* plannedReport(
  tables: Tables & Kept,
  { schedules, replay: replays = true, runner = cachedRunner, ...options }: PortfolioOptions,
  destination: Destination,
): ReturnType<typeof portfolioReport> {
  const uses = schedules === true ? isTrialKey : schedules ? isUsedByStore : undefined;
  const read = yield* readPlan(tables, { comparesToday: true, uses, ...options });
  if (!(schedules === true || (schedules && isScheduledUnasked(read.items))))
    return yield* portfolioReport(read, destination);
  const plan = yield* withSchedules(read, { splits: true, runner });
  const remarks = [...plan.remarks];
  const replay = replays
    ? (tables.replay ?? (yield* replayFor(tables, { ...options, runner }, remarks)))
    : undefined;
  return yield* portfolioReport({ ...plan, remarks, replay, ordering: tables.ordering }, destination);
}

/** A first sheet with the plan, or else with the steady model's totals, and the sheets behind it. */
export function* portfolioReport(
  plan: Plan & Kept,
  { live: wanted, taken = [], tag }: Destination,
): Task<Report & { remarks: Remark[]; unscheduled: number }> {
  const { items: source, schedules: rows, fits } = plan;
  const { quotes, trucks = [], investments = [] } = plan;
  const present = {
    Portfolio: true,
    Schedule: rows,
    Orders: rows,
    Deliveries: trucks.length,
    Investment: investments.length,
    Replay: plan.replay,
    Items: true,
    Demand: fits,
    Quotes: quotes,
    Agreed: rows,
    Workings: rows,
    "As planned": wanted,
  };
  const titles = PORTFOLIO_TITLES.filter((title) => present[title]);
  const names = freeNames(titles, taken, "", tag);
  const items = yield* itemsSheet(names.Items, source, wanted, {
    scheduled: Boolean(rows),
    quoted: Boolean(rows && quotes),
  });
  const demand = fits && (yield* demandSheet(names.Demand, fits, items.currency, plan.read));
  const { live } = items;
  const remarks = [
    ...plan.remarks,
    ...items.remarks,
    ...remarksOf(!rows && hasStoreColumns(source) ? [finding("unscheduled")] : []),
  ];
  // A schedule takes a period that has no name to be a day.
  const voice = new Voice({
    period: rows && !isPeriod(items.period) ? "day" : items.period,
    currency: items.currency,
  });
  const schedules = rows && schedulesSheets(names, items, rows, Boolean(quotes), voice);
  const agreed = rows && agreedTable({ ...plan, schedules: rows }, plan.ordering?.agreed);
  const ordering =
    agreed && (yield* orderingSheets(names, agreed, voice.currency, source.history, plan.ordering));
  const deliveries = trucks.length > 0 ? deliveriesSheet(names.Deliveries, trucks, items) : undefined;
  const investment =
    investments.length > 0 ? investmentSheet(names.Investment, investments, items) : undefined;
  const replay = plan.replay && replaySheet(names.Replay, plan.replay, voice);

  yield;
  const page = new SheetBuilder(names.Portfolio, HEADLINE_WIDTHS, live, voice.currency);
  const perItem = schedules ?? items;
  const { findings, total } = portfolioSheet(
    page,
    {
      ...perItem,
      voice,
      names: items.names,
      fits: items.input("demand_fit"),
      sheet: perItem.page.sheet.name,
      investment: investment && verdictOn(investments, items),
      replay: replay?.verdict,
    },
    warningsOn(items, source, remarks),
  );
  const offers = quotes && quotesSheet(names.Quotes, quotes);
  const results = [schedules?.page, ordering?.orders, deliveries, investment, items.page, ordering?.agreed];
  const standing = results.flatMap((one) => (wanted && one?.live === false ? one : []));
  if (standing.includes(perItem.page)) standing.push(page);
  const copy =
    standing.length > 0
      ? copyOfInputs(names["As planned"], [...items.edited, ...(offers ? [offers.table] : [])])
      : undefined;
  const made = titles.filter((title) => copy ?? title !== "As planned");
  aboutBlock(page, [[ABOUT.sheets, made.join(", ")]]);
  if (copy) warnOfEdits(page, copy.changed, standing);
  remarksBlock(page, remarks);
  if (wanted && !live)
    findings.push(
      `A formula may be given at most ${MOST_LIVE_CELLS.toLocaleString("en-US")} cells, so these results are written as plain values.`,
    );
  const totals = perItem.column("total").value;
  const others = [replay?.page, demand, offers?.page, schedules?.workings, copy?.page];
  const sheets = [page, ...results, ...others].flatMap((one) => one?.sheet ?? []);
  return {
    title: "Portfolio",
    sheets: titles.flatMap((title) => sheets.filter(({ name }) => name === names[title])),
    findings,
    live,
    failedReplay: replay?.verdict.failure && replayInWords(replay.verdict, voice),
    keyFigure: keyFigureOn(page.sheet, total.value),
    failures: items.column("total").value.filter(isFailure).length,
    noPlan: totals.every((one) => one instanceof ToolkitError) ? totals[0]?.message : undefined,
    unscheduled: schedules?.failures ?? 0,
    remarks,
  };
}
