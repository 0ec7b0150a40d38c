// A table that gives the model's own inputs.
import { FIELD } from "../../analysis/fields";
import { todaysPolicy } from "../../analysis/gains";
import { finding, wordsOf } from "../../findings";
import { isOrAre, some } from "../../findings/phrases";
import { InputError, show } from "../../model/errors";
import { isInput, type Values } from "../../model/figures";
import {
  INPUT,
  INPUTS,
  isOptional,
  labelOf,
  type InputKey,
  type Inputs,
  type Scenario,
} from "../../model/inputs";
import type { Policy } from "../../model/profit";
import { problemsOf, withDefaults, withTruckShare } from "../../model/scenario";
import { finish, type Task } from "../../tasks/task";
import { isAmount } from "../cells/amounts";
import { cellOf, ErrorValue, gridOf, isEmptyRow, textOf, type Grid } from "../cells/cell";
import { isEssential } from "./fleet";
import type { Labels } from "./labels";
import { normalise, RANK } from "../cells/headings";
import { ItemTable } from "./table";
import type { Cells, ValueProblem } from "./values";
import { isKey, namesProduct } from "../layout/keys";
import { Reader, type ReaderOptions } from "../layout/reader";
import type { Slot } from "../layout/slots";
import { ITEM_WORDS, nearInput, type ItemKey } from "./vocabulary";

export type ItemReader = Reader<ItemKey>;

export function itemReader(grid: Grid, options?: ReaderOptions<ItemKey>): ItemReader {
  const reader = new Reader(grid, ITEM_WORDS, { ...options, isResult });
  // Over numbers, "Vendor" is more likely its profit than its name.
  for (const slot of reader.slotsOf("supplier"))
    if (
      slot.rank === RANK.hint &&
      normalise(slot.label) === "vendor" &&
      reader.sample(slot).map(cellOf).every(isAmount)
    )
      (slot as Slot).key = undefined;
  return reader;
}

/** The items in a formula's argument. */
export function argumentReader(argument: unknown, options?: ReaderOptions<ItemKey>): ItemReader {
  return itemReader(gridOf(argument), { ...options, zeroMayBeEmpty: true });
}

/** The results on a report's Items sheet, such as Price, are no figures of today. */
function isResult({ index }: Slot, slots: readonly Slot[]): boolean {
  const [first, size, last] = [FIELD.T, FIELD.Q, FIELD.notes].map(
    ({ header }) => slots.find(({ label }) => label === header)?.index ?? NaN,
  );
  return first < size && size < last && index >= first && index <= last;
}

/** What one item's cells say. */
export interface Reading extends Pick<Cells, "truckShare"> {
  name: string;
  /** The values that could be read, whether or not they are in range. */
  values: Values;
  /** What keeps it from being a scenario. */
  problems: ValueProblem[];
  /** The figures that could not be read. They matter only to what uses them. */
  unread: ValueProblem[];
  /** Every cell that could not be read, of an input or a figure. */
  garbled: ValueProblem[];
  labels: Labels;
}

/** The inputs that a table does not name at all. */
export function absentInputs(reader: ItemReader): InputKey[] {
  return INPUTS.map(({ key }) => key).filter((key) => !reader.has(key));
}

export function missingInputs(reader: ItemReader): InputKey[] {
  return absentInputs(reader).filter((key) => !isOptional(key) && !(key === "k_b" && reader.has("k_truck")));
}

export function hasSeveralRows({ layout, grid, firstRow }: ItemReader): boolean {
  return (
    layout.direction === "across" &&
    grid.slice(firstRow, firstRow + 100).filter((row) => !isEmptyRow(row)).length > 1
  );
}

/** Whether a table speaks of today's price, sales or waste, from which `PT.ESTIMATE` makes inputs. */
export function hasTodaysFigures(reader: ItemReader): boolean {
  return (["p_today", "sales_today", "waste_today"] as const).some((key) => reader.has(key));
}

/** Unknown names that look like a slip for an absent input. */
export function nearMisses(reader: ItemReader): (ValueProblem & { key: InputKey; label: string })[] {
  const absent = absentInputs(reader);
  return reader.unknown.flatMap(({ label }) => {
    const key = nearInput(label, absent);
    return key
      ? [{ key, label, message: `${show(label)} is not an input: did you mean ${labelOf(key)}?` }]
      : [];
  });
}

/** Why a column that seemed to give one of these does not. */
export function refusalAmong(reader: ItemReader, keys: readonly ItemKey[]): string | undefined {
  const slot = reader.slots.find(({ refused }) => refused && !refused.asked && keys.includes(refused.key));
  return slot?.refused && wordsOf(finding("refusedColumn", slot.label, slot.refused.reason));
}

