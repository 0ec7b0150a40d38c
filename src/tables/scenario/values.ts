import { InputError, type InputErrorKind } from "../../model/errors";
import { mention, type ValueKey, type Values } from "../../model/figures";
import { ACCOUNTINGS, INPUT, isOptional, RANGES, type InputKey, type InputValue } from "../../model/inputs";
import { naming, type Message } from "../../model/message";
import { valueProblem } from "../../model/scenario";
import { showCell, type Cell } from "../cells/cell";
import { numberIn, type MarkFinder } from "../cells/numbers";

export interface ValueProblem {
  key?: ValueKey;
  message: Message;
  kind?: InputErrorKind;
}

/** What one item's cells say, in its period, per unit. Model inputs are not yet checked against their ranges. */
export interface Cells {
  values: Values;
  /** The cells that could not be read. */
  problems: ValueProblem[];
  /** Why the item cannot be put on its truck. */
  clash?: string;
  /** On a truck, its equal share of the cost, which the steady model adds to the ordering cost. */
  truckShare?: number;
}

/** How an unset input is written, since an empty cell can reach a function as 0. */
export const UNSET = "none";
/** For the same reason, this is how a limit of 0 is written. */
export const ZERO = "zero";

/** Whether 0 is allowed, and means something other than an empty cell does. */
export function zeroDiffersFromUnset(key: ValueKey): boolean {
  return key === "tau_max";
}

/** A value as a cell that a formula reads back the same. */
export function spelledOut(key: ValueKey, value: number | string | undefined): number | string {
  return value === 0 && zeroDiffersFromUnset(key) ? ZERO : (value ?? UNSET);
}

/**
 * An input's value in a cell, not yet checked against its range; undefined if it is not given.
 * `place` says where the cell is, as in " in row 2", for the message of the `InputError`.
 */
export function valueIn(key: InputKey, cell: Cell, findMark?: MarkFinder, place?: () => string): InputValue {
  if (typeof cell === "number" && key !== "accounting") return cell;
  const word = typeof cell === "string" ? cell.toLowerCase() : cell;
  if (word === ZERO && zeroDiffersFromUnset(key)) return 0;
  if (word === null || word === 0 || (word === UNSET && isOptional(key))) return undefined;
  const name = (): Message => [mention(key), place?.() ?? ""];
  const value =
    key === "accounting"
      ? ACCOUNTINGS.find((accounting) => accounting === word)
      : numberIn(cell, name, findMark);
  if (value !== undefined) return value;
  const allowed = `${key === "accounting" ? "" : "a number that is "}${RANGES[INPUT[key].allowed].text}`;
  throw new InputError(naming`${name()} is ${showCell(cell)}; it must be ${allowed}.`);
}

/** Like `valueIn`, and checked against the input's own range. */
export function validValueIn(key: InputKey, cell: Cell, findMark?: MarkFinder): InputValue {
  const value = valueIn(key, cell, findMark);
  const problem = valueProblem(key, value);
  if (problem) throw new InputError(problem);
  return value;
}
