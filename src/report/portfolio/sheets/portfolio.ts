// A portfolio's first sheet. All its figures come from the schedules, or else from the steady model.
import { WEAK_FITS } from "../../../model/figures";
import type { Verdict } from "../../../plan/verdict";
import { headline } from "../../headline";
import { DECISIONS, type PlanColumns, type PlanField } from "../../headline/columns";
import { countAbove, countOf, namedTexts, ranking, type Column } from "../../kit/aggregates";
import { area } from "../../kit/description";
import { above, choose, columnOf, isAny, minus, type Expression } from "../../kit/expression";
import type { Kind } from "../../kit/formats";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { counted, say, type Voice } from "../../kit/wording";

const RANKED = 10;
const MOST_WARNED = 8;
const PRICE_TESTS = "New prices to test";
/** Less than this is rounding. */
const LEAST_GAIN = 1e-6;

export interface PortfolioPlan extends PlanColumns {
  voice: Voice;
  names: Column;
  /** Where each elasticity came from, if any came from a history. */
  fits?: Column;
  /** The name of the sheet with a row for each item. */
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
    const weak = fits ? choose(isAny(pick(fits), ...WEAK_FITS), "Rests on a weak fit. ", "") : "";
    const untried = choose(isAny(pick(column("untried")), 1), "Lies outside the prices seen.", "");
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

/** A line for each of the first items with a warning. The last line counts the rest, which an edit can add to. */
function warnedItems(page: SheetBuilder, { names, column, sheet }: PortfolioPlan): void {
  const { lines, count } = namedTexts(names, column("doubts"), MOST_WARNED);
  page.heading("Items that need a look");
  for (const line of lines) page.paragraph(line, STYLE.remark);
  const more = minus(count, lines.length);
  const rest = say`The sheet ${sheet} marks ${counted(more, lines.length > 0 ? "more item" : "item")}.`;
  const none = lines.length > 0 ? "No other item needs a look." : "No item needs a look.";
  page.paragraph(choose(above(more, 0), rest, none), STYLE.note);
}

/** The items with most of the gain `by`, which is described as in "Gain from preservation". */
function leaders(page: SheetBuilder, plan: PortfolioPlan, by: PlanField, what: string): void {
  const { column, has, names, voice } = plan;
  if (!has(by) || countAbove(column(by), LEAST_GAIN).value === 0) return;
  const decisions = DECISIONS.filter(({ field }) => has(field));
  const figures = [by, ...decisions.map(({ field }) => field)].map(column);
  page.heading(`The items with most to gain ${what}`);
  const table = page.list(
    [
      ["Item", `Gain a ${voice.period}`, ...decisions.map(({ name }) => `From ${name}`)],
      ...gainers(figures[0]).map((pick) => [names, ...figures].map(pick)),
    ],
    ["text", ...figures.map((): Kind => "money")],
    36,
  );
  page.chartBelow(
    {
      kind: "bars",
      title: `Gain ${what}`,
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
export function portfolioSheet(
  page: SheetBuilder,
  plan: PortfolioPlan,
  warnings: Expression,
): { findings: string[]; total: Expression } {
  const { column, has, sheet, voice } = plan;
  page.title("Portfolio", `Figures per ${voice.period}. Every item has a row on the sheet ${sheet}.`);
  const changed = has("gain") ? countAbove(column("gain_price"), LEAST_GAIN) : undefined;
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
      warnedItems(page, plan);
    },
  });
  leaders(page, plan, "gain_held", "at today's prices");
  leaders(page, plan, "preservation_gain", "from preservation");
  return { findings: [...said.sentences, ...last], total: said.total };
}
