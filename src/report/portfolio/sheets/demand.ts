import type { HistoryFit } from "../../../estimate/history";
import { WEEKDAY_NAMES } from "../../../model/figures";
import { mapTask, type Task } from "../../../tasks/task";
import { numberColumns, SheetBuilder } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import type { Kind } from "../../kit/formats";
import { STYLE } from "../../kit/theme";

type Column = [
  header: string,
  kind: Kind,
  value: (fit: HistoryFit) => number | string | undefined,
  format?: string,
];

const NOTES = 9;
const RATIO = "0.00";

/** The fit of each item of a history, as plain values: the history itself may be in another file. */
export function* demandSheet(
  name: string,
  fits: readonly HistoryFit[],
  currency: string,
): Task<SheetBuilder> {
  const daily: Column[] = [
    ["Daily variability", "input", ({ cv }) => cv, RATIO],
    ...WEEKDAY_NAMES.map((day, index): Column => [day, "input", ({ weekdays }) => weekdays?.[index], RATIO]),
  ];
  const today: Column[] = [
    ["Today's availability", "share", ({ fill }) => fill],
    ["Today's waste", "share", ({ waste }) => waste],
    ["Today's delivery days", "text", ({ days }) => days],
  ];
  const columns: Column[] = [
    ["Item", "text", ({ item }) => item],
    ["Fit", "text", ({ quality }) => quality],
    ["Elasticity", "input", ({ elasticity }) => elasticity, RATIO],
    ["Standard error", "input", ({ error }) => error, RATIO],
    ["Regular price", "price", ({ price }) => price],
    [`Regular sales per ${fits[0].perDay ? "day" : "row"}`, "units", ({ sales }) => sales],
    ["Lowest price seen", "price", ({ lowest }) => lowest],
    ["Highest price seen", "price", ({ highest }) => highest],
    ["Periods fitted", "units", ({ periods }) => periods, "#,##0"],
    ["Notes", "text", ({ notes }) => notes],
    ...(fits.some(({ cv }) => cv !== undefined) ? daily : []),
    ...today.filter(([, , value]) => fits.some((fit) => value(fit) !== undefined)),
  ];
  const page = new SheetBuilder(
    name,
    [170, 72, ...numberColumns(7).map((width) => width - 12), 250, ...numberColumns(columns.length - 10)],
    false,
    currency,
  );
  page.title("Demand", "What the sales history says about each item. These are plain values.");
  page.paragraph(
    "An elasticity of 2 means that sales fall by 2% when the price rises by 1%. The fit allows for promotions, weekdays, a trend and the season where the history is long enough, and leans on similar items where an item's own sales say little. Observed prices are no experiment: try a new price in a few stores first.",
    STYLE.remark,
    0,
    NOTES + 1,
  );
  page.sheet.frozenRows = page.row + 1;
  const rows = yield* mapTask(fits, (fit) => columns.map(([, , value]) => value(fit) ?? ""));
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
  page.style(area(table.row, NOTES), { indent: true });
  page.wrapNotes(
    body(NOTES),
    fits.slice(0, 1000).map(({ notes }) => notes),
  );
  return page;
}
