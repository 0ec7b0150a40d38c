import { FLAWS, PAPER_NOTE } from "../../analysis/notes";
import { isFailure } from "../../model/errors";
import { readPlan, withSchedules, type Plan, type ReadOptions, type Tables } from "../../plan";
import type { Runner } from "../../plan/runner";
import { isTrialKey, isUsedByStore } from "../../tables/scenario/store-inputs";
import { replayFor, type Replay } from "../../plan/replay";
import { replaySheet } from "../replay-sheet";
import { cachedRunner } from "../../plan/cache";
import { hasStoreColumns, isScheduledUnasked } from "../../plan/limits";
import { note, type Remark } from "../../tables/layout/source";
import type { Task } from "../../tasks/task";
import { countWith } from "../kit/aggregates";
import { numberColumns, SheetBuilder } from "../kit/sheet-builder";
import { keyFigureOn, type Destination, type Report } from "../kit/description";
import { above, choose, type Expression } from "../kit/expression";
import { quotesSheet } from "./sheets/quotes";
import { freeNames } from "../kit/sheet-names";
import { PLAN_WIDTHS, planBlock } from "./sheets/plan";
import { deliveriesSheet } from "./sheets/deliveries";
import { investmentSheet } from "./sheets/investment";
import { verdictOn } from "./verdict";
import { demandSheet } from "./sheets/demand";
import { steadyBlock } from "./sheets/steady";
import { itemsSheet, MOST_LIVE_CELLS, type ItemsSheet } from "./sheets/items";
import { REMARKS_LABEL, remarksBlock } from "../kit/remarks";
import { schedulesSheet } from "./sheets/item-schedules";
import { copyOfInputs, warnOfEdits } from "./staleness";
import { aboutBlock } from "../format";
import { PORTFOLIO_TITLES } from "../portfolios";
import { say, Voice } from "../kit/wording";

const UNSCHEDULED = note(
  "The store's inputs, such as case pack and lead time, are not used, since schedules were not asked for.",
);

/** The paper's flaw if it applies, and a pointer to the warnings about the tables. */
function warningsOn({ result }: ItemsSheet, remarks: readonly Remark[]): Expression {
  const flaw = choose(
    above(countWith(result("notes"), PAPER_NOTE), 0),
    ` Warning: ${FLAWS[0].text} ${FLAWS[0].remedy}`,
    "",
  );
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
  tables: Tables & { replay?: Replay },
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
  return yield* portfolioReport({ ...plan, remarks, replay }, destination);
}

/** A first sheet with the plan, or else with the steady model's totals, and the sheets behind it. */
export function* portfolioReport(
  plan: Plan & { replay?: Replay },
  { live: wanted, taken = [], tag }: Destination,
): Task<Report & { remarks: Remark[]; unscheduled: number }> {
  const { items: source, schedules: rows, fits } = plan;
  const { quotes, trucks = [], investments = [] } = plan;
  const present = {
    Portfolio: true,
    Schedule: rows,
    Deliveries: trucks.length,
    Investment: investments.length,
    Replay: plan.replay,
    Items: true,
    Demand: fits,
    Quotes: quotes,
    "As planned": wanted,
  };
  const titles = PORTFOLIO_TITLES.filter((title) => present[title]);
  const names = freeNames(titles, taken, "", tag);
  const items = yield* itemsSheet(names.Items, source, wanted, {
    scheduled: Boolean(rows),
    quoted: Boolean(rows && quotes),
  });
  const demand = fits && (yield* demandSheet(names.Demand, fits, items.currency));
  const { live, compared } = items;
  const remarks = [
    ...plan.remarks,
    ...items.remarks,
    ...(!rows && hasStoreColumns(source) ? [UNSCHEDULED] : []),
  ];
  const voice = new Voice({ period: items.period, currency: items.currency });
  const schedules = rows && schedulesSheet(names.Schedule, items, rows, Boolean(quotes), voice);
  const deliveries = trucks.length > 0 ? deliveriesSheet(names.Deliveries, trucks, items) : undefined;
  const investment =
    investments.length > 0 ? investmentSheet(names.Investment, investments, items) : undefined;
  const replay = plan.replay && replaySheet(names.Replay, plan.replay, voice);

  const steadyWidths = compared ? [210, 88, 98, ...numberColumns(7)] : [250, 130, 130, 130, 130];
  const page = new SheetBuilder(
    names.Portfolio,
    schedules ? PLAN_WIDTHS : steadyWidths,
    live,
    voice.currency,
  );
  page.title(
    "Portfolio",
    `Figures per ${voice.period}. Every item has a row on the sheet ${schedules ? names.Schedule : names.Items}.`,
  );
  yield;
  const warnings = warningsOn(items, remarks);
  const { findings, total } = schedules
    ? planBlock(
        page,
        {
          ...schedules,
          voice,
          alone: items.alone,
          names: items.names,
          fits: items.input("demand_fit"),
          sheet: names.Schedule,
          investment: investment && verdictOn(investments, items),
          replay: replay?.verdict,
        },
        warnings,
      )
    : steadyBlock(page, items, voice, warnings);
  const offers = quotes && quotesSheet(names.Quotes, quotes);
  const results = [schedules?.page, deliveries, investment, items.page].flatMap((one) => one ?? []);
  const standing = wanted ? results.filter((one) => !one.live) : [];
  if (standing.includes(schedules?.page ?? items.page)) standing.push(page);
  const copy =
    standing.length > 0
      ? copyOfInputs(names["As planned"], [...items.edited, ...(offers ? [offers.table] : [])])
      : undefined;
  aboutBlock(page, []);
  if (copy) warnOfEdits(page, copy.changed, standing);
  remarksBlock(page, remarks);
  if (wanted && !live)
    findings.push(
      `A formula may be given at most ${MOST_LIVE_CELLS.toLocaleString("en-US")} cells, so these results are written as plain values.`,
    );
  const behind = [schedules?.page, deliveries, investment, replay?.page, items.page, demand, offers?.page];
  return {
    title: "Portfolio",
    sheets: [page, ...behind, copy?.page].flatMap((one) => one?.sheet ?? []),
    findings,
    live,
    keyFigure: keyFigureOn(page.sheet, "total profit", total.value),
    failures: items.result("total").value.filter(isFailure).length,
    unscheduled: schedules?.failures ?? 0,
    remarks,
  };
}
