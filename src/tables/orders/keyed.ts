// What the table of agreed schedules and a stock table share: a row for each item, under key columns.
import { InputError } from "../../model/errors";
import { cellOf, isEmptyRow, showCell, textOf, type Grid } from "../cells/cell";
import type { Vocabulary } from "../cells/headings";
import { converted, inCases, misfits } from "../cells/measures";
import { mergeUnits } from "../cells/units";
import { isKey, type KeyKind } from "../layout/keys";
import { Reader, type ReaderOptions } from "../layout/reader";
import { checkWidths } from "../layout/sizes";
import type { KnownSlot } from "../layout/slots";

export class KeyedTable<Key extends string> {
  readonly reader: Reader<Key>;
  readonly rows: number[];
  readonly keyColumns: KnownSlot<KeyKind>[];
  private readonly slots: Map<Key, KnownSlot<Key>>;

  constructor(grid: Grid, vocabulary: Vocabulary<Key>, options: ReaderOptions<Key>) {
    const reader = (this.reader = new Reader(grid, vocabulary, { ...options, across: true }));
    checkWidths(reader);
    this.rows = [...grid.keys()].slice(reader.firstRow).filter((row) => !isEmptyRow(grid[row]));
    this.keyColumns = reader.known.filter(({ key }) => isKey(key)) as KnownSlot<KeyKind>[];
    this.slots = new Map(reader.known.map((slot) => [slot.key, slot]));
    const twice = reader.known.find((slot) => reader.isMeasured(slot) && this.slots.get(slot.key) !== slot);
    if (twice) throw new InputError(`Several columns give ${reader.nameOf(twice.key)}. Keep one.`);
  }

  keysIn(row: number): string[] {
    return this.keyColumns.map((slot) => textOf(this.reader.cell(slot, row)));
  }

  nameIn(row: number): string {
    return this.keysIn(row).filter(Boolean).join(" / ") || `Row ${row + 1}`;
  }

  text(key: Key, row: number): string {
    const slot = this.slots.get(key);
    return slot ? textOf(this.reader.cell(slot, row)) : "";
  }

  /** In single units, at `pack` to the case; undefined for an empty cell. Throws an `InputError` unless it is 0 or more. */
  number(key: Key, row: number, pack = 0): number | undefined {
    const { reader } = this;
    const slot = this.slots.get(key);
    const cell = slot ? reader.cell(slot, row) : null;
    if (!slot || cell === null) return undefined;
    const amount = reader.amount(slot, reader.raw(slot, row), reader.grid[row], () => slot.label);
    const unit = mergeUnits(slot.unit, amount?.unit ?? {});
    const measure = reader.vocabulary.column[key].unit;
    if (
      !amount ||
      amount.dash ||
      amount.value < 0 ||
      (unit.percent && measure !== "share") ||
      misfits(measure, unit)
    )
      throw new InputError(`${slot.label} is ${showCell(cellOf(cell))}; it must be a number, 0 or more.`);
    if (inCases(unit) && !pack) throw new InputError(`${slot.label} is in cases, but it has no Case pack.`);
    return converted(amount.value, measure, unit, 1, pack);
  }
}
