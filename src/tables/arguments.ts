import { FIELDS, ITEM_FIELD, type Field, type ItemField, type NumericField } from "../analysis/fields";
import type { Pair } from "../estimate/fits";
import type { Axis } from "../analysis/sensitivity";
import { mapTask, type Task } from "../tasks/task";
import { attempt, InputError, listOf } from "../model/errors";
import { INPUTS, labelOf, type InputKey, type NumericKey, type Scenario } from "../model/inputs";
import { STANDARD_STRUCTURES, STRUCTURE, STRUCTURES, type Structure } from "../solver/structures";
import { cellOf, gridOf, mayBeEmpty, showCell, singleCell, type Cell } from "./cells/cell";
import { isSmallP, normalise } from "./cells/headings";
import { EVIDENCE_ROWS, isNumeric, markFinder, requireNumber } from "./cells/numbers";
import { validValueIn } from "./scenario/values";
import { inputNamed, nearInput } from "./scenario/vocabulary";

export const MOST_CELLS = 250_000;

export function limitCells(count: number): void {
  if (count > MOST_CELLS) {
    throw new InputError(
      `The result would have ${count.toLocaleString("en-US")} cells; the limit is 250,000. Use fewer values.`,
    );
  }
}

export function readNumber(name: string, argument: unknown): number {
  return requireNumber(singleCell(name, argument), name);
}

export function readOptionalNumber(name: string, argument: unknown): number | undefined {
  return singleCell(name, argument) === null ? undefined : readNumber(name, argument);
}

function spells(cell: Cell, ...spellings: string[]): boolean {
  return typeof cell === "string" && spellings.some((spelling) => normalise(spelling) === normalise(cell));
}

/** The words in a range or in a comma-separated text. */
function wordsIn(argument: unknown): Cell[] {
  return gridOf(argument)
    .flat()
    .flatMap((raw) => (typeof raw === "string" ? raw.split(/[,;]/) : [raw]))
    .map(cellOf)
    .filter((cell) => !mayBeEmpty(cell));
}

function structureNamed(name: string, cell: Cell): Structure {
  const structure = STRUCTURES.find((candidate) => spells(cell, candidate, STRUCTURE[candidate].title));
  if (!structure)
    throw new InputError(`${name} is ${showCell(cell)}; it must be ${listOf(STRUCTURES, "or")}.`);
  return structure;
}

export function readStructure(
  argument: unknown,
  name = "structure",
  ifOmitted: Structure = "integrated",
): Structure {
  const cell = singleCell(name, argument);
  return mayBeEmpty(cell) ? ifOmitted : structureNamed(name, cell);
}

export function readStructures(argument: unknown, scenario: Scenario): Structure[] {
  const words = wordsIn(argument);
  if (words.length === 0) return STANDARD_STRUCTURES;
  const all = STRUCTURES.filter((structure) => STRUCTURE[structure].applies(scenario));
  return [
    ...new Set(words.flatMap((word) => (spells(word, "all") ? all : [structureNamed("structures", word)]))),
  ];
}

/** Undefined when the argument is omitted. `hint` lists the fields for an error. */
export function fieldsAmong<Some extends string>(
  known: readonly Some[],
  registry: Record<Some, { header: string }>,
  hint: string,
  argument: unknown,
): Some[] | undefined {
  const words = wordsIn(argument);
  if (words.length > 100) throw new InputError(`fields lists ${words.length} fields; the limit is 100.`);
  const named = (cell: Cell): Some => {
    const field = known.find((candidate) => spells(cell, candidate, registry[candidate].header));
    if (!field) throw new InputError(`The field ${showCell(cell)} is unknown. Use ${hint}.`);
    return field;
  };
  return words.length > 0 ? words.map(named) : undefined;
}

export function readFields(argument: unknown): Field[] | undefined {
  return fieldsAmong<Field>(FIELDS, ITEM_FIELD, listOf(FIELDS, "or"), argument);
}

