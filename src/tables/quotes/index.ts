// A table of preservation offers.
import type { Column } from "../../model/columns";
import { InputError } from "../../model/errors";
import { FIGURE, type Figures } from "../../model/figures";
import { DAYS_IN, isPeriod } from "../../model/periods";
import type { Quote } from "../../store/trial/inputs";
import { isAmount, type Amount } from "../cells/amounts";
import { cellOf, isEmptyRow, showCell, textOf, type Grid, type Table } from "../cells/cell";
import { isCurrency, sameCurrency } from "../cells/currencies";
import { Vocabulary } from "../cells/headings";
import { comparable } from "../layout/keys";
import { converted, DIMENSION, inCases, misfits } from "../cells/measures";
import { quoted, some } from "../cells/phrases";
import { Reader } from "../layout/reader";
import type { KnownSlot } from "../layout/slots";
import { warning, type Remark, type SourceFacts } from "../layout/source";
import { checkWidths } from "../layout/sizes";
import { mergeUnits } from "../cells/units";

const NUMBERS = ["perPeriod", "perUnit", "removes", "days"] as const;
type QuoteKey = "name" | "item" | (typeof NUMBERS)[number];

const MOST_QUOTES = { table: 100_000, item: 20 };

// prettier-ignore
const COLUMNS: readonly Column<QuoteKey>[] = [
  { key: "name", name: "Name", unit: "text", aliases: ["Quote", "Offer", "Quote name", "Option"] },
  {
    key: "perPeriod", name: "Cost per period", unit: "money per period", aliases: ["Fixed cost", "Quoted cost"],
    pattern: /^(cost|fee|price) per (day|week|month|year)$|^(daily|weekly|monthly|yearly|annual) (cost|fee)$/,
  },
  {
    key: "perUnit", name: "Cost per unit", unit: "money per unit", aliases: ["Unit cost", "Cost per unit received", "Received cost per unit"],
    pattern: /^(cost|fee|price) per (case|item|piece|kg|\d+)$/,
  },
  { ...FIGURE.quote_removes, key: "removes" },
  { key: "days", name: "Days of life added", unit: "days", aliases: ["Life added", "Shelf life added", "Extra life", "Extra shelf life", "Extra days", "Days added"] },
  { key: "item", name: "Item", unit: "text", aliases: ["SKU", "Product", "Brand"] },
];
const QUOTE_WORDS = new Vocabulary(COLUMNS);

/** Quotes as a table that reads back the same. */
export function quotesTable(quotes: readonly Quote[]): Table {
  return [
    COLUMNS.slice(0, 5).map(({ name }) => name),
    ...quotes.map((quote) => [quote.name, ...NUMBERS.map((key) => quote[key])]),
  ];
}

interface Offer {
  name: string;
  item: string;
  amounts: [KnownSlot<QuoteKey>, Amount][];
}

export class Quotes {
  readonly reader: Reader<QuoteKey>;
  private readonly offers: Offer[];
  /** By the item that they are for; "" for every item. */
  private readonly byItem = new Map<string, Offer[]>();
  private readonly percents = new Map<KnownSlot<QuoteKey>, boolean>();
  private readonly used = new Set<string>([""]);

  /** Throws an `InputError` for the first thing that cannot be read. */
  constructor(grid: Grid, facts: SourceFacts = {}) {
    const hint =
      "Head them Name, Cost per period, Cost per unit, Spoilage that it removes and Days of life added.";
    try {
      this.reader = new Reader(grid, QUOTE_WORDS, facts);
    } catch (error) {
      throw error instanceof InputError && error.kind === "noTable"
        ? new InputError(`The quotes have no known heading. ${hint}`, "noTable")
        : error;
    }
    const { reader } = this;
    checkWidths(reader);
    // A cost under a heading that is not understood would make an offer free.
    const stray = reader.slots.find((slot) => !slot.key && reader.sample(slot).map(cellOf).some(isAmount));
    if (stray && !NUMBERS.every((key) => reader.has(key)))
      throw new InputError(`The quotes' ${quoted(stray.label)} is not understood. ${hint}`);
    if (!reader.has("removes") && !reader.has("days"))
      throw new InputError(`No quote does anything. ${hint}`);
    const rows =
      reader.layout.direction === "down"
        ? [0]
        : [...grid.keys()].slice(reader.firstRow).filter((row) => !isEmptyRow(grid[row]));
    if (rows.length > MOST_QUOTES.table)
      throw new InputError("There are more than the limit of 100,000 quotes.");
    this.offers = rows.map((row, index) => this.offerIn(row, index));
    for (const offer of this.offers)
      if (!this.byItem.get(comparable(offer.item))?.push(offer))
        this.byItem.set(comparable(offer.item), [offer]);
  }

