// A schedule for each item of a portfolio. Workings holds every field, and Schedule shows those that a person reads.
import { isFailure, ToolkitError } from "../../../model/errors";
import { WEEKDAY_NAMES } from "../../../model/figures";
import { CASES_FIELDS } from "../../../results/plan-fields";
import { SCHEDULE_FIELD, scheduleRow, type ScheduleField } from "../../../results/schedule-fields";
import type { Advice } from "../../../store/advice";
import { workingFields, type PlanColumns } from "../../headline/columns";
import { area } from "../../kit/description";
import { arrivalOf, callText, lift, rangeOf, slice, type Range } from "../../kit/expression";
import type { Kind } from "../../kit/formats";
import { NUMBER_WIDTH, SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import type { Voice } from "../../kit/wording";
import type { ItemsSheet } from "./items";

/** Opening a workbook schedules them all. An edit schedules those that it touches. */
const MOST_LIVE_SCHEDULES = 100;
const NAME_WIDTH = 160;
/** Past so many rows, texts stay on one line. */
const MOST_WRAPPED = 1000;

// prettier-ignore
const WIDTHS: Partial<Record<ScheduleField, number>> = {
  order_days: 120, deliveries: 120, pack: 48, ...Object.fromEntries(CASES_FIELDS.map((field) => [field, 42])),
  p: 56, fill: 80, waste: 56, total: 66, gain: 66, quote: 100, shared: 100, doubts: 240, notes: 620,
};

export interface Schedules extends PlanColumns {
  page: SheetBuilder;
  workings: SheetBuilder;
  failures: number;
}

/** A sheet with the items' names down its side, for these fields. */
function pageFor(
  name: string,
  widths: number[],
  { names }: ItemsSheet,
  live: boolean,
  { currency }: Voice,
  headerRow: number,
): SheetBuilder {
  const page = new SheetBuilder(name, [NAME_WIDTH, ...widths], live, currency);
  page.table(page.values(headerRow, 0, [["Item"], ...names.value.map((label) => [label])]), ["text"]);
  Object.assign(page.sheet, { frozenRows: headerRow + 1, frozenColumns: 1 });
  return page;
}

function scheduleSheet(page: SheetBuilder, fields: ScheduleField[], results: Range, items: ItemsSheet): void {
  const first = 1 + fields.indexOf(CASES_FIELDS[0]);
  const levels = {
    ...page.values(page.row, first, [["Order up to, in cases, by day of delivery"]]),
    columns: 7,
  };
  page.sheet.merges.push(area(levels.row, first, 1, 7));
  page.style(levels, { ...STYLE.total, align: "center" });
  page.row++;
  const columns = fields.map((field, index): { header: string; kind: Kind } => {
    const day = WEEKDAY_NAMES[index + 1 - first];
    return day ? { header: day.slice(0, 3), kind: "text" } : SCHEDULE_FIELD[field];
  });
  // A call that fails leaves its other cells empty, which would show as 0.
  const text = `IF(ISBLANK(${results.text}),"",${results.text})`;
  const shown = page.results(1, columns, { text, value: results.value }, results.rows);
  const wrap = shown.rows <= MOST_WRAPPED;
  const sample = shown.value.slice(0, MOST_WRAPPED);
  const largest = Math.max(
    0,
    ...sample.flatMap((row) =>
      row
        .slice(first - 1, first + 6)
        .map(Number)
        .filter(Boolean),
    ),
  );
  page.style(area(shown.row - 1, first, shown.rows + 1, 7), { align: "right", wrap: false });
  page.style(area(shown.row, first, shown.rows, 7), { format: "[<100]0.0;#,##0" });
  if (largest >= 10_000) page.sheet.columnWidths.fill(NUMBER_WIDTH, first, first + 7);
  page.style(area(shown.row, first - 1, shown.rows), { format: "General" });
  page.sheet.columnWidths[first - 1] = WIDTHS.pack ?? 0;

  const texts = [...fields.keys()].filter((x) => SCHEDULE_FIELD[fields[x]].kind === "text");
  for (const x of texts) page.style(area(shown.row - 1, 1 + x, shown.rows + 1), { indent: true, wrap });
  page.style(area(shown.row, fields.length, shown.rows), STYLE.warning);
  for (const [y, row] of wrap ? sample.entries() : []) {
    page.fitText(shown.row + y, String(items.names.value[y]).length, area(0, 0));
    for (const x of texts)
      if (typeof row[x] === "string") page.fitText(shown.row + y, row[x].length + 2, area(0, 1 + x));
  }
  page.sheet.printedColumns = page.width;
  page.sheet.repeatsHeader = true;
}

/** Schedules are live only where a formula gives the same: for a few items, and without quotes. */
export function schedulesSheets(
  names: Record<"Schedule" | "Workings", string>,
  items: ItemsSheet,
  all: readonly (Advice | ToolkitError)[],
  quoted: boolean,
  voice: Voice,
): Schedules {
  const live = items.live && !quoted && all.length <= MOST_LIVE_SCHEDULES;
  const planned = all.filter((advice): advice is Advice => !(advice instanceof ToolkitError));
  const compared = planned.some(({ before }) => before);
  const taken = (["quote", "shared"] as const).filter((field) => planned.some((advice) => advice[field]));
  // prettier-ignore
  const read: ScheduleField[] = [
    "order_days", "deliveries", "pack", ...CASES_FIELDS, "p", "fill", "waste", compared ? "gain" : "total", ...taken, "doubts",
  ];
  const more: ScheduleField[] = compared ? ["notes", "total", "today"] : ["notes"];
  const fields = [...read, ...more, ...workingFields(compared, items.alone)];
  const rows = all.map((advice) => scheduleRow(advice, fields));

  const wide = fields.map((field) => Math.max(NUMBER_WIDTH, WIDTHS[field] ?? 0));
  const workings = pageFor(names.Workings, wide, items, live, voice, 2);
  workings.title("Workings", "Every figure behind Portfolio and Schedule, with each item's notes.");
  const text = callText("SCHEDULE", items.scenario, '"integrated"', '""', lift(fields.join(",")).text);
  const columns = fields.map((field) => SCHEDULE_FIELD[field]);
  const results = workings.results(1, columns, { text, value: rows }, rows.length);
  workings.notes(slice(results, 0, read.length, rows.length, 1));
  workings.sheet.printedColumns = read.length;

  const page = pageFor(
    names.Schedule,
    read.map((field) => WIDTHS[field] ?? NUMBER_WIDTH),
    items,
    live,
    voice,
    3,
  );
  page.title(
    "Schedule",
    `A level is for the day of the order, and counts the stock on hand and on order. Money is per ${voice.period}.${planned.some(({ asToday }) => asToday) ? " An item without levels is ordered as it is today." : ""}`,
  );
  scheduleSheet(page, read, slice(results, 0, 0, rows.length, read.length), items);

  return {
    page,
    workings,
    has: (field) => fields.includes(field as ScheduleField),
    failures: all.filter(isFailure).length,
    column: (field) => {
      const x = fields.indexOf(field as ScheduleField);
      return {
        text: rangeOf({ ...results, column: 1 + x, columns: 1 }).text,
        value: rows.map((row) => row[x]),
        anchors: live ? [arrivalOf(results, 1)] : [],
      };
    },
  };
}
