import type { Answer, Field } from "../analysis/fields";
import { FLAWS, PAPER_NOTE } from "../analysis/notes";
import { mapTask, within, type Task } from "../analysis/task";
import { textOf, type Table } from "../cells/cell";
import { headersOf } from "../cells/optimum-tables";
import type { ScenarioTable } from "../cells/scenario-table";
import { UNSET } from "../cells/values";
import { attempt, ToolkitError } from "../model/errors";
import { INPUT, INPUTS, isOptional, type InputKey } from "../model/inputs";
import { numberColumns } from "./context";
import { area, type Report } from "./description";
import {
  above,
  call,
  cellAt,
  choose,
  columnOf,
  minus,
  slice,
  type Expression,
  type Range,
} from "./expression";
import type { Destination } from "./scenario-report";
import { kindsOf, SheetBuilder } from "./sheet-builder";
import { freeNames } from "./sheet-names";
import { COLOUR, STYLE } from "./theme";
import { amount, say } from "./wording";

/** Excel on the web is reported to hang on spills of about 100,000 cells. */
export const MOST_LIVE_ITEMS = 2000;

const FIELDS = [
  "T",
  "tau",
  "p",
  "Q",
  "vendor",
  "buyer",
  "total",
  "preservation_gain",
  "notes",
] as const satisfies Field[];
const TOTALLED = ["vendor", "buyer", "total", "tau", "preservation_gain"] as const;
const RANKED = 10;
const HEADER_ROW = 2;

interface Items {
  page: SheetBuilder;
  names: Range;
  /** How many items use the paper's accounting. */
  flawed: Expression;
  column: (field: (typeof TOTALLED)[number]) => Range;
}

/** The items as a clean table. What could not be read is kept as typed, and a gap is spelt out so that it is not taken for 0. */
function* tidyInputs(table: ScenarioTable, rows: number[]): Task<{ names: Table; inputs: Table }> {
  const { shared } = table;
  const own = table.inputSlots.map((slot) => ({ key: slot.role, slot }));
  const added = INPUTS.filter(
    ({ key }) => shared[key] !== undefined && !own.some((column) => column.key === key),
  );
  const columns = [...own, ...added.map(({ key }) => ({ key, slot: undefined }))];
  const gap = (key: InputKey): Answer => shared[key] ?? (isOptional(key) ? UNSET : "missing");
  const names: Table = [];
  const inputs = yield* mapTask(rows, (row, index) => {
    names.push([table.nameOf(row) || `Item ${index + 1}`]);
    return columns.map(({ key, slot }) => {
      const value = slot && attempt(() => table.value(slot, key, row));
      return slot && value instanceof ToolkitError ? textOf(table.cell(slot, row)) : (value ?? gap(key));
    });
  });
  return { names, inputs: [columns.map(({ key }) => INPUT[key].name), ...inputs] };
}

function* itemsSheet(name: string, table: ScenarioTable, rows: number[], live: boolean): Task<Items> {
  const tidy = yield* within(0, 0.15, tidyInputs(table, rows));
  const page = new SheetBuilder(
    name,
    [190, ...numberColumns(FIELDS.length - 1), 520, ...numberColumns(tidy.inputs[0].length)],
    live,
  );
  page.title(
    "Items",
    `The best policy for each item, acting together. Its inputs are to the right${live ? ": edit the yellow cells" : ""}.`,
  );
  page.sheet.frozenRows = HEADER_ROW + 1;
  page.sheet.frozenColumns = 1;

  const inputs = page.values(HEADER_ROW, 1 + FIELDS.length, tidy.inputs);
  const names = page.values(HEADER_ROW, 0, [["Item"], ...tidy.names]);
  const header = page.values(HEADER_ROW, 1, [headersOf(FIELDS)]);
  const formula = yield* within(0.15, 1, call("OPTIMIZE", inputs, "integrated", FIELDS.join(",")));
  const results = page.spill(HEADER_ROW + 1, 1, formula, rows.length, FIELDS.length);
  page.table(names, []);
  page.table(
    { ...header, rows: rows.length + 1, value: [...header.value, ...results.value.slice(0, 1000)] },
    kindsOf(FIELDS),
  );
  page.table(inputs, []);
  page.style(area(HEADER_ROW, FIELDS.length, rows.length + 1), { indent: true });
  page.style(area(HEADER_ROW + 1, FIELDS.length, rows.length), { ...STYLE.note, wrap: false });
  page.style(area(HEADER_ROW, inputs.column, inputs.rows, inputs.columns), { align: "right" });
  if (live) page.style(area(HEADER_ROW + 1, inputs.column, rows.length, inputs.columns), STYLE.input);
  const columns = yield* within(
    1,
    1,
    mapTask(TOTALLED, (field) => slice(results, 0, FIELDS.indexOf(field), rows.length, 1)),
  );
  const notes = slice(results, 0, FIELDS.indexOf("notes"), rows.length, 1);
  const flawed = {
    text: `COUNTIF(${notes.text},"*${PAPER_NOTE}*")`,
    value: notes.value.filter(([note]) => typeof note === "string" && note.includes(PAPER_NOTE)).length,
  };
  yield 1;
  return { page, flawed, names: columnOf(names, 0), column: (field) => columns[TOTALLED.indexOf(field)] };
}