  /** The offers for an item that goes by these names, in its own period. Throws an `InputError` if one does not suit it. */
  for(names: readonly string[], figures: Figures): Quote[] {
    const keys = [...new Set(["", ...names.map(comparable)])];
    for (const key of keys) this.used.add(key);
    const offers = keys.flatMap((key) => this.byItem.get(key) ?? []);
    if (offers.length > MOST_QUOTES.item)
      throw new InputError(`It has ${offers.length} quotes; the limit is ${MOST_QUOTES.item} for an item.`);
    return offers.map((offer) => this.quoteOf(offer, figures));
  }

  /** Every offer, whichever item it is for. */
  all(figures: Figures): Quote[] {
    return this.offers.map((offer) => this.quoteOf(offer, figures));
  }

  /** Once every item has asked for its own. */
  get remarks(): Remark[] {
    const idle = [
      ...new Set(
        this.offers.filter(({ item }) => !this.used.has(comparable(item))).map(({ item }) => quoted(item)),
      ),
    ];
    const fractions = this.reader
      .slotsOf("removes")
      .filter((slot) => slot.unit.percent && !this.inPercents(slot) && this.bareNumbers(slot).length > 0);
    const isCost = ([{ key }]: Offer["amounts"][number]): boolean => key === "perPeriod" || key === "perUnit";
    const free = this.offers.filter(({ amounts }) => !amounts.some(isCost)).map(({ name }) => quoted(name));
    return [
      ...(this.offers.length === 0 ? [warning("The table has a header and no offers.")] : []),
      ...(free.length > 0 ? [warning(`No cost is given for ${some(free)}, which counts as free.`)] : []),
      ...(idle.length > 0 ? [warning(`No item is named ${some(idle)}, so those quotes are not used.`)] : []),
      ...fractions.map(({ label }) =>
        warning(`${quoted(label)} has no number of 1 or more, so they are read as fractions.`),
      ),
      ...this.reader.remarks(["a column of quotes", "columns of quotes"]),
    ].map(({ level, text }) => ({ level, text: `Quotes: ${text}` }));
  }

  private offerIn(row: number, index: number): Offer {
    const { reader } = this;
    const textIn = (key: QuoteKey): string =>
      reader.slotsOf(key).map((slot) => textOf(reader.cell(slot, row)))[0] ?? "";
    const amounts = reader.known
      .filter((slot) => reader.isMeasured(slot) && reader.cell(slot, row) !== null)
      .map((slot): Offer["amounts"][number] => {
        const { name: title, unit: measure } = QUOTE_WORDS.column[slot.key];
        const name = (): string => `${title}${reader.place(slot, row)} of the quotes`;
        const amount = reader.amount(slot, reader.raw(slot, row), reader.grid[row], name);
        const unit = amount && mergeUnits(slot.unit, amount.unit);
        if (
          !unit ||
          misfits(measure, unit) ||
          (unit.percent && measure !== "share") ||
          (unit.days && DIMENSION[measure].time === 0)
        )
          throw new InputError(
            `${name()} is ${showCell(reader.cell(slot, row))}; it must be a number, in ${measure}.`,
          );
        return [slot, amount];
      });
    return { name: textIn("name") || `Quote ${index + 1}`, item: textIn("item"), amounts };
  }

  private bareNumbers(slot: KnownSlot<QuoteKey>): number[] {
    return this.offers.flatMap(({ amounts }) =>
      amounts.filter(([own, { unit }]) => own === slot && !unit.percent).map(([, { value }]) => value),
    );
  }

  private inPercents(slot: KnownSlot<QuoteKey>): boolean {
    if (!this.percents.has(slot))
      this.percents.set(
        slot,
        this.bareNumbers(slot).some((value) => value >= 1),
      );
    return this.percents.get(slot) === true;
  }

  private quoteOf({ name, amounts }: Offer, { period, pack, currency }: Figures): Quote {
    const quote: Quote = { name, perPeriod: 0, perUnit: 0, removes: 0, days: 0 };
    for (const [slot, amount] of amounts) {
      const key = slot.key as (typeof NUMBERS)[number];
      const unit = mergeUnits(slot.unit, amount.unit);
      if (unit.currency && currency && isCurrency(currency) && !sameCurrency(unit.currency, currency))
        throw new InputError(
          `The quote ${quoted(name)} is in ${unit.currency} and the item in ${currency}. Convert them to one currency.`,
        );
      if (inCases(unit) && !pack && amount.value > 0)
        throw new InputError(
          `The quote ${quoted(name)} goes by the case. Give Case pack, the units in a case.`,
        );
      const value =
        slot.unit.percent && !amount.unit.percent && this.inPercents(slot)
          ? amount.value / 100
          : amount.value;
      // Two columns of costs, such as a weekly and a monthly one, both have to be paid.
      quote[key] += converted(
        value,
        QUOTE_WORDS.column[key].unit,
        unit,
        DAYS_IN[isPeriod(period) ? period : "day"],
        pack || 1,
      );
    }
    return quote;
  }
}

/** Undefined for an argument that is omitted or empty. */
export function readQuotes(grid: Grid, facts?: SourceFacts): Quotes | undefined {
  return grid.every(isEmptyRow) ? undefined : new Quotes(grid, facts);
}
