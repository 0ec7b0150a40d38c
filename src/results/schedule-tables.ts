import type { Answer } from "../analysis/fields";
import { untriedPrice } from "../analysis/notes";
import { InputError, ToolkitError } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import { readPlan, withSchedules } from "../plan";
import { UNSHARED, type Advice } from "../store/advice";
import { gainsOf } from "../store/split";
import { todaysTrial, trial } from "../store/own-schedule";
import { createStore } from "../store/trial/inputs";
import { withToday } from "../store/today";
import { cellsIn, fieldsAmong, readNumber, readStructure } from "../tables/arguments";
import { gridOf, mayBeEmpty, singleCell, type Table } from "../tables/cells/cell";
import { markFinder, requireNumber } from "../tables/cells/numbers";
import { readQuotes, type Quotes } from "../tables/quotes";
import { argumentReader, readOneItem } from "../tables/scenario/reading";
import { isTrialKey, storeInputsOf } from "../tables/scenario/store-inputs";
import type { Task } from "../tasks/task";
import { cachedRunner } from "../plan/cache";
import { GAIN_FIELD } from "./plan-fields";
import { addRowAt } from "./item-answers";
import {
  DEFAULT_SCHEDULE_FIELDS,
  SCHEDULE_FIELD,
  SCHEDULE_FIELDS,
  scheduleRow,
  type ScheduleField,
} from "./schedule-fields";

function readScheduleFields(argument: unknown): { fields: ScheduleField[]; header: Table } {
  const known = "days, order, cover, p, quote, total, fill, waste, gain, notes, or another from the help";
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
  const { fields, header } = readScheduleFields(fieldsArgument);
  const quotes = readQuotes(gridOf(quotesArgument));
  const list = argumentReader(scenario);
  const read = yield* readPlan({ list, quotes }, { estimate: false, uses: isTrialKey });
  const { items, schedules } = yield* withSchedules(read, {
    structure,
    limit: "formula",
    splits: fields.some((field) => field in GAIN_FIELD),
    runner: cachedRunner,
  });
  if (list.layout.direction === "down" && schedules[0] instanceof ToolkitError) throw schedules[0];
  const answers = schedules.map((advice) => scheduleRow(advice, fields, structure));
  const result = [...header];
  withWarnings(answers, fields, quotes).forEach((answer, index) =>
    addRowAt(result, header.length + items.item(index).row - list.firstRow, answer),
  );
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
  const store = yield* withToday(createStore(reading.scenario, storeInputsOf(reading)));
  const advice: Advice = { ...(yield* trial(store, schedule)), ...UNSHARED, unsold: store.unsold };
  const today = yield* todaysTrial(store);
  const before = (advice.before = today && { ...today, ...UNSHARED });
  // Levels that the user chose are a change from today's, whatever those are.
  if (before && fields.some((field) => field in GAIN_FIELD))
    advice.gains = yield* gainsOf({
      store: { ...store, levelsKnown: true },
      structure: "integrated",
      advice: { ...advice, before },
    });
  const untried = fields.includes("untried") && untriedPrice(schedule.p, reading.values);
  if (untried) advice.findings.push(untried);
  return [...header, scheduleRow(advice, fields)];
}
