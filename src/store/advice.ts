// The search's answer against today's policy.
import { finding } from "../findings";
import { brokenRules, findingsOnBest, findingsOnTrial } from "./notes";
import { nearEnough } from "./search/simplest";
import type { Objective } from "./trial/books";
import type { Quote, Store } from "./trial/inputs";
import { isPatternOf, patternIn, type Pattern } from "./trial/patterns";
import { gainOf, trialOf, type Run, type Trial } from "./trial/run";

/** What an item shares with others. */
export interface Sharing {
  supplier: string;
  /** When its truck comes. */
  truck?: Pattern;
  /** The shared quote that is taken, as it acts on this item. Its cost per period is 0 here, and in `sharedPart`. */
  shared?: Quote;
  /** `truckPart` and `sharedPart` together, per period. `buyer` and `total` are after it. */
  overhead: number;
  truckPart: number;
  sharedPart: number;
}

export const UNSHARED: Sharing = { supplier: "", overhead: 0, truckPart: 0, sharedPart: 0 };

/** Of whoever decides, per period. They add up to the gain. */
export interface Gains {
  /** From the best levels on today's days, then from the plan's days, then its preservation, and last its price. */
  availability: number;
  days: number;
  preservation: number;
  price: number;
}

/** A schedule, beside today's policy where that is known. `quote` is the item's own. */
export interface Advice extends Trial, Sharing {
  before?: Trial & Sharing;
  /** Whether today's levels follow from the store's own figures, so that better ones are a gain. */
  levelsKnown?: boolean;
  /** The gain over `before` by decision, where that was asked for. */
  gains?: Gains;
}

/**
 * Today's policy, if it keeps the rules and the other gains no more than is near enough, or than chance could give.
 * Where today's levels were only taken to be the best, other levels alone are no gain either.
 */
export function betterOf(store: Store, objective: Objective, found: Run, today?: Run): Run {
  // Today's run is without a shared quote, which no item can opt out of.
  if (!today || store.shared || brokenRules(store, today).length > 0) return found;
  const { p, tau, quote } = found.schedule;
  const onlyLevels =
    isPatternOf(today.schedule, patternIn(found.schedule)) && p === today.schedule.p && !tau && !quote;
  const asOften = found.tally.deliveries > 0.95 * today.tally.deliveries;
  if (onlyLevels && asOften && store.inferred?.from === "best levels") return today;
  const { gain, error } = gainOf(objective, found, today);
  return gain > Math.max(2 * error, nearEnough(p, found.figures)) ? found : today;
}

/**
 * A run as advice. `today` is today's policy on the same draws. On a truck, an item that earns less than today may
 * do so for the others' sake, so what a rule costs is left for the truck to tell.
 */
export function adviceOf(
  store: Store,
  objective: Objective,
  played: Run,
  quotes: readonly Quote[],
  today?: Run,
  onTruck = false,
): Advice {
  const findings = findingsOnBest(store, objective, played, quotes.length > 0);
  const cost = today && !onTruck ? today.figures[objective] - played.figures[objective] : 0;
  const broken = today ? brokenRules(store, today) : [];
  if (played === today) findings.unshift(finding("keepToday"));
  else if (cost > 0 && broken.length > 0)
    findings.push(finding("costOfRules", broken, cost, store.given.period ?? "day", "item"));
  return {
    ...trialOf(played, findings),
    ...UNSHARED,
    quote: quotes.find(({ name }) => name === played.schedule.quote?.name),
    ...(store.shared && { shared: store.shared }),
    ...(today && !store.booked && store.inferred?.from !== "best levels" && { levelsKnown: true }),
    ...(today && { before: { ...trialOf(today, findingsOnTrial(store, today)), ...UNSHARED } }),
  };
}
