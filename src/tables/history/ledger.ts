// Every line of a history as numbers, in one pass and in little memory.
import { attempt, InputError, ToolkitError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import { isDash, unsaved } from "../cells/amounts";
import { cellOf, ErrorValue, mayBeEmpty, showCell, textOf, UNSAVED, type Cell } from "../cells/cell";
import { isCurrency, sameCurrency } from "../cells/currencies";
import { withoutTime } from "../cells/dates";
import { namesProduct } from "../layout/keys";
import { converted, inCases, misfits } from "../cells/measures";
import { numberIn, plainNumber } from "../cells/numbers";
import type { KnownSlot } from "../layout/slots";
import type { Source } from "../layout/source";
import { MOST_ITEMS, splitValue, tooManyItems } from "../layout/sizes";
import { totalLabel } from "../layout/totals";
import { mergeUnits, NO_UNIT } from "../cells/units";
import type { HistoryColumns } from "./columns";
import type { HistoryKey } from "./vocabulary";

export const MOST_LINES = 2_000_000;

export function tooManyLines(): InputError {
  return new InputError(
    "The history has more than the limit of 2,000,000 rows. Split it by item, or shorten it.",
  );
}

/** The places of a line's numbers. Its promotions follow. A price or quantity that is not known is NaN. */
export const FIELD = { row: 0, item: 1, time: 2, price: 3, quantity: 4, promotions: 5 };

export interface LedgerItem {
  /** The texts of its key columns, then of its labels. */
  keys: string[];
  lines: number;
  currency?: string;
  /** Its first cell that could not be read. */
  problem?: ToolkitError;
  /** How much its name looks like a total's. */
  total: ReturnType<typeof totalLabel>;
}

interface Branch {
  next?: Map<unknown, Branch>;
  id: number;
}

const NOT_GIVEN = /^(n\/?a|nan|null|none|\.)$/i;
const NO_PROMOTION =
  /^(n|no|nein|non|f|false|falsch|none|null|n\/?a|regular|normal|base|no ?promo\w*|off|-|–)$/i;
const PAGE = 1 << 14;

/** 0 or 1, or a share between them such as that of a week on display. */
function promotionIn(raw: unknown): number {
  if (raw === 0 || raw === "0" || raw === "") return 0;
  const cell = cellOf(raw);
  if (cell === null || cell instanceof ErrorValue || typeof cell === "boolean") return Number(cell === true);
  const number = numberIn(
    cell,
    () => "",
    () => ".",
  );
  return number === undefined ? Number(!NO_PROMOTION.test(cell as string)) : Math.min(1, Math.abs(number));
}

export class Ledger {
  readonly items: LedgerItem[] = [];
  /** The different cells of the time column; a line holds its place among them. */
  readonly times: Cell[] = [];
  readonly width: number;
  count = 0;
  private readonly pages: Float64Array[] = [];
  private readonly tree: Branch = { id: -1 };
  private readonly itemIds = new Map<string, number>();
  private readonly timeIds = new Map<unknown, number>();
  private readonly promotions: number[];
  private readonly amounts: (KnownSlot<HistoryKey> | undefined)[];
  private readonly currency: number | undefined;
  private readonly pack: number | undefined;

  private constructor(private readonly columns: HistoryColumns) {
    this.promotions = columns.reader.slotsOf("promotion").map(({ index }) => index);
    this.width = FIELD.promotions + this.promotions.length;
    this.amounts = (["price", "quantity", "revenue"] as const).map((key) => columns.one(key));
    this.currency = columns.one("currency")?.index;
    this.pack = columns.one("pack")?.index;
  }

  static *of(source: Source, columns: HistoryColumns): Task<Ledger> {
    const ledger = new Ledger(columns);
    const { layout, grid, firstRow } = columns.reader;
    const header = grid[layout.direction === "across" ? layout.headerRow : 0];
    const used = ledger.amounts.flatMap((slot) => slot?.index ?? []);
    const isBlank = (line: readonly unknown[]): boolean => {
      for (const index of used)
        if (line[index] !== header[index] && !mayBeEmpty(cellOf(line[index]))) return false;
      // A day without sales has 0 in every amount, but it has a date.
      return (
        used.every((index) => line[index] !== 0) ||
        columns.time.every(({ index }) => mayBeEmpty(cellOf(line[index])))
      );
    };
    let row = -1;
    for (const { rows, share } of source.batches()) {
      for (const line of rows) {
        if (++row < firstRow || isBlank(line)) continue;
        if (
          source.delimiter &&
          line.length > header.length &&
          line.slice(header.length).some((raw) => cellOf(raw) !== null)
        )
          throw splitValue(row, source.delimiter);
        ledger.add(line, row);
      }
      yield share;
    }
    if (ledger.count === 0) throw new InputError("The history has a header row but no sales below it.");
    return ledger;
  }

  read(line: number, field: number): number {
    return this.pages[line >> 14][(line & (PAGE - 1)) * this.width + field];
  }

  private add(line: readonly unknown[], row: number): void {
    if (this.count === MOST_LINES) throw tooManyLines();
    if (this.count % PAGE === 0) this.pages.push(new Float64Array(PAGE * this.width));
    const page = this.pages[this.pages.length - 1];
    const start = (this.count++ % PAGE) * this.width;
    const id = this.itemOf(line);
    const item = this.items[id];
    item.lines++;
    const [priceSlot, quantitySlot, revenueSlot] = this.amounts;
    let price = priceSlot ? this.number(priceSlot, line, row, item) : NaN;
    let quantity = quantitySlot ? this.number(quantitySlot, line, row, item) : NaN;
    if (revenueSlot && !quantitySlot) quantity = this.number(revenueSlot, line, row, item) / price;
    else if (revenueSlot && !(price > 0)) price = this.number(revenueSlot, line, row, item) / quantity;
    if (this.currency !== undefined) {
      const text = textOf(cellOf(line[this.currency]));
      if (text !== item.currency && isCurrency(text)) noteCurrency(item, text, row);
    }
    page[start + FIELD.row] = row;
    page[start + FIELD.item] = id;
    page[start + FIELD.time] = this.timeOf(line);
    page[start + FIELD.price] = price > 0 && price < Infinity ? price : NaN;
    page[start + FIELD.quantity] = Math.abs(quantity) < Infinity ? quantity : NaN;
    for (let kind = 0; kind < this.promotions.length; kind++)
      page[start + FIELD.promotions + kind] = promotionIn(line[this.promotions[kind]]);
  }

  /** A tree of the raw cells finds an item without joining texts for every line. */
  private itemOf(line: readonly unknown[]): number {
    const { keys, labels } = this.columns;
    let branch = this.tree;
    for (const { index } of keys) {
      const raw = typeof line[index] === "object" ? textOf(cellOf(line[index])) : line[index];
      const next = (branch.next ??= new Map<unknown, Branch>());
      branch = next.get(raw) ?? (next.set(raw, { id: -1 }).get(raw) as Branch);
    }
    if (branch.id >= 0) return branch.id;
    const texts = [...keys, ...labels].map(({ index }) => textOf(cellOf(line[index])));
    const identity = texts.slice(0, keys.length).join("\n").toLowerCase();
    const known = this.itemIds.get(identity);
    if (known !== undefined) return (branch.id = known);
    if (this.items.length === MOST_ITEMS) throw tooManyItems();
    // Total is also a brand.
    const marks = [...keys, ...labels].map(({ key }, part) => {
      const mark = totalLabel(texts[part]);
      return mark && key === "brand" && keys.some((other) => namesProduct(other.key)) ? "likely" : mark;
    });
    this.itemIds.set(identity, this.items.length);
    this.items.push({ keys: texts, lines: 0, total: marks.includes("sure") ? "sure" : marks.find(Boolean) });
    return (branch.id = this.items.length - 1);
  }

  private timeOf(line: readonly unknown[]): number {
    const { time } = this.columns;
    if (time.length === 0) return 0;
    let cell = cellOf(line[time[0].index]);
    if (time.length > 1)
      cell =
        time
          .map(({ index }) => textOf(cellOf(line[index])))
          .join(" ")
          .trim() || null;
    else if (typeof cell === "string") cell = withoutTime(cell);
    else if (typeof cell === "number" && cell >= 20_000) cell = Math.floor(cell);
    else if (cell instanceof ErrorValue && cell !== UNSAVED) cell = cell.code;
    let id = this.timeIds.get(cell);
    if (id === undefined) this.timeIds.set(cell, (id = this.times.push(cell) - 1));
    return id;
  }

  private number(
    slot: KnownSlot<HistoryKey>,
    line: readonly unknown[],
    row: number,
    item: LedgerItem,
  ): number {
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
    item: LedgerItem,
    plain?: number,
  ): number {
    const { reader } = this.columns;
    const cell = cellOf(line[slot.index]);
    const { name: title, unit: measure } = reader.vocabulary.column[slot.key];
    const name = (): string => title + reader.place(slot, row);
    if (cell === UNSAVED) throw unsaved(name());
    if (plain === undefined && (cell === null || (typeof cell === "string" && NOT_GIVEN.test(cell))))
      return NaN;
    if (plain === undefined && isDash(cell)) return 0;
    const amount = reader.amount(slot, line[slot.index], line, name);
    if (!amount || amount.unit.percent || misfits(measure, amount.unit))
      throw new InputError(`${name()} is ${showCell(cell)}; it must be a number, in ${measure}.`);
    const unit = mergeUnits(slot.unit, amount.unit);
    if (unit.currency && unit.currency !== item.currency) noteCurrency(item, unit.currency, row);
    const pack =
      inCases(unit) && this.pack !== undefined
        ? numberIn(cellOf(line[this.pack]), name, reader.findMark)
        : undefined;
    if (inCases(unit) && !pack)
      throw new InputError(`${name()} goes by the case. Add a column Case pack, the units in a case.`);
    return converted(amount.value, measure, unit, undefined, pack);
  }
}

function noteCurrency(item: LedgerItem, currency: string, row: number): void {
  if (item.currency && !sameCurrency(item.currency, currency))
    item.problem ??= new InputError(
      `Row ${row + 1} is in ${currency}, and an earlier one in ${item.currency}. Convert them to one currency.`,
    );
  item.currency ??= currency;
}
