import type { HistoryFit } from "../../../estimate/history";
import { WEEKDAY_NAMES } from "../../../model/figures";
import { cellOf, isEmptyRow, textOf, type Grid } from "../../../tables/cells/cell";
import { mapTask, type Task } from "../../../tasks/task";
import { ACCOUNTS_HEADING, type HistoryRead } from "../../../plan/history";
import { labelled } from "../../format";
import { ANSWERS_LABEL } from "../../kept-answers";
import { numberColumns, SheetBuilder } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import type { Kind } from "../../kit/formats";
import { STYLE } from "../../kit/theme";
import { columnOf } from "../../kit/expression";

/** A field of a fit, or the index of a weekday. */
type Column = [header: string, kind: Kind, field: keyof HistoryFit | number, format?: string];

const NOTES = 9;
const RATIO = "0.00";
const salesHeader = (perDay: boolean): string => `Regular sales per ${perDay ? "day" : "row"}`;

/** Those after the notes are shown only where some item has a value. */
function columnsFor(perDay: boolean): Column[] {
  return [
    ["Item", "text", "item"],
    ["Fit", "text", "quality"],
    ["Elasticity", "input", "elasticity", RATIO],
    ["Standard error", "input", "error", RATIO],
    ["Regular price", "price", "price"],
    [salesHeader(perDay), "units", "sales"],
    ["Lowest price seen", "price", "lowest"],
    ["Highest price seen", "price", "highest"],
    ["Periods fitted", "units", "periods", "#,##0"],
    ["Notes", "text", "notes"],
    ["Daily variability", "input", "cv", RATIO],
    ...WEEKDAY_NAMES.map((day, index): Column => [day, "input", index, RATIO]),
    ["Today's availability", "share", "fill"],
    ["Today's waste", "share", "waste"],
    ["Today's delivery days", "text", "days"],
  ];
}

function valueOf(fit: HistoryFit, [, , field]: Column): number | string | undefined {
  return typeof field === "number" ? fit.weekdays?.[field] : (fit[field] as number | string | undefined);
}

/** The fits on a Demand sheet, as far as it shows them. Undefined if it has none. */
export function fitsOn(grid: Grid): HistoryFit[] | undefined {
  const [header, ...rows] = grid
    .slice(grid.findIndex((row) => cellOf(row[1]) === "Fit"))
    .map((row) => row.map(cellOf));
  const perDay = header.includes(salesHeader(true));
  const fits = rows
    .filter((row) => !isEmptyRow(row))
    .map((row) => {
      const fit: Record<string, unknown> = { perDay, notes: "" };
      for (const [name, kind, field] of columnsFor(perDay)) {
        const cell = row[header.indexOf(name)] ?? null;
        if (kind === "text" ? cell === null : typeof cell !== "number") continue;
        if (typeof field === "number") ((fit.weekdays ??= []) as unknown[])[field] = cell;
        else fit[field] = kind === "text" ? textOf(cell) : cell;
      }
      return fit as unknown as HistoryFit;
    });
  return fits.length > 0 ? fits : undefined;
}

/** How the history was read, as a Demand sheet tells it. Undefined on one of an earlier format. */
export function readOn(grid: Grid): HistoryRead | undefined {
  const start = grid.findIndex(([first]) => first === ACCOUNTS_HEADING);
  if (start < 1) return undefined;
  const width = grid[start].filter((raw) => textOf(cellOf(raw))).length;
  const end = grid.findIndex((row, place) => place > start && typeof cellOf(row[1]) !== "number");
  const accounts = grid.slice(start, end).map((row) =>
    row
      .slice(0, width)
      .map(cellOf)
      .map((cell) => (typeof cell === "number" ? cell : textOf(cell))),
  );
  return {
    summary: textOf(cellOf(grid[start - 1][0])),
    accounts,
    answers: textOf(labelled(grid, ANSWERS_LABEL) ?? null),
  };
}

function readBlock(page: SheetBuilder, { summary, accounts, answers }: HistoryRead): void {
  page.paragraph(summary, { bold: true }, 0, NOTES + 1);
  const table = page.list(
    accounts,
    ["text", "units", "units", "money"].slice(0, accounts[0].length) as Kind[],
  );
  page.style(area(table.row + 1, 1, table.rows - 1), { format: "#,##0" });
  page.style(area(table.row + 1, 3, table.rows - 1), { format: "#,##0.00" });
  page.style(area(page.row - 1, 0, 1, table.columns), { bold: true });
  if (answers) page.style(page.values(page.row++, 0, [[ANSWERS_LABEL, answers]]), STYLE.note);
  page.gap();
}

/** The fit of each item of a history, as plain values: the history itself may be in another file. */
export function* demandSheet(
  name: string,
  fits: readonly HistoryFit[],
  currency: string,
  read?: HistoryRead,
): Task<SheetBuilder> {
  const columns = columnsFor(fits[0].perDay).filter(
    (column, index) => index <= NOTES || fits.some((fit) => valueOf(fit, column) !== undefined),
  );
  const page = new SheetBuilder(
    name,
    [170, 72, ...numberColumns(7).map((width) => width - 12), 250, ...numberColumns(columns.length - 10)],
    false,
    currency,
  );
  page.title("Demand", "What the sales history says about each item. These are plain values.");
  if (read) readBlock(page, read);
  page.paragraph(
    "An elasticity of 2 means that sales fall by 2% when the price rises by 1%. The fit allows for promotions, weekdays, a trend and the season where the history is long enough, and leans on similar items where an item's own sales say little. Observed prices are no experiment: try a new price in a few stores first.",
    STYLE.remark,
    0,
    NOTES + 1,
  );
  page.sheet.printedColumns = NOTES + 1;
  page.sheet.frozenRows = read ? 0 : page.row + 1;
  const rows = yield* mapTask(fits, (fit) => columns.map((column) => valueOf(fit, column) ?? ""));
  const table = page.values(page.row, 0, [columns.map(([header]) => header), ...rows]);
  page.table(
    table,
    columns.map(([, kind]) => kind),
    54,
  );
  const body = (column: number): ReturnType<typeof area> => area(table.row + 1, column, fits.length);
  columns.forEach(([, kind, , format], column) =>
    page.style(body(column), kind === "text" ? { wrap: false } : format ? { format } : {}),
  );
  page.notes(columnOf(table, NOTES));
  return page;
}
