// Labels that are written once and then left blank: in a pivot table, or on the later lines of an order.
import { cellOf, isEmptyRow, mayBeEmpty, textOf } from "../cells/cell";
import type { Slot } from "../layout/slots";
import type { HistoryColumns } from "./columns";

const isBlank = (raw: unknown): boolean => mayBeEmpty(cellOf(raw));

/** The leftmost labels, as far as they are often blank and never come back after a blank as they were. */
function pivotLabels({ reader, keys, labels, time }: HistoryColumns): Slot[] {
  const lines = reader.grid.slice(reader.firstRow).filter((line) => !isEmptyRow(line));
  const found: Slot[] = [];
  for (const slot of [...keys, ...labels, ...time].sort((first, second) => first.index - second.index)) {
    const texts = lines.map((line) => textOf(cellOf(line[slot.index])));
    let last = "";
    const comesBack = texts.some((text, row) => {
      const again = text !== "" && text === last && !texts[row - 1];
      last = text || last;
      return again && found.every(({ index }) => isBlank(lines[row][index]));
    });
    const blanks = texts.filter((text) => !text).length;
    if (texts[0] && 4 * blanks >= texts.length && !comesBack) found.push(slot);
    else if (!time.includes(slot)) break;
  }
  // An item without a code is not the one above it, if it has a name of its own.
  return labels.every((slot) => found.includes(slot)) ? found : found.filter(({ key }) => key !== "sku");
}

export class Blanks {
  /** The columns in which a blank was filled. */
  readonly filled = new Set<Slot>();
  private readonly slots: Slot[];
  private readonly receipt: number | undefined;
  private readonly above: unknown[] = [];
  private order: unknown;

  constructor(columns: HistoryColumns) {
    const { reader, keys, time } = columns;
    const ofOrder = reader.known.filter(({ key }) =>
      /^(store|region|channel|currency|status|voided)$/.test(key),
    );
    this.receipt = columns.one("receipt")?.index;
    this.slots =
      this.receipt === undefined || keys.length + time.length === 0
        ? pivotLabels(columns)
        : [...time, ...ofOrder];
  }

  /** A line with its blank labels repeated from above. Lines must come in order. */
  fill(line: readonly unknown[]): readonly unknown[] {
    const { slots, receipt, above } = this;
    if (slots.length === 0 || isEmptyRow(line)) return line;
    let repeats = true;
    if (receipt !== undefined && !isBlank(line[receipt])) {
      repeats = line[receipt] === this.order;
      this.order = line[receipt];
    }
    let copy: unknown[] | undefined;
    for (let part = 0; part < slots.length; part++) {
      const { index } = slots[part];
      if (!repeats || !isBlank(line[index])) {
        above[part] = line[index];
        // To the right of a label that is written, a blank in a pivot table marks a sum.
        if (receipt === undefined) repeats = false;
      } else if (!isBlank(above[part])) {
        (copy ??= [...line])[index] = above[part];
        this.filled.add(slots[part]);
      }
    }
    return copy ?? line;
  }
}
