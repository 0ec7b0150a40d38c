// A sales history as a series for each item. One pass profiles its columns, from which one reading is decided and applied.
import { calendarsOf } from "./series";
import type { HistoryItem } from "../../estimate/history";
import type { Timing } from "../../estimate/series";
import { finding, paragraphOf, thatApply, type Finding } from "../../findings";
import type { Reconciliation } from "../../findings/reading";
import { InputError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import type { KnownSlot } from "../layout/slots";
import type { Source } from "../layout/source";
import { answersInText, NO_ANSWERS, OpenQuestions } from "./answers";
import { itemsOf, namesOf } from "./items";
import { linesOf } from "./lines";
import { profileOf } from "./profile";
import { readingOf, type Overview, type Reading } from "./reading";
import { columnFindings, reconcile, rowFindings } from "./reconciliation";
import type { HistoryKey } from "./vocabulary";

export interface Sales extends Overview {
  /** The columns of each item's `keys`. */
  keyColumns: KnownSlot<HistoryKey>[];
  /** `cost` is the last that the history gives for a unit. */
  items: (HistoryItem & { keys: string[]; currency?: string; cost: () => number | undefined })[];
  timing: Timing;
  /** The first and the last day on which any store traded. */
  start: number;
  end: number;
  /** Whether it records deliveries and waste day by day. */
  hasLedger: boolean;
  reconciliation: Reconciliation;
  /** What the user said of it, for a report to keep. */
  answers: string;
  findings: Finding[];
}

/** From a column of costs, or else the price on a line of delivery, if that is below the price of a sale. */
function costOf({ costAt, fate, paid, priced }: Reading, own: Int32Array): number | undefined {
  const latest = (valueAt: (line: number) => number): number | undefined =>
    Array.from(own, valueAt)
      .reverse()
      .find((value) => value > 0 && value < Infinity);
  const [bought, sold] = ["delivery", "sale"].map((kind) =>
    latest((line) => (fate[line] === kind ? paid[line] : 0)),
  );
  return latest(costAt) ?? (priced && bought && sold && bought < sold ? bought : undefined);
}

/** Throws `OpenQuestions` if the table can be read in several ways, and an `InputError` if in none. A bad item fails alone. */
export function* readSales(source: Source, answers = NO_ANSWERS): Task<Sales> {
  const profile = yield* profileOf(source, answers);
  if (profile.size === 0) throw new InputError("The history has a header row but no sales below it.");
  const reading = yield* readingOf(profile, answers);
  const { decisions, timing, columns, types, hours } = reading;
  if (decisions.problems.length > 0) throw decisions.problems[0];
  if (decisions.questions.length > 0) throw new OpenQuestions(decisions.questions);

  const { items: found, keyColumns } = itemsOf(reading);
  if (found.length === 0) throw new InputError(paragraphOf([finding("noRows"), ...rowFindings(reading)]));
  yield;
  const [lines, sound] = [linesOf(reading, found), found.filter(({ problem }) => !problem)];
  const { load, start, end, merged, findings: ofDays } = yield* calendarsOf(lines, sound, timing);
  const names = namesOf(keyColumns, found);
  const items = found.map((item, index): Sales["items"][number] => ({
    keys: item.keys,
    currency: item.currency,
    product: item.product,
    name: names[index] || `Item ${index + 1}`,
    cost: () => costOf(reading, item.lines),
    load: (until) => {
      if (item.problem) throw item.problem;
      return load(item, until);
    },
  }));
  const likeTotals = names.filter((_, index) => found[index].mayBeTotal);
  const findings = thatApply([
    ...(source.findings ?? []),
    answers.given.length > 0 && finding("answersUsed", answersInText(answers.given)),
    profile.shape.told,
    ...decisions.findings,
    likeTotals.length > 0 && finding("fittedLikeTotals", likeTotals),
    merged > 0 && finding(reading.isTill ? "tillLines" : "mergedRows", merged),
    ...ofDays,
    ...rowFindings(reading),
    ...columnFindings(reading),
  ]);
  const reconciliation = reconcile(reading, lines, items.length, [start, end]);
  const hasLedger = Boolean(timing.dated && timing.spacing === 1 && lines.delivered && lines.wasted);
  const read = { columns, types, hours, keyColumns, timing, start, end, hasLedger };
  return { ...read, items, reconciliation, answers: answersInText(answers.given), findings };
}
