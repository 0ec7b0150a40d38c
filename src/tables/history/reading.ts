// The one reading of a history: each column's role, the keys, and each kind of row. It is decided from the profile,
// step by step, and no step goes back on an earlier one.
import type { Timing } from "../../estimate/series";
import { finding, paragraphOf, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import { finish, type Task } from "../../tasks/task";
import { textOf } from "../cells/cell";
import { isCurrency } from "../cells/currencies";
import type { Slot } from "../layout/slots";
import { sourceOf, type Source } from "../layout/source";
import { decideAmounts, type Amounts } from "./amounts";
import { NO_ANSWERS, type Answers } from "./answers";
import type { Column } from "./column";
import { Decisions } from "./decisions";
import { Figures } from "./figures";
import { crossed, oneGroup, type Groups } from "./groups";
import { KeySample } from "./key-sample";
import { decideKeys, type Keys } from "./keys";
import { decidePrices, type Prices } from "./prices";
import { profileOf, type Profile } from "./profile";
import { decideRowKinds, type RowKinds } from "./row-kinds";
import { decideShelves, type Shelves } from "./shelves";
import { decideTime, type Time } from "./time";
import type { HistoryKey } from "./vocabulary";

/** A column with the role that it was given, and why if that is not what its heading says. */
export type ColumnUse = Slot<HistoryKey> & { first: string; reason?: Finding };

export interface Reading extends Amounts, RowKinds, Keys, Prices, Shelves {
  decisions: Decisions;
  columns: ColumnUse[];
  time?: Time;
  timing: Timing;
  /** The lines grouped by their keys. */
  items: Groups;
  wasteShare?: Figures;
  promotions: Column[];
}

/** How a history is read, as far as a host shows it for the user to correct. */
export type Overview = Pick<Reading, "columns" | "types" | "hours">;

/** What the history cannot do without, and what it does without. */
function checkComplete({ decisions, time, isCounted, isTill, priced, discount, keys }: Reading): void {
  const { problems, findings, reasons, roles, answers } = decisions;
  const lacks = (role: HistoryKey, name: string): number => {
    const why = [...reasons].filter(([{ slot }]) => slot.key === role).map(([, reason]) => reason);
    return problems.push(new InputError(paragraphOf([finding("noSuchColumn", name), ...why]), "ambiguous"));
  };
  const hasReceipts = [...roles.values()].includes("receipt");
  if (isCounted && !answers.unitsPerRow)
    if (time && (isTill || (hasReceipts && keys.length > 0))) findings.push(finding("rowIsUnit"));
    else lacks("quantity", "quantity (units sold)");
  if (!time && !priced) lacks("price", "price or date");
  if (!time && hasReceipts) lacks("date", "dates, by which to add up its receipts");
  if (!priced) findings.push(finding("noPriceColumn", Boolean(discount)));
}

export function* readingOf(profile: Profile, answers: Answers): Task<Reading> {
  const decisions = new Decisions(profile, answers);
  yield;
  const time = decideTime(decisions);
  const amounts = decideAmounts(decisions, time);
  yield;
  const kinds = decideRowKinds(decisions, time, amounts);
  yield;
  const keys = decideKeys(
    decisions,
    new KeySample(kinds.fate, time, amounts),
    Boolean(time),
    kinds.warehouse,
  );
  yield;
  const items = crossed(oneGroup(profile.size), ...keys.keys.map(({ names }) => names));
  const prices = decidePrices(decisions, amounts, items, kinds.fate);
  yield;
  // A heading such as "Units sold per day" says what a quantity covers, however far apart the rows are.
  const length = (amounts.quantity ?? amounts.revenue)?.column.slot.unit.days ?? time?.spacing;
  const timing = {
    spacing: time?.spacing,
    length,
    dated: Boolean(time?.dated),
    ordered: Boolean(time?.days.length),
  };
  const shelves = decideShelves(decisions, amounts.units, length);
  const wasteShare = Figures.of(
    decisions,
    "wasteShare",
    amounts.wasted[0] ? undefined : decisions.first("wasteShare"),
  )?.take();
  const promotions = decisions.takeAll("promotion");
  decisions.takeAll("receipt");
  for (const column of decisions.takeAll("currency")) {
    const named = [...column.map(textOf).entries()].filter(([, text]) => isCurrency(text));
    decisions.checks.push({ codes: column.codes, currencies: new Map(named) });
  }
  const { roles, reasons } = decisions;
  const columns = decisions.columns.map((one) => ({
    ...one.slot,
    key: roles.get(one),
    first: one.textAt(0),
    reason: reasons.get(one),
  }));
  const parts = { ...amounts, ...kinds, ...keys, ...prices, ...shelves };
  const reading = { ...parts, decisions, columns, time, timing, items, wasteShare, promotions };
  checkComplete(reading);
  return reading;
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
