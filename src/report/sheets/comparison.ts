import { DEFAULT_FIELDS } from "../../analysis/fields";
import type { Task } from "../../tasks/task";
import { STANDARD_STRUCTURES, STRUCTURE, type Structure } from "../../solver/structures";
import { numberColumns, type Context } from "../context";
import { area, type Chart } from "../description";
import { call, cellAt, columnOf, type Expression, type Range } from "../expression";
import { kindsOf, type SheetBuilder } from "../sheet-builder";
import { COLOUR, STYLE } from "../theme";

type Column = (typeof DEFAULT_FIELDS)[number] | "share" | "notes";
const COLUMNS: readonly Column[] = [...DEFAULT_FIELDS, "share", "notes"];

export const COMPARISON_WIDTHS = [140, 76, ...numberColumns(6), 112, 440];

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
  page.table(table, ["text", ...kindsOf(DEFAULT_FIELDS), "share", "text"]);
  const column = (name: Column): Range => columnOf(table, 1 + COLUMNS.indexOf(name));
  page.style(columnOf(titles, 0), { bold: true });
  page.style(column("total"), { bold: true });
  page.style(column("notes"), STYLE.note);
  page.style(area(row, column("notes").column, table.rows), { indent: true });
  column("notes").value.forEach(([notes], index) =>
    page.fitText(row + 1 + index, Math.max(130, String(notes).length), column("notes")),
  );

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

export function* comparisonSheet(context: Context): Task<Comparison & { page: SheetBuilder }> {
  const page = context.open(
    "Comparison",
    COMPARISON_WIDTHS,
    `The best policy under each leadership structure. Profits are per ${context.voice.period}.`,
  );
  page.sheet.frozenRows = 3;
  const comparison = yield* comparisonTable(page, context, STANDARD_STRUCTURES);
  page.heading("The structures");
  for (const structure of STANDARD_STRUCTURES) {
    page.values(page.row++, 0, [[STRUCTURE[structure].title, STRUCTURE[structure].description]]);
  }
  return { ...comparison, page };
}
