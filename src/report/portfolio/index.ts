import type { Field } from "../../analysis/fields";
import { FLAWS, PAPER_NOTE } from "../../analysis/notes";
import { isFailure } from "../../model/errors";
import { headersOf } from "../../results/optimum-tables";
import { planOf, type Plan, type PlanOptions, type Tables } from "../../plan";
import { bringsReplay, replayFor, type Replay } from "../../plan/replay";
import { replaySheet, verdictLine } from "../replay-sheet";
import { hasStoreColumns } from "../../plan/limits";
import { note, type Remark } from "../../tables/layout/source";
import { within, type Task } from "../../tasks/task";
import { countOf, countWith, ranking, sumOf } from "../kit/aggregates";
import { numberColumns, SheetBuilder } from "../kit/sheet-builder";
import { keyFigureOn, type Destination, type Report } from "../kit/description";
import { above, cellAt, choose, columnOf, minus, slice, type Expression } from "../kit/expression";
import { quotesSheet } from "./sheets/quotes";
import { freeNames } from "../kit/sheet-names";
import { doubtsBlock, steadyDoubts } from "./sheets/doubts";
import { deliveriesSheet } from "./sheets/deliveries";
import { investmentSheet } from "./sheets/investment";
import { verdictOn } from "./verdict";
import { demandSheet } from "./sheets/demand";
import { gainsBlock } from "./sheets/against-today";
import { itemsSheet, MOST_LIVE_CELLS, type ItemsSheet } from "./sheets/items";
import { remarksBlock } from "../kit/remarks";
import { schedulesSheet } from "./sheets/item-schedules";
import { warnOfEdits } from "./staleness";
import { COLOUR, STYLE } from "../kit/theme";
import { say, Voice } from "../kit/wording";

const RANKED = 10;
const UNSCHEDULED = note(
  "The store's inputs, such as case pack and lead time, are not used, since schedules were not asked for.",
);

/** The totals of every item that has a plan. Returns the sentence on them, and the count. */
function totalsBlock(
  page: SheetBuilder,
  items: ItemsSheet,
  voice: Voice,
): { lead: Expression; planned: Expression; total: Expression } {
  const { result, alone, compared } = items;
  const fields: Field[] = [...(alone ? [] : (["vendor", "buyer"] as const)), "total", "tau"];
  if (!compared) fields.push("preservation_gain");
  page.heading("Totals");
  const totals = page.list(
    [
      ["All items", "Total"],
      ["Items planned", countOf(result("total"))],
      ...fields.map((field) => [headersOf([field])[0], sumOf(result(field))]),
    ],
    ["text", "money"],
  );
  const rowOf = (field: Field): number => 2 + fields.indexOf(field);
  const sum = (field: Field): Expression => voice.money(cellAt(totals, rowOf(field), 1));
  page.style(slice(totals, 1, 1, 1, 1), { format: "#,##0" });
  page.style(slice(totals, rowOf("total"), 0, 1, 2), STYLE.total);
  const worth = compared
    ? ""
    : say` Spending ${sum("tau")} on preservation earns ${sum("preservation_gain")} more than spending nothing.`;
  return {
    lead: say`Together the items earn ${sum("total")} a ${voice.period}.${worth}`,
    planned: cellAt(totals, 1, 1),
    total: cellAt(totals, rowOf("total"), 1),
  };
}

function preservationLeaders(page: SheetBuilder, { names, result }: ItemsSheet, voice: Voice): void {
  const fields = ["preservation_gain", "tau", "total"] as const;
  const columns = [names, ...fields.map(result)];
  page.heading("Where preservation pays most");
  const ranked = page.list(
    [["Item", ...headersOf(fields)], ...ranking(columns[1], RANKED).map((pick) => columns.map(pick))],
    ["text", "money", "money", "money"],
    36,
  );
  page.chartBelow({
    kind: "bars",
    title: "Gain from preservation",
    yTitle: `Gain per ${voice.period}`,
    series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(ranked, 0), y: columnOf(ranked, 1) }],
  });
}

/** Which items the figures leave out, and the paper's flaw if it applies. */
function coverage({ result, compared, page }: ItemsSheet, count: number, planned: Expression): Expression {
  const why = `The notes on ${page.sheet.name} say why.`;
  const failed = minus(count, planned);
  const apart = minus(planned, compared ? countOf(result("gain")) : planned);
  const plans = choose(
    above(failed, 0),
    say`Items left out for a problem with their inputs: ${failed}. ${why}`,
    "Every item has a plan.",
  );
  const today = compared
    ? choose(above(apart, 0), say` Items planned but not compared with today: ${apart}. ${why}`, "")
    : "";
  const flaw = choose(
    above(countWith(result("notes"), PAPER_NOTE), 0),
    ` Warning: ${FLAWS[0].text} ${FLAWS[0].remedy}`,
    "",
  );
  return say`${plans}${today}${flaw}`;
}

