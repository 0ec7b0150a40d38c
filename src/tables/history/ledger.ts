// Every line of a history as numbers, in one pass and in little memory.
import { InputError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import { cellOf, ErrorValue, mayBeEmpty, textOf, UNSAVED, type Cell } from "../cells/cell";
import { isCurrency } from "../cells/currencies";
import { withoutTime } from "../cells/dates";
import type { Unit } from "../cells/units";
import type { KnownSlot } from "../layout/slots";
import { MOST_ITEMS, splitValue, tooManyItems } from "../layout/sizes";
import { totalLabel } from "../layout/totals";
import { Blanks } from "./blanks";
import type { HistoryColumns } from "./columns";
import { Figures, noteCurrency, promotionIn } from "./figures";
import { ItemIndex, keyIn, type LedgerItem } from "./item-index";
import { spareColumns, type Spare } from "./key-columns";
import { KIND, Marks } from "./marks";
import { MAY_BE_CLEARANCE, phraseOf, type HistoryKey } from "./vocabulary";

type Column = KnownSlot<HistoryKey>;

export const MOST_LINES = 2_000_000;

export function tooManyLines(): InputError {
  return new InputError(
    "The history has more than the limit of 2,000,000 rows. Split it by item, or shorten it.",
  );
}

/** The places of a line's numbers. Its promotions follow, and then a code for each spare column. A price or quantity that is not known is NaN. */
// prettier-ignore
export const FIELD = { row: 0, item: 1, time: 2, kind: 3, price: 4, quantity: 5, discount: 6, out: 7, hours: 8, waste: 9, delivered: 10, promotions: 11 };

const PAGE = 1 << 14;
/** A page holds field after field, since most passes read few of them. The margin keeps them from sharing cache lines. */
const STRIDE = PAGE + 24;
/** A spare column with more different values than this tells no items apart. */
const MOST_CODES = 2000;

function codeIn(spare: Ledger["spare"][number], raw: unknown): number {
  if (spare.isMany) return 0;
  const { codes } = spare;
  let code = codes.get(keyIn(raw));
  if (code === undefined) codes.set(keyIn(raw), (code = codes.size));
  spare.isMany = code === MOST_CODES;
  return code;
}

export class Ledger {
  readonly items: LedgerItem[] = [];
  /** The different cells of the time column; a line holds its place among them. */
  readonly times: Cell[] = [];
  readonly marks: Marks;
  readonly blanks: Blanks;
  readonly spare: (Spare & { codes: Map<unknown, number>; isMany: boolean })[];
  /** How many kinds of promotion there are. */
  readonly kinds: number;
  /** What the history says anything of. */
  readonly records: Record<"prices" | "discounts" | "stock" | "waste" | "deliveries", boolean>;
  count = 0;
  private readonly width: number;
  private readonly figures: Figures;
  private readonly pages: Float64Array[] = [];
  private readonly index: ItemIndex;
  private readonly timeIds = new Map<unknown, number>();
  private readonly promotions: number[];
  /** The kinds of promotion that are not a clearance by another name. */
  private readonly offers: number[];
  private readonly slots: Record<
    "price" | "quantity" | "revenue" | "delivered" | "currency" | "discount" | "timeOut",
    Column | undefined
  >;
  private readonly waste: Column[];

  private constructor(private readonly columns: HistoryColumns) {
    const { reader, discount, timeOut } = columns;
    const promotions = reader.slotsOf("promotion");
    this.promotions = promotions.map(({ index }) => index);
    this.offers = [...promotions.keys()].filter(
      (kind) => !MAY_BE_CLEARANCE.test(phraseOf(promotions[kind].label)),
    );
    this.kinds = promotions.length;
    this.spare = spareColumns(reader).map((spare) => ({
      ...spare,
      codes: new Map<unknown, number>(),
      isMany: false,
    }));
    this.width = FIELD.promotions + this.kinds + this.spare.length;
    const [price, quantity, revenue, delivered, currency] = (
      ["price", "quantity", "revenue", "delivered", "currency"] as const
    ).map((key) => columns.one(key));
    this.slots = { price, quantity, revenue, delivered, currency, discount, timeOut };
    this.waste = reader.slotsOf("waste");
    this.index = new ItemIndex(columns, this.items);
    this.marks = new Marks(columns);
    this.blanks = new Blanks(columns);
    this.figures = new Figures(columns);
    this.records = {
      prices: columns.priced,
      discounts: Boolean(discount),
      stock: Boolean(timeOut) || reader.has("soldOut") || reader.has("inStock") || reader.has("stock"),
      waste: this.waste.length > 0,
      deliveries: Boolean(delivered),
    };
  }

  static *of(columns: HistoryColumns): Task<Ledger> {
    const ledger = new Ledger(columns);
    const { source } = columns.shape;
    const { layout, grid, firstRow } = columns.reader;
    const header = grid[layout.direction === "across" ? layout.headerRow : 0];
    const used = columns.reader.known
      .filter(({ key }) => /^(price|quantity|revenue|waste|delivered|soldOut|inStock)$/.test(key))
      .map(({ index }) => index);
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
      for (const cells of rows) {
        if (++row < firstRow) continue;
        const line = ledger.blanks.fill(cells);
        if (isBlank(line)) continue;
        if (
          source.delimiter &&
          line.length > header.length &&
          line.slice(header.length).some((raw) => cellOf(raw) !== null)
        )
          throw splitValue(row, source.delimiter);
        ledger.add(line, row);
      }
      yield { step: "Reading the sales", share };
    }
    if (ledger.count === 0) throw new InputError("The history has a header row but no sales below it.");
    return ledger;
  }

  read(line: number, field: number): number {
    return this.pages[line >> 14][field * STRIDE + (line & (PAGE - 1))];
  }

  write(line: number, field: number, value: number): void {
    this.pages[line >> 14][field * STRIDE + (line & (PAGE - 1))] = value;
  }

  isSale(line: number): boolean {
    return this.read(line, FIELD.kind) === KIND.sale;
  }

  isPromoted(line: number): boolean {
    return this.offers.some((kind) => this.read(line, FIELD.promotions + kind) > 0);
  }

  spareCode(line: number, part: number): number {
    return this.read(line, FIELD.promotions + this.kinds + part);
  }

  get discountUnit(): Unit {
    return this.figures.discountUnit;
  }

  /** Parts each item by a spare column, as if that had been its last key all along. */
  split(spare: Ledger["spare"][number]): void {
    const part = this.spare.indexOf(spare);
    const texts = [...spare.codes.keys()].map((raw) => textOf(cellOf(raw)));
    const lower = texts.map((text) => text.toLowerCase());
    const firsts = lower.map((text) => lower.indexOf(text));
    const whole = this.items.splice(0);
    const ids = new Map<number, number>();
    for (let line = 0; line < this.count; line++) {
      const [from, code] = [this.read(line, FIELD.item), firsts[this.spareCode(line, part)]];
      let id = ids.get(from * MOST_CODES + code);
      if (id === undefined) {
        if (this.items.length === MOST_ITEMS) throw tooManyItems();
        const keys = [...whole[from].keys];
        keys.splice(this.columns.keys.length, 0, texts[code]);
        const total = totalLabel(texts[code]) === "sure" ? "sure" : whole[from].total;
        ids.set(
          from * MOST_CODES + code,
          (id = this.items.push({ ...whole[from], keys, total, lines: 0 }) - 1),
        );
      }
      this.items[id].lines++;
      this.write(line, FIELD.item, id);
    }
  }

  private add(line: readonly unknown[], row: number): void {
    if (this.count === MOST_LINES) throw tooManyLines();
    if (this.count % PAGE === 0) this.pages.push(new Float64Array(STRIDE * this.width));
    const at = this.count++;
    const id = this.index.itemOf(line);
    const item = this.items[id];
    item.lines++;
    const { slots, figures, marks } = this;
    const own = figures.rowOf(row);
    let price = slots.price ? figures.number(slots.price, line, row, item) : slots.revenue ? NaN : 1;
    let quantity = slots.quantity ? figures.number(slots.quantity, line, row, item) : NaN;
    if (slots.revenue && !slots.quantity) quantity = figures.number(slots.revenue, line, row, item) / price;
    else if (slots.revenue && !(price > 0)) {
      price = figures.number(slots.revenue, line, row, item) / quantity;
      // A stock ledger books a sale as money in and goods out.
      if (quantity < 0) price = Math.abs(price);
    }
    if (slots.currency) {
      const text = textOf(cellOf(line[slots.currency.index]));
      if (text !== item.currency && isCurrency(text)) noteCurrency(item, text, own);
    }
    const kind = marks.kindOf(line, Boolean(quantity));
    if (kind === KIND.waste) this.records.waste = true;
    if (kind === KIND.delivery) this.records.deliveries = true;
    this.write(at, FIELD.row, own);
    this.write(at, FIELD.item, id);
    this.write(at, FIELD.time, this.timeOf(line));
    this.write(at, FIELD.kind, kind);
    this.write(at, FIELD.price, price > 0 && price < Infinity ? price : NaN);
    this.write(at, FIELD.quantity, Math.abs(quantity) < Infinity ? quantity : NaN);
    this.write(at, FIELD.out, marks.outOf(line));
    if (slots.discount) this.write(at, FIELD.discount, figures.loose(slots.discount, line, row, item) || 0);
    if (slots.timeOut) this.write(at, FIELD.hours, figures.loose(slots.timeOut, line, row, item));
    if (slots.delivered)
      this.write(at, FIELD.delivered, figures.number(slots.delivered, line, row, item) || 0);
    for (const slot of this.waste)
      this.write(
        at,
        FIELD.waste,
        this.read(at, FIELD.waste) + (Math.abs(figures.number(slot, line, row, item)) || 0),
      );
    if (marks.unreadable) {
      const { slot, shown } = marks.unreadable;
      item.problem ??= new InputError(
        `${slot.label}${figures.place(slot, row)} is ${shown}; it must be yes or no.`,
      );
      marks.unreadable = undefined;
    }
    let place = FIELD.promotions;
    for (const index of this.promotions) this.write(at, place++, promotionIn(line[index]));
    for (const spare of this.spare) this.write(at, place++, codeIn(spare, line[spare.slot.index]));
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
}
