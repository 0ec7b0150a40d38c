// Portfolio where the items have schedules. No figure on it comes from the steady model.
import { UNTRIED_PRICE } from "../../../analysis/notes";
import type { Verdict } from "../../../plan/verdict";
import { headline } from "../../headline";
import type { PlanColumns } from "../../headline/columns";
import { countAbove, countOf, ranking, type Column } from "../../kit/aggregates";
import { area } from "../../kit/description";
import { above, choose, columnOf, contains, minus, type Expression } from "../../kit/expression";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { counted, say } from "../../kit/wording";
import { doubtsBlock, isWeak } from "./doubts";

const RANKED = 10;
const PRICE_TESTS = "New prices to test";
/** Less than this is rounding. */
const LEAST_GAIN = 1e-6;

export const PLAN_WIDTHS = [230, 92, 92, 100, 92, 92, 92, 92, 92];

export interface PortfolioPlan extends PlanColumns {
  names: Column;
  /** Where each elasticity came from, if any came from a history. */
  fits?: Column;
  /** The name of the sheet with the schedules. */
  sheet: string;
  investment?: string;
  replay?: Verdict;
}

/** The items that gain by a column, the most first. There is a row for each that does now, and at least one. */
function gainers(by: Column): ReturnType<typeof ranking> {
  return ranking(by, Math.max(1, Math.min(RANKED, Number(countAbove(by, LEAST_GAIN).value))), LEAST_GAIN);
}

function priceTests(page: SheetBuilder, { column, names, fits, voice }: PortfolioPlan): void {
  const columns = [names, ...(["p_today", "p", "gain_price"] as const).map(column)];
  const rows = gainers(column("gain_price")).map((pick) => {
    const weak = fits ? choose(isWeak(pick(fits)), "Rests on a weak fit. ", "") : "";
    const untried = choose(
      contains(pick(column("notes")), UNTRIED_PRICE),
      "Lies outside the prices seen.",
      "",
    );
    return [...columns.map(pick), say`${weak}${untried}`];
  });
  page.heading(PRICE_TESTS);
  const table = page.list(
    [["Item", "Price today", "New price", `Gain a ${voice.period}`, "Caution"], ...rows],
    ["text", "price", "price", "money", "text"],
  );
  const across = page.width - 4;
  for (let row = table.row; row < page.row; row++) page.sheet.merges.push(area(row, 4, 1, across));
  page.table({ ...table, ...area(table.row, 4, table.rows, across) }, [], 22);
  page.style(area(table.row, 4, table.rows), { indent: true });
  page.style(columnOf(table, 4), STYLE.warning);
}

function leaders(page: SheetBuilder, { column, names, voice }: PortfolioPlan): void {
  const parts = (["gain_held", "gain_days", "gain_preservation", "gain_availability"] as const).map(column);
  page.heading("The items with most to gain at today's prices");
  const table = page.list(
    [
      ["Item", `Gain a ${voice.period}`, "From delivery days", "From preservation", "From availability"],
      ...gainers(parts[0]).map((pick) => [names, ...parts].map(pick)),
    ],
    ["text", "money", "money", "money", "money"],
    36,
  );
  page.chartBelow(
    {
      kind: "bars",
      title: "Gain at today's prices",
      yTitle: `Gain a ${voice.period}`,
      series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(table, 0), y: columnOf(table, 1) }],
    },
    6,
  );
}

/** Which items the figures leave out. */
function coverage({ column, names, sheet }: PortfolioPlan): Expression {
  const failed = minus(names.value.length, countOf(column("total")));
  const left = say`The plan leaves out ${counted(failed, "item")}: the notes on ${sheet} say why.`;
  return choose(above(failed, 0), left, "Every item has a plan.");
}

/** `warnings` ends the sentences. Returns them, and the total profit. */
export function planBlock(
  page: SheetBuilder,
  plan: PortfolioPlan,
  warnings: Expression,
): { findings: string[]; total: Expression } {
  const { column, compared, names, sheet } = plan;
  const changed = compared ? countAbove(column("gain_price"), LEAST_GAIN) : undefined;
  // A sheet that is written without a new price has no room for their table.
  const listed = Number(changed?.value) > 0;
  const where = listed
    ? `Those that gain most are under "${PRICE_TESTS}".`
    : `They are on the sheet ${sheet}.`;
  const last: string[] = [];
  const said = headline(page, {
    ...plan,
    prices: {
      subject: "New prices",
      test: changed
        ? say`The plan changes ${counted(changed, "price")}: try each in a few stores first. ${where}`
        : say``,
    },
    between: () => {
      last.push(page.paragraph(say`${coverage(plan)}${warnings}`, STYLE.remark, 320));
      if (listed) priceTests(page, plan);
      doubtsBlock(page, names, column("doubts"), sheet);
    },
  });
  if (compared && Number(countAbove(column("gain_held"), LEAST_GAIN).value) > 0) leaders(page, plan);
  return { findings: [...said.sentences, ...last], total: said.total };
}
