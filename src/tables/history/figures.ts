// The numbers in a history's cells. A cell that cannot be read fails its item alone.
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { isDash, unsaved } from "../cells/amounts";
import { cellOf, ErrorValue, showCell, UNSAVED } from "../cells/cell";
import { sameCurrency } from "../cells/currencies";
import { converted, inCases, misfits } from "../cells/measures";
import { numberIn, plainNumber } from "../cells/numbers";
import { mergeUnits, NO_UNIT, type Unit } from "../cells/units";
import type { KnownSlot, Slot } from "../layout/slots";
import type { HistoryColumns } from "./columns";
import type { HistoryKey } from "./vocabulary";
import { NO, NOT_GIVEN, saysShut } from "./words";

/** What an item's cells have shown so far. */
export interface Owner {
  currency?: string;
  /** Its first cell that could not be read. */
  problem?: ToolkitError;
}

const NO_PROMOTION = /^(null|n\/?a|regular|normal|base|no ?promo\w*|off)$/i;

/** 0 or 1, or a share between them such as that of a week on display. */
export function promotionIn(raw: unknown): number {
  if (raw === 0 || raw === "0" || raw === "") return 0;
  const cell = cellOf(raw);
  if (cell === null || cell instanceof ErrorValue || typeof cell === "boolean") return Number(cell === true);
  const number = numberIn(
    cell,
    () => "",
    () => ".",
  );
  return number === undefined
    ? Number(!NO.test(cell as string) && !NO_PROMOTION.test(cell as string))
    : Math.min(1, Math.abs(number));
}

export class Figures {
  /** Whether any discount was written as a percent, or as money. */
  readonly discountUnit: Pick<Unit, "percent" | "money"> = {};
  private readonly pack: number | undefined;

  constructor(private readonly columns: HistoryColumns) {
    this.pack = columns.one("pack")?.index;
  }

  /** A row's place in the user's own table. */
  rowOf(row: number): number {
    return this.columns.shape.told ? this.columns.shape.origin(row, 0)[0] : row;
  }

  /** " in row 2, column 5", for a message. */
  place({ index }: Slot, row: number): string {
    const [y, x] = this.columns.shape.origin(row, index);
    return ` in row ${y + 1}, column ${x + 1}`;
  }

  /** A discount or a time, whose meaning only its whole column settles. NaN if there is none. */
  loose(slot: KnownSlot<HistoryKey>, line: readonly unknown[], row: number, item: Owner): number {
    const raw = line[slot.index];
    const plain = typeof raw === "number" ? raw : typeof raw === "string" ? plainNumber(raw) : undefined;
    if (plain !== undefined) return Math.abs(plain);
    const cell = cellOf(raw);
    if (cell === null || (typeof cell === "string" && NOT_GIVEN.test(cell))) return NaN;
    const { reader } = this.columns;
    const name = (): string => reader.nameOf(slot.key) + this.place(slot, row);
    const amount = attempt(() => reader.amount(slot, raw, line, name));
    if (!amount || amount instanceof ToolkitError) {
      item.problem ??= amount ?? new InputError(`${name()} is ${showCell(cell)}; it must be a number.`);
      return NaN;
    }
    if (amount.unit.percent) this.discountUnit.percent = true;
    if (amount.unit.money) this.discountUnit.money = true;
    return Math.abs(amount.value);
  }

  number(slot: KnownSlot<HistoryKey>, line: readonly unknown[], row: number, item: Owner): number {
    const raw = line[slot.index];
    const plain = typeof raw === "number" ? raw : typeof raw === "string" ? plainNumber(raw) : undefined;
    if (plain !== undefined && slot.unit === NO_UNIT && slot.unitColumn === undefined) return plain;
    const value = attempt(() => this.stated(slot, line, row, item, plain));
    if (!(value instanceof ToolkitError)) return value;
    item.problem ??= value;
    return NaN;
  }

  /** A number that is not plain, or has a unit. */
  private stated(
    slot: KnownSlot<HistoryKey>,
    line: readonly unknown[],
    row: number,
    item: Owner,
    plain?: number,
  ): number {
    const { reader } = this.columns;
    const cell = cellOf(line[slot.index]);
    const { name: title, unit: measure } = reader.vocabulary.column[slot.key];
    const name = (): string => title + this.place(slot, row);
    if (cell === UNSAVED) throw unsaved(name());
    if (plain === undefined && (cell === null || (typeof cell === "string" && NOT_GIVEN.test(cell))))
      return NaN;
    if (plain === undefined && (isDash(cell) || saysShut(cell))) return 0;
    const amount = reader.amount(slot, line[slot.index], line, name);
    if (!amount || amount.unit.percent || misfits(measure, amount.unit))
      throw new InputError(`${name()} is ${showCell(cell)}; it must be a number, in ${measure}.`);
    const unit = mergeUnits(slot.unit, amount.unit);
    if (unit.currency && unit.currency !== item.currency) noteCurrency(item, unit.currency, this.rowOf(row));
    const pack =
      inCases(unit) && this.pack !== undefined
        ? numberIn(cellOf(line[this.pack]), name, reader.findMark)
        : undefined;
    if (inCases(unit) && !pack)
      throw new InputError(`${name()} goes by the case. Add a column Case pack, the units in a case.`);
    return converted(amount.value, measure, unit, undefined, pack);
  }
}

export function noteCurrency(item: Owner, currency: string, row: number): void {
  if (item.currency && !sameCurrency(item.currency, currency))
    item.problem ??= new InputError(
      `Row ${row + 1} is in ${currency}, and an earlier one in ${item.currency}. Convert them to one currency.`,
    );
  item.currency ??= currency;
}
