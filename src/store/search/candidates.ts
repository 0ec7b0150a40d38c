import { sum } from "../../model/lists";
import { combinedQuote } from "../../model/quote";
import type { Task } from "../../tasks/task";
import { PolicyFamily } from "../trial/family";
import { checked, LONGEST_LIFE, type Quote } from "../trial/inputs";
import { keepsLongestGap, patternOf, type Pattern } from "../trial/patterns";
import { dailyDemand, smallestOrder, survivalOf } from "../trial/quantities";
import { coversOf } from "../trial/covers";
import { steadyEstimate } from "./steady";
import { advantage, type Evaluation, type Problem, type Start } from "./local-search";

const { min } = Math;

/** A quote, no preservation, or any `tau`. */
export type Option = Quote | "none" | "tau";

/** A family of schedules in the search, with the best parameters found for it so far. */
export interface Candidate extends Start {
  family: PolicyFamily;
  /** Its profit per period under certain demand, which uncertainty can only lower. */
  upperBound: number;
}

export interface Evaluated extends Candidate {
  params: Evaluation;
}

export function bestFirst({ params: one }: Evaluated, { params: other }: Evaluated): number {
  return advantage(other, one);
}

/** Spends that each slow spoilage 1.5 times more than the last, as far as the budget and the revenue reach. */
function spendsToTry({ store, scale }: Problem): number[] {
  const { y0, tau_max = Infinity } = store.scenario;
  const spends = [0];
  for (
    let factor = 1.5;
    spends.length < 30 && spends[spends.length - 1] < min(tau_max, scale / 4);
    factor *= 1.5
  )
    spends.push(min((factor - 1) / y0, tau_max));
  return spends;
}

/** Every pattern with every option, at the steady model's price and spend, the highest bound first. */
export function* firstCandidates(
  problem: Problem,
  options: readonly Option[],
  patterns: readonly Pattern[],
): Task<Candidate[]> {
  const { store, objective, prices } = problem;
  // Without a name, so that a schedule's quote names only what the item itself takes.
  const shared = store.shared && { ...store.shared, name: "" };
  const candidates: Candidate[] = [];
  for (const option of options) {
    const quote = combinedQuote(typeof option === "string" ? undefined : option, shared);
    if (shared && quote) checked("The days of life that two quotes add", quote.days, LONGEST_LIFE);
    const tunesSpend = option === "tau" && store.scenario.y0 > 0;
    const spends = tunesSpend ? spendsToTry(problem) : [0];
    const survivals = spends.map((tau) => survivalOf(store, tau, quote));
    for (const pattern of patterns) {
      const family = new PolicyFamily(store, pattern, quote);
      const offsets = pattern.days.map(() => 0);
      let best: Candidate | undefined;
      for (const [index, tau] of spends.entries()) {
        const covers = coversOf(store, pattern, survivals[index]);
        // Nothing can be sold on the days between expiry and the next delivery.
        const reach = sum(covers.map(({ sold }) => sold)) / (7 * pattern.weeks);
        if (reach === 0 || reach < store.fill_min - 1e-9) break;
        const { p, profit } = steadyEstimate(store, objective, prices, pattern, covers, quote);
        const params = { safety: store.cv > 0 ? 0.8 : 0, offsets, p, tau };
        if (!best || profit - tau > best.upperBound)
          best = { family, params, tunesSpend, upperBound: profit - tau };
      }
      if (best) candidates.push(best);
      yield;
    }
  }
  return candidates.sort((one, other) => other.upperBound - one.upperBound);
}

/**
 * Where a case outlasts a day, a level on each delivery day orders one whenever it is due. Tuning each day on its
 * own then mostly fits noise, so the candidate gets a copy whose levels only move together.
 */
export function withEvenLevels(candidate: Evaluated): Candidate[] {
  const { store, pattern } = candidate.family;
  return pattern.days.length > 1 && smallestOrder(store) > dailyDemand(store, candidate.params.p)
    ? [{ ...candidate, even: true }]
    : [];
}

/** Two starts without each top-up day: with the other levels as they are, and with those making up for it. */
export function withoutATopUp(candidate: Evaluated): Candidate[] {
  const { family, params } = candidate;
  const { store, pattern, quote } = family;
  const { safety, offsets, p, tau } = params;
  return params.topUps.flatMap((idle) => {
    const stays = (_: number, index: number): boolean => pattern.days[index] !== idle;
    const fewer = new PolicyFamily(store, patternOf(pattern.days.filter(stays), 1), quote);
    if (pattern.days.length === 1 || !keepsLongestGap(store, fewer.pattern)) return [];
    return [
      fewer.paramsOf(family.scheduleAt(params), safety),
      { safety, offsets: offsets.filter(stays), p, tau },
    ].map((start) => ({ ...candidate, family: fewer, params: start }));
  });
}
