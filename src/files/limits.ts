import { InputError } from "../model/errors";

const MEGABYTE = 1024 * 1024;

/** The most megabytes in a file of items, in a history, and in a workbook once it is unpacked. */
export const MOST_MEGABYTES = { items: 100, history: 250, unpacked: 400 };

export type FileKind = "items" | "history";

export function mostBytes(kind: keyof typeof MOST_MEGABYTES): number {
  return MOST_MEGABYTES[kind] * MEGABYTE;
}

export function tooLarge(kind: FileKind): InputError {
  return new InputError(
    `The file is over the limit of ${MOST_MEGABYTES[kind]} MB. Split it into smaller files.`,
  );
}
