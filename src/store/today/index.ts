// Today's policy: the store's own books where it has a ledger, and otherwise a run that is made to agree with its figures.
import { finding, thatApply, type Finding } from "../../findings";
import { demandAt } from "../../model/profit";
import type { Task } from "../../tasks/task";
import { bookedFigures } from "../trial/books";
import { PolicyFamily } from "../trial/family";
import type { Pattern, Store } from "../trial/inputs";
import { deliveriesAWeek } from "../trial/patterns";
import { smallestOrder } from "../trial/quantities";
import { run, type Run } from "../trial/run";
import { reachOf, scaled, startOf } from "./fitting";
import { matchOf, MISMATCH, type Match } from "./match";
import { todaysPattern } from "./pattern";
import { statedIn, type Stated } from "./stated";

const { abs } = Math;

/** Under this variability, a schedule has next to no stock in reserve. */
const NEARLY_CERTAIN = 0.1;

const deliveriesIn = ({ periodDays }: Store, pattern: Pattern): number =>
  (deliveriesAWeek(pattern) * periodDays) / 7;

/** Today as plain arithmetic. Demand is then what was sold and is known to have been missed, and no more. */
function withBooks(
  store: Store,
  pattern: Pattern,
  { p, sales: sold, waste, unsold = 0, fill }: Stated & { sales: number; waste: number },
  flow: { deliveries: number; stock: number },
): Store {
  const demand = sold / (fill ?? reachOf(store, pattern));
  const fitted = scaled(store, demand / demandAt(store.scenario, p));
  const books = { ...flow, demand, sold, wasted: (sold * waste) / (1 - waste), expired: unsold * waste };
  return { ...fitted, books, today: new PolicyFamily(fitted, pattern).scheduleAt(startOf(pattern, p)) };
}

/** What was assumed or changed to make the run agree, and where it could not be. */
function findingsOn(before: Store, { p, sales, waste, unsold, fill }: Stated, match: Match): Finding[] {
  const { store, figures, matches, levels, unspoilt } = match;
  const line = demandAt(before.scenario, p);
  if (!matches && fill && levels !== "unmoved") return [finding("booksAsGiven")];
  if (!matches && levels !== "raised")
    return thatApply([
      figures.waste > (waste ?? 1) + MISMATCH
        ? finding("expiryExceedsWaste", figures.waste, waste ?? 0)
        : finding("noLevelsMatch"),
      store.cv !== before.cv && finding("loweredVariability", before.cv, store.cv, waste ?? 0),
      !fill && finding("noGainFromAvailability"),
    ]);
  return thatApply([
    store.cv !== before.cv && finding("loweredVariability", before.cv, store.cv, waste ?? 0),
    store.cv !== before.cv && store.cv < NEARLY_CERTAIN && finding("nearlyCertainDemand"),
    levels === "lowered" && finding("loweredLevels", unspoilt.fill, figures.fill, unspoilt.waste, waste ?? 0),
    levels === "raised" && finding("overOrdered", unsold ?? 1),
    levels === "unmoved" && !fill && finding("assumedBestLevels", figures.fill),
    levels === "unmoved" &&
      fill !== undefined &&
      abs(figures.fill - fill) > 2 * MISMATCH &&
      finding("availabilityMissed", figures.fill, fill),
    waste !== undefined && store.kappa > 0 && finding("fittedSpoilage", figures.waste, store.kappa),
    sales !== undefined && abs(line / sales - 1) > 0.005 && finding("scaledDemand", sales, line),
  ]);
}

function* withMatch(store: Store, pattern: Pattern, stated: Stated): Task<Store> {
  const match = yield* matchOf(store, pattern, stated);
  const { figures, levels, unspoilt } = match;
  const { sales = figures.sold, waste = figures.waste, fill } = stated;
  // A day on which no whole case is needed has no delivery.
  const deliveries = Math.min(deliveriesIn(store, pattern), sales / (1 - waste) / smallestOrder(store));
  const found =
    match.matches || sales === 0
      ? { ...match.store, today: match.schedule }
      : withBooks(match.store, pattern, { ...stated, sales, waste }, { deliveries, stock: figures.stock });
  const earlier = store.findings.filter(({ kind }) => kind !== "assumedVariability" || found.cv === store.cv);
  const isOpen = stated.unsold === undefined && stated.waste !== undefined && found.kappa > 0;
  return {
    ...found,
    levelsKnown: levels === "raised" || fill !== undefined || (match.matches && levels === "lowered"),
    inferredFill: match.matches && !(abs(figures.fill - (fill ?? NaN)) < MISMATCH) ? figures.fill : undefined,
    unsold: stated.unsold ?? (stated.waste && !isOpen ? 1 : undefined),
    ifUnsold: isOpen ? { sold: sales * (fill ? 1 : unspoilt.fill), waste: unspoilt.waste } : undefined,
    findings: [...earlier, ...findingsOn(store, stated, match)],
  };
}

/**
 * The store with today's policy worked out, where it has today's price and deliveries. That policy sells today's
 * sales and wastes today's share, as far as they are given. A store that has been through this is returned as it is.
 */
export function* withToday(given: Store): Task<Store> {
  const { p_today } = given.given;
  if (given.today || p_today === undefined) return given;
  const { pattern, note } = todaysPattern(given) ?? {};
  if (!pattern) return given;
  const store = { ...given, findings: thatApply([...given.findings, note]) };
  const stated = statedIn(store, p_today);
  const { sales, waste, stock, unsold } = stated;
  if (stock === undefined || sales === undefined || waste === undefined)
    return yield* withMatch(store, pattern, stated);
  const deliveries = deliveriesIn(store, pattern);
  return {
    ...withBooks(store, pattern, { ...stated, sales, waste }, { deliveries, stock }),
    levelsKnown: true,
    unsold,
  };
}

/** Today's policy played out, or the store's books where they stand in for that. */
export function* todaysRun(store: Store, draws: Float64Array): Task<Run | undefined> {
  const { today, books } = store;
  const played = today && (yield* run(store, today, draws));
  if (!played || !books) return played;
  const deliveries = played.tally.deliveries && (books.deliveries * played.tally.days) / store.periodDays;
  const figures = bookedFigures(store, today.p, books);
  return { ...played, figures, tally: { ...played.tally, deliveries }, topUps: [], asToday: true };
}
