import { InputError } from "../model/errors";

export const MOST_BYTES = 100 * 1024 * 1024;

/** The size of an Excel sheet. */
export const MOST_ROWS = 1_048_576;

export function tooLarge(what: string): InputError {
  return new InputError(`${what} the limit of 100 MB. Split it into smaller files.`);
}
