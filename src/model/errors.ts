/** Excel cuts longer messages short. */
const MESSAGE_LIMIT = 199;

/** A failure that the user can mend, with a message written for them. */
export abstract class ToolkitError extends Error {
  constructor(message: string) {
    super(message.length > MESSAGE_LIMIT ? `${message.slice(0, MESSAGE_LIMIT - 1)}…` : message);
  }
}

/**
 * What a caller may act on: the cells hold no table at all, a table lacks something,
 * or it leaves open which of several columns is meant.
 */
export type InputErrorKind = "invalid" | "noTable" | "missing" | "ambiguous";

/** An input is missing, unreadable or out of range. A cell shows `#VALUE!`. */
export class InputError extends ToolkitError {
  override readonly name = "InputError";

  constructor(
    message: string,
    readonly kind: InputErrorKind = "invalid",
  ) {
    super(message);
  }
}

/** The inputs are valid but have no answer. A cell shows `#N/A`. */
export class InfeasibleError extends ToolkitError {
  override readonly name = "InfeasibleError";
}

/** Returns a user's error as a value, so that one bad item fails alone. Bugs still throw. */
export function attempt<T>(work: () => T): T | ToolkitError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ToolkitError) return error;
    throw error;
  }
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
