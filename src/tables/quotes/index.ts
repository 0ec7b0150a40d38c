// A table of preservation offers.
import { finding, remarksOf, thatApply, type Finding, type Remark } from "../../findings";
import { quoted } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import { type Figures } from "../../model/figures";
import { byKey } from "../../model/lists";
import { DAYS_IN, daysInPeriod } from "../../model/periods";
import { combinedQuote, type Quote, type SharedQuote } from "../../model/quote";
import { checked, checkQuotes } from "../../store/trial/inputs";
import { isAmount, type Amount } from "../cells/amounts";
import { cellOf, ErrorValue, isEmptyRow, showCell, textOf, type Cell, type Grid } from "../cells/cell";
import { isCurrency, sameCurrency } from "../cells/currencies";
import { comparable } from "../layout/keys";
import { converted, DIMENSION, inCases, misfits } from "../cells/measures";
import { Reader } from "../layout/reader";
import type { KnownSlot } from "../layout/slots";
import type { SourceFacts } from "../layout/source";
import { checkWidths } from "../layout/sizes";
import { mergeUnits } from "../cells/units";
import type { Labels } from "../scenario/labels";
import { NUMBERS, QUOTE_WORDS, TARGETS, type NumberKey, type QuoteKey, type Target } from "./columns";
import { totalLabel } from "../layout/totals";

export { quotesTable } from "./columns";

const MOST_QUOTES = { table: 100_000, item: 20 };
const YES = /^(y|yes|true|1|x|shared|ja|oui|s[ií])$/i;
const NO = /^(n|no|false|0|-|none|nein|nee|non|)$/i;

interface Offer extends Record<Target, string> {
  name: string;
  shared: boolean;
  amounts: [KnownSlot<QuoteKey>, Amount][];
}

/** The quotes that apply to one item. */
export interface Offers {
  own: Quote[];
  shared: SharedQuote[];
}

function ownQuote({ name, perPeriod, perUnit, removes, days }: Quote): Quote {
  return { name, perPeriod, perUnit, removes, days };
}

/** Throws an `InputError` for a cost that cannot be spread, or a shared quote that cannot be told from another. */
function checkOffers(offers: readonly Offer[]): void {
  const names = new Set<string>();
  for (const { name, shared, amounts } of offers) {
    const [upFront, years] = (["upFront", "years"] as const).map(
      (key) => amounts.find(([slot]) => slot.key === key)?.[1].value ?? 0,
    );
    checked(`Up-front cost of ${quoted(name)}`, upFront);
    checked(`Years of use of ${quoted(name)}`, years);
    if (upFront > 0 && years === 0)
      throw new InputError(
        `The quote ${quoted(name)} has an Up-front cost. Give its Years of use, over which to spread it.`,
      );
    if (shared && names.has(name))
      throw new InputError(`Two shared quotes are named ${quoted(name)}; give each a name of its own.`);
    if (shared) names.add(name);
  }
}

