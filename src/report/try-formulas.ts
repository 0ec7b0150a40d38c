// One screen that shows the main formulas at work, for a newcomer to change and copy.
import { DEFAULT_FIELDS } from "../analysis/fields";
import { EXAMPLES } from "../model/examples";
import { INPUTS } from "../model/inputs";
import type { FunctionName } from "../results/names";
import type { Table } from "../tables/cells/cell";
import type { Task } from "../tasks/task";
import { call } from "./kit/calls";
import { addressOf, area, type Destination, type Report } from "./kit/description";
import { columnOf, slice, type Expression, type Operand, type Range } from "./kit/expression";
import { kindsOf, SheetBuilder } from "./kit/sheet-builder";
import { freeName } from "./kit/sheet-names";
import { COLOUR, STYLE } from "./kit/theme";
import { validationOf } from "./scenario/sheets/inputs";

const TRY_TITLE = "Try the formulas";
const [, EXAMPLE] = EXAMPLES;
/** The first column of the results. */
const LEFT = 3;
const HEADER_HEIGHT = 34;

/** A range as a person would type it on its own sheet. */
function typed(range: Range): Expression<Table> {
  return { text: addressOf(range), value: range.value };
}

export function* formulasReport({ live, taken = [] }: Destination): Task<Report> {
  const page = new SheetBuilder(
    freeName(TRY_TITLE, taken),
    [172, 60, 14, 76, 88, 88, 72, 72, 72, 72, 76, 140],
    live,
  );
  page.title(
    TRY_TITLE,
    "Made-up figures for strawberries, per day. Change a yellow cell, and the results follow.",
  );
  page.sheet.frozenRows = 0;

  const shown = INPUTS.filter(({ key }) => key in EXAMPLE.inputs);
  page.style(page.values(3, 0, [["Inputs", ""]]), STYLE.heading);
  const inputs = page.values(
    4,
    0,
    shown.map(({ key, name }) => [name, EXAMPLE.inputs[key] ?? ""]),
  );
  page.style(inputs, STYLE.row);
  page.style(slice(inputs, 0, 1, inputs.rows, 1), STYLE.input);
  shown.forEach((input, row) => page.sheet.validations.push(validationOf(input, area(inputs.row + row, 1))));
  const scenario = typed(inputs);

  /** Heads a section with a question and the text of the formula that answers it. */
  function* ask(
    question: string,
    name: FunctionName,
    ...operands: (Operand | Expression<Table>)[]
  ): Task<Expression<Table>> {
    const formula = yield* call(name, ...operands);
    page.values(page.row, LEFT, [[question]]);
    page.style(area(page.row, LEFT, 1, page.width - LEFT), STYLE.heading);
    page.style(page.values(page.row, LEFT + 4, [[`=${formula.text}`]]), { size: 11, colour: COLOUR.ink });
    page.row++;
    return formula;
  }
  const spill = (row: number, column: number, formula: Expression<Table>): Range =>
    page.spill(row, LEFT + column, formula, formula.value.length, formula.value[0].length);
  const kinds = kindsOf(DEFAULT_FIELDS);

  page.gap();
  page.table(
    spill(page.row + 1, 0, yield* ask("What is the best plan?", "OPTIMIZE", scenario)),
    kinds,
    HEADER_HEIGHT,
  );

  page.row++;
  const own = page.values(page.row + 1, LEFT, [
    ["Cycle time", "Preservation spend", "Price", "Total profit"],
    [2, 0, 4.99, ""],
  ]);
  const decisions = [0, 1, 2].map((column) => typed(slice(own, 1, column, 1, 1)));
  const profit = yield* ask("What would my own plan earn?", "TPS", ...decisions, scenario);
  page.table(own, kinds.slice(0, 3), HEADER_HEIGHT);
  page.style(slice(own, 1, 0, 1, 3), STYLE.input);
  page.style(slice(own, 0, 3, 1, 1), { align: "right" });
  page.format(spill(own.row + 1, 3, profit), "money");

  page.row++;
  const compared = spill(page.row + 1, 0, yield* ask("Does it matter who leads?", "COMPARE", scenario));
  page.table(compared, ["text", ...kinds, "share"], HEADER_HEIGHT + 14);
  page.notes(columnOf(compared, compared.columns - 1));

  page.row++;
  const lives = page.values(page.row + 2, LEFT, [[4], [6], [8]]);
  const costs = page.values(page.row + 1, LEFT + 1, [[60, 90, 120, 150, 180]]);
  page.values(costs.row, LEFT, [["Life \\ cost"]]);
  const axes = ["l", typed(lives), "k_b", typed(costs)];
  const grid = spill(
    lives.row,
    1,
    yield* ask("Profit by shelf life and ordering cost", "GRID", scenario, ...axes),
  );
  page.style(area(costs.row, LEFT), STYLE.axis);
  for (const axis of [lives, costs]) page.style(axis, STYLE.input);
  page.format(grid, "money");
  return { title: TRY_TITLE, sheets: [page.sheet], findings: [], live };
}
