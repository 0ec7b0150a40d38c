// A sales history as a series for each item. One pass profiles its columns, from which one reading is decided and applied.
import type { HistoryItem } from "../../estimate/history";
import type { Timing } from "../../estimate/series";
import { finding, paragraphOf, thatApply, type Finding } from "../../findings";
import type { Reconciliation } from "../../findings/reading";
import { InputError } from "../../model/errors";
import { sum } from "../../store/trial/arithmetic";
import { mapTask, type Task } from "../../tasks/task";
import { namesPlace } from "../layout/keys";
import type { KnownSlot } from "../layout/slots";
import type { Source } from "../layout/source";
import { NO_ANSWERS, OpenQuestions, type Answer } from "./answers";
import { itemsOf, namesOf, type ItemLines } from "./items";
import type { Fate, Lines } from "./line-table";
import { linesOf } from "./lines";
import { profileOf } from "./profile";
import { columnFindings, overviewOf, readingOf, type Overview, type Reading } from "./reading";
import { reconcile } from "./reconciliation";
import { markClearance, markUnusable } from "./screening";
import { seriesOf } from "./series";
import { storeOf, tradeOf, writesZeros, type Store, type Trade } from "./stores";
import { HEADING, type HistoryKey } from "./vocabulary";

export interface Sales extends Overview {
  /** The columns of each item's `keys`. */
  keyColumns: KnownSlot<HistoryKey>[];
  /** `cost` is the last that the history gives for a unit. */
  items: (HistoryItem & { keys: string[]; currency?: string; cost: () => number | undefined })[];
  timing: Timing;
  /** The first and the last day on which any store traded. */
  start: number;
  end: number;
  reconciliation: Reconciliation;
  /** What the user said of it, for a report to keep. */
  answers: readonly Answer[];
  findings: Finding[];
}

/** Screens each item's lines, finds the days on which each store was shut, and marks the sales of those days. */
function* screen(
  reading: Reading,
  lines: Lines,
  items: readonly ItemLines[],
  placeOf: (item: ItemLines) => string,
): Task<{ stores: Map<string, Store>; withZeros: boolean; merged: number }> {
  // A line that a column of markdowns marks may be the day's remainder, sold off.
  const offers = lines.promotions.filter(
    (_, part) => !HEADING.markdown.test(reading.promotions[part].phrase),
  );
  const isOffer = (line: number): boolean => offers.some(({ codes, values }) => values[codes[line]] > 0);
  const byStore = new Map<string, Int32Array[]>();
  let merged = 0;
  for (const item of items.filter(({ problem }) => !problem)) {
    const repeats = markUnusable(lines, item.lines);
    if (repeats > 0) markClearance(lines, item.lines, isOffer);
    merged += repeats;
    if (!byStore.get(placeOf(item))?.push(item.lines)) byStore.set(placeOf(item), [item.lines]);
    yield;
  }
  const trades = new Map<string, Trade>();
  for (const [place, own] of byStore) trades.set(place, yield* tradeOf(lines, own));
  const withZeros = writesZeros([...trades.values()]);
  const stores = new Map<string, Store>();
  for (const [place, trade] of trades) {
    const store = storeOf(trade, lines.days, reading.timing, withZeros);
    stores.set(place, store);
    for (const own of byStore.get(place) ?? [])
      for (const line of own)
        if (store.shut[lines.period[line]] && lines.fate[line] === "sale") lines.fate[line] = "shut";
    yield;
  }
  return { stores, withZeros, merged };
}

/** What was made of the rows, beyond what the reconciliation counts. */
function rowFindings({ decisions, types, timing }: Reading, { fate, rowOf }: Lines): Finding[] {
  const { hiddenRows = [] } = decisions.profile.shape.source;
  const rowsWith = (test: (kind: Fate, line: number) => boolean): number[] => [
    ...new Set(fate.flatMap((kind, line) => (test(kind, line) ? rowOf(line) : []))),
  ];
  const [totals, undated] = (["total", "undated"] as const).map((kind) =>
    fate.includes(kind) ? rowsWith((own) => own === kind) : [],
  );
  const isHidden = new Set(hiddenRows);
  const hidden =
    isHidden.size > 0 ? rowsWith((kind, line) => kind !== "total" && isHidden.has(rowOf(line))) : [];
  return thatApply([
    types.length > 0 && finding("rowTypes", types),
    totals.length > 0 && finding("totalRows", totals),
    undated.length > 0 && finding("undatedRows", undated),
    hidden.length > 0 && finding("hiddenRows", hidden),
    timing.length ? finding("rowLength", timing.length) : finding("noRowLength"),
  ]);
}

