import { EXAMPLES } from "../../../model/examples";
import { numberColumns, SheetBuilder } from "../../../report/kit/sheet-builder";
import { area, numberRule, type Area, type Report } from "../../../report/kit/description";
import { call } from "../../../report/kit/calls";
import { cellAt, seriesOf, type Expression, type Range } from "../../../report/kit/expression";
import { freeNames } from "../../../report/kit/sheet-names";
import { COLOUR } from "../../../report/kit/theme";
import { NAMESPACE, type FunctionName } from "../../../results/names";
import type { Table } from "../../../tables/cells/cell";
import type { Task } from "../../../tasks/task";
import { ITEM_LIST, SHARED, TRIALS } from "./trials";

/** Cells that must come to hold their `value`. */
export interface Probe {
  label: string;
  range: Range;
  /** Whether its answer is meant to hold an error. */
  fails?: boolean;
}

export interface Scratch {
  /** Its first sheet has the formulas, the chart and the rules. */
  report: Report;
  probes: Probe[];
  /** Two cells under the same rule: one that keeps it and one that breaks it. */
  ruled: [Area, Area];
}

const TEXTS = ["007", "=1+1", "1-2", "TRUE"];

/** Takes the next free rows of a sheet for a table, and widens the sheet to fit it. */
function reserve(page: SheetBuilder, table: Table): number {
  const { row } = page;
  page.sheet.columnWidths.push(...numberColumns(Math.max(0, 1 + table[0].length - page.width)));
  page.row += table.length + 1;
  return row;
}

/** Two sheets that use all that a report relies on, with the solver's answers. */
export function* scratchSheets(taken: readonly string[]): Task<Scratch> {
  const names = freeNames(["PT check", "PT check data"], taken, "");
  const [page, data] = Object.values(names).map(
    (name) => new SheetBuilder(name, [220, ...numberColumns(6)], true),
  );
  for (const each of [page, data])
    each.title(
      "Checking this installation",
      "This sheet is removed when the check ends, and can be deleted.",
    );

  const range = (table: Table): Range => data.values(reserve(data, table), 1, table);
  const probes: Probe[] = [];
  const probe = (label: string, formula: Expression<Table>, fails = false): Range => {
    const { value } = formula;
    const row = reserve(page, value);
    page.values(row, 0, [[label]]);
    probes.push({ label, fails, range: page.spill(row, 1, formula, value.length, value[0].length) });
    return probes[probes.length - 1].range;
  };

  const scenario = range(Object.entries(EXAMPLES[1].inputs));
  for (const name of Object.keys(TRIALS) as FunctionName[])
    probe(`${NAMESPACE}.${name}`, yield* call(name, ...TRIALS[name]({ scenario, range })));

  const stock = probe("A spill", yield* call("STOCK", 2, 50, 4.5, scenario, 9));
  const last = page.cells(reserve(page, [[""]]), 1, [[cellAt(stock, stock.rows - 1, 2)]]);
  probes.push({ label: "A formula that reads a spill", range: last });
  probe("#N/A for a cycle beyond the shelf life", yield* call("TPS", 99, 50, 4.5, scenario), true);
  probe("#VALUE! for a text in place of a price", yield* call("TPS", 2, 50, "high", scenario), true);
  probe("An error inside a spill", yield* call("TPS", range([[2], [99]]), 50, 4.5, scenario), true);
  // Live portfolios rest on this. The second item has no shelf life, so the inner table holds errors.
  const list = range([ITEM_LIST[0], ITEM_LIST[1], ["Dates", 2.7, "none", 0.1, 3]]);
  const inner = yield* call("ESTIMATE", list, "", range([...SHARED, ["Price", 4], ["Daily sales", 90]]));
  probe("One call inside another", yield* call("OPTIMIZE", inner, "integrated", "p,total"));
  probes.push({ label: "Text stays text", range: range([TEXTS]) });

  const entries = page.values(reserve(page, [[""]]), 1, [[3, -1]]);
  const ruled: Scratch["ruled"] = [area(entries.row, 1), area(entries.row, 2)];
  for (const cell of ruled) page.sheet.validations.push(numberRule(cell, "Type a number above 0.", [">0"]));
  page.chartBelow(
    {
      kind: "lines",
      title: "Stock",
      yTitle: "Units",
      series: seriesOf(stock, 0, [
        ["buyer", 1, COLOUR.buyer],
        ["vendor", 2, COLOUR.vendor],
      ]),
    },
    5,
  );
  return {
    report: { title: "Check", sheets: [page.sheet, data.sheet], findings: [], live: true },
    probes,
    ruled,
  };
}
