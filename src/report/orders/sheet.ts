// The Orders sheet: an order guide in plain Excel formulas, which reads the agreed schedules and never plans.
import type { Answer } from "../../analysis/fields";
import { ToolkitError } from "../../model/errors";
import { groupedBy, sum } from "../../model/lists";
import { FRESH_DAYS } from "../../plan/orders";
import type { AgreedTable } from "../../tables/orders/agreed";
import type { Task } from "../../tasks/task";
import { addressOf, area } from "../kit/description";
import { above, choose, minus, slice, type Expression, type Range } from "../kit/expression";
import { numberFormat } from "../kit/formats";
import { firstOf, int, isNumber } from "../kit/logic";
import { SheetBuilder } from "../kit/sheet-builder";
import { STYLE } from "../kit/theme";
import { counted, say } from "../kit/wording";
import { ENTRY_KEYS, identities, LABEL, type Entries, type Entry } from "./entries";
import { putOrderFormulas, type Computed } from "./formulas";

const [DATE_ROW, HEADER_ROW] = [2, 3];
const DAY = "ddd d mmm";
/** Room to write in, and for two lines of notes. */
const ROW_HEIGHT = 32;
const MOST_SPACED = 1000;

/** Each column's header, width and number format. Those after the notes are workings, and are not printed. */
const COLUMNS = {
  item: [LABEL.item, 160],
  arrives: ["Arrives", 76, DAY],
  next: ["Next order", 76, DAY],
  pack: ["Units a case", 48],
  onHand: [LABEL.onHand, 58],
  onOrder: [LABEL.onOrder, 62],
  lift: [LABEL.lift, 42],
  recent: [LABEL.recent, 58, "#,##0.0"],
  until: [LABEL.until, 60, "d mmm"],
  par: ["Par", 58, "#,##0.0"],
  cases: ["Cases", 50],
  units: ["Units", 54],
  value: ["Value", 76],
  notes: ["Notes", 220],
  line: [LABEL.line, 100],
  wait: ["Days to its next order", 100],
  problem: ["Why there is no order", 100],
  short: ["Short of par", 100, "#,##0.0"],
  step: ["Comes in steps of", 80],
  onHandFilled: [LABEL.onHandFilled, 80],
  onOrderFilled: [LABEL.onOrderFilled, 80],
  liftFilled: [LABEL.liftFilled, 80],
  recentFilled: [LABEL.recentFilled, 80, "#,##0.0"],
  salesNote: [LABEL.salesNote, 100],
  stockNote: [LABEL.stockNote, 100],
} satisfies Record<Computed | keyof Entry | "item" | "line", [string, number, string?]>;
type Key = keyof typeof COLUMNS;

const KEYS = Object.keys(COLUMNS) as Key[];
const X = Object.fromEntries(KEYS.map((key, column) => [key, column])) as Record<Key, number>;

/** The table's cells, which are written as one block. */
class Body {
  readonly values: Answer[][] = [];
  readonly formulas: string[][] = [];

  /** Starts a row, and returns its place in the body. */
  add(): number {
    this.formulas.push([]);
    return this.values.push(KEYS.map(() => "")) - 1;
  }

  put(y: number, key: Key, { text, value }: Expression): Expression {
    [this.formulas[y][X[key]], this.values[y][X[key]]] = [`=${text}`, value];
    return this.cell(y, key);
  }

  cell(y: number, key: Key): Expression {
    return { text: this.address(y, key), value: this.values[y][X[key]] };
  }

  address(y: number, key: Key, rows = 1): string {
    return addressOf(area(HEADER_ROW + 1 + y, X[key], rows));
  }

  /** A function of a column's cells from row `y` to the last. */
  over(
    y: number,
    key: Key,
    write: (range: string) => string,
    compute: (cells: Answer[]) => number,
  ): Expression {
    const cells = this.values.slice(y).map((row) => row[X[key]]);
    return { text: write(this.address(y, key, cells.length)), value: compute(cells) };
  }
}