export class Quotes {
  readonly reader: Reader<QuoteKey>;
  /** Whether an item's store, supplier or category can matter. */
  readonly goesByLabels: boolean;
  private readonly offers: Offer[];
  /** By the item that they are for; "" for every item. */
  private readonly byItem: Map<string, Offer[]>;
  /** In each column under a % heading, the largest number without a sign of its own. From 1 on, all are percents. */
  private readonly largestBare = new Map<KnownSlot<QuoteKey>, number>();
  /** What the items that have asked go by, and the offers that some item has. */
  private readonly met = { item: new Set([""]), supplier: new Set([""]), category: new Set([""]) };
  private readonly used = new Set<Offer>();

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
    const wordy = reader.slots.find(({ key, label }) => !key && /\bcosts?\b/i.test(label));
    const [word] = wordy ? reader.sample(wordy).map(cellOf) : [];
    if (wordy && word && !(["perPeriod", "perUnit", "upFront"] as const).some((key) => reader.has(key)))
      throw new InputError(`The quotes' ${quoted(wordy.label)} is ${showCell(word)}; it must be an amount.`);
    if (!reader.has("removes") && !reader.has("days"))
      throw new InputError(`No quote does anything. ${hint}`);
    const rows =
      reader.layout.direction === "down"
        ? [0]
        : [...grid.keys()].slice(reader.firstRow).filter((row) => !isEmptyRow(grid[row]));
    if (rows.length > MOST_QUOTES.table)
      throw new InputError("There are more than the limit of 100,000 quotes.");
    this.offers = rows
      .filter(
        (row) =>
          !reader.slotsOf("name").some((slot) => totalLabel(textOf(reader.cell(slot, row))) === "sure"),
      )
      .map((row, index) => this.offerIn(row, index));
    checkOffers(this.offers);
    this.goesByLabels = this.offers.some(({ shared, supplier, category }) => shared || supplier || category);
    for (const offer of this.offers.filter(({ shared }) => shared))
      checkQuotes([this.quoteOf(offer, { pack: 1 })]);
    this.byItem = byKey(this.offers, ({ item }) => comparable(item));
  }

  /** The offers for an item that goes by these names, in its own period. Throws an `InputError` if one does not suit it. */
  for(names: readonly string[], labels: Labels, figures: Figures): Offers {
    const keys = [...new Set(["", ...names.map(comparable)])];
    const [supplier, category] = [labels.supplier, labels.category].map(comparable);
    for (const key of keys) this.met.item.add(key);
    this.met.supplier.add(supplier);
    this.met.category.add(category);
    const suits = (wanted: string, own: string): boolean => !wanted || comparable(wanted) === own;
    const offers = keys
      .flatMap((key) => this.byItem.get(key) ?? [])
      .filter((offer) => suits(offer.supplier, supplier) && suits(offer.category, category));
    for (const offer of offers) this.used.add(offer);
    const [shared, own] = [true, false].map((kind) => offers.filter((offer) => offer.shared === kind));
    if (own.length > MOST_QUOTES.item)
      throw new InputError(`It has ${own.length} quotes; the limit is ${MOST_QUOTES.item} for an item.`);
    return {
      own: own.map((offer) => ownQuote(this.quoteOf(offer, figures))),
      shared: shared.map((offer) => this.quoteOf(offer, figures)),
    };
  }

  /** Every offer, whichever item it is for. */
  all(figures: Figures): Quote[] {
    return this.offers.map((offer) => ownQuote(this.quoteOf(offer, figures)));
  }

  /** Once every item has asked for its own. */
  get remarks(): Remark[] {
    const fractions = this.reader.slotsOf("removes").filter((slot) => (this.largestBare.get(slot) ?? 1) < 1);
    const isCost = ([{ key }]: Offer["amounts"][number]): boolean =>
      key === "perPeriod" || key === "perUnit" || key === "upFront";
    const free = this.offers.filter(({ amounts }) => !amounts.some(isCost)).map(({ name }) => name);
    const findings = thatApply([
      this.offers.length === 0 && finding("noOffers"),
      free.length > 0 && finding("freeOffers", free),
      ...this.unusedOffers(),
      ...fractions.map(({ label }) => finding("offersInFractions", label)),
      ...this.reader.findings("quotes"),
    ]);
    return remarksOf(findings.map((one) => ({ ...one, table: "Quotes" })));
  }

  private unusedOffers(): Finding[] {
    const idle = this.offers.filter((offer) => !this.used.has(offer));
    const isUnmet = (offer: Offer, target: Target): boolean =>
      !this.met[target].has(comparable(offer[target]));
    const unmet = TARGETS.flatMap((target) => {
      const offers = idle.filter((offer) => isUnmet(offer, target));
      const wanted = [...new Set(offers.map((offer) => offer[target]))];
      const lone = target !== "item" && offers.length === 1 ? offers[0].name : undefined;
      return wanted.length > 0 ? finding("noItemForOffers", target, wanted, lone) : [];
    });
    const apart = idle.filter(
      (offer) => TARGETS.some((target) => offer[target]) && !TARGETS.some((target) => isUnmet(offer, target)),
    );
    const names = apart.map(({ name }) => name);
    return names.length > 0 ? [...unmet, finding("noItemForAllTargets", names)] : unmet;
  }

  private offerIn(row: number, index: number): Offer {
    const { reader } = this;
    const cellUnder = (key: QuoteKey): Cell =>
      reader.slotsOf(key).map((slot) => reader.cell(slot, row))[0] ?? null;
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
        if (slot.unit.percent && !amount.unit.percent)
          this.largestBare.set(slot, Math.max(amount.value, this.largestBare.get(slot) ?? 0));
        return [slot, amount];
      });
    const name = textOf(cellUnder("name")) || `Quote ${index + 1}`;
    const cellIn = (key: QuoteKey): string => {
      const cell = cellUnder(key);
      if (cell instanceof ErrorValue)
        throw new InputError(`${reader.nameOf(key)} of the quote ${quoted(name)} is ${showCell(cell)}.`);
      return textOf(cell);
    };
    const shared = cellIn("shared");
    if (!YES.test(shared) && !NO.test(shared))
      throw new InputError(
        `Shared is ${quoted(shared)} for the quote ${quoted(name)}; it must be Yes or No.`,
      );
    const [supplier, category] = [cellIn("supplier"), cellIn("category")];
    return { name, item: textOf(cellUnder("item")), supplier, category, shared: YES.test(shared), amounts };
  }

  private quoteOf(offer: Offer, { period, pack, currency }: Figures): SharedQuote {
    const { name, amounts } = offer;
    const covers = [offer.item, offer.category, offer.supplier && `from ${offer.supplier}`]
      .filter(Boolean)
      .join(" ");
    const quote = { name, perPeriod: 0, perUnit: 0, removes: 0, days: 0, upFront: 0, years: 0, covers };
    const periodDays = daysInPeriod(period);
    for (const [slot, amount] of amounts) {
      const key = slot.key as NumberKey;
      const unit = mergeUnits(slot.unit, amount.unit);
      if (unit.currency && currency && isCurrency(currency) && !sameCurrency(unit.currency, currency))
        throw new InputError(
          `The quote ${quoted(name)} is in ${unit.currency} and the item in ${currency}. Convert them to one currency.`,
        );
      if (inCases(unit) && !pack && amount.value > 0)
        throw new InputError(
          `The quote ${quoted(name)} goes by the case. Give Case pack, the units in a case.`,
        );
      const inPercents = !amount.unit.percent && (this.largestBare.get(slot) ?? 0) >= 1;
      const value = inPercents ? amount.value / 100 : amount.value;
      // Two columns of costs, such as a weekly and a monthly one, both have to be paid.
      if (key !== "years")
        quote[key] += converted(value, QUOTE_WORDS.column[key].unit, unit, periodDays, pack || 1);
      else quote.years = (value * (unit.days ?? DAYS_IN.year)) / DAYS_IN.year;
    }
    if (quote.upFront > 0) quote.perPeriod += (quote.upFront * periodDays) / (quote.years * DAYS_IN.year);
    return quote;
  }
}

/** Undefined for an argument that is omitted or empty. */
export function readQuotes(grid: Grid, facts?: SourceFacts): Quotes | undefined {
  return grid.every(isEmptyRow) ? undefined : new Quotes(grid, facts);
}

/** For an item that is planned with no other: each quote, and each pair of a shared one and its own. */
export function choicesAlone({ own, shared }: Offers): Quote[] {
  const pairs = shared.flatMap((one) =>
    own.map((other) => ({ ...(combinedQuote(other, one) ?? other), name: `${one.name} and ${other.name}` })),
  );
  return [...own, ...shared.map(ownQuote), ...pairs];
}