/** What is wrong with the names and units, and so with every item. */
export function tableProblems({ reader, conflict }: ItemTable): InputError[] {
  const misses = nearMisses(reader);
  const missing = missingInputs(reader).filter((key) => !misses.some((miss) => miss.key === key));
  const problems = misses.map(({ message }) => new InputError(message));
  if (missing.length > 0) {
    const names = missing.length > 3 ? missing.map((key) => INPUT[key].name) : missing.map(labelOf);
    const remedy =
      refusalAmong(reader, missing) ??
      (hasTodaysFigures(reader)
        ? "PT.ESTIMATE makes the inputs from an item list like this."
        : `The scenario needs a ${reader.layout.direction === "down" ? "row" : "column"} for each required input.`);
    problems.push(new InputError(`${some(names)} ${isOrAre(names)} missing. ${remedy}`, "missing"));
  }
  return conflict ? [...problems, conflict] : problems;
}

/** The table itself, if its names and units are in order. Throws an `InputError` if they are not. */
export function checked(table: ItemTable): ItemTable {
  const [problem] = tableProblems(table);
  if (problem) throw problem;
  return table;
}

export function* openTable(argument: unknown): Task<ItemTable> {
  return checked(yield* ItemTable.open(argumentReader(argument)));
}

/** The slots that name an item: Item, or else the first that names a product, or else brand, store and the like. */
export function nameSlots({ layout }: ItemReader): Slot[] {
  const keys = layout.slots.filter(({ key }) => isKey(key));
  const products = keys.filter(({ key }) => namesProduct(key));
  const main =
    products.find(({ key }) => key === "item") ??
    products.find(({ rank }) => rank >= RANK.exact) ??
    products.find(({ key }) => key === "name") ??
    products[0];
  return main ? [main] : keys;
}

/** Where `PT.ESTIMATE` failed on an item, its inputs are all errors and its notes say why. */
function earlierFailure(reader: ItemReader, row: number): ValueProblem[] {
  const [notes] = reader.slotsOf("notes");
  const failed = reader.known.every(
    (slot) => !isInput(slot.key) || slot.shared || reader.cell(slot, row) instanceof ErrorValue,
  );
  const message = notes && failed ? textOf(reader.cell(notes, row)) : "";
  return message ? [{ message }] : [];
}

export function readItem(table: ItemTable, row: number, names = nameSlots(table.reader)): Reading {
  const [cells, labels] = [table.read(row), table.labelsOf(row)];
  const { values, problems: all, clash, truckShare } = table.fleet?.withTruckCost(labels, cells) ?? cells;
  if (truckShare !== undefined) values.k_b ??= 0;
  const problems = all.filter(isEssential);
  const unread = all.filter((problem) => !problems.includes(problem));
  const further = problemsOf(withTruckShare(values, truckShare));
  if (clash) problems.push({ key: "k_truck", message: clash });
  problems.push(...further.filter(({ key }) => !all.some((problem) => problem.key === key)));
  if (problems.length > 0) problems.unshift(...earlierFailure(table.reader, row));
  const name = names
    .map((slot) => textOf(table.reader.cell(slot, row)))
    .filter(Boolean)
    .join(" / ");
  return { name, values, problems, unread, garbled: all, labels, truckShare };
}

/** Throws an `InputError` for the item's first problem. */
export function scenarioOf(item: Pick<Reading, "values" | "problems" | "truckShare">): Scenario {
  const [problem] = item.problems;
  if (problem) throw new InputError(problem.message, problem.kind);
  return withDefaults(withTruckShare(item.values as Inputs, item.truckShare));
}

/** Today's policy, or why it is not known. */
export function todayIn({ values, unread }: Reading): Policy | InputError {
  const problem = unread.find(({ key }) => key === "p_today" || key === "T_today" || key === "days_today");
  return problem ? new InputError(problem.message) : todaysPolicy(values);
}

/** The one item in a range. Throws an `InputError` for its first problem. */
export function readOneItem(argument: unknown): Reading & { scenario: Scenario } {
  const table = finish(openTable(argument));
  if (table.rows.length > 1)
    throw new InputError(
      `The scenario has ${table.rows.length} items, and this function takes one. PT.OPTIMIZE takes many.`,
    );
  const reading = readItem(table, table.rows[0]);
  return { ...reading, scenario: scenarioOf(reading) };
}

export function readScenario(argument: unknown): Scenario {
  return readOneItem(argument).scenario;
}
