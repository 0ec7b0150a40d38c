// Which column of a sales history is what: by heading first, and then by content.
import { InputError, listOf } from "../../model/errors";
import { isAmount } from "../cells/amounts";
import { cellOf, textOf, type Cell } from "../cells/cell";
import { isDate, type Counts, type DateOrder } from "../cells/dates";
import { RANK } from "../cells/headings";
import { quoted } from "../cells/phrases";
import { Reader, type Choice } from "../layout/reader";
import type { KnownSlot, Slot } from "../layout/slots";
import { warning, type Remark, type Source } from "../layout/source";
import { splitUnit, wordsOf } from "../cells/units";
import { namesProduct } from "../layout/keys";
import { settleAmounts } from "./amount-columns";
import { findKeys, settleOrders } from "./key-columns";
import { shapeOf, type Shape } from "./shapes";
import { settleStockColumns } from "./stock-columns";
import { assign, DISCOUNT_KEYS, HISTORY_WORDS, isTime, TIME_KEYS, type HistoryKey } from "./vocabulary";
import type { Movement } from "./words";

export interface HistoryOptions {
  choices?: readonly Choice<HistoryKey>[];
  order?: DateOrder;
  /** What the user says that types of row mean. */
  meanings?: readonly (readonly [text: string, movement: Movement])[];
  /** The hours for which a store is open in a day. */
  hours?: number;
}

type Column = KnownSlot<HistoryKey>;

export class HistoryColumns {
  readonly shape: Shape;
  readonly reader: Reader<HistoryKey>;
  /** The columns that make up a row's time, the largest unit first. */
  readonly time: Column[];
  readonly counts: Counts;
  readonly order: DateOrder | undefined;
  /** The columns that tell items apart. */
  readonly keys: Column[];
  /** Further names of an item, such as the description beside its code. */
  readonly labels: Column[];
  readonly remarks: Remark[] = [];
  /** What the user must settle before the history can be read. */
  readonly problems: InputError[] = [];

  constructor(
    table: Source,
    readonly options: HistoryOptions = {},
    anyHeadings = false,
  ) {
    const { choices = [], order } = options;
    this.shape = shapeOf(
      table,
      choices.some(({ key }) => key === "price" || key === "quantity" || key === "revenue"),
    );
    const { source } = this.shape;
    this.reader = new Reader(source.head, HISTORY_WORDS, {
      ...source,
      choices,
      across: true,
      anyHeadings: anyHeadings || choices.length > 0,
    });
    settleOrders(this.reader);
    settleStockColumns(this.reader, this.problems);
    settleAmounts(this);
    this.time = this.findTime();
    const finest = this.time[this.time.length - 1] as Column | undefined;
    this.counts = finest ? countsOf(finest) : "period";
    const stated = /\b(?:(dd?|tt)|mm?)\W(?:dd?|mm?)\W[yj]{2}/i.exec(finest?.label ?? "");
    this.order = order ?? (stated ? (stated[1] ? "dmy" : "mdy") : undefined);
    [this.keys, this.labels] = findKeys(this.reader, this.time);
    for (const key of ["price", "quantity", "revenue"] as const) this.keepOne(key);
    for (const slot of this.reader.known)
      if (DISCOUNT_KEYS.some((key) => key === slot.key) && slot !== this.discount) assign(slot, "promotion");
    this.checkComplete();
  }

  one(key: HistoryKey): Column | undefined {
    return this.reader.slotsOf(key)[0];
  }

  /** Whether it has prices in money. */
  get priced(): boolean {
    return this.reader.has("price") || this.reader.has("revenue");
  }

  get discount(): Column | undefined {
    const all = DISCOUNT_KEYS.flatMap((key) => this.reader.slotsOf(key));
    return all.find(({ rank }) => rank === RANK.chosen) ?? all.find(({ unit }) => unit.percent) ?? all[0];
  }

  /** The time out of stock, or in it. */
  get timeOut(): Column | undefined {
    return this.one("timeOut") ?? this.one("timeIn");
  }

  get namesProducts(): boolean {
    return this.keys.some(({ key }) => namesProduct(key));
  }

  /** Makes a key of a column that later rows have shown to be one. */
  addKey(slot: Slot): void {
    assign(slot as Column, "variant");
    this.keys.push(slot as Column);
  }

  private cellsOf(slot: Slot): Cell[] {
    return this.reader.sample(slot).map(cellOf);
  }

