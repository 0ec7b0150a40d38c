// A schedule for each item of a portfolio.
import { isFailure, type ToolkitError } from "../../../model/errors";
import type { Advice } from "../../../store/advice";
import {
  LEVEL_FIELDS,
  SCHEDULE_FIELD,
  scheduleRow,
  type ScheduleField,
} from "../../../results/schedule-fields";
import { countOf, sumOf, type Column } from "../../kit/aggregates";
import { numberColumns, SheetBuilder } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import {
  above,
  arrivalOf,
  callText,
  cellAt,
  choose,
  minus,
  rangeOf,
  type Expression,
  type Range,
} from "../../kit/expression";
import { STYLE } from "../../kit/theme";
import { say, type Voice } from "../../kit/wording";
import type { ItemsSheet } from "./items";

/** Every edit schedules all items again, at about a tenth of a second each. */
export const MOST_LIVE_SCHEDULES = 25;

// prettier-ignore
const PORTFOLIO_SCHEDULE_FIELDS: readonly ScheduleField[] = [
  "deliveries", ...LEVEL_FIELDS, "weeks", "p", "quote", "spend", "fill", "waste", "total", "today", "gain", "doubts", "notes",
];
/** What Portfolio repeats. */
const REPEATED: readonly ScheduleField[] = [...LEVEL_FIELDS, "weeks", "p"];
const LEVELS = { format: "#,##0" };

export interface Schedules {
  page: SheetBuilder;
  /** What they earn, for the top of Portfolio. */
  sentence: Expression;
  failures: number;
  doubts: Column;
  /** Writes a row for each item on Portfolio. */
  repeat: (portfolio: SheetBuilder) => void;
}

function sentenceOn(
  column: (field: ScheduleField) => Column,
  { compared, names }: ItemsSheet,
  sheet: string,
  voice: Voice,
): Expression {
  const scheduled = countOf(column("total"));
  const failed = minus(names.value.length, scheduled);
  const apart = minus(scheduled, compared ? countOf(column("gain")) : scheduled);
  const gain = compared
    ? say`, ${voice.change(sumOf(column("gain")))} than today's prices and delivery days do${choose(above(apart, 0), say` (items not compared: ${apart})`, "")}`
    : "";
  const left = choose(
    above(failed, 0),
    say` Items with no schedule: ${failed}. The notes on ${sheet} say why.`,
    "",
  );
  return say`On set weekdays, in whole cases and with uncertain demand, the schedules earn ${voice.money(sumOf(column("total")))} a ${voice.period}${gain}.${left}`;
}

function repeat(
  page: SheetBuilder,
  results: Range,
  fields: readonly ScheduleField[],
  names: Column,
  live: boolean,
): void {
  page.heading("Each item's schedule: the level to order up to, in units");
  const header = [
    "Item",
    ...REPEATED.map((field) => SCHEDULE_FIELD[field].header.replace(/^(...).*day$/, "$1")),
  ];
  const rows = names.value.map((name, row) => [
    name,
    ...REPEATED.map((field) => results.value[row][fields.indexOf(field)]),
  ]);
  const table = page.values(page.row, 0, [header, ...rows]);
  if (live)
    page.cells(
      table.row + 1,
      1,
      rows.map((_, row) => REPEATED.map((field) => cellAt(results, row, fields.indexOf(field)))),
    );
  page.table(table, ["text", ...REPEATED.map((field) => SCHEDULE_FIELD[field].kind)], 22);
  page.style(area(table.row + 1, 0, rows.length), { wrap: false });
  page.style(area(table.row + 1, 1, rows.length, REPEATED.length - 1), LEVELS);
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
  const isShown = (field: ScheduleField): boolean =>
    field === "quote" ? quoted : items.compared || !/today|gain/.test(field);
  const fields = PORTFOLIO_SCHEDULE_FIELDS.filter(isShown);
  const rows = all.map((advice) => scheduleRow(advice, fields));
  const stale =
    items.live && !live
      ? ` The schedules are plain values, and do not follow edits on ${items.page.sheet.name}.`
      : "";
  if (items.live) items.offerAll();

  const page = new SheetBuilder(
    name,
    [210, 190, ...numberColumns(fields.length - 3), 320, 620],
    live,
    voice.currency,
  );
  page.title(
    "Schedule",
    `On each delivery day, order up to its level, in units. Figures are per ${voice.period}.${stale}`,
  );
  page.sheet.frozenRows = 3;
  page.sheet.frozenColumns = 1;
  page.table(page.values(2, 0, [["Item"], ...items.names.value.map((label) => [label])]), []);
  const header = page.values(2, 1, [fields.map((field) => SCHEDULE_FIELD[field].header)]);
  const text = callText("SCHEDULE", items.scenario, '"integrated"', '""', `"${fields.join(",")}"`);
  const results = page.spill(3, 1, { text, value: rows }, rows.length, fields.length);
  const sample = rows.slice(0, 1000);
  page.table(
    { ...header, rows: rows.length + 1, value: [...header.value, ...sample] },
    fields.map((field) => SCHEDULE_FIELD[field].kind),
  );
  page.style(area(3, 2, rows.length, LEVEL_FIELDS.length + 1), LEVELS);
  if (quoted)
    page.style(area(2, 1 + fields.indexOf("quote"), rows.length + 1), { indent: true, wrap: false });
  page.style(area(2, fields.length - 1, 1, 2), { indent: true });
  page.style(area(3, fields.length - 1, rows.length), {
    ...STYLE.warning,
    indent: true,
    wrap: rows.length <= 1000,
  });
  page.wrapNotes(
    area(3, fields.length, rows.length),
    sample.map((row) => row[fields.length - 1]),
  );

  const column = (field: ScheduleField): Column => ({
    text: rangeOf({ ...results, ...area(3, 1 + fields.indexOf(field), rows.length) }).text,
    value: rows.map((row) => row[fields.indexOf(field)]),
    anchors: live ? [arrivalOf(results, fields.indexOf("weeks"))] : [],
  });
  return {
    page,
    sentence: say`${sentenceOn(column, items, name, voice)}${stale}`,
    doubts: column("doubts"),
    failures: all.filter(isFailure).length,
    repeat: (portfolio) => repeat(portfolio, results, fields, items.names, live),
  };
}