const numbersIn = (cells: Answer[]): number[] => cells.filter((cell) => typeof cell === "number");

/** The places of the items of each supplier, at each store, in the list's order. */
function suppliersOf(table: AgreedTable): { name: string; places: number[] }[] {
  const nameOf = (place: number): string =>
    [table.text("store", table.rows[place]), table.items[place].supplier].filter(Boolean).join(": ");
  const groups = groupedBy([...table.items.keys()], (place) => nameOf(place).toLowerCase());
  return groups.map((places) => ({
    name: nameOf(places[0]) || (groups.length > 1 ? "No supplier" : "All items"),
    places,
  }));
}

/** Totals the rows below `y` in that row. */
function supplierTotals(body: Body, y: number): void {
  const total = (cells: Answer[]): number => sum(numbersIn(cells));
  for (const key of ["cases", "value"] as const)
    body.put(
      y,
      key,
      body.over(y + 1, key, (range) => `SUM(${range})`, total),
    );
  const lacking = body.over(
    y + 1,
    "problem",
    (range) => `SUMPRODUCT(--(${range}<>""))`,
    (cells) => cells.filter(Boolean).length,
  );
  body.put(y, "notes", choose(above(lacking, 0), say`The total leaves out ${counted(lacking, "item")}.`, ""));
}

/** The date's row, with a warning beside it that starts with `caution`. */
function dateRow(
  page: SheetBuilder,
  { dateFilled }: Entries,
  date: Expression,
  body: Body,
  caution: string,
): void {
  page.style(page.values(DATE_ROW, 0, [[LABEL.date]]), { bold: true, vertical: "center" });
  page.values(DATE_ROW, X.line, [[LABEL.dateFilled]]);
  for (const [column, value] of [
    [1, date.value],
    [X.line + 1, dateFilled],
  ] as const)
    page.values(DATE_ROW, column, [[value]], { dateColumns: [0] });
  const [cell, warning] = [area(DATE_ROW, 1, 1, 2), area(DATE_ROW, 3, 1, X.notes - 2)];
  page.style(cell, {
    ...STYLE.input,
    bold: true,
    vertical: "center",
    align: "center",
    format: `${DAY} yyyy`,
  });
  page.style(area(DATE_ROW, X.line, 1, 2), { ...STYLE.note, format: "yyyy-mm-dd" });
  const latest = body.over(
    0,
    "until",
    (range) => `MAX(${range})`,
    (cells) => numbersIn(cells).reduce((x, y) => Math.max(x, y), 0),
  );
  const onSales = firstOf(
    [
      [
        above(1, latest),
        "Recent sales are those of the plan. Type over them, or bring them from a history in the pane.",
      ],
      [
        above(minus(int(date), latest), FRESH_DAYS),
        "Recent sales are over a week old. Bring them up to date in the pane, or type over them.",
      ],
    ],
    "",
  );
  const asked = choose(isNumber(date), onSales, "Type the date of the order in the yellow cell.");
  page.formula(DATE_ROW, 3, say`${caution}${asked}`);
  page.style(warning, { ...STYLE.warning, indent: true, vertical: "center", wrap: true });
  page.sheet.merges.push(cell, warning);
  page.sheet.rowHeights.set(DATE_ROW, caution ? 42 : 28);
}

