import { combinedQuote } from "../../model/quote";
import type { Task } from "../../tasks/task";
import { sum } from "../trial/arithmetic";
import { Candidate, type Setting } from "../trial/candidate";
import { checked, LONGEST_LIFE, type Quote } from "../trial/inputs";
import { isPatternOf, keepsLongestGap, patternOf, type Pattern } from "../trial/patterns";
import { dailyDemand, smallestOrder, survivalOf } from "../trial/quantities";
import { coversOf } from "../trial/covers";
import { steadyEstimate } from "./steady";
import type { Contest, Measured } from "./tuner";

const { max, min } = Math;

/** A quote, no preservation, or any `tau`. */
export type Option = Quote | "none" | "tau";

/** A candidate in the search, and where its tuning stands. */
export interface Entry<At extends Setting = Setting> {
  candidate: Candidate;
  setting: At;
  tunesSpend: boolean;
  /** Whether its levels only move together. */
  even?: boolean;
  /** The steady model's profit, per period. */
  hope: number;
}

/** Spends that each slow spoilage 1.5 times more than the last, as far as the budget and the revenue reach. */
function spendsToTry({ store, scale }: Contest): number[] {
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
export function* firstEntries(
  contest: Contest,
  options: readonly Option[],
  patterns: readonly Pattern[],
): Task<Entry[]> {
  const { store, objective, prices } = contest;
  // Without a name, so that a schedule's quote names only what the item itself takes.
  const shared = store.shared && { ...store.shared, name: "" };
  const entries: Entry[] = [];
  for (const option of options) {
    const quote = combinedQuote(typeof option === "string" ? undefined : option, shared);
    if (shared && quote) checked("The days of life that two quotes add", quote.days, LONGEST_LIFE);
    const tunesSpend = option === "tau" && store.scenario.y0 > 0;
    const spends = tunesSpend ? spendsToTry(contest) : [0];
    const survivals = spends.map((tau) => survivalOf(store, tau, quote));
    for (const pattern of patterns) {
      const candidate = new Candidate(store, pattern, quote);
      const offsets = pattern.days.map(() => 0);
      let best: Entry | undefined;
      for (const [index, tau] of spends.entries()) {
        const covers = coversOf(store, pattern, survivals[index]);
        // Nothing can be sold on the days between expiry and the next delivery.
        const reach = sum(covers.map(({ sold }) => sold)) / (7 * pattern.weeks);
        if (reach === 0 || reach < store.fill_min - 1e-9) break;
        const { p, profit } = steadyEstimate(store, objective, prices, pattern, covers, quote);
        const setting = { safety: store.cv > 0 ? 0.8 : 0, offsets, p, tau };
        if (!best || profit - tau > best.hope) best = { candidate, setting, tunesSpend, hope: profit - tau };
      }
      if (best) entries.push(best);
      yield;
    }
  }
  return entries.sort((one, other) => other.hope - one.hope);
}

/**
 * Where a case outlasts a day, a level on each delivery day orders one whenever it is due. Tuning each day on its
 * own then mostly fits noise, so the levels also go on as they are.
 */
export function evenEntries(entry: Entry<Measured>): Entry[] {
  const { store, pattern } = entry.candidate;
  return pattern.days.length > 1 && smallestOrder(store) > dailyDemand(store, entry.setting.p)
    ? [{ ...entry, even: true }]
    : [];
}

/** Further starts, in each of which one delivery is large and the next only tops it up. */
export function lopsidedEntries(entry: Entry<Measured>): Entry[] {
  const { candidate, setting } = entry;
  if (!setting.rugged || setting.offsets.length === 1) return [];
  const scales = candidate.scalesAt(setting);
  return scales.map((scale, index) => {
    const next = (index + 1) % scales.length;
    const units = 0.7 * scales[next].size;
    const offsets = [...setting.offsets];
    offsets[index] += units / scale.spread;
    offsets[next] -= units / scales[next].spread;
    return { ...entry, setting: { safety: setting.safety, offsets, p: setting.p, tau: setting.tau } };
  });
}

/**
 * Whether stock that counts against an order can expire before that order is sold. Profit then has peaks far apart,
 * and what one set of levels earns says little of another.
 */
export function isShortLived({ store, pattern, quote }: Candidate): boolean {
  const life = store.life + (quote?.days ?? 0);
  return life >= 2 && life <= store.lead + max(...pattern.gaps) + 1;
}

/** A further start at today's levels, with the leader's quote, where those may stand on a peak of their own. */
export function todaysEntries(
  { store: { today } }: Contest,
  first: readonly Entry[],
  leader: Entry,
): Entry[] {
  if (!today) return [];
  return first
    .filter(
      ({ candidate }) =>
        candidate.quote === leader.candidate.quote &&
        isPatternOf(today, candidate.pattern) &&
        isShortLived(candidate),
    )
    .map((entry) => {
      const { p, tau } = entry.setting;
      return { ...entry, setting: { ...entry.candidate.settingOf(today), p, tau } };
    });
}

/** The entry's candidate on fewer days, unless the rules forbid those. */
function leanerThan({ store, pattern, quote }: Candidate, days: readonly number[]): Candidate[] {
  if (days.length === 0 || days.length === pattern.days.length) return [];
  const leaner = new Candidate(store, patternOf(days, 1), quote);
  return keepsLongestGap(store, leaner.pattern) ? [leaner] : [];
}

/** A further start without the days that seldom order, or whose levels are low, if there are any. */
export function leanerEntries(entry: Entry<Measured>): Entry[] {
  const { candidate, setting } = entry;
  const { days } = candidate.pattern;
  const schedule = candidate.scheduleAt(setting);
  const scales = candidate.scalesAt(setting);
  const full = days.filter(
    (day, index) => schedule.levels[day] > scales[index].mean - scales[index].size / 3,
  );
  const busy = days.filter((day) => !setting.topUps.includes(day));
  return (full.join() === busy.join() ? [full] : [full, busy])
    .flatMap((fewer) => leanerThan(candidate, fewer))
    .map((leaner) => ({ ...entry, candidate: leaner, setting: leaner.settingOf(schedule, setting.safety) }));
}

/** Two starts without each top-up day: with the other levels as they are, and with those making up for it. */
export function entriesWithoutADay(entry: Entry<Measured>): Entry[] {
  const { candidate, setting } = entry;
  const { days } = candidate.pattern;
  const { safety, offsets, p, tau } = setting;
  return setting.topUps.flatMap((idle) => {
    const stays = (_: number, index: number): boolean => days[index] !== idle;
    return leanerThan(candidate, days.filter(stays)).flatMap((leaner) =>
      [
        leaner.settingOf(candidate.scheduleAt(setting), safety),
        { safety, offsets: offsets.filter(stays), p, tau },
      ].map((start) => ({ ...entry, candidate: leaner, setting: start })),
    );
  });
}