/** The plan and its report as one piece of work. */
export function* plannedReport(
  tables: Tables & { replay?: Replay },
  { replay: replays = true, ...options }: PlanOptions & { replay?: boolean },
  destination: Destination,
): ReturnType<typeof portfolioReport> {
  const share = options.schedules ? 0.95 : 0.1;
  const planned = replays && bringsReplay(tables.history) ? share / 2 : share;
  const plan = yield* within(0, planned, planOf(tables, { comparesToday: true, ...options }));
  const remarks = [...plan.remarks];
  const replay =
    replays && plan.schedules
      ? (tables.replay ?? (yield* within(planned, share, replayFor(tables, options, remarks))))
      : undefined;
  return yield* within(share, 1, portfolioReport({ ...plan, remarks, replay }, destination));
}

/** Today against the recommendation where the items tell today's policy, totals, and a sheet of every item. */
export function* portfolioReport(
  plan: Plan & { replay?: Replay },
  { live: wanted, taken = [], tag }: Destination,
): Task<Report & { remarks: Remark[]; unscheduled: number }> {
  const { items: source, schedules: rows, fits } = plan;
  const { quotes } = plan;
  const { trucks = [], investments = [] } = plan;
  const present = {
    Portfolio: true,
    Schedule: rows,
    Deliveries: trucks.length,
    Investment: investments.length,
    Replay: plan.replay,
    Items: true,
    Demand: fits,
    Quotes: quotes,
  };
  const titles = (Object.keys(present) as (keyof typeof present)[]).filter((title) => present[title]);
  const names = freeNames(titles, taken, "", tag);
  const items = yield* within(0, 0.95, itemsSheet(names.Items, source, wanted, Boolean(rows && quotes)));
  const demand = fits && (yield* within(0.95, 1, demandSheet(names.Demand, fits, items.currency)));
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

  const page = new SheetBuilder(
    names.Portfolio,
    compared || schedules ? [210, 88, 98, ...numberColumns(7)] : [250, 130, 130, 130, 130],
    live,
    voice.currency,
  );
  page.title("Portfolio", `Figures per ${voice.period}. Every item has a row on the sheet ${names.Items}.`);
  const sentenceRow = page.row;
  page.row += (compared ? 3 : 2) + (schedules ? 1 : 0) + (replay ? 1 : 0) + (investment ? 1 : 0);
  if (schedules) doubtsBlock(page, items.names, schedules.doubts, names.Schedule);
  const gains = compared ? gainsBlock(page, items, voice) : undefined;
  yield 1;
  const totals = totalsBlock(page, items, voice);
  yield 1;
  if (!compared) preservationLeaders(page, items, voice);
  remarksBlock(page, remarks);
  schedules?.repeat(page);

  page.row = sentenceRow;
  const warnings = remarks.filter(({ level }) => level === "Warning").length;
  const pointer =
    warnings > 0
      ? ` Warnings on how the table was read, ${schedules ? "further down" : "at the end of this sheet"}: ${warnings}.`
      : "";
  const findings = [
    ...(replay ? [verdictLine(page, replay.verdict)] : []),
    page.paragraph((gains ?? totals).lead, STYLE.lead),
    ...(investment ? [page.paragraph(verdictOn(investments, items), STYLE.lead)] : []),
    ...(gains ? [page.paragraph(gains.trust, {}, 220)] : []),
    ...(schedules
      ? [
          page.paragraph(
            say`Those are the steady model's figures. ${schedules.sentence} Each item's days and levels end this sheet.`,
            {},
            340,
          ),
        ]
      : []),
    page.paragraph(
      say`${coverage(items, source.count, totals.planned)}${schedules ? "" : steadyDoubts(items.result("notes"))}${pointer}`,
      STYLE.remark,
      320,
    ),
  ];
  if (wanted && !live)
    findings.push(
      `A formula may be given at most ${MOST_LIVE_CELLS.toLocaleString("en-US")} cells, so these results are written as plain values.`,
    );
  const offers = quotes && quotesSheet(names.Quotes, quotes);
  if (live && schedules && !schedules.page.live)
    warnOfEdits([items.page.sheet, offers?.sheet], [schedules.page.sheet, page.sheet]);
  const standing = [deliveries, investment].flatMap((one) => one?.sheet ?? []);
  if (live && standing.length > 0) warnOfEdits([items.page.sheet, offers?.sheet], standing);
  return {
    title: "Portfolio",
    sheets: [page, schedules?.page, deliveries, investment, replay?.page, items.page, demand, offers].flatMap(
      (one) => one?.sheet ?? [],
    ),
    findings,
    live,
    keyFigure: keyFigureOn(page.sheet, "total profit", totals.total.value),
    failures: items.result("total").value.filter(isFailure).length,
    unscheduled: schedules?.failures ?? 0,
    remarks,
  };
}
