// The search's answer against today's policy.
import { finding } from "../findings";
import { brokenRules, findingsOnBest, findingsOnTrial } from "./notes";
import { nearEnough } from "./search/simplest";
import { bookedFigures, type Objective } from "./trial/books";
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
  /** The part of that which comes from ordering less. The rest is from fewer empty shelves. */
  orderingLess: number;
  days: number;
  preservation: number;
  price: number;
}

/** A schedule, beside today's policy where that is known. `quote` is the item's own. */
export interface Advice extends Trial, Sharing {
  before?: Trial & Sharing;
  /** Whether today's levels follow from the store's own figures, so that better ones are a gain. */
  levelsKnown?: boolean;
  /** The share of today's waste that reaches its date unsold, where that can be told. */
  unsold?: number;
  /** Where it cannot: what ordering less would gain if it were all unsold, where that is over 1% of revenue. */
  gainIfUnsold?: number;
  /** The gain over `before` by decision, where that was asked for. */
  gains?: Gains;
}

/** The share of revenue from which the other reading of today's waste is worth telling. */
const NOTABLE_GAIN = 0.01;

function gainIfUnsold(
  store: Store,
  objective: Objective,
  { schedule: { p }, figures }: Run,
): number | undefined {
  if (!store.ifUnsold) return undefined;
  const [today, lean] = [figures, store.ifUnsold].map(
    ({ sold, waste }) =>
      bookedFigures(store, p, { ...figures, demand: sold, sold, wasted: (sold * waste) / (1 - waste) })[
        objective
      ],
  );
  return lean - today > NOTABLE_GAIN * p * figures.sold ? lean - today : undefined;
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
  if (onlyLevels && asOften && !store.levelsKnown) return today;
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
  if (played === today) findings.unshift(finding("keepToday", today.asToday === true));
  else if (cost > 0 && broken.length > 0)
    findings.push(finding("costOfRules", broken, cost, store.given.period ?? "day", "item"));
  const ifUnsold = today && gainIfUnsold(store, objective, today);
  if (ifUnsold) findings.push(finding("mayBeUnsold", ifUnsold, store.given.period ?? "day"));
  return {
    ...trialOf(played, findings),
    ...(ifUnsold && { gainIfUnsold: ifUnsold }),
    ...(store.unsold !== undefined && { unsold: store.unsold }),
    ...UNSHARED,
    quote: quotes.find(({ name }) => name === played.schedule.quote?.name),
    ...(store.shared && { shared: store.shared }),
    ...(store.levelsKnown && { levelsKnown: true }),
    ...(today && { before: { ...trialOf(today, findingsOnTrial(store, today)), ...UNSHARED } }),
  };
}
