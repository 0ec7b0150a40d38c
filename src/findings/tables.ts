// What is found in reading a file or a table: what was converted, assumed or passed over.
import { listOf, show } from "../model/errors";
import type { Message } from "../model/message";
import type { Area } from "./area";
import { isOrAre, quoted, rowList, some } from "./phrases";

type Texts = readonly string[];

const named = (labels: Texts, most?: number): string => some(labels.map(quoted), most);

/** What one and several known columns are, in each kind of table. */
const COLUMNS = {
  items: ["an input", "inputs"],
  quotes: ["a column of quotes", "columns of quotes"],
  stock: ["a column of a stock table", "columns of a stock table"],
};

export type TableKind = keyof typeof COLUMNS;

const HAS_TARGET = { item: "is named", supplier: "has the supplier", category: "has the category" };

export const TABLES = {
  warnings: {
    refusedColumn: (label: string, reason: string) => `${quoted(label)} is passed over: ${reason}.`,
    unusedColumns: (labels: Texts) => `This plan does not use ${named(labels, 30)}.`,
    hiddenColumns: (labels: Texts) => `${named(labels)} ${isOrAre(labels)} hidden, and read all the same.`,
    hiddenRows: (rows: readonly number[]) => `Hidden rows are included: ${rowList(rows)}.`,
    totalsPassedOver: (rows: readonly number[]) => `Totals are passed over: ${rowList(rows)}.`,
    namedLikeTotals: (names: Texts) =>
      `${named(names)} ${isOrAre(names)} planned in spite of the name, since the numbers are no totals.`,
    unknownUnit: (label: string, unit: string) =>
      `In ${quoted(label)}, ${quoted(unit)} is not a known unit and changes nothing.`,
    timeIgnored: (label: string, measure: string) =>
      `${quoted(label)} is taken as ${measure}, whatever its time.`,
    periodOverridden: (stated: string, asked: string) =>
      `The table's Period is ${stated}, but ${asked} was asked for. Numbers with no unit are not converted.`,
    periodImplied: (period: string, labels: Texts, from?: string) =>
      `The period is a ${period}, ${from ? `as in ${quoted(from)}` : "since none is given"}. With no unit stated, it applies to ${named(labels, 8)}.`,
    cellsWithoutUnit: (label: string, period: string) =>
      `Some cells of ${quoted(label)} state no unit, and are taken by the ${period}.`,
    byMeasure: (label: string, goods: string) =>
      `${quoted(label)} goes by the ${goods}, so every price and quantity is taken to do so too.`,
    readAsFractions: (label: string, largest: number) =>
      `${quoted(label)} has no bare number of 1 or more, so they are read as fractions: ${largest} is ${Number((100 * largest).toPrecision(6))}%. If ${largest}% is meant, write that in the cell.`,
    zeroTakenAsEmpty: (label: string, word: string) =>
      `A 0 in ${quoted(label)} is taken as no limit, since Excel can pass an empty cell as 0. For a limit of 0, type "${word}".`,
    netPrices: (label: string) =>
      `${quoted(label)} is without tax, so all prices are taken and given without it.`,
    noOffers: () => "The table has a header and no offers.",
    freeOffers: (names: Texts) => `No cost is given for ${named(names)}, which counts as free.`,
    offersInFractions: (label: string) =>
      `${quoted(label)} has no number of 1 or more, so they are read as fractions.`,
    noItemForOffers: (target: keyof typeof HAS_TARGET, wanted: Texts, loneOffer?: string) =>
      `No item ${HAS_TARGET[target]} ${named(wanted)}, so ${loneOffer ? `${quoted(loneOffer)} is` : "those quotes are"} not used.`,
    noItemForAllTargets: (names: Texts) =>
      `No one item has all that is asked of Item, Supplier and Category by ${named(names)}.`,
  },
  notes: {
    /** An error that spoils only a part of an item's result. */
    problem: (message: Message) => message,
    guessedCodePage: (name: string) =>
      `The file is not Unicode, and is read as ${name}. If names look wrong, save it as CSV UTF-8 or name its code page.`,
    chosenSheet: (name: string, hidden: boolean, option: string) =>
      `The ${hidden ? "hidden " : ""}sheet ${show(name)} is read. ${option} chooses another.`,
    looseHeadings: (pairs: readonly Texts[]) =>
      `Headings: ${pairs.map(([label, name]) => `${quoted(label)} is ${name}`).join("; ")}.`,
    unknownColumns: (labels: Texts, table: TableKind) =>
      `${named(labels, 30)} ${isOrAre(labels)} not ${COLUMNS[table][labels.length > 1 ? 1 : 0]} and ${isOrAre(labels)} passed over.`,
    sharedValues(pairs: readonly Texts[]) {
      const values = pairs.map(([name, value]) => `${name} is ${value}`);
      return `Where the table has no value, ${some(values, 30)}.`;
    },
    converted: (label: string, steps: Texts) => `${quoted(label)} is converted ${steps.join(", and ")}.`,
    readAsPercents: (label: string, largest: number) =>
      `${quoted(label)} is read as percents: ${largest} is ${largest}%.`,
    dashes: (label: string) =>
      `A dash in ${quoted(label)} is read as 0, or as not set where that is allowed.`,
    grossPrices: () => "Shelf prices are taken to include tax at the rate given. Profits are net of it.",
    taxTakenOut: (label: string) => `The tax is taken out of ${quoted(label)}.`,
    ownTruck: () => "The steady model adds the truck cost to the ordering cost.",
    sharedTrucks: (bySupplier: boolean) =>
      `The steady model adds an equal share of each truck's cost to its items' ordering costs.${bySupplier ? "" : " With no column for Supplier, a store's items share one truck."}`,
    /** Each key's heading in the list, and in the history where it differs. */
    joinedOn(keys: readonly Texts[]) {
      if (keys.length === 0) return "The history is taken to be that of the one item.";
      const on = keys.map(([label, there]) => quoted(label) + (there ? ` (there ${quoted(there)})` : ""));
      return `Items and history are joined on ${listOf(on, "and")}.`;
    },
  },
} satisfies Area;
