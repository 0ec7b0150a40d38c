import { DEFAULT_FIELDS } from "../../../analysis/fields";
import type { Task } from "../../../tasks/task";
import { isPapers, PAPER_TABLE_2 } from "../../../model/examples";
import { headersOf } from "../../../results/optimum-tables";
import { STANDARD_STRUCTURES, STRUCTURE, type Structure } from "../../../solver/structures";
import { type Context } from "../context";
import { kindsOf, numberColumns, type SheetBuilder } from "../../kit/sheet-builder";
import type { Chart } from "../../kit/description";
import { call } from "../../kit/calls";
import { cellAt, columnOf, slice, type Expression, type Operand, type Range } from "../../kit/expression";
import { COLOUR, STYLE } from "../../kit/theme";

type Column = (typeof DEFAULT_FIELDS)[number] | "share" | "notes";
const COLUMNS: readonly Column[] = [...DEFAULT_FIELDS, "share", "notes"];

export const COMPARISON_WIDTHS = [116, 72, ...numberColumns(6), 76, 224];

/** A `PT.COMPARE` table on a sheet. */
export interface Comparison {
  cell: (structure: Structure, column: Column) => Expression;
  chart: (title: string) => Omit<Chart, "area" | "format">;
}

export function* comparisonTable(
  page: SheetBuilder,
  { scenario, voice }: Context,
  structures: readonly Structure[],
): Task<Comparison> {
  const { row } = page;
  const formula = yield* structures === STANDARD_STRUCTURES
    ? call("COMPARE", scenario)
    : call("COMPARE", scenario, structures.join(","));
  const titles = page.values(row, 0, [
    ["Who decides"],
    ...structures.map((structure) => [STRUCTURE[structure].title]),
  ]);
  const table = page.spill(row, 1, formula, structures.length + 1, COLUMNS.length + 1);
  page.table(titles, ["text"]);
  page.table(table, ["text", ...kindsOf(DEFAULT_FIELDS), "share", "text"], 52);
  const column = (name: Column): Range => columnOf(table, 1 + COLUMNS.indexOf(name));
  page.style(columnOf(titles, 0), { bold: true });
  page.style(column("total"), { bold: true });
  page.notes(column("notes"), 100);

  return {
    cell: (structure, name) => cellAt(column(name), structures.indexOf(structure)),
    chart: (title) => ({
      kind: "columns",
      title,
      yTitle: `Profit per ${voice.period}`,
      series: (["vendor", "buyer", "total"] as const).map((party) => ({
        name: party[0].toUpperCase() + party.slice(1),
        colour: COLOUR[party],
        x: columnOf(titles, 0),
        y: column(party),
      })),
    }),
  };
}

export const PROFIT_CHART = "Profit by party and structure";

/** The paper's Table 2 with our figures under each of its rows. */
function printedTable(page: SheetBuilder, { cell }: Comparison): void {
  page.heading("Beside the paper's Table 2");
  const rows = STANDARD_STRUCTURES.flatMap((structure, index): Operand[][] => [
    [STRUCTURE[structure].title, "Printed", ...DEFAULT_FIELDS.map((field) => PAPER_TABLE_2[index][field])],
    ["", "Ours", ...DEFAULT_FIELDS.map((field) => cell(structure, field))],
  ]);
  const table = page.list(
    [["Who decides", "", ...headersOf(DEFAULT_FIELDS)], ...rows],
    ["text", "text", ...kindsOf(DEFAULT_FIELDS)],
    36,
  );
  page.style(slice(table, 1, 2, rows.length, 3), { format: "#,##0.000" });
  page.style(columnOf(table, 0), { bold: true });
  for (let row = 1; row < table.rows; row += 2)
    page.style(slice(table, row, 1, 1, table.columns - 1), STYLE.note);
  page.paragraph(
    "They match for the paper's inputs; ours follow the Inputs sheet. The paper cuts its decisions to three decimals and works out two rows at such rounded cycles, which moves a profit by up to 3.1. Its last price is a misprint for 201.070.",
    STYLE.note,
  );
}

export function* comparisonSheet(context: Context): Task<Comparison & { page: SheetBuilder }> {
  const page = context.open(
    "Comparison",
    COMPARISON_WIDTHS,
    `The best policy under each leadership structure. Profits are per ${context.voice.period}.`,
  );
  page.sheet.frozenRows = 3;
  const comparison = yield* comparisonTable(page, context, STANDARD_STRUCTURES);
  if (isPapers(context.inputs)) printedTable(page, comparison);
  page.heading("The structures");
  for (const structure of STANDARD_STRUCTURES) {
    page.values(page.row++, 0, [[STRUCTURE[structure].title, STRUCTURE[structure].description]]);
  }
  return { ...comparison, page };
}
