// What is found in reading a sales history, the questions that it may leave open, and its reconciliation.
import { listOf, show } from "../model/errors";
import { DAYS_IN, isoDate } from "../model/periods";
import type { Area } from "./area";
import { count, isOrAre, quoted, rowList, some } from "./phrases";

const named = (labels: readonly string[], most?: number): string => some(labels.map(quoted), most);
const passedOver = (label: string, why: string): string => `${quoted(label)} is passed over: ${why}.`;

/** What can become of a row. */
export const FATE_NAMES = {
  sale: "Sales",
  return: "Returns",
  clearance: "Clearance sales",
  waste: "Waste",
  delivery: "Deliveries",
  void: "Voided",
  other: "Other movements",
  shut: "On days taken as shut",
  overReturned: "On days with more returned than sold",
  incomplete: "Without a price or a quantity",
  undated: "Without a date",
  unreadable: "Of items with an unreadable cell",
  total: "Totals",
  blank: "Without any figure",
};

/** The rows that had one fate, with their units and money as the file has them, signs included. */
export interface Account {
  reason: keyof typeof FATE_NAMES;
  rows: number;
  units: number;
  money: number;
}

export interface Reconciliation {
  /** A pivot table's figures are counted as cells. */
  rows: number;
  noun: "row" | "cell";
  items: number;
  /** The first and the last day, counted from 1 January 1970, if the history has dates. */
  span?: [first: number, last: number];
  /** Of sales, net of returns. There are no takings without prices. */
  sold: number;
  takings?: number;
  /** They add up to the file. */
  accounts: Account[];
}

const figure = (value: number, least = 0): string =>
  value.toLocaleString("en-US", { minimumFractionDigits: least, maximumFractionDigits: 2 });
const unitsFor = (units: number, money?: number): string =>
  `${figure(units)} ${units === 1 ? "unit" : "units"}${money ? ` for ${figure(money, 2)}` : ""}`;

/** "26 rows, 260 units for 780.00". */
export function accountInWords({ rows, units, money }: Account, noun: string): string {
  return count(rows, noun) + (units ? `, ${unitsFor(Math.abs(units), Math.abs(money))}` : "");
}

/** The figures that lead a reconciliation, each with its name. */
export function totalsInWords({
  rows,
  noun,
  items,
  span,
  sold,
  takings,
}: Reconciliation): [string, string][] {
  const all: [string, string | undefined][] = [
    ["Read", `${count(rows, noun)} of ${count(items, "item")}`],
    ["Days", span?.map(isoDate).join(" to ")],
    ["Units sold", figure(sold)],
    ["Takings", takings === undefined ? undefined : figure(takings, 2)],
  ];
  return all.filter((one): one is [string, string] => one[1] !== undefined);
}

const DISCOUNTS = {
  percentOff: "a share off the price",
  unitOff: "an amount off each unit",
  lineOff: "an amount off the whole row",
  sharePaid: "the share of the list price that was paid",
};

const inHours = (label: string, isIn: boolean, hours: number): string =>
  `${quoted(label)} is the time ${isIn ? "in" : "out of"} stock in a day of ${Number(hours.toFixed(1))} opening hours, over which demand is taken to be even.`;

