import { quoted, some } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import { cellOf, type Cell } from "../cells/cell";
import { RANK, type Match, type Vocabulary } from "../cells/headings";
import { plainNumber } from "../cells/numbers";
import { NO_UNIT, type Unit } from "../cells/units";

/** A column of a table that runs across, a row of one that runs down, or a value that all items share. */
export interface Slot<Key extends string = string> {
  index: number;
  /** Its heading; "Column 3" if it has none. */
  label: string;
  /** Undefined for one that is passed over. */
  key: Key | undefined;
  rank: number;
  /** From its heading, and from a row or column of units. */
  unit: Unit;
  /** The column that holds a unit for each of its cells. */
  unitColumn?: number;
  /** Why it is passed over although its heading is known, and what it would have been. */
  refused?: { key: Key; reason: string; asked?: boolean };
  /** A shared value. */
  shared?: { raw: unknown };
}

export type KnownSlot<Key extends string = string> = Slot<Key> & { key: Key };

export type Layout<Key extends string> =
  | {
      direction: "down";
      valueColumn: number;
      slots: Slot<Key>[];
      /** Whether it is the Inputs sheet of a report, whose other rows are settings. */
      ours: boolean;
    }
  | { direction: "across"; headerRow: number; firstRow: number; slots: Slot<Key>[] };

export function matchOf<Key extends string>(cell: Cell, vocabulary: Vocabulary<Key>): Match<Key> | undefined {
  return typeof cell === "string" && plainNumber(cell) === undefined ? vocabulary.match(cell) : undefined;
}

/** The different columns that these cells name. */
export function keysIn<Key extends string>(cells: readonly unknown[], vocabulary: Vocabulary<Key>): Key[] {
  const keys = new Set<Key>();
  for (const raw of cells) {
    const match = matchOf(cellOf(raw), vocabulary);
    if (match) keys.add(match.key);
  }
  return [...keys];
}

export function slotOf<Key extends string>(index: number, label: string, match?: Match<Key>): Slot<Key> {
  return { index, label, key: match?.key, rank: match?.rank ?? RANK.content, unit: match?.unit ?? NO_UNIT };
}

/** The heading of a row or column of units. */
export const UNIT_HEADING = /^[([]?(units?( of measure(ment)?)?|uom|u\/m|einheit|unité|unidad)[)\]]?:?$/i;

/** The slot with a heading, or at a place such as "Column 3". */
export function findSlot<Found extends Slot>(slots: readonly Found[], heading: string): Found | undefined {
  const plain = (text: string): string => text.trim().toLowerCase().replace(/\s+/g, " ");
  return (
    slots.find(({ index }) => plain(heading) === `column ${index + 1}`) ??
    slots.find(({ label }) => plain(label) === plain(heading))
  );
}

/** The same, but throws an `InputError` if there is none. */
export function slotNamed<Found extends Slot>(slots: readonly Found[], heading: string): Found {
  const slot = findSlot(slots, heading);
  if (slot) return slot;
  const headings = slots.map(({ label }) => quoted(label));
  throw new InputError(`No column is headed ${quoted(heading)}. The table has ${some(headings, 8)}.`);
}
