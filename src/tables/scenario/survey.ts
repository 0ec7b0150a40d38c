// One pass over a table of items: which rows are items, and which units their cells state.
import { finding, thatApply, type Finding } from "../../findings";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import type { Amount } from "../cells/amounts";
import { mayBeEmpty, textOf } from "../cells/cell";
import { isGrouping, isKey, namesProduct } from "../layout/keys";
import type { Reader } from "../layout/reader";
import { checkWidths, MOST_ITEMS, tooManyItems } from "../layout/sizes";
import { matchOf, type KnownSlot, type Slot } from "../layout/slots";
import { totalLabel, Totals } from "../layout/totals";
import { NO_UNIT, type Unit } from "../cells/units";
import type { ItemKey } from "./vocabulary";

/** What the cells of one slot hold. */
export class Seen {
  /** The units that cells state, by what they say; `NO_UNIT` for a bare number. */
  readonly units = new Map<string, Unit>();
  /** The largest number without a percent sign of its own. */
  largest = -Infinity;
  dashes = 0;

  add({ value, unit, dash }: Amount): void {
    if (dash) this.dashes++;
    else this.units.set(unit === NO_UNIT ? "" : JSON.stringify(unit), unit);
    if (!unit.percent && value > this.largest) this.largest = value;
  }
}

export interface Survey {
  rows: number[];
  seen: Map<Slot, Seen>;
  findings: Finding[];
}

/** Refuses a table with no items, or with too many. */
export function* survey(reader: Reader<ItemKey>): Task<Survey> {
  checkWidths(reader);
  const { grid, layout } = reader;
  const measured = reader.known.filter((slot) => reader.isMeasured(slot));
  const seen = new Map<Slot, Seen>(measured.map((slot) => [slot, new Seen()]));
  const amountOf = (slot: Slot, row: number): Amount | undefined => {
    const raw = reader.raw(slot, row);
    if (typeof raw === "number" && slot.unitColumn === undefined) return { value: raw, unit: NO_UNIT };
    const amount = attempt(() => reader.amount(slot, raw, grid[row] ?? [], () => ""));
    return amount instanceof ToolkitError ? undefined : amount;
  };
  const record = (slot: Slot, amount: Amount | undefined): void => amount && seen.get(slot)?.add(amount);
  for (const slot of measured)
    if (slot.shared || layout.direction === "down") record(slot, amountOf(slot, 0));
  if (layout.direction === "down") return { rows: [0], seen, findings: [] };

  const own = measured.filter(({ shared }) => !shared);
  const keys = layout.slots.filter(({ key }) => isKey(key));
  const names = keys.some(({ key }) => namesProduct(key))
    ? keys.filter(({ key }) => namesProduct(key))
    : keys;
  const others = layout.slots.filter(
    (slot) => !names.includes(slot) && (!slot.key || isKey(slot.key) || isGrouping(slot.key)),
  );
  const totals = new Totals(own.length);
  const numbers = new Float64Array(own.length);
  const [rows, passed, namedLikeTotals]: number[][] = [[], [], []];
  const textsIn = (slots: Slot[], row: number): string[] =>
    slots.map((slot) => textOf(reader.cell(slot, row))).filter(Boolean);

  for (let row = layout.firstRow; row < grid.length; row++) {
    if (row % 500 === 499) yield;
    const name = textsIn(names, row);
    if (name.length === 0 && own.every((slot) => mayBeEmpty(reader.cell(slot, row)))) continue;
    const amounts = own.map((slot) => amountOf(slot, row));
    if (amounts.every((amount) => !amount?.value) && repeatsHeader(reader, own, row)) continue;
    amounts.forEach((amount, column) => (numbers[column] = amount?.value ?? NaN));
    // A word such as Total in another column is a brand or a level, unless the row has no name.
    const label = (name.length > 0 ? name : textsIn(others, row)).map(totalLabel).find(Boolean);
    if (totals.isTotal(label && name.length === 0 ? "sure" : label, name.length > 0, numbers)) {
      passed.push(row);
      continue;
    }
    if (label) namedLikeTotals.push(row);
    if (rows.push(row) > MOST_ITEMS) throw tooManyItems();
    if (!label && rows.length > 1) own.forEach((slot, column) => record(slot, amounts[column]));
  }

  // The first row and those named like totals may yet stand above what they add up.
  const suspects = new Set([...rows.slice(0, 1), ...namedLikeTotals]);
  const numbersIn = (row: number): Float64Array =>
    Float64Array.from(own, (slot) => amountOf(slot, row)?.value ?? NaN);
  function* below(place: number, toTheEnd: boolean): Generator<Float64Array> {
    for (let next = place + 1; next < rows.length && (toTheEnd || !suspects.has(rows[next])); next++)
      if (!suspects.has(rows[next])) yield numbersIn(rows[next]);
  }
  const heads = new Set<number>();
  for (const [place, row] of rows.entries()) {
    if (!suspects.has(row)) continue;
    const isHead = (toTheEnd: boolean): boolean =>
      totals.heads(numbersIn(row), place > 0 || row === namedLikeTotals[0], below(place, toTheEnd));
    if (isHead(false) || (place === 0 && suspects.size > 1 && isHead(true))) heads.add(row);
    else for (const slot of own) record(slot, amountOf(slot, row));
    yield;
  }
  const items = heads.size > 0 ? rows.filter((row) => !heads.has(row)) : rows;
  if (rows.length === 0) throw new InputError("The table has a header row but no items below it.");

  const hiddenRows = new Set(reader.options.hiddenRows);
  const hidden = items.filter((row) => hiddenRows.has(row));
  const odd = namedLikeTotals.filter((row) => !heads.has(row)).map((row) => textsIn(names, row).join(" / "));
  const skipped = [...passed, ...heads].sort((x, y) => x - y);
  const findings = thatApply([
    skipped.length > 0 && finding("totalsPassedOver", skipped),
    odd.length > 0 && finding("namedLikeTotals", odd),
    hidden.length > 0 && finding("hiddenRows", hidden),
  ]);
  return { rows: items, seen, findings };
}

/** A printed report repeats its header on every page. */
function repeatsHeader(reader: Reader<ItemKey>, slots: KnownSlot<ItemKey>[], row: number): boolean {
  const repeated = slots.filter(
    (slot) => matchOf(reader.cell(slot, row), reader.vocabulary)?.key === slot.key,
  );
  return repeated.length > 0 && repeated.length >= Math.min(3, slots.length);
}