  /** A column of dates, or else year, month and day or week together, or else a count of periods. */
  private findTime(): Column[] {
    const { reader } = this;
    const holds = (slot: Slot, counts: Counts, dated: boolean): boolean => {
      const cells = this.cellsOf(slot).slice(0, 40);
      return 2 * cells.filter((cell) => isDate(cell, counts, dated)).length > cells.length;
    };
    const all = (): Column[] => reader.known.filter(({ key }) => isTime(key));
    for (const slot of all()) {
      if (slot.rank === RANK.chosen || holds(slot, countsOf(slot), false)) continue;
      if (slot.key !== "date" || slot.rank === RANK.hint) reader.refuse(slot, "it holds no dates");
    }
    const isTextDate = (slot: Slot): boolean =>
      !this.cellsOf(slot).some(isAmount) && holds(slot, "date", true);
    const dates = all().some(({ key }) => key === "date") ? [] : reader.unknown.filter(isTextDate);
    const [unnamed] = dates.sort(
      (first, second) => reader.sample(second).length - reader.sample(first).length,
    );
    if (unnamed) assign(unnamed, "date");

    const chosen = all().find(({ rank }) => rank === RANK.chosen);
    if (!chosen) this.keepOne("date");
    const [date, day, week, month, year, period] = TIME_KEYS.map((key) => this.one(key));
    const isWhole = (slot: Column | undefined): boolean =>
      slot !== undefined && holds(slot, countsOf(slot), true);
    const byParts = year && month && day && !isWhole(month) ? [year, month, day] : undefined;
    // Beside a week, a day's number is its weekday.
    const finest =
      chosen ?? date ?? (isWhole(day) || byParts ? day : undefined) ?? week ?? day ?? month ?? period ?? year;
    const needsYear =
      finest && year && finest !== year && !isWhole(finest) && /week|month/.test(countsOf(finest));
    let time = finest ? [finest] : [];
    if (needsYear) time = [year, finest];
    else if (byParts && finest === day && !isWhole(day)) time = byParts;
    else if (month && finest === day && !isWhole(day))
      this.problems.push(
        new InputError("The history has a day and a month, but no whole date. Add a column Date or Year."),
      );
    for (const slot of all()) if (!time.includes(slot)) (slot as Slot).key = undefined;
    return time;
  }

  /** Two columns that fit equally, and differ, are for the user to choose between. */
  private keepOne(key: HistoryKey): void {
    const { reader } = this;
    const [first, ...others] = reader.slotsOf(key);
    const differs = (slot: Slot): boolean =>
      this.cellsOf(slot).map(textOf).join() !== this.cellsOf(first).map(textOf).join();
    const needless = key === "revenue" && reader.has("price") && reader.has("quantity");
    if (needless || !others.some(differs)) {
      for (const slot of others)
        reader.refuse(slot, `${quoted(first.label)} is read as ${reader.nameOf(key)}`);
      return;
    }
    const headings = listOf(
      [first, ...others].map(({ label }) => quoted(label)),
      "or",
    );
    this.problems.push(
      new InputError(`The ${key} could be ${headings}. Say which column has the role ${key}.`, "ambiguous"),
    );
  }

  private checkComplete(): void {
    const { reader } = this;
    const lacking = (["price", "quantity"] as const).filter((key) => !reader.has(key));
    const unpriced = !this.priced && reader.has("quantity") && this.time.length > 0;
    if (unpriced)
      this.remarks.push(
        warning(
          `The history has no column of price, so ${this.discount ? "only its discounts can give an" : "it gives no"} elasticity. If a column holds the price, give it that role.`,
        ),
      );
    else if (lacking.length > (reader.has("revenue") ? 1 : 0)) {
      const refused = reader.slots.find((slot) =>
        lacking.some((key) => slot.refused?.key === key && !slot.refused.asked),
      );
      const why = refused
        ? `${quoted(refused.label)} is passed over: ${refused.refused?.reason}.`
        : "Head it so, or say which column has that role.";
      const names = lacking.map((key) => (key === "price" ? "price" : "quantity (units sold)"));
      this.problems.push(
        new InputError(`The history has no column of ${listOf(names, "or")}. ${why}`, "missing"),
      );
    }
    if (reader.has("receipt") && this.time.length === 0)
      this.problems.push(
        new InputError(
          "The history has receipts but no date to add them up by. Add a column Date.",
          "missing",
        ),
      );
  }
}

/** A column that the user calls the date may count weeks all the same, by its heading. */
function countsOf({ key, label, rank }: Column): Counts {
  const { period } =
    rank === RANK.chosen && key === "date" ? splitUnit(wordsOf(label)).unit : { period: key };
  return TIME_KEYS.find((kind) => kind === period) ?? "date";
}
