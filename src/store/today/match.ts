// Without a ledger, today's demand, spoilage and levels are unknown. They are calibrated until a run of today's days
// sells and wastes what the store says: roughly first, and then on the draws that are reported.
import type { Task } from "../../tasks/task";
import type { RunFigures } from "../trial/books";
import { drawDemand } from "../trial/draws";
import type { Pattern, Schedule, Store } from "../trial/inputs";
import { reportingDraws, weeksFor } from "../trial/run";
import { Fitting, LEAST_FILL, reachOf, startOf, type Guess } from "./fitting";
import type { Stated } from "./stated";

const { abs, max, min } = Math;

/** A run that is this far from the store's figures is not the store's. */
export const MISMATCH = 0.005;
/** No stock meets all of an uncertain demand, so an availability of 100% is read as this. */
const HIGHEST_FILL = 0.999;
/** A waste of 0% is read as allowing this much expiry. */
const ROUNDED_AWAY = 0.002;
const ROUGH = { seed: 300, weeks: 480, tolerance: 0.001 };
const FINE_TOLERANCE = 1e-4;

export interface Match {
  store: Store;
  schedule: Schedule;
  figures: RunFigures;
  /** Whether those are the store's own figures. */
  matches: boolean;
  /** The levels start as the best, or as those of today's availability, and then move if the waste calls for it. */
  levels: "unmoved" | "lowered" | "raised";
  /** The run at the levels that they start as, before any spoilage. */
  unspoilt: RunFigures;
}

/** How far a run is from the store's figures: in its share of waste, and in sales as a share of themselves. */
function missOf(
  { params: { figures } }: Guess,
  { waste = figures.waste, sales = figures.sold }: Stated,
): number {
  return abs(figures.waste - waste) + (sales > 0 ? abs(figures.sold / sales - 1) : 0);
}

const wasteOf = ({ params }: Guess): number => params.figures.waste;

/** Where expiry alone wastes too much, a variability that was only assumed gives way first, and then the levels. */
function* withLessExpiry(
  rough: Fitting,
  first: Guess,
  most: number,
  stated: Stated,
): Task<[Guess, Match["levels"]]> {
  const isAssumed = first.store.given.cv === undefined;
  const guess = isAssumed ? yield* rough.withLessVariability(first, most, stated.fill) : first;
  if (wasteOf(guess) <= most) return [yield* withSpoilage(rough, guess, stated), "unmoved"];
  const lowered = yield* rough.withLowerLevels(guess, most, stated.sales);
  return lowered ? [lowered, "lowered"] : [wasteOf(guess) < most + MISMATCH ? guess : first, "unmoved"];
}

/** All the waste that does not expire at these levels is spoilage. */
function* withSpoilage(rough: Fitting, from: Guess, { waste, sales, fill }: Stated): Task<Guess> {
  const spoilt = waste ? yield* rough.withDecay(from, waste, fill ?? "best") : from;
  const guess = yield* rough.withSales(spoilt, sales, fill ?? "best");
  return fill ? guess : yield* rough.tuned(guess, fill);
}

/** In turns, spoilage is set to the part of the waste that is not unsold, and the levels rise until all of it is wasted. */
function* withOverOrdering(
  rough: Fitting,
  from: Guess,
  { waste = 0, unsold = 1, sales }: Stated,
): Task<Guess> {
  let guess = yield* rough.withWastefulLevels(from, waste);
  for (let pass = 0; unsold < 1 && pass < 2; pass++) {
    guess = yield* rough.withDecay(
      guess,
      (1 - unsold) * waste,
      "kept",
      ({ waste, expired }) => waste - expired,
    );
    guess = yield* rough.withWastefulLevels(guess, waste);
  }
  return yield* rough.withSales(guess, sales, "kept");
}

/** Waste and sales jump where a level passes a whole case, so after the first pass the levels stay fixed. */
function* polished(
  fine: Fitting,
  from: Guess,
  stated: Stated,
  first: number | "kept",
  byLevels: boolean,
): Task<Guess> {
  const { waste, sales } = stated;
  let guess = yield* fine.play(from.store, from, first);
  let closest = guess;
  for (const levels of [first, "fixed", "fixed", "fixed"] as const) {
    if (missOf(closest, stated) < 3 * FINE_TOLERANCE) break;
    if (waste)
      guess = yield* byLevels ? fine.withWastefulLevels(guess, waste) : fine.withDecay(guess, waste, levels);
    guess = yield* fine.withSales(guess, sales, levels);
    if (missOf(guess, stated) < missOf(closest, stated)) closest = guess;
  }
  return closest;
}

export function* matchOf(store: Store, pattern: Pattern, given: Stated): Task<Match> {
  const stated = { ...given, fill: given.fill && min(given.fill, HIGHEST_FILL) };
  const { p, sales, waste, unsold = 0, fill } = stated;
  const most = max(waste ?? 1, ROUNDED_AWAY);
  const roughDraws = (guessed: Store): Task<Float64Array> =>
    drawDemand(guessed, ROUGH.seed, weeksFor(guessed, ROUGH.weeks));
  const rough = new Fitting(pattern, roughDraws, ROUGH.tolerance);
  const start = { store, params: startOf(pattern, p) };
  let guess = yield* rough.play(waste === undefined ? store : { ...store, kappa: 0 }, start, fill ?? "best");
  const matchFor = (found: Guess, matches: boolean, levels: Match["levels"], unspoilt: Guess): Match => ({
    ...{ store: found.store, schedule: rough.scheduleOf(found), figures: found.params.figures },
    ...{ matches: matches && missOf(found, stated) <= MISMATCH, levels, unspoilt: unspoilt.params.figures },
  });
  // Where the vendor makes less than a case between today's deliveries, nothing comes, and nothing can be fitted.
  if (guess.params.figures.sold === 0) return matchFor({ ...guess, store }, true, "unmoved", guess);

  guess = yield* rough.withSales(guess, sales, fill ?? "best");
  const first = wasteOf(guess) > most ? yield* rough.tuned(guess, fill) : guess;
  let levels: Match["levels"] = unsold * (waste ?? 0) > wasteOf(first) ? "raised" : "unmoved";
  if (levels === "raised") guess = yield* withOverOrdering(rough, first, stated);
  else if (wasteOf(first) > most) [guess, levels] = yield* withLessExpiry(rough, first, most, stated);
  else guess = yield* withSpoilage(rough, first, stated);

  const meetsFill = ({ params }: Guess): boolean => abs(params.figures.fill - (fill ?? NaN)) < MISMATCH;
  const fine = new Fitting(pattern, reportingDraws, FINE_TOLERANCE);
  const keeps = fill && levels === "unmoved" && meetsFill(guess) ? fill : "kept";
  guess = yield* polished(fine, guess, stated, keeps, levels !== "unmoved");
  const isStarved =
    !fill && sales && guess.params.figures.fill < LEAST_FILL * reachOf(store, pattern) - 2 * MISMATCH;
  const leavesFill = fill && levels !== "unmoved" && !meetsFill(guess);
  return matchFor(guess, !isStarved && !leavesFill, levels, first);
}
