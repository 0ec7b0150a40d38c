// Whether a plan kept its promise in a replay, over all items.
import { count } from "../findings/phrases";
import { listOf, percent, ToolkitError } from "../model/errors";
import { sum } from "../model/lists";
import { standardError } from "../store/trial/arithmetic";
import type { PlayedDay } from "../store/replay";
import type { ItemReplay, Replay } from "./replay";

/** A miss under the first always passes, and one over the second never does. Between them it passes if chance could give it. */
const MISS = { least: 0.02, most: 0.05 };

/** A gain may fall short of its promise by this share of that, or else by this share of the profit. */
const GAIN_MISS = { ofPromise: 1 / 3, ofProfit: 0.02 };
/** A plan that promises more than this share of its profit must at least beat the store. */
const LEAST_PROMISE = 0.005;

interface Share {
  promised: number;
  replayed: number;
}

export interface Verdict {
  /** The items that were replayed. */
  count: number;
  fill: Share;
  waste: Share;
  total: number;
  /** Over the store's books, and as promised, for the items that have a today. */
  gain?: number;
  gainPromised?: number;
  /** A sentence on what fell short of the promise, if anything did. */
  failure?: string;
  sentence: string;
}

/** Twice the standard error of the share `part` of the sum of `whole`, from its spread over the replayed weeks. */
function allowance(days: readonly PlayedDay[], part: keyof PlayedDay, whole: (keyof PlayedDay)[]): number {
  const shares: number[] = [];
  for (let end = days.length; end >= 7; end -= 7) {
    const week = days.slice(end - 7, end);
    const total = (key: keyof PlayedDay): number => sum(week.map((day) => day[key]));
    shares.push(total(part) / sum(whole.map(total)));
  }
  return Math.min(MISS.most, Math.max(MISS.least, 2 * standardError(shares) || 0));
}

function missesGain(gain: number, promised: number, profit: number): boolean {
  const leeway = Math.max(GAIN_MISS.ofPromise * Math.abs(promised), GAIN_MISS.ofProfit * profit);
  return gain < promised - leeway || (gain <= 0 && promised > LEAST_PROMISE * profit);
}

export function spanInWords(days: number): string {
  return days % 7 === 0 && days > 7 ? `${days / 7} weeks` : count(days, "day");
}

/** Each item's promise counts by its real demand, or by what it received. */
export function verdictOn({ rows, days }: Replay): Verdict {
  const results = rows.flatMap(({ result }) => (result instanceof ToolkitError ? [] : [result]));
  const shareOf = (key: "fill" | "waste", weight: (result: ItemReplay) => number): Share => {
    const mean = (field: typeof key | `${typeof key}_promised`): number =>
      sum(results.map((result) => weight(result) * result[field])) / sum(results.map(weight)) || 0;
    return { promised: mean(`${key}_promised`), replayed: mean(key) };
  };
  const fill = shareOf("fill", ({ sold, fill }) => (fill > 0 ? sold / fill : 0));
  const waste = shareOf("waste", ({ received }) => received);
  const failed: string[] = [];
  if (fill.promised - fill.replayed > allowance(days, "sold", ["demand"])) failed.push("met less demand");
  if (waste.replayed - waste.promised > allowance(days, "wasted", ["sold", "wasted"]))
    failed.push("wasted more");
  const [total, gain, gainPromised] = (["total", "gain", "gain_promised"] as const).map((key) => {
    const known = results.flatMap((result) => result[key] ?? []);
    return known.length > 0 ? sum(known) : undefined;
  });
  if (
    gain !== undefined &&
    gainPromised !== undefined &&
    missesGain(gain, gainPromised, Math.abs(total ?? 0))
  )
    failed.push("gained less");
  const sentence =
    results.length === 0
      ? "No item could be replayed."
      : `On the last ${spanInWords(days.length)}, which it had not seen, the plan met ${percent(fill.replayed)} of demand against ${percent(fill.promised)} promised, and wasted ${percent(waste.replayed)} against ${percent(waste.promised)}.`;
  return {
    count: results.length,
    fill,
    waste,
    total: total ?? 0,
    gain,
    gainPromised,
    failure:
      failed.length > 0
        ? `The plan failed its replay: it ${listOf(failed, "and")} than it promised.`
        : undefined,
    sentence,
  };
}
