// A schedule for each item of a portfolio.
import { isFailure, ToolkitError } from "../../../model/errors";
import { COVER_FIELDS } from "../../../results/plan-fields";
import { SCHEDULE_FIELD, scheduleRow, type ScheduleField } from "../../../results/schedule-fields";
import type { Advice } from "../../../store/advice";
import { workingFields, type PlanColumns } from "../../headline/columns";
import { area, type Area } from "../../kit/description";
import { arrivalOf, callText, lift, rangeOf } from "../../kit/expression";
import { NUMBER_WIDTH, SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import type { Voice } from "../../kit/wording";
import type { ItemsSheet } from "./items";

/** Opening a workbook schedules them all, at about a tenth of a second each. An edit schedules those that it touches. */
export const MOST_LIVE_SCHEDULES = 100;

const WIDTHS: Partial<Record<ScheduleField, number>> = {
  ...Object.fromEntries(COVER_FIELDS.map((field) => [field, 52])),
  ...{ quote: 130, shared: 130, doubts: 320, notes: 620 },
};

export interface Schedules extends PlanColumns {
  page: SheetBuilder;
  failures: number;
}

/** Schedules are live only where a formula gives the same: for a few items, and without quotes. */
export function schedulesSheet(
  name: string,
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
  const fields: ScheduleField[] = [
    "deliveries", "order", ...COVER_FIELDS, "window", "p", ...taken, "fill", "waste", "total",
    ...(compared ? (["today", "gain"] as const) : []), "doubts", "notes", ...workingFields(compared, items.alone),
  ];
  const rows = all.map((advice) => scheduleRow(advice, fields));
  items.offerAll();

  const page = new SheetBuilder(
    name,
    [210, ...fields.map((field) => WIDTHS[field] ?? NUMBER_WIDTH)],
    live,
    voice.currency,
  );
  page.title(
    "Schedule",
    `Order a lead time before each delivery day: its level, less the stock on hand and on order. To follow sales, take as the level its cover times recent daily sales. Figures are per ${voice.period}.`,
  );
  page.sheet.frozenRows = 3;
  page.sheet.frozenColumns = 1;
  page.sheet.printedColumns = 1 + fields.indexOf("doubts");
  page.table(page.values(2, 0, [["Item"], ...items.names.value.map((label) => [label])]), []);
  const header = page.values(2, 1, [fields.map((field) => SCHEDULE_FIELD[field].header)]);
  const text = callText("SCHEDULE", items.scenario, '"integrated"', '""', lift(fields.join(",")).text);
  const results = page.spill(3, 1, { text, value: rows }, rows.length, fields.length);
  const sample = rows.slice(0, 1000);
  page.table(
    { ...header, rows: rows.length + 1, value: [...header.value, ...sample] },
    fields.map((field) => SCHEDULE_FIELD[field].kind),
  );
  const cellsOf = (field: ScheduleField, columns = 1): Area =>
    area(3, 1 + fields.indexOf(field), rows.length, columns);
  page.style(cellsOf("cover_mon", COVER_FIELDS.length), { format: "0.0" });
  page.style(cellsOf("window"), { format: "0" });
  page.style(cellsOf("deliveries", 2), { wrap: false });
  for (const field of ["deliveries", "order"] as const) {
    const longest = Math.max(
      ...sample.map(
        (row) =>
          String(row[fields.indexOf(field)] instanceof ToolkitError ? "" : row[fields.indexOf(field)]).length,
      ),
    );
    page.sheet.columnWidths[cellsOf(field).column] = Math.max(190, Math.round(6.6 * longest) + 12);
  }
  for (const field of [...taken, "doubts", "notes"] as const)
    page.style(area(2, cellsOf(field).column, rows.length + 1), { indent: true });
  page.style(cellsOf("doubts"), { ...STYLE.warning, wrap: rows.length <= 1000 });
  page.wrapNotes(
    cellsOf("notes"),
    sample.map((row) => row[fields.indexOf("notes")]),
  );

  return {
    page,
    has: (field) => fields.includes(field as ScheduleField),
    failures: all.filter(isFailure).length,
    column: (field) => ({
      text: rangeOf({ ...results, ...cellsOf(field as ScheduleField) }).text,
      value: rows.map((row) => row[fields.indexOf(field as ScheduleField)]),
      anchors: live ? [arrivalOf(results, fields.indexOf("order"))] : [],
    }),
  };
}
