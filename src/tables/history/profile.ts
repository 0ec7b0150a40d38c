// The one pass over a history's cells. It keeps each column in a form from which all else can be decided.
import { InputError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import { cellOf, isEmptyRow } from "../cells/cell";
import { RANK } from "../cells/headings";
import { markFinder, type MarkFinder } from "../cells/numbers";
import { findLayout } from "../layout/find-layout";
import { splitValue } from "../layout/sizes";
import { slotNamed, slotOf, type Slot } from "../layout/slots";
import type { Source } from "../layout/source";
import type { Answers } from "./answers";
import { Encoder, type Column } from "./column";
import { shapeOf, type Shape } from "./shapes";
import { AMOUNT_KEYS, HISTORY_WORDS, type HistoryKey } from "./vocabulary";

export const MOST_LINES = 2_000_000;

export function tooManyLines(): InputError {
  return new InputError(
    "The history has more than the limit of 2,000,000 rows. Split it by item, or shorten it.",
  );
}

export interface Profile {
  shape: Shape;
  columns: Column[];
  /** The columns that give a unit for each cell of another. */
  unitColumns: Column[];
  /** How many lines there are: the rows below the header, without empty ones and repeats of it. */
  size: number;
  /** A line's row in the user's own table, counted from 0, and " in row 2, column 5" for a message. */
  rowOf: (line: number) => number;
  place: (line: number, column: Column) => string;
  findMark: MarkFinder;
}

/** Each column as its heading describes it, or as the user does. One that is to be ignored is chosen for no role. */
function chosen(slots: readonly Slot<HistoryKey>[], { choices }: Answers): Slot<HistoryKey>[] {
  const roles = new Map(choices.map(({ heading, key }) => [slotNamed(slots, heading), key]));
  return slots.map((slot) => {
    if (!roles.has(slot)) return slot;
    const key = roles.get(slot);
    const unit = key && key !== slot.key ? HISTORY_WORDS.unitOf(slot.label, key) : slot.unit;
    return { ...slot, key, unit, rank: RANK.chosen };
  });
}

/** Throws an `InputError` if the cells are no table. With `anyHeadings`, none of its headings need be known. */
export function* profileOf(table: Source, answers: Answers, anyHeadings = false): Task<Profile> {
  const shape = shapeOf(table, answers);
  const { source } = shape;
  const layout = findLayout(source.head, HISTORY_WORDS, {
    across: true,
    anyHeadings: anyHeadings || answers.given.length > 0,
  });
  const { headerRow = 0, firstRow = 1 } = layout.direction === "across" ? layout : {};
  const header = source.head[headerRow];
  const slots = chosen(layout.slots, answers);
  const beside = slots.flatMap(({ unitColumn }) =>
    unitColumn === undefined ? [] : slotOf<HistoryKey>(unitColumn, ""),
  );
  const all = [...slots, ...beside].map((slot) => new Encoder(slot));
  const places = all.map(({ slot }) => slot.index);
  const headed = places.filter((place) => typeof cellOf(header[place]) === "string");
  const rows: number[] = [];
  let row = -1;
  for (const batch of source.batches()) {
    for (const cells of batch.rows) {
      if (++row < firstRow || isEmptyRow(cells)) continue;
      if (cells[headed[0]] === header[headed[0]] && headed.every((place) => cells[place] === header[place]))
        continue;
      const isLonger =
        cells.length > header.length && cells.slice(header.length).some((raw) => cellOf(raw) !== null);
      if (isLonger && source.delimiter) throw splitValue(row, source.delimiter);
      if (rows.length === MOST_LINES) throw tooManyLines();
      for (let part = 0; part < all.length; part++) all[part].add(rows.length, cells[places[part]]);
      rows.push(row);
    }
    yield { step: "Reading the sales", share: batch.share };
  }
  const columns = all.map((encoder) => encoder.column(rows.length));
  const unitColumns = columns.splice(slots.length);
  const amounts = columns.filter(({ slot }) => AMOUNT_KEYS.includes(slot.key));
  return {
    shape,
    columns,
    unitColumns,
    size: rows.length,
    rowOf: (line) => shape.origin(rows[line], 0)[0],
    place(line, { slot }) {
      const [y, x] = shape.origin(rows[line], slot.index);
      return ` in row ${y + 1}, column ${x + 1}`;
    },
    findMark: markFinder(() => amounts.map(({ cells }) => cells), source.mark),
  };
}
