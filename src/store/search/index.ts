import { InfeasibleError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming } from "../../model/message";
import { demandAt, tooExtreme } from "../../model/profit";
import type { Task } from "../../tasks/task";
import { breach, fillExcess, meetFill, type PolicyFamily } from "../trial/family";
import { firstCandidates, type Evaluated, type Option } from "./candidates";
import type { Store } from "../trial/inputs";
import {
  ALL_PATTERNS,
  allowedPatterns,
  distinctPatterns,
  keepsAllowedDays,
  keepsLongestGap,
} from "../trial/patterns";
import { allowedPrices, priceRoom } from "./prices";
import { successiveHalving } from "./halving";
import { run, type Run } from "../trial/run";
import { Shelf } from "../trial/shelf";
import type { Objective } from "../trial/books";
import { nearEnough, preferringTodaysPrice } from "./simplest";
import type { Problem } from "./local-search";

const { max, min } = Math;

/** How many finalists may fail a rule on the reported draws before the rule is taken to be out of reach. */
const MOST_CONFIRMED = 8;

/**
 * Plays a finalist on the reported draws. Where the least availability binds, these far longer draws set the
 * safety factor. Where capacity or the budget only just sufficed in the search, the price may have to rise.
 */
function* confirm({ store, prices }: Problem, { family, params }: Evaluated, draws: Float64Array): Task<Run> {
  const { fill_min } = store;
  const binds = fill_min > 0 && fillExcess(params.figures.fill, fill_min) < 0.02;
  for (let { p } = params, rise = 0.004; ; rise *= 2) {
    const at = (safety: number): Task<Run> => run(store, family.scheduleAt({ ...params, safety, p }), draws);
    let result = yield* at(params.safety);
    if (binds || result.figures.fill < fill_min)
      result = (yield* meetFill(fill_min, at, { x: params.safety, value: result }, 0.002)).value;
    if (breach(store, result.figures) === 0 || params.violation > 0 || p === prices.high || rise > 0.05)
      return result;
    p = prices.nearest(p + max(prices.step, rise * priceRoom(store, p)));
  }
}

function outOfReach({ fill_min, scenario }: Store, closest?: Run): InfeasibleError {
  if (closest && closest.figures.fill >= fill_min)
    return new InfeasibleError(
      naming`${mention("tau_max")} of ${show(scenario.tau_max ?? 0)} does not cover the quote.`,
    );
  if (fill_min === 0)
    return new InfeasibleError(naming`Stock from the ${mention("days")} expires before any day with demand.`);
  const reason = closest
    ? `capacity, shelf life and the delivery days allow about ${show(Math.floor(1000 * closest.figures.fill) / 1000)}`
    : "stock expires before the next delivery that the rules allow";
  return new InfeasibleError(naming`${mention("fill_min")} of ${show(fill_min)} cannot be met: ${reason}.`);
}

export function problemOf(store: Store, objective: Objective): Problem {
  const { scenario } = store;
  const prices = allowedPrices(store);
  const choke = scenario.a / scenario.b;
  const typical = prices.nearest((choke + min(scenario.w, choke / 2)) / 2);
  // Without an elasticity demand ends at an absurd price, so only a price that is allowed can set the scale.
  const scale = max(typical, scenario.w) * demandAt(scenario, typical);
  if (!(scale > 0 && scale < Infinity)) throw tooExtreme();
  const evenLevels = ALL_PATTERNS.some(
    (pattern) => pattern.weeks === 1 && keepsAllowedDays(store, pattern) && !keepsLongestGap(store, pattern),
  );
  return { store, objective, prices, shelf: new Shelf(store), scale, evenLevels };
}

/** The best schedule among the options, played on `draws`, which had no part in choosing it. */
export function* search(
  store: Store,
  objective: Objective,
  options: readonly Option[],
  draws: Float64Array,
): Task<Run> {
  if (store.fill_min === 1 && store.cv > 0)
    throw new InfeasibleError(
      naming`${mention("fill_min")} of 1 cannot be met: uncertain demand can exceed any stock.`,
    );
  const problem = problemOf(store, objective);
  const patterns = distinctPatterns(store, allowedPatterns(store));
  const finalists = yield* successiveHalving(problem, yield* firstCandidates(problem, options, patterns));

  // A rule that only just held in the search may fail on longer draws, or be dear to restore, in the last round too.
  // So each finalist that promised clearly more than the best so far is tried.
  let best: Run | undefined;
  let closest: Run | undefined;
  const failed = new Set<PolicyFamily>();
  let confirmed = 0;
  for (const candidate of finalists) {
    const { violation, figures, p } = candidate.params;
    if (confirmed === MOST_CONFIRMED) break;
    if (failed.has(candidate.family) || (confirmed > 0 && violation > 0)) continue;
    if (best && figures[objective] < best.figures[objective] + 3 * nearEnough(p, figures)) continue;
    confirmed++;
    const result = yield* confirm(problem, candidate, draws);
    if (breach(store, result.figures) > 0) {
      failed.add(candidate.family);
      if (!closest || result.figures.fill > closest.figures.fill) closest = result;
    } else if (!best || result.figures[objective] > best.figures[objective] + nearEnough(p, figures))
      best = result;
    if (best && store.fill_min === 0) break;
  }
  if (best) return yield* preferringTodaysPrice(problem, best, draws);
  const tooDear = closest && closest.figures.fill >= store.fill_min && closest.schedule.quote?.name;
  if (tooDear && options.length > 1) {
    const others = options.filter((option) => typeof option === "string" || option.name !== tooDear);
    return yield* search(store, objective, others, draws);
  }
  throw outOfReach(store, closest);
}
