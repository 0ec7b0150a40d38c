import { FIELD, type Field } from "../../analysis/fields";
import type { Task } from "../../tasks/task";
import { cellOf, textOf } from "../../tables/cells/cell";
import { headersOf } from "../../results/optimum-tables";
import { UNSET } from "../../tables/scenario/values";
import { inputsShownFor } from "../../model/inputs";
import { kindsOf, numberColumns, SheetBuilder } from "../kit/sheet-builder";
import { area, keyFigureOn, type Destination, type Report } from "../kit/description";
import type { Found } from "./discovery";
import { call } from "../kit/calls";
import { cellAt, columnOf, rangeOf, slice, type Operand, type Range } from "../kit/expression";
import { numberFormat } from "../kit/formats";
import { freeNames } from "../kit/sheet-names";
import { COLOUR } from "../kit/theme";

const FIELDS: readonly Field[] = ["T", "tau", "p", "Q", "vendor", "buyer", "total", "notes"];

/** From A1 to the last input's value on a report's own sheet. Any other may have units and a Period anywhere. */
function rangeOn({ sheet, grid, cells, valueColumn, ours }: Found): Range {
  const lengths = grid.map((row) =>
    row.reduce<number>((end, raw, column) => (cellOf(raw) === null ? end : column + 1), 0),
  );
  const rows =
    1 +
    Math.max(
      ...(ours ? [...cells.values()].map(({ row }) => row) : lengths.map((length, row) => length && row)),
    );
  const columns = ours ? valueColumn + 1 : Math.max(...lengths);
  const value = grid.slice(0, rows).map((row) =>
    Array.from({ length: columns }, (_, column) => {
      const cell = cellOf(row[column]);
      return typeof cell === "number" ? cell : textOf(cell);
    }),
  );
  return rangeOf({ ...area(0, 0, rows, columns), sheet, value });
}

/** One sheet that sets the recommended policies of several scenarios, and their inputs, side by side. */
export function* sideBySideReport(
  scenarios: readonly Found[],
  { live, taken = [], tag }: Destination,
): Task<Report> {
  const name = freeNames(["Scenarios"], taken, "", tag).Scenarios;
  const page = new SheetBuilder(
    name,
    [
      190,
      ...numberColumns(FIELDS.length - 1),
      210,
      ...numberColumns(Math.max(0, scenarios.length - FIELDS.length)),
    ],
    live,
  );
  page.title(
    "Scenarios side by side",
    "The recommended policy for each scenario in this workbook, each in its own period and currency.",
  );
  const names = scenarios.map(({ outline, sheet }) => outline.name || sheet);
  const labels = names.map((label, index) =>
    names.indexOf(label) === names.lastIndexOf(label) ? label : scenarios[index].sheet,
  );
  const ranges = scenarios.map(rangeOn);

  const top = page.row;
  const header = page.values(top, 0, [["Scenario", ...headersOf(FIELDS)]]);
  const value = [...header.value];
  for (const [index, range] of ranges.entries()) {
    page.values(top + 1 + index, 0, [[labels[index]]]);
    const result = page.spill(
      top + 1 + index,
      1,
      yield* call("OPTIMIZE", range, "integrated", FIELDS.join(",")),
      1,
      FIELDS.length,
    );
    value.push([labels[index], ...slice(result, 0, 0, 1, FIELDS.length).value[0]]);
  }
  const results = { ...header, rows: value.length, value };
  page.table(results, ["text", ...kindsOf(FIELDS)]);

  page.notes(columnOf(results, FIELDS.length), 80);
  scenarios.forEach(({ outline: { currency } }, index) =>
    kindsOf(FIELDS).forEach((kind, column) => {
      const format = numberFormat(kind, columnOf(results, 1 + column).value.flat(), currency);
      page.style(area(top + 1 + index, 1 + column), { format });
    }),
  );

  page.heading("Their inputs");
  const inputRows = inputsShownFor(scenarios.map(({ reading }) => reading.values)).map(
    ({ key, name }): Operand[] => [
      name,
      ...scenarios.map(({ cells, valueColumn }, index) => {
        const place = cells.get(key);
        return place && place.cell !== null ? cellAt(ranges[index], place.row, valueColumn) : UNSET;
      }),
    ],
  );
  const inputs = page.list([["Input", ...labels], ...inputRows], ["text"], 54);
  page.style(area(inputs.row, 1, inputs.rows, scenarios.length), { align: "right" });

  page.chartBelow(
    {
      kind: "columns",
      title: "Profit by scenario",
      yTitle: "Profit per period",
      series: (["vendor", "buyer", "total"] as const).map((party) => ({
        name: FIELD[party].header,
        colour: COLOUR[party],
        x: columnOf(results, 0),
        y: columnOf(results, 1 + FIELDS.indexOf(party)),
      })),
    },
    6,
  );
  const total = value.map((row) => row[1 + FIELDS.indexOf("total")]).find((cell) => typeof cell === "number");
  const keyFigure = keyFigureOn(page.sheet, total);
  return { title: "Scenarios", sheets: [page.sheet], findings: [], live, keyFigure };
}
