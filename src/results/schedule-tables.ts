import type { Answer } from "../analysis/fields";
import { attempt, InputError, listOf, ToolkitError } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import { createStore } from "../store/trial/inputs";
import { objectiveOf } from "../store/schedule";
import { withToday } from "../store/trial/today";
import { trial } from "../store/own-schedule";
import { cellsIn, fieldsAmong, readNumber, readStructure } from "../tables/arguments";
import { gridOf, mayBeEmpty, singleCell, textOf, type Table } from "../tables/cells/cell";
import type { ItemTable } from "../tables/scenario/table";
import type { Items } from "../plan/items";
import { isKey } from "../tables/layout/keys";
import { markFinder, requireNumber } from "../tables/cells/numbers";
import { readQuotes, type Quotes } from "../tables/quotes";
import {
  nameSlots,
  openTable,
  readItem,
  readOneItem,
  scenarioOf,
  type Reading,
} from "../tables/scenario/reading";
import { picked, storeInputsOf } from "../tables/scenario/store-inputs";
import { mapTask, within, type Task } from "../tasks/task";
import { addRowAt } from "./item-answers";
import {
  bestRow,
  DEFAULT_SCHEDULE_FIELDS,
  SCHEDULE_FIELD,
  SCHEDULE_FIELDS,
  scheduleRows,
  trialRow,
} from "./schedule-fields";
import type { Job, ScheduleField } from "./schedule-fields";

/** The most items that one formula schedules, and that the pane or the command do. */
export const MOST_SCHEDULED = { formula: 500, values: 20_000 };

/** What a quote may call an item: its name, a part of that, or any key in its row. */
export function namesOf({ reader }: ItemTable, row: number, name: string): string[] {
  const keys = reader.layout.slots
    .filter(({ key }) => isKey(key))
    .map((slot) => textOf(reader.cell(slot, row)));
  return [name, ...name.split(" / "), ...keys];
}

/** Throws an `InputError` for the item's first problem. */
export function jobOf(reading: Reading, names: readonly string[], quotes: Quotes | undefined): Job {
  const offers = quotes?.for(names, reading.values) ?? [];
  const scenario = scenarioOf(reading);
  if (scenario instanceof InputError) throw scenario;
  const observed = picked(reading.values, ["p_lowest", "p_highest", "p_today"]);
  return { scenario, given: storeInputsOf(reading), quotes: offers, observed };
}

/** A job for each item, or why it has none. Refuses too many at once. */
export function jobsOf(items: Items, quotes: Quotes | undefined): Task<(Job | ToolkitError)[]> {
  if (items.count > MOST_SCHEDULED.values)
    throw new InputError(
      `There are ${items.count.toLocaleString("en-US")} items; the limit for schedules is 20,000. Split the table.`,
    );
  return mapTask(Array.from({ length: items.count }), (_, index) => {
    const item = items.item(index);
    return attempt(() => jobOf(item, namesOf(items.table, item.row, item.name), quotes));
  });
}

function readScheduleFields(argument: unknown): { fields: ScheduleField[]; header: Table } {
  const known = `days, weeks, mon to sun, ${listOf(SCHEDULE_FIELDS.slice(9), "or")}`;
  const chosen = fieldsAmong(SCHEDULE_FIELDS, SCHEDULE_FIELD, known, argument);
  const fields = chosen ?? DEFAULT_SCHEDULE_FIELDS;
  return { fields, header: chosen ? [] : [fields.map((field) => SCHEDULE_FIELD[field].header)] };
}

/** A formula has only the first row's notes for its warnings on the quotes. */
function withWarnings(
  rows: Answer[][],
  fields: readonly ScheduleField[],
  quotes: Quotes | undefined,
): Answer[][] {
  const texts = quotes?.remarks.filter(({ level }) => level === "Warning").map(({ text }) => text) ?? [];
  const notes = fields.indexOf("notes");
  if (notes >= 0) rows[0][notes] = [rows[0][notes], ...texts].join(" ").trim();
  return rows;
}

/** A row per item. Empty rows between items stay empty, as in `PT.OPTIMIZE`. */
export function* scheduleTable(
  scenario: unknown,
  structureArgument?: unknown,
  quotesArgument?: unknown,
  fieldsArgument?: unknown,
): Task<Table> {
  const structure = readStructure(structureArgument);
  objectiveOf(structure);
  const { fields, header } = readScheduleFields(fieldsArgument);
  const quotes = readQuotes(gridOf(quotesArgument));
  const table = yield* within(0, 0, openTable(scenario));
  const { rows, reader } = table;
  if (rows.length > MOST_SCHEDULED.formula)
    throw new InputError(
      `The table has ${rows.length} items; a formula schedules at most ${MOST_SCHEDULED.formula}. Use Plan many items in the pane, or pt-excel schedule.`,
    );
  const names = nameSlots(reader);
  const jobIn = (row: number): Job => {
    const reading = readItem(table, row, names);
    return jobOf(reading, namesOf(table, row, reading.name), quotes);
  };
  if (reader.layout.direction === "down")
    return [...header, ...withWarnings([yield* bestRow(jobIn(0), structure, fields)], fields, quotes)];
  const jobs = yield* within(
    0,
    0,
    mapTask(rows, (row) => attempt(() => jobIn(row))),
  );
  const answers = withWarnings(yield* scheduleRows(jobs, structure, fields), fields, quotes);
  const result = [...header];
  rows.forEach((row, index) => addRowAt(result, header.length + row - reader.firstRow, answers[index]));
  return result;
}

export function* trialTable(
  levelsArgument: unknown,
  tau: unknown,
  p: unknown,
  scenario: unknown,
  weeks?: unknown,
  quoteArgument?: unknown,
  fieldsArgument?: unknown,
): Task<Table> {
  const { fields, header } = readScheduleFields(fieldsArgument);
  const cells = cellsIn(levelsArgument);
  if (cells.length !== 7)
    throw new InputError(`levels has ${cells.length} cells; it needs seven, Monday first.`);
  const findMark = markFinder(() => [cells]);
  const levels = cells.map((cell, day) =>
    mayBeEmpty(cell) ? 0 : requireNumber(cell, `${WEEKDAY_NAMES[day]}'s level`, findMark),
  );
  const reading = readOneItem(scenario);
  const [quote, second] = readQuotes(gridOf(quoteArgument))?.all(reading.values) ?? [];
  if (second)
    throw new InputError("quote has several offers; a trial takes one. Select the header and one row.");
  const schedule = {
    levels,
    weeks: mayBeEmpty(singleCell("weeks", weeks)) ? 1 : readNumber("weeks", weeks),
    p: readNumber("Price (p)", p),
    tau: singleCell("tau", tau) === null ? 0 : readNumber("Preservation spend (tau)", tau),
    quote,
  };
  const store = yield* within(0, 0.5, withToday(createStore(reading.scenario, storeInputsOf(reading))));
  const played = yield* within(0.5, 1, trial(store, schedule));
  return [...header, yield* within(1, 1, trialRow(store, played, "integrated", fields))];
}
