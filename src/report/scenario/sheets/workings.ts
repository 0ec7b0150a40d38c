import { FIELD, type Field } from "../../../analysis/fields";
import type { Task } from "../../../tasks/task";
import { MOST_FINDINGS } from "../../../results/input-tables";
import { headersOf } from "../../../results/optimum-tables";
import { DEFAULT_POINTS } from "../../../results/policy-tables";
import { PROFIT_LINES } from "../../../model/breakdown";
import { NUMERIC_INPUTS } from "../../../model/inputs";
import type { Context } from "../context";
import { call } from "../../kit/calls";
import {
  above,
  abs,
  cellAt,
  choose,
  columnOf,
  max,
  minus,
  over,
  plus,
  slice,
  times,
} from "../../kit/expression";
import type { Expression, Range } from "../../kit/expression";
import { numberFormat } from "../../kit/formats";
import { LABEL } from "../settings";
import type { SheetBuilder } from "../../kit/sheet-builder";

const BEST_FIELDS = [
  "T",
  "tau",
  "p",
  "Q",
  "vendor",
  "buyer",
  "total",
  "preservation_gain",
  "spoiled_share",
  "notes",
] as const satisfies Field[];
const SPEND_POINTS = 19;
/** The bars in the tornado chart. */
const TORNADO_BARS = 8;

/** The tables behind Summary's sentences and charts. */
export interface Workings {
  page: SheetBuilder;
  best: (field: (typeof BEST_FIELDS)[number]) => Expression;
  checks: Range;
  tornado: { names: Range; low: Range; high: Range };
  spend: { amounts: Range; profits: Range };
  stock: Range;
  /** Today's cycle, spend and price, then the vendor's, buyer's and total profit. */
  today?: Expression[];
  terms?: Range;
}

function* tornadoTable(
  page: SheetBuilder,
  { scenario }: Context,
  total: Expression,
): Task<Workings["tornado"]> {
  page.heading("Inputs by their effect on total profit");
  const { row } = page;
  // Room for every input, since setting a limit adds a row.
  const table = page.spill(row, 0, yield* call("TORNADO", scenario), NUMERIC_INPUTS.length + 1, 3);
  const changes = page.cells(row, 3, [
    ["Change at -10%", "Change at +10%"],
    ...Array.from({ length: TORNADO_BARS }, (_, bar) =>
      [1, 2].map((column) => minus(cellAt(table, bar + 1, column), total)),
    ),
  ]);
  page.table(changes, ["money", "money"]);
  page.table(table, ["text", "money", "money"]);
  return {
    names: slice(table, 1, 0, TORNADO_BARS, 1),
    low: columnOf(changes, 0),
    high: columnOf(changes, 1),
  };
}

/** Spending tau is the same as having no preservation and the lower kappa that tau buys. */
function* spendTable(
  page: SheetBuilder,
  { scenario, input }: Context,
  best: Workings["best"],
): Task<Workings["spend"]> {
  page.heading("Total profit at each level of preservation spend, with the best price and cycle for it");
  const { row } = page;
  const highest = choose(
    above(best("tau"), 0),
    times(3, best("tau")),
    max(over(abs(best("total")), 20), 1e-6),
  );
  const spends = Array.from({ length: SPEND_POINTS }, (_, point) =>
    over(times(highest, point), SPEND_POINTS - 1),
  );
  const amounts = page.cells(row, 0, [["Preservation spend"], ...spends.map((spend) => [spend])]);
  const amount = (point: number): Expression => cellAt(amounts, point + 1);
  const rates = page.cells(row, 1, [
    ["Rate that it buys"],
    ...spends.map((_, point) => [over(input("kappa"), plus(1, times(input("y0"), amount(point))))]),
  ]);
  const without = yield* call("SET", scenario, "y0", 0);
  const table = page.spill(
    row,
    2,
    yield* call("SENSITIVITY", without, "kappa", columnOf(rates, 0), "integrated", "total"),
    SPEND_POINTS + 1,
    2,
  );
  const profits = page.cells(row, 4, [
    ["Less the spend"],
    ...spends.map((_, point) => [minus(cellAt(table, point + 1, 1), amount(point))]),
  ]);
  page.table(amounts, ["money"]);
  page.table(rates, ["input"]);
  page.table(table, ["input", "money"]);
  page.table(profits, ["money"]);
  return { amounts: columnOf(amounts, 0), profits: columnOf(profits, 0) };
}

