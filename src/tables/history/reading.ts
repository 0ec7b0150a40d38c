// The one reading of a history: each column's role, the keys, and each kind of row. It is decided from the profile,
// step by step, and no step goes back on an earlier one.
import { finding, thatApply, wordsOf, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import type { Timing } from "../../estimate/series";
import { finish, type Task } from "../../tasks/task";
import { normalise, RANK } from "../cells/headings";
import type { Slot } from "../layout/slots";
import { sourceOf, type Source } from "../layout/source";
import { decideAmounts, unitsIn, type Amounts } from "./amounts";
import { NO_ANSWERS, type Answers } from "./answers";
import { fillBlanks } from "./blanks";
import type { Column } from "./column";
import { Decisions } from "./decisions";
import { takeFigures, type Figures } from "./figures";
import { KeySample, rowsToTest } from "./key-sample";
import { decideKeys, type Keys } from "./keys";
import { decidePrices, type Prices } from "./prices";
import { profileOf, type Profile } from "./profile";
import { decideRowKinds, type RowKinds, type RowType } from "./row-kinds";
import { decideDoors, decideShelves, type Flags, type Shelves } from "./shelves";
import { decideTime, type Time } from "./time";
import { AMOUNT_KEYS, DISCOUNT_KEYS, HISTORY_WORDS, type HistoryKey } from "./vocabulary";

export interface Reading extends RowKinds, Keys, Prices, Shelves {
  decisions: Decisions;
  time?: Time;
  timing: Timing;
  amounts: Amounts;
  /** Each line's units, as the file has them. */
  units: Float64Array;
  wasteShare?: Figures;
  promotions: Column[];
  doors: Flags[];
  currency?: Column;
}

function lackOfColumn(decisions: Decisions, role: "price" | "quantity", name: string): InputError {
  const why = [...decisions.reasons].find(([{ slot }]) => slot.key === role)?.[1];
  return new InputError(wordsOf(finding("noSuchColumn", name, why && wordsOf(why))), "ambiguous");
}

export function* readingOf(profile: Profile, answers: Answers): Task<Reading> {
  const decisions = new Decisions(profile, answers);
  fillBlanks(decisions);
  yield;
  const time = decideTime(decisions);
  const amounts = decideAmounts(decisions, time);
  const { quantity, price, revenue } = amounts;
  const units = unitsIn(amounts, profile.size);
  yield;
  const kinds = decideRowKinds(decisions, time, amounts, units);
  yield;
  const priceAt = (line: number): number => price?.at(line) ?? (revenue?.at(line) ?? NaN) / units[line];
  const rows = rowsToTest(kinds.fate, time, priceAt, decisions.suggested("receipt")[0]);
  const keys = decideKeys(decisions, new KeySample(rows));
  yield;
  const prices = decidePrices(decisions, amounts, units, keys.items, kinds.fate);
  yield;
  const hasReceipts = decisions.takeAll("receipt").length > 0;
  // Till lines are by the day, however few of them there are.
  const spacing = time?.spacing ?? (time?.dated && (hasReceipts || time.hasTimes) ? 1 : undefined);
  // A heading such as "Units sold per day" says what a quantity covers, however far apart the rows are.
  const length = (quantity ?? revenue)?.column.slot.unit.days ?? spacing;

  if (amounts.unitsPerRow && !answers.unitsPerRow) {
    if (time && (keys.isTill || (hasReceipts && keys.keys.length > 0)))
      decisions.findings.push(finding("rowIsUnit"));
    else decisions.problems.push(lackOfColumn(decisions, "quantity", "quantity (units sold)"));
  }
  if (!time && !prices.priced) decisions.problems.push(lackOfColumn(decisions, "price", "price or date"));
  else if (!prices.priced) decisions.findings.push(finding("noPriceColumn", Boolean(prices.discount)));
  if (hasReceipts && !time)
    decisions.problems.push(
      new InputError(
        "The history has receipts but no date to add them up by. Add a column Date.",
        "ambiguous",
      ),
    );
  return {
    ...{ decisions, time, amounts, units, ...kinds, ...keys, ...prices },
    ...decideShelves(decisions, units, length),
    timing: { spacing, length, dated: Boolean(time?.dated), ordered: Boolean(time?.days.length) },
    wasteShare:
      amounts.wasted.length > 0
        ? undefined
        : takeFigures(decisions, decisions.suggested("wasteShare")[0], "wasteShare"),
    promotions: decisions
      .suggested("promotion", ...DISCOUNT_KEYS)
      .filter((column) => decisions.likely(column) === "promotion" || column.isChosen)
      .sort((first, second) => first.slot.index - second.slot.index)
      .map((column) => decisions.take(column, "promotion")),
    doors: decideDoors(decisions),
    currency: decisions.take(decisions.suggested("currency")[0]),
  };
}

/** A column with the role that it was given, for a user to check. */
export interface ColumnUse extends Slot<HistoryKey> {
  first: string;
  /** Why it is not what its heading says. */
  reason?: Finding;
}

/** How a history is read, in a form that a host can show and correct. */
export interface Overview {
  columns: ColumnUse[];
  types: RowType[];
  /** The opening hours in a day, where the time out of stock needs them. */
  hours?: number;
}

export function overviewOf({ decisions: { profile, roles, reasons }, types, hours }: Reading): Overview {
  const columns = profile.columns.map((column) => ({
    ...column.slot,
    key: roles.get(column),
    first: column.textAt(0),
    reason: reasons.get(column),
  }));
  return { columns, types, hours };
}

/** Which headings were understood loosely, and which columns were passed over. */
export function columnFindings({ columns }: Overview, { hiddenColumns }: Source): Finding[] {
  const nameOf = (key: HistoryKey): string => HISTORY_WORDS.column[key].name;
  const loose = columns.flatMap(({ key, rank, label }) =>
    key &&
    rank < RANK.chosen &&
    normalise(label) !== normalise(nameOf(key)) &&
    HISTORY_WORDS.match(label)?.rank !== RANK.exact
      ? [[label, nameOf(key)]]
      : [],
  );
  const unused = columns.filter(({ key, reason }) => !key && !reason).map(({ label }) => label);
  const hidden = columns
    .filter(({ key, index }) => key && hiddenColumns?.includes(index))
    .map(({ label }) => label);
  return thatApply([
    loose.length > 0 && finding("looseHeadings", loose),
    ...columns.map(({ reason }) => reason),
    unused.length > 0 && finding("unusedInHistory", unused),
    ...columns.map(
      ({ key, label, unit }) =>
        AMOUNT_KEYS.includes(key) &&
        unit.unknown !== undefined &&
        finding("unknownUnit", label, unit.unknown),
    ),
    hidden.length > 0 && finding("hiddenColumns", hidden),
  ]);
}

/** The reading of a table's first rows, to tell whether it is a history. Throws an `InputError` if it is no table. */
export function firstReading(
  source: Source,
  answers = NO_ANSWERS,
  anyHeadings = false,
): Reading & { isHistory: boolean } {
  const profile = finish(profileOf(sourceOf(source.head, source), answers, anyHeadings));
  const reading = finish(readingOf(profile, answers));
  const { problems, questions } = reading.decisions;
  const hasSales = problems.length === 0 && !questions.some(({ about }) => about.kind === "whichQuantity");
  return { ...reading, isHistory: profile.size > 0 && reading.time !== undefined && hasSales };
}