function styleBody(
  page: SheetBuilder,
  table: AgreedTable,
  body: Body,
  headings: number[],
  currency: string,
): void {
  const top = HEADER_ROW + 1;
  const rows = body.values.length;
  const rules = table.items.flatMap(({ agreed }) => (agreed instanceof ToolkitError ? [] : agreed));
  const isWhole = rules.every(({ pack, whole }) => (pack ? Number.isInteger(pack) : whole));
  const formats: Partial<Record<Key, string>> = {
    cases: "#,##0",
    units: isWhole ? "#,##0" : "#,##0.0",
    value: numberFormat("money", [1], currency),
  };
  const header = page.values(HEADER_ROW, 0, [KEYS.map((key) => COLUMNS[key][0])]);
  page.table({ ...header, rows: rows + 1 }, [], 54);
  page.style(area(HEADER_ROW, 1, rows + 1, X.notes - 1), { align: "right" });
  for (const key of KEYS) page.style(area(top, X[key], rows), { format: formats[key] ?? COLUMNS[key][2] });
  page.style(area(top, X.onHand, rows, 4), STYLE.input);
  // On paper, two shades tell the cells to write in apart.
  for (const x of [X.onOrder, X.recent]) page.style(area(top, x, rows), { fill: "#FFFCEE" });
  for (const x of [X.arrives, X.next, X.pack, X.until])
    page.style(area(HEADER_ROW, x, rows + 1), { align: "center" });
  page.style(area(top, X.cases, rows, 2), { bold: true });
  page.style(area(top, X.line, rows, KEYS.length - X.line), STYLE.note);
  page.style(area(HEADER_ROW, X.notes, rows + 1), { indent: true });
  const wrap = rows <= MOST_SPACED;
  page.style(area(top, 0, rows), { wrap });
  page.style(area(top, X.notes, rows), { ...STYLE.warning, bold: false, wrap });
  for (const y of headings) {
    page.style(area(top + y, 0, 1, X.line), STYLE.group);
    page.sheet.merges.push(area(top + y, 0, 1, X.cases));
  }
  for (const [y, row] of wrap ? body.values.entries() : []) {
    page.sheet.rowHeights.set(top + y, headings.includes(y) ? 24 : ROW_HEIGHT);
    for (const key of headings.includes(y) ? [] : (["item", "notes"] as const))
      page.fitText(top + y, String(row[X[key]]).length, area(0, X[key]));
  }
}

/** `agreed` is where `table` stands, with its header. */
export function* ordersSheet(
  name: string,
  table: AgreedTable,
  agreed: Range,
  entries: Entries,
  currency: string,
  caution: string,
): Task<SheetBuilder> {
  const page = new SheetBuilder(
    name,
    KEYS.map((key) => COLUMNS[key][1]),
    false,
    currency,
  );
  page.title(
    "Orders",
    "Count in units before the day's delivery and sales; On order includes that delivery. A lift of 1.2 expects a fifth more sales. Clear the counts each morning.",
  );
  Object.assign(page.sheet, {
    frozenRows: HEADER_ROW + 1,
    frozenColumns: 1,
    printedColumns: X.line,
    repeatsHeader: true,
  });
  const date = { text: addressOf(area(DATE_ROW, 1), "$"), value: entries.date };
  const ids = identities(table.items.map((item) => item.name));
  const body = new Body();
  const headings: number[] = [];
  for (const { name: supplier, places } of suppliersOf(table)) {
    const heading = body.add();
    body.values[heading][X.item] = supplier;
    for (const place of places) {
      const [y, entry] = [body.add(), entries.items.get(ids[place])];
      for (const key of ENTRY_KEYS) body.values[y][X[key]] = entry?.[key] ?? "";
      body.values[y][X.item] = agreed.value[table.rows[place]][table.columnOf("item") ?? 0];
      body.values[y][X.line] = place + 1;
      putOrderFormulas(
        {
          date,
          own: (key) => body.cell(y, key),
          put: (key, formula) => body.put(y, key, formula),
          agreed: (key, columns = 1) => {
            const column = table.columnOf(key);
            return column === undefined ? undefined : slice(agreed, table.rows[place], column, 1, columns);
          },
        },
        table.items[place].agreed,
      );
      yield;
    }
    supplierTotals(body, heading);
    headings.push(heading);
  }
  page.values(HEADER_ROW + 1, 0, body.values, { formulas: body.formulas, dateColumns: [X.until] });
  dateRow(page, entries, date, body, caution);
  styleBody(page, table, body, headings, currency);
  return page;
}