export const READING = {
  warnings: {
    mayBeMoney: (label: string) =>
      `${quoted(label)} is read as units sold. If it is money, give it the role revenue.`,
    rowIsUnit: () =>
      "No column has a quantity, so each row is read as one unit sold. If one has, give it the role quantity.",
    mergedRows: (rows: number) =>
      `Rows of one item and date are added up, which merges ${count(rows, "row")}. If they are duplicates, remove them.`,
    untypedLedger: () =>
      "This is a stock ledger without types of row: negative quantities are sales, and positive ones deliveries. Any waste counts as sold, until a column Type marks it.",
    assumedHours: (label: string, isIn: boolean, hours: number) =>
      `${inHours(label, isIn, hours)} If the store opens for longer or shorter, give "opening hours".`,
    blankDaysOpen: (days: number) =>
      `Taken as open, although the store has no sale at all: ${count(days, "day")}. If it was shut, sales are higher than shown, so add a column Open.`,
    undatedRows: (rows: number[]) =>
      `Left out for lack of a date: ${rowList(rows)}. Give them their dates if they are sales.`,
    noRowLength: () => "Nothing tells how long a row is. Add dates, or head the quantity as in Weekly sales.",
    fittedLikeTotals: (names: string[]) =>
      `Fitted in spite of a name like a total's: ${named(names)}. Remove the rows that are totals.`,
    itemColumns: (columns: number, left: string[]) =>
      `${count(columns, "column")}, one for each item, are read as units sold. If they are something else, give them their roles.${left.length > 0 ? ` Passed over: ${named(left)}.` : ""}`,
  },
  notes: {
    historyRead: ({ rows, noun, items, span, sold, takings }: Reconciliation) =>
      `Read ${count(rows, noun)} of ${count(items, "item")}${span ? `, from ${span.map(isoDate).join(" to ")}` : ""}: sales of ${unitsFor(sold, takings)}.`,
    historyLeftOut({ accounts, noun }: Reconciliation) {
      const others = accounts.filter(({ reason }) => reason !== "sale" && reason !== "return");
      const parts = others.map(
        (account) => `${FATE_NAMES[account.reason].toLowerCase()} (${accountInWords(account, noun)})`,
      );
      return others.length > 0
        ? `Not among those sales: ${listOf(parts, "and")}.`
        : `No ${noun} is left out.`;
    },
    answersUsed: (answers: string) => `It is read with these answers: ${answers}.`,
    leftToType: (headings: string[]) =>
      `Left to type: ${listOf(headings, "and")}. Then plan from the list, with the history beside it.`,
    noRows: () => "The history has no row to fit.",
    noSuchColumn: (name: string) =>
      `The history has no column of ${name}. Head one so, or say which has that role.`,
    noPriceColumn: (hasDiscounts: boolean) =>
      `The history has no column of price, so ${hasDiscounts ? "only its discounts can give an" : "it gives no"} elasticity. If a column holds the price, give it that role.`,
    dateColumns: (columns: number, left: string[]) =>
      `${count(columns, "column")}, one for each date, are read as units sold.${left.length > 0 ? ` Passed over: ${named(left)}.` : ""}`,
    compactPivot: (label: string) => `${quoted(label)} holds both items and dates.`,
    blanksRepeat: (labels: string[]) => `A blank under ${named(labels)} repeats what stands above it.`,
    stockLedger: () => "This is a stock ledger: negative quantities are sales.",
    tillLines: (merged: number) =>
      `These are till lines. Those of one item and date are added up, which merges ${count(merged, "row")}.`,
    blankDaysShut: (days: number) =>
      `Taken as shut, since the store has no sale at all: ${count(days, "day")}.`,
    missingIsZero: () => "The history writes no zeros, so an item on sale sold nothing where it has no row.",
    rowTypes(types: readonly { text: string; movement?: keyof typeof FATE_NAMES; rows: number }[]) {
      const parts = Object.entries(FATE_NAMES).flatMap(([fate, name]) => {
        const own = types.filter(({ movement }) => movement === fate);
        return own.length > 0
          ? `${name}: ${some(
              own.map(({ text, rows }) => `${quoted(text)} (${count(rows, "row")})`),
              8,
            )}.`
          : [];
      });
      return `The rows are read by their type. ${parts.join(" ")}`;
    },
    totalRows: (rows: number[]) => `Totals are passed over: ${rowList(rows)}.`,
    rowLength(days: number) {
      const [name] = Object.entries(DAYS_IN).find(([, length]) => length === days) ?? [];
      return `A row's quantity is read as the sales of ${name ? `a ${name}` : `${days} days`}.`;
    },
    priceOfWholeRow: (label: string) =>
      `${quoted(label)} grows with the quantity, so it is read as the price of the whole row.`,
    discountRead: (label: string, reading: keyof typeof DISCOUNTS) =>
      `${quoted(label)} is read as ${DISCOUNTS[reading]}, and the fit goes by the price paid.`,
    pricesAreNet: (label: string) => `The prices are taken to be after ${quoted(label)} already.`,
    openingHours: inHours,

    unusedInHistory: (labels: string[]) => `${named(labels, 30)} ${isOrAre(labels)} passed over.`,
    cellsMisfit: (label: string, name: string) => passedOver(label, `its cells do not suit ${name}`),
    notWhatWasPaid: (label: string) => passedOver(label, "it is not what customers paid"),
    forWholeOrder: (label: string) => passedOver(label, "it is for the whole order"),
    takingsWerePaid: (label: string, takings: string) =>
      passedOver(label, `${quoted(takings)} is what was paid`),
    unitMisfits: (label: string, name: string) => passedOver(label, `its unit does not suit ${name}`),

    whichColumn: (role: string, labels: string[]) =>
      `The ${role} could be ${listOf(labels.map(quoted), "or")}. Which is it?`,
    whichQuantity: () =>
      "The history has no column of quantity under a known heading. Where are the units sold?",
    moneyOrUnits: (label: string) => `${quoted(label)} could be money or units sold. Which is it?`,
    whichDateOrder: (example: string) =>
      `No date tells whether ${show(example)} has the day or the month first. Which comes first?`,
    whichRowType: (text: string, heading: string) =>
      `What kind of row is ${quoted(text)} under ${quoted(heading)}?`,
    tooManyTypes: (label: string) =>
      `${quoted(label)} has too many different values to be a type of row. Can it be passed over?`,
    whichItem: () => "No heading is known to name the items. Which column does?",
    whichKey: (label: string, examples: string[]) =>
      `Rows of one item and date differ in ${quoted(label)}, which has ${named(examples)}. Are those stores, kinds of item, or neither?`,
    whichDiscount: (label: string) => `${quoted(label)} can be read in several ways. What does it count?`,
    whichStockOut: (label: string) =>
      `${quoted(label)} has numbers above 1. Are they hours out of stock, or does any but 0 mean that it ran out?`,
  },
} satisfies Area;
