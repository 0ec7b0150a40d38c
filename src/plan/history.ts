import { fitItems, type HistoryFit, type Quality } from "../estimate/history";
import type { Goods } from "../estimate/ledger";
import type { Series } from "../estimate/series";
import { finding, remarksOf, thatApply, wordsOf, type Finding, type Remark } from "../findings";
import { tallied, TALLY_NAMES } from "../findings/history";
import { FATE_NAMES } from "../findings/reading";
import { sum } from "../model/lists";
import { readSales, type Sales } from "../tables/history";
import type { Answers } from "../tables/history/answers";
import type { Source } from "../tables/layout/source";
import type { Task } from "../tasks/task";
import { withLedger } from "./ledgers";

/** A sales history with a fit for each item. */
export interface History extends Omit<Sales, "items"> {
  items: SoldItem[];
  fits: HistoryFit[];
}

/** `series` has the days that the fit knows. */
export type SoldItem = Sales["items"][number] & { fit: HistoryFit; series: () => Series };

/** Throws `OpenQuestions`, or another `InputError`, if the table cannot be read as it stands. A bad item fails alone. */
export function* readHistory(source: Source, answers?: Answers): Task<History> {
  return yield* fitted(yield* readSales(source, answers));
}

/**
 * A history that is fitted already stays as it is, unless there is more to know. `goodsOf` tells of the item at a place,
 * so that its ledger can show the days that ran out. With `until`, the fits know nothing of that day or later ones.
 */
export function* fitted(
  sales: Sales | History,
  goodsOf?: (place: number) => Goods | undefined,
  until?: number,
): Task<History> {
  const balances = sales.hasLedger && goodsOf;
  if ("fits" in sales && !balances && until === undefined) return sales;
  const items = sales.items.map((item, place) => {
    const load = balances ? withLedger(item.load, balances(place)) : item.load;
    return { ...item, load, series: () => load(until).series };
  });
  const known = items.map((item) => ({ ...item, load: () => item.load(until) }));
  const fits = yield* fitItems(known, sales.timing);
  return { ...sales, fits, items: items.map((item, place) => ({ ...item, fit: fits[place] })) };
}

/** What was left out of the fits or allowed for in them, counted over all items. */
function talliesOf(
  fits: readonly HistoryFit[],
): [kind: keyof typeof TALLY_NAMES, total: number, noun: string, items: string[]][] {
  return (Object.keys(TALLY_NAMES) as (keyof typeof TALLY_NAMES)[]).flatMap((kind) => {
    const own = fits.filter(({ tally }) => tally?.[kind]);
    const total = own.reduce((sum, { tally }) => sum + (tally?.[kind] ?? 0), 0);
    const noun = kind === "cleared" ? "unit" : (own[0]?.tally?.period ?? "");
    return own.length > 0 ? [[kind, total, noun, own.map(({ item }) => item)]] : [];
  });
}

type Named = [name: string, text: string];

export function leftOutOf(fits: readonly HistoryFit[]): Named[] {
  return talliesOf(fits).map(([kind, ...figures]) => [TALLY_NAMES[kind], tallied(...figures)]);
}

/** What the fits measure of today's running: one value, or the range over the items. */
export function measuredIn(fits: readonly HistoryFit[]): Named[] {
  const range = (key: "fill" | "waste" | "gap", show: (value: number) => string): string => {
    const values = Float64Array.from(fits.flatMap((fit) => fit[key] ?? [])).sort();
    return values.length > 0
      ? [...new Set([values[0], values[values.length - 1]].map(show))].join(" to ")
      : "";
  };
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const findings: Named[] = [
    ["Today's availability", range("fill", percent)],
    ["Today's waste", range("waste", percent)],
    ["Today's delivery days", [...new Set(fits.flatMap(({ days }) => days ?? []))].slice(0, 4).join("; ")],
    ["Days between deliveries", range("gap", (gap) => String(Number(gap.toFixed(1))))],
  ];
  return findings.filter(([, text]) => text);
}

/** With more findings on single items than this, they are counted together. */
const MOST_LISTED = 5;

/** What the fits say, for someone who will not read every item's notes. */
export function fitFindings(fits: readonly HistoryFit[]): Finding[] {
  const namesOf = (test: (fit: HistoryFit) => unknown): string[] => fits.filter(test).map(({ item }) => item);
  const [weak, borrowed, none] = (["weak", "borrowed", "none"] satisfies Quality[]).map((kind) =>
    namesOf(({ quality, ended, problem }) => quality === kind && !ended && !problem),
  );
  const ended = namesOf((fit) => fit.ended);
  const own = fits.flatMap(({ item, leftOut = [] }) => leftOut.map((one): Finding => ({ ...one, item })));
  const counted = talliesOf(fits).map(([kind, ...figures]) =>
    kind === "odd" ? finding("oddZerosOfItems", ...figures) : finding("tallyOfItems", kind, ...figures),
  );
  return thatApply([
    weak.length + borrowed.length > 0 && finding("unsureElasticities", weak, borrowed),
    none.length > 0 && finding("noElasticities", none),
    ended.length > 0 && finding("endedItems", ended),
    ...(own.length > MOST_LISTED ? counted : own),
  ]);
}

/** The reconciliation, and then what was found in reading. */
export function readingFindings({
  reconciliation,
  findings,
}: Pick<Sales, "reconciliation" | "findings">): Finding[] {
  return [finding("historyRead", reconciliation), finding("historyLeftOut", reconciliation), ...findings];
}

/** How a history was read, as a report keeps it. */
export interface HistoryRead {
  summary: string;
  /** A header, a row for each reason, and their sum. */
  accounts: (string | number)[][];
  answers: string;
}

export const ACCOUNTS_HEADING = "What was read";

export function historyRead({ reconciliation, answers }: Sales): HistoryRead {
  const { noun, takings, accounts } = reconciliation;
  const rows = accounts.map(({ reason, rows, units, money }) => [FATE_NAMES[reason], rows, units, money]);
  const sums = (["rows", "units", "money"] as const).map((key) => sum(accounts.map((one) => one[key])));
  const table = [
    [ACCOUNTS_HEADING, noun === "row" ? "Rows" : "Cells", "Units", "Money"],
    ...rows,
    ["In the file", ...sums],
  ];
  const summary = wordsOf(finding("historyRead", reconciliation));
  return { summary, accounts: table.map((row) => row.slice(0, takings === undefined ? 3 : 4)), answers };
}

export function fitRemarks(fits: readonly HistoryFit[]): Remark[] {
  return remarksOf(fitFindings(fits));
}