export function readItemFields(argument: unknown): ItemField[] | undefined {
  return fieldsAmong(Object.keys(ITEM_FIELD) as ItemField[], ITEM_FIELD, listOf(FIELDS, "or"), argument);
}

export function readField(argument: unknown): Field {
  const [field = "total", second] = readFields(argument) ?? [];
  if (second) throw new InputError("field lists several fields; this function takes one.");
  return field;
}

export function readNumericField(argument: unknown): NumericField {
  const field = readField(argument);
  if (field === "notes")
    throw new InputError('field is "notes"; this function needs a field that is a number, such as total.');
  return field;
}

export function readInput(name: string, argument: unknown): InputKey {
  const cell = singleCell(name, argument);
  if (typeof cell === "string" && isSmallP(cell)) {
    throw new InputError(
      `${name} is "p", the price, which is a decision. Use P for the production rate, or p_min and p_max to hold the price.`,
    );
  }
  const key = inputNamed(cell);
  if (key) return key;
  const keys = INPUTS.map((input) => input.key);
  const guess = typeof cell === "string" ? nearInput(cell, keys) : undefined;
  throw new InputError(
    `${name} is ${showCell(cell)}, which is not an input${guess ? `: did you mean ${labelOf(guess)}?` : `. Use ${listOf(keys, "or")}.`}`,
  );
}

export function readNumericInput(name: string, argument: unknown): NumericKey {
  const key = readInput(name, argument);
  if (key === "accounting")
    throw new InputError(`${name} is Accounting; this function needs an input that is a number.`);
  return key;
}

export function cellsIn(argument: unknown): Cell[] {
  // A whole column has a million cells, and `flat` is slow.
  const cells: Cell[] = [];
  for (const row of gridOf(argument)) for (const raw of row) cells.push(cellOf(raw));
  return cells;
}

export function* readAxis(key: InputKey, cells: Cell[]): Task<Axis> {
  if (cells.length === 0)
    throw new InputError(`There are no values for ${labelOf(key)}. Give a row or a column of them.`);
  const findMark = markFinder(() => [cells.slice(0, EVIDENCE_ROWS)]);
  return {
    key,
    values: yield* mapTask(cells, (cell) => attempt(() => validValueIn(key, cell, findMark))),
  };
}

export interface Pairs {
  pairs: Pair[];
  /** Rows with only one of the two values. */
  incomplete: number;
}

/** Two ranges side by side. Headings and empty rows are passed over; a first value of 0 counts as empty. */
export function* readPairs(
  firstName: string,
  first: unknown,
  secondName: string,
  second: unknown,
): Task<Pairs> {
  const xs = cellsIn(first);
  yield;
  const ys = cellsIn(second);
  if (xs.length !== ys.length) {
    throw new InputError(
      `${firstName} has ${xs.length} cells and ${secondName} has ${ys.length}; they must be the same size.`,
    );
  }
  const findMark = markFinder(() => xs.slice(0, EVIDENCE_ROWS).map((x, index) => [x, ys[index]]));
  const isHeading = (cell: Cell): boolean =>
    mayBeEmpty(cell) || (typeof cell === "string" && !isNumeric(cell));
  const result: Pairs = { pairs: [], incomplete: 0 };
  for (const [index, x] of xs.entries()) {
    const y = ys[index];
    if (index % 1000 === 0) yield;
    if ((mayBeEmpty(x) && mayBeEmpty(y)) || (result.pairs.length === 0 && isHeading(x) && isHeading(y)))
      continue;
    if (mayBeEmpty(x) || y === null) result.incomplete++;
    else
      result.pairs.push([
        requireNumber(x, `Cell ${index + 1} of ${firstName}`, findMark),
        requireNumber(y, `Cell ${index + 1} of ${secondName}`, findMark),
      ]);
  }
  return result;
}
