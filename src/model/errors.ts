import { inWords, type Headings, type Message } from "./message";

/** Excel cuts longer messages short. */
export const MESSAGE_LIMIT = 199;

/** A failure that the user can mend, with a message written for them. */
export abstract class ToolkitError extends Error {
  /** `wording` keeps the inputs that the message names. */
  constructor(readonly wording: Message) {
    const message = inWords(wording);
    super(message.length > MESSAGE_LIMIT ? `${message.slice(0, MESSAGE_LIMIT - 1)}…` : message);
  }
}

/**
 * What a caller may act on: the cells hold no table at all, a table lacks something,
 * it leaves open which of several columns is meant, or an item rightly has no plan.
 */
export type InputErrorKind = "invalid" | "noTable" | "missing" | "ambiguous" | "leftOut";

/** An input is missing, unreadable or out of range. A cell shows `#VALUE!`. */
export class InputError extends ToolkitError {
  override readonly name = "InputError";

  constructor(
    message: Message,
    readonly kind: InputErrorKind = "invalid",
  ) {
    super(message);
  }
}

/** The inputs are valid but have no answer. A cell shows `#N/A`. */
export class InfeasibleError extends ToolkitError {
  override readonly name = "InfeasibleError";
}

/** Returns a user's error as a value. Bugs still throw. */
export function attempt<T>(work: () => T): T | ToolkitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ToolkitError) return error;
    throw error;
  }
}

/** Whatever was thrown, by our code or a library's, as the failure of one item. */
export function failureOf(error: unknown): ToolkitError {
  return error instanceof ToolkitError
    ? error
    : new InfeasibleError(`It could not be worked out, through a fault of the toolkit: ${messageOf(error)}`);
}

/** One item's work, which fails alone whatever it throws. */
export function isolated<T>(work: () => T): T | ToolkitError {
  try {
    return work();
  } catch (error) {
    return failureOf(error);
  }
}

/** The same error, with the inputs that it names called by the user's headings. */
export function reworded(error: ToolkitError, headings: Headings): ToolkitError {
  const message = inWords(error.wording, headings);
  return error instanceof InputError ? new InputError(message, error.kind) : new InfeasibleError(message);
}

/** Whether an item failed, as against being left out for a good reason. */
export function isFailure(answer: unknown): answer is ToolkitError {
  return answer instanceof ToolkitError && !(answer instanceof InputError && answer.kind === "leftOut");
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A number, or a user's text in quotes, short enough for a message. */
export function show(value: number | string | boolean): string {
  if (typeof value === "number") return String(Number(value.toPrecision(7)));
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return `"${value.length > 24 ? `${value.slice(0, 23)}…` : value}"`;
}

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}

/** "a, b or c". */
export function listOf(words: readonly string[], joiner: "and" | "or"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${joiner} ${words[words.length - 1]}`;
}