/** The last cost that an item's lines give: in a column of costs, or as the price of a delivery that is below that of its sales. */
function costOf({ costAt, fate, paid, priced }: Reading, own: Int32Array): number | undefined {
  const latest = (valueAt: (line: number) => number): number | undefined =>
    Array.from(own, valueAt)
      .filter((value) => value > 0 && value < Infinity)
      .pop();
  const [bought, sold] = ["delivery", "sale"].map((kind) =>
    latest((line) => (priced && fate[line] === kind ? paid[line] : 0)),
  );
  return (costAt && latest(costAt)) ?? (bought && sold && bought < sold ? bought : undefined);
}

/** Throws `OpenQuestions` if the table can be read in several ways, and an `InputError` if in none. A bad item fails alone. */
export function* readSales(source: Source, answers = NO_ANSWERS): Task<Sales> {
  const profile = yield* profileOf(source, answers);
  if (profile.size === 0) throw new InputError("The history has a header row but no sales below it.");
  const reading = yield* readingOf(profile, answers);
  const { decisions, timing } = reading;
  if (decisions.problems.length > 0) throw decisions.problems[0];
  if (decisions.questions.length > 0) throw new OpenQuestions(decisions.questions);

  const { items: found, keyColumns } = itemsOf(reading);
  yield;
  const lines = linesOf(reading, found);
  if (found.length === 0)
    throw new InputError(paragraphOf([finding("noRows"), ...rowFindings(reading, lines)]));
  const partsOf = ({ keys }: ItemLines, places: boolean): string =>
    keys.filter((_, part) => namesPlace(keyColumns[part].key) === places).join("\n");
  const { stores, withZeros, merged } = yield* screen(reading, lines, found, (item) => partsOf(item, true));
  const all = [...stores.values()].filter((store) => store.last >= 0);
  const first = all.reduce((least, store) => Math.min(least, store.first), lines.days.length - 1);
  const last = all.reduce((most, store) => Math.max(most, store.last), 0);
  const [start, end] = [lines.days[first], lines.days[last]];

  const setting = { lines, timing, writesZeros: withZeros, last };
  const names = namesOf(
    keyColumns,
    found.map(({ keys }) => keys),
  );
  const items = yield* mapTask(found, (item, index): Sales["items"][number] => ({
    keys: item.keys,
    currency: item.currency,
    name: names[index] || `Item ${index + 1}`,
    product: partsOf(item, false),
    cost: () => costOf(reading, item.lines),
    load: (until) => {
      if (item.problem) throw item.problem;
      return seriesOf(item.lines, stores.get(partsOf(item, true)) as Store, setting, until);
    },
  }));

  const overview = overviewOf(reading);
  const likeTotals = items.filter((_, index) => found[index].mayBeTotal).map(({ name }) => name);
  const [shut, quiet] = [true, false].map((isShut) =>
    timing.spacing === 1 && !withZeros
      ? sum(all.map((store) => (store.blanksAreShut === isShut ? store.blanks : 0)))
      : 0,
  );
  const findings = thatApply([
    ...(source.findings ?? []),
    profile.shape.told,
    ...decisions.findings,
    likeTotals.length > 0 && finding("fittedLikeTotals", likeTotals),
    merged > 0 && finding(reading.isTill ? "tillLines" : "mergedRows", merged),
    !withZeros && !reading.isTill && timing.spacing !== undefined && finding("missingIsZero"),
    shut > 0 && finding("blankDaysShut", shut),
    quiet > 0 && finding("blankDaysOpen", quiet),
    ...rowFindings(reading, lines),
    ...columnFindings(overview, profile.shape.source),
  ]);
  const reconciliation = reconcile(reading, lines, items.length, [start, end]);
  return {
    ...overview,
    keyColumns,
    items,
    timing,
    start,
    end,
    reconciliation,
    answers: answers.given,
    findings,
  };
}