function* todayTable(page: SheetBuilder, { scenario, setting }: Context): Task<Expression[]> {
  const policy = [LABEL.todayCycle, LABEL.todaySpend, LABEL.todayPrice].map(setting);
  page.heading("Today's policy");
  const profits: Expression[] = [];
  for (const [name, field] of [
    ["TPV", "vendor"],
    ["TPB", "buyer"],
    ["TPS", "total"],
  ] as const) {
    page.values(page.row, 0, [headersOf([field])]);
    const profit = page.spill(page.row++, 1, yield* call(name, ...policy, scenario), 1, 1);
    page.format(profit, "money");
    profits.push(cellAt(profit));
  }
  return [...policy, ...profits];
}

function* termsTable(page: SheetBuilder, { scenario, setting }: Context): Task<Range> {
  page.heading("Terms of the deal");
  const terms = page.spill(
    page.row,
    0,
    yield* call("CONTRACT", scenario, "buyer", setting(LABEL.vendorShare)),
    7,
    2,
  );
  page.format(slice(terms, 0, 1, 6, 1), "money");
  page.row += terms.rows;
  return terms;
}

export function* workingsSheet(context: Context): Task<Workings> {
  const { scenario } = context;
  const page = context.open(
    "Workings",
    [170, 120, 80, 80, 80, 80, 80, 90, 80, 140],
    "The tables behind the sentences and charts on other sheets.",
  );

  page.heading("The recommended policy");
  const formula = yield* call("OPTIMIZE", scenario, "integrated", BEST_FIELDS.join(","));
  const optimum = page.results(
    0,
    BEST_FIELDS.map((field) => FIELD[field]),
    formula,
    1,
  );
  page.notes(slice(optimum, 0, BEST_FIELDS.length - 1, 1, 1), 130);
  const best: Workings["best"] = (field) => cellAt(optimum, 0, BEST_FIELDS.indexOf(field));
  const policy = [best("T"), best("tau"), best("p")];

  page.heading("Its revenues and costs");
  page.table(
    page.spill(page.row, 0, yield* call("BREAKDOWN", ...policy, scenario), PROFIT_LINES.length + 1, 3),
    ["text", "text", "money"],
    22,
  );
  const today = context.outline.today && (yield* todayTable(page, context));
  const terms = context.outline.vendorShare === undefined ? undefined : yield* termsTable(page, context);
  const tornado = yield* tornadoTable(page, context, best("total"));
  const spend = yield* spendTable(page, context, best);

  page.heading("Stock over one cycle");
  const stock = page.spill(page.row, 0, yield* call("STOCK", ...policy, scenario), DEFAULT_POINTS + 1, 3);
  page.table(stock, ["time", "units", "units"], 22);
  page.style(columnOf(stock, 0), { format: numberFormat("input", [best("T").value]) });

  page.heading("Checks on the inputs");
  const checks = page.spill(page.row, 0, yield* call("CHECK", scenario), MOST_FINDINGS, 1);
  // A spill cannot be merged, so each check wraps in the first column.
  page.wrapNotes(
    checks,
    Array.from({ length: checks.rows }, (_, row) => checks.value[row]?.[0] ?? ""),
  );
  for (const row of [0, 1]) page.fitText(checks.row + row, 200, checks);
  page.row += checks.rows;
  return { page, best, checks, tornado, spend, stock, today, terms };
}