function numbersIn({ value }: Range): number[] {
  return value.map(([cell]) => cell).filter((cell) => typeof cell === "number");
}

/** SUMIF passes over the errors of items that failed. */
function sumOf(range: Range): Expression {
  return {
    text: `SUMIF(${range.text},"<1E+300")`,
    value: numbersIn(range).reduce((sum, value) => sum + value, 0),
  };
}

/** The items by their gain from preservation, highest first. The ranking is part of each formula, so it follows the inputs. */
function ranking({ names, column }: Items): Expression[][] {
  const gains = column("preservation_gain");
  const keys = Float64Array.from(gains.value, ([gain]) =>
    typeof gain === "number" ? Math.max(0, gain) : -1,
  );
  // Sorting bare numbers is quick, and leaves only the leaders to be sorted with their places.
  const least = keys.slice().sort()[Math.max(0, keys.length - RANKED)];
  const order = [...keys.keys()].filter((index) => keys[index] >= least).sort((x, y) => keys[y] - keys[x]);
  return order.slice(0, RANKED).map((index, rank) =>
    [names, gains, column("tau"), column("total")].map((range) => {
      const ranked = ({ text }: Range): string =>
        `INDEX(SORTBY(${text},IFERROR(${gains.text},-1),-1),${rank + 1})`;
      return {
        text: `IF(ISNUMBER(${ranked(gains)}),${ranked(range)},"")`,
        value: keys[index] < 0 ? "" : range.value[index][0],
      };
    }),
  );
}

/** Totals and the items where preservation pays most, and a sheet of every item. Long tables are written as values. */
export function* portfolioReport(
  table: ScenarioTable,
  { live: wanted, taken = [], tag }: Destination,
): Task<Report> {
  const rows = yield* table.checked().itemRows();
  const live = wanted && rows.length <= MOST_LIVE_ITEMS;
  const sheetNames = freeNames(["Portfolio", "Items"], taken, "", tag);
  const items = yield* itemsSheet(sheetNames.Items, table, rows, live);
  const { column } = items;
  yield 1;

  const page = new SheetBuilder(sheetNames.Portfolio, [250, 130, 130, 130, 130], live);
  page.title("Portfolio", `Totals per period. Every item has a row on the sheet ${sheetNames.Items}.`);
  const sentenceRow = page.row;
  page.row += 2;
  page.heading("Totals");
  const totals = page.list(
    [
      ["All items", "Total"],
      ["Items planned", { text: `COUNT(${column("total").text})`, value: numbersIn(column("total")).length }],
      ...TOTALLED.map((field) => [headersOf([field])[0], sumOf(column(field))]),
    ],
    ["text", "money"],
  );
  yield 1;
  page.style(slice(totals, 1, 1, 1, 1), { format: "#,##0" });
  page.style(slice(totals, 4, 0, 1, 2), STYLE.total);

  page.heading("Where preservation pays most");
  const ranked = page.list(
    [["Item", ...headersOf(["preservation_gain", "tau", "total"])], ...ranking(items)],
    ["text", "money", "money", "money"],
    36,
  );
  page.chartBelow({
    kind: "bars",
    title: "Gain from preservation",
    yTitle: "Gain per period",
    series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(ranked, 0), y: columnOf(ranked, 1) }],
  });

  const [planned, , , total, spend, gain] = [1, 2, 3, 4, 5, 6].map((row) => cellAt(totals, row, 1));
  const failed = minus(rows.length, planned);
  const coverage = choose(
    above(failed, 0),
    say`Items left out for a problem with their inputs: ${failed}. The notes on ${sheetNames.Items} say why.`,
    "Every item has a plan.",
  );
  const flaw = choose(above(items.flawed, 0), ` Warning: ${FLAWS[0].text} ${FLAWS[0].remedy}`, "");
  page.row = sentenceRow;
  const findings = [
    page.paragraph(
      say`Together the items earn ${amount("money", total)} a period. Spending ${amount("money", spend)} on preservation earns ${amount("money", gain)} more than spending nothing.`,
      STYLE.lead,
    ),
    page.paragraph(say`${coverage}${flaw}`, STYLE.remark, 320),
  ];
  if (wanted && !live)
    findings.push(
      `Above ${MOST_LIVE_ITEMS.toLocaleString("en-US")} items the results are written as plain values.`,
    );
  return {
    title: "Portfolio",
    sheets: [page.sheet, items.page.sheet],
    findings,
    live,
    failures: Number(failed.value),
  };
}
