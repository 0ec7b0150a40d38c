import { fitItems, type HistoryFit, type Quality } from "../estimate/history";
import type { Series } from "../estimate/series";
import { count, quoted, some } from "../tables/cells/phrases";
import { readSales, type Sales } from "../tables/history";
import type { HistoryOptions } from "../tables/history/columns";
import { warning, type Remark, type Source } from "../tables/layout/source";
import type { Task } from "../tasks/task";

/** A sales history with a fit for each item. */
export interface History extends Omit<Sales, "items"> {
  items: (Sales["items"][number] & { fit: HistoryFit; series: () => Series })[];
}

/** Throws an `InputError` if the columns or the dates are in doubt. A bad item fails alone. */
export function* readHistory(source: Source, options?: HistoryOptions): Task<History> {
  const sales = yield* readSales(source, options);
  return yield* fitted(sales);
}

/** With `until`, the fits know nothing of that day or later ones. */
export function* fitted(sales: Sales, until?: number): Task<History> {
  const known = sales.items.map((item) => ({ ...item, load: () => item.load(until) }));
  const fits = yield* fitItems(known, sales.timing);
  const items = sales.items.map((item, index) => ({
    ...item,
    fit: fits[index],
    series: () => item.load(until).series,
  }));
  return { ...sales, items };
}

type Finding = [name: string, text: string];

const TALLIES = {
  out: "Out of stock, and allowed for",
  shut: "Left out as shut",
  early: "Left out as before a launch",
  paused: "Left out as not on sale",
  odd: "Counted as no demand, though it may have been out of stock",
  cleared: "Left out as clearance",
} as const;

const namesOf = (fits: readonly HistoryFit[]): string =>
  some(
    fits.map(({ item }) => quoted(item)),
    4,
  );

/** What was left out of the fits or allowed for in them, counted over all items. */
export function leftOutOf(fits: readonly HistoryFit[]): Finding[] {
  const counted = (Object.keys(TALLIES) as (keyof typeof TALLIES)[]).flatMap((key): Finding[] => {
    const own = fits.filter(({ tally }) => tally?.[key]);
    if (own.length === 0) return [];
    const total = own.reduce((sum, { tally }) => sum + (tally?.[key] ?? 0), 0);
    const noun = key === "cleared" ? "unit" : (own[0].tally?.period ?? "");
    return [
      [
        TALLIES[key],
        `${count(total, noun)} ${own.length > 2 ? `across ${count(own.length, "item")}` : `of ${namesOf(own)}`}`,
      ],
    ];
  });
  const ended = fits.filter(({ ended }) => ended);
  return ended.length > 0 ? [...counted, ["No longer sold", namesOf(ended)]] : counted;
}

/** What the fits measure of today's running: one value, or the range over the items. */
export function measuredIn(fits: readonly HistoryFit[]): Finding[] {
  const range = (key: "fill" | "waste" | "gap", show: (value: number) => string): string => {
    const values = Float64Array.from(fits.flatMap((fit) => fit[key] ?? [])).sort();
    return values.length > 0
      ? [...new Set([values[0], values[values.length - 1]].map(show))].join(" to ")
      : "";
  };
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const findings: Finding[] = [
    ["Today's availability", range("fill", percent)],
    ["Today's waste", range("waste", percent)],
    ["Today's delivery days", [...new Set(fits.flatMap(({ days }) => days ?? []))].slice(0, 4).join("; ")],
    ["Days between deliveries", range("gap", (gap) => String(Number(gap.toFixed(1))))],
  ];
  return findings.filter(([, text]) => text);
}

export function fitRemarks(fits: readonly HistoryFit[]): Remark[] {
  const kinds: [string, Quality][] = [
    ["The history gives only a weak fit of sales to price for", "weak"],
    ["How sales answer to price is borrowed from other items for", "borrowed"],
    ["The history does not tell how sales answer to price for", "none"],
  ];
  const doubts = kinds.flatMap(([text, kind]) => {
    const own = fits.filter(({ quality, ended }) => quality === kind && !ended);
    return own.length > 0 ? `${text} ${namesOf(own)}.` : [];
  });
  const left = fits.flatMap(({ item, leftOut = [] }) => leftOut.map((text) => `${quoted(item)}: ${text}`));
  if (left.length <= 5) return [...doubts, ...left].map(warning);
  const tallies = leftOutOf(fits).map(([name, text]) => `${name}: ${text}.`);
  const summary = [
    "Some of the history is left out or allowed for, and each item's notes say which days.",
    ...tallies,
  ];
  return [...doubts, summary.join(" ")].map(warning);
}
