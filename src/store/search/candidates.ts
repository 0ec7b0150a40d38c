import { combinedQuote } from "../../model/quote";
import type { Task } from "../../tasks/task";
import { sum } from "../trial/arithmetic";
import { PolicyFamily, type PolicyParams } from "../trial/family";
import { checked, LONGEST_LIFE, type Quote } from "../trial/inputs";
import { isPatternOf, keepsLongestGap, patternOf, type Pattern } from "../trial/patterns";
import { dailyDemand, smallestOrder, survivalOf } from "../trial/quantities";
import { coversOf } from "../trial/covers";
import { steadyEstimate } from "./steady";
import type { Problem, Evaluation } from "./local-search";

const { max, min } = Math;

/** A quote, no preservation, or any `tau`. */
export type Option = Quote | "none" | "tau";

/** A family in the search, and where its tuning stands. */
export interface Candidate<At extends PolicyParams = PolicyParams> {
  family: PolicyFamily;
  params: At;
  tunesSpend: boolean;
  /** Whether its levels only move together. */
  even?: boolean;
  /** The steady model's profit, per period. */
  upperBound: number;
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

/** Every pattern with every option, at the steady model's price and spend, the most hopeful first. */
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
 * own then mostly fits noise, so the levels also go on as they are.
 */
export function evenEntries(candidate: Candidate<Evaluation>): Candidate[] {
  const { store, pattern } = candidate.family;
  return pattern.days.length > 1 && smallestOrder(store) > dailyDemand(store, candidate.params.p)
    ? [{ ...candidate, even: true }]
    : [];
}

/** Further starts, in each of which one delivery is large and the next only tops it up. */
export function lopsidedEntries(candidate: Candidate<Evaluation>): Candidate[] {
  const { family, params } = candidate;
  if (!params.multimodal || params.offsets.length === 1) return [];
  const scales = family.scalesAt(params);
  return scales.map((scale, index) => {
    const next = (index + 1) % scales.length;
    const units = 0.7 * scales[next].size;
    const offsets = [...params.offsets];
    offsets[index] += units / scale.sigma;
    offsets[next] -= units / scales[next].sigma;
    return { ...candidate, params: { safety: params.safety, offsets, p: params.p, tau: params.tau } };
  });
}

/**
 * Whether stock that counts against an order can expire before that order is sold. Profit then has peaks far apart,
 * and what one set of levels earns says little of another.
 */
export function isShortLived({ store, pattern, quote }: PolicyFamily): boolean {
  const life = store.life + (quote?.days ?? 0);
  return life >= 2 && life <= store.lead + max(...pattern.gaps) + 1;
}

/** A further start at today's levels, with the leader's quote, where those may stand on a peak of their own. */
export function todaysEntries(
  { store: { today } }: Problem,
  first: readonly Candidate[],
  leader: Candidate,
): Candidate[] {
  if (!today) return [];
  return first
    .filter(
      ({ family }) =>
        family.quote === leader.family.quote && isPatternOf(today, family.pattern) && isShortLived(family),
    )
    .map((candidate) => {
      const { p, tau } = candidate.params;
      return { ...candidate, params: { ...candidate.family.paramsOf(today), p, tau } };
    });
}

/** The candidate's family on fewer days, unless the rules forbid those. */
function leanerThan({ store, pattern, quote }: PolicyFamily, days: readonly number[]): PolicyFamily[] {
  if (days.length === 0 || days.length === pattern.days.length) return [];
  const leaner = new PolicyFamily(store, patternOf(days, 1), quote);
  return keepsLongestGap(store, leaner.pattern) ? [leaner] : [];
}

/** A further start without the days that seldom order, or whose levels are low, if there are any. */
export function leanerEntries(candidate: Candidate<Evaluation>): Candidate[] {
  const { family, params } = candidate;
  const { days } = family.pattern;
  const schedule = family.scheduleAt(params);
  const scales = family.scalesAt(params);
  const full = days.filter(
    (day, index) => schedule.levels[day] > scales[index].mean - scales[index].size / 3,
  );
  const busy = days.filter((day) => !params.topUps.includes(day));
  return (full.join() === busy.join() ? [full] : [full, busy])
    .flatMap((fewer) => leanerThan(family, fewer))
    .map((leaner) => ({ ...candidate, family: leaner, params: leaner.paramsOf(schedule, params.safety) }));
}

/** Two starts without each top-up day: with the other levels as they are, and with those making up for it. */
export function entriesWithoutADay(candidate: Candidate<Evaluation>): Candidate[] {
  const { family, params } = candidate;
  const { days } = family.pattern;
  const { safety, offsets, p, tau } = params;
  return params.topUps.flatMap((idle) => {
    const stays = (_: number, index: number): boolean => days[index] !== idle;
    return leanerThan(family, days.filter(stays)).flatMap((leaner) =>
      [
        leaner.paramsOf(family.scheduleAt(params), safety),
        { safety, offsets: offsets.filter(stays), p, tau },
      ].map((start) => ({ ...candidate, family: leaner, params: start })),
    );
  });
}
