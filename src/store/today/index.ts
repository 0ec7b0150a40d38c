// Today's policy, worked out so that its run agrees with the store's books.
import { finding, thatApply, type Finding } from "../../findings";
import { InputError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming } from "../../model/message";
import { demandAt } from "../../model/profit";
import type { Task } from "../../tasks/task";
import { figuresOf } from "../trial/books";
import { drawDemand } from "../trial/draws";
import { checked, type Schedule, type Store } from "../trial/inputs";
import type { Pattern } from "../trial/patterns";
import { smallestOrder } from "../trial/quantities";
import { reportingDraws, run, weeksFor, type Run } from "../trial/run";
import { Fitting, LEAST_FILL, type Guess } from "./fitting";
import { todaysPattern } from "./pattern";

const { abs, max, min } = Math;

/** No stock meets all of an uncertain demand, so an availability of 100% is read as this. */
const HIGHEST_FILL = 0.999;
/** A waste of 0% is read as allowing this much expiry. */
const ROUNDED_AWAY = 0.002;
/** A run that is this far from the books is not the store's. */
const MISMATCH = 0.005;
/** Under this variability, a schedule has next to no stock in reserve. */
const NEARLY_CERTAIN = 0.1;
const ROUGH = { seed: 300, weeks: 480, tolerance: 0.001 };
const FINE_TOLERANCE = 1e-4;

/** What the store says of today. */
interface Books {
  p: number;
  sales?: number;
  waste?: number;
  fill?: number;
}

function booksOf({ given, scenario: { a, b } }: Store, p: number): Books {
  if (checked(mention("p_today"), p) >= a / b)
    throw new InputError(
      naming`${mention("p_today")} is ${show(p)}; it must be below ${show(a / b)}, where demand ends.`,
    );
  const { sales_today = 0, waste_today, fill_today = 0 } = given;
  return {
    p,
    sales: checked(mention("sales_today"), sales_today) || undefined,
    waste: waste_today && checked(mention("waste_today"), waste_today, 1),
    fill: min(HIGHEST_FILL, checked(mention("fill_today"), fill_today, 1)) || undefined,
  };
}

interface Fitted extends Guess {
  schedule: Schedule;
  /** Whether its run gives the books' figures. */
  matches: boolean;
  /** The guess before the levels came down, if they had to. */
  unlowered?: Guess;
}

/** How far a run is from the books: in its share of waste, and in sales as a share of themselves. */
function missOf(
  { params: { figures } }: Guess,
  { waste = figures.waste, sales = figures.sold }: Books,
): number {
  return abs(figures.waste - waste) + (sales > 0 ? abs(figures.sold / sales - 1) : 0);
}

const wasteOf = ({ params }: Guess): number => params.figures.waste;

/**
 * Rough draws settle the levels and the variability, which depend on the rest. The reported draws then match waste
 * and sales.
 */
function* fit(store: Store, pattern: Pattern, books: Books): Task<Fitted> {
  const { p, sales, waste, fill } = books;
  const most = max(waste ?? 1, ROUNDED_AWAY);
  const roughDraws = (guessed: Store): Task<Float64Array> =>
    drawDemand(guessed, ROUGH.seed, weeksFor(guessed, ROUGH.weeks));
  const rough = new Fitting(pattern, roughDraws, ROUGH.tolerance);
  const levels = fill ?? "best";
  const start = { store, params: { safety: 0.8, offsets: pattern.days.map(() => 0), p, tau: 0 } };
  let guess = yield* rough.play(waste === undefined ? store : { ...store, kappa: 0 }, start, levels);
  // Where the vendor makes less than a case between today's deliveries, nothing comes, and nothing can be fitted.
  if (guess.params.figures.sold === 0)
    return { ...guess, store, schedule: rough.scheduleOf(guess), matches: missOf(guess, books) <= MISMATCH };
  guess = yield* rough.withSales(guess, sales, levels);
  if (wasteOf(guess) > most) guess = yield* rough.tuned(guess, fill);
  const first = guess;
  if (wasteOf(guess) > most && store.given.cv === undefined)
    guess = yield* rough.withLessVariability(guess, most, fill);
  const expires = wasteOf(guess) > most;
  if (!expires) {
    if (waste) guess = yield* rough.withDecay(guess, waste, levels);
    guess = yield* rough.withSales(guess, sales, levels);
    if (!fill) guess = yield* rough.tuned(guess, fill);
  }
  const unlowered = guess;
  const lowered = expires ? yield* rough.withLowerLevels(guess, most, sales) : undefined;
  if (expires) guess = lowered ?? (wasteOf(guess) < most + MISMATCH ? guess : first);

  const fine = new Fitting(pattern, reportingDraws, FINE_TOLERANCE);
  const meets = fill && !lowered && abs(guess.params.figures.fill - fill) < MISMATCH ? fill : "kept";
  let closest = (guess = yield* fine.play(guess.store, guess, meets));
  // Waste and sales jump where a level passes a whole case, so later passes leave the levels alone.
  for (const rule of [meets, "fixed", "fixed", "fixed"] as const) {
    if (missOf(closest, books) < 3 * FINE_TOLERANCE) break;
    const before = guess;
    if (waste !== undefined) guess = yield* fine.withDecay(guess, waste, rule);
    guess = yield* fine.withSales(guess, sales, rule);
    if (guess === before) break;
    if (missOf(guess, books) < missOf(closest, books)) closest = guess;
  }
  const reach = fine.reach(closest.store);
  const isStarved = !fill && closest.params.figures.fill < LEAST_FILL * reach - 2 * MISMATCH;
  const matches = missOf(closest, books) <= MISMATCH && !(sales && isStarved);
  if (sales && !matches) {
    // The books then stand in for the run, and what the run missed is no sign of demand beyond them.
    const wanted = sales / (fill ?? reach);
    closest = yield* fine.scaled(
      closest,
      wanted / demandAt(closest.store.scenario, p),
      fill ? "fixed" : "kept",
    );
  }
  const fell = unlowered.params.figures.fill - closest.params.figures.fill > MISMATCH;
  return {
    ...closest,
    schedule: fine.scheduleOf(closest),
    matches,
    unlowered: lowered && fell && (matches || fill) ? unlowered : undefined,
  };
}

/** What was assumed or changed to make the run agree, and where it could not be. */
function findingsOn(before: Store, { p, sales, waste, fill }: Books, found: Fitted): Finding[] {
  const { store, unlowered, matches } = found;
  const { figures } = found.params;
  const stated = waste ?? 0;
  const line = demandAt(before.scenario, p);
  return thatApply([
    store.cv !== before.cv && finding("loweredVariability", before.cv, store.cv, stated),
    unlowered &&
      finding("loweredLevels", unlowered.params.figures.fill, figures.fill, wasteOf(unlowered), stated),
    !fill &&
      !unlowered &&
      (matches || !sales ? finding("assumedBestLevels", figures.fill) : finding("noGainFromAvailability")),
    waste !== undefined && store.kappa > 0 && finding("fittedSpoilage", figures.waste, store.kappa),
    sales !== undefined && abs(line / sales - 1) > 0.005 && finding("scaledDemand", sales, line),
    !matches &&
      (figures.waste > (waste ?? 1) + MISMATCH
        ? finding("expiryExceedsWaste", figures.waste, stated)
        : finding("noLevelsMatch")),
    store.cv !== before.cv && store.cv < NEARLY_CERTAIN && finding("nearlyCertainDemand"),
    fill !== undefined &&
      !unlowered &&
      matches &&
      abs(figures.fill - fill) > 2 * MISMATCH &&
      finding("availabilityMissed", figures.fill, fill),
  ]);
}

/**
 * The store with today's policy worked out, where it has today's price and deliveries. That policy sells today's
 * sales and wastes today's share, expiry included, as far as they are given. A store that has been through this is
 * returned as it is.
 */
export function* withToday(store: Store): Task<Store> {
  const { p_today } = store.given;
  if (store.today || p_today === undefined) return store;
  const { pattern, note } = todaysPattern(store) ?? {};
  if (!pattern) return store;
  const books = booksOf(store, p_today);
  const found = yield* fit(store, pattern, books);
  const { sold, waste } = found.params.figures;
  const booked = found.matches ? undefined : { sold: books.sales ?? sold, waste: books.waste ?? waste };
  const ofBooks = booked && books.sales && min(1, books.sales / demandAt(found.store.scenario, p_today));
  const fill = (booked && books.fill) ?? (ofBooks || found.params.figures.fill || 1);
  const earlier = store.findings.filter(
    ({ kind }) => kind !== "assumedVariability" || found.store.cv === store.cv,
  );
  return {
    ...found.store,
    today: found.schedule,
    inferred:
      abs(fill - (books.fill ?? NaN)) < MISMATCH
        ? undefined
        : { fill, from: found.unlowered || books.fill ? "waste" : "best levels" },
    booked,
    findings: thatApply([...earlier, note, ...findingsOn(store, books, found)]),
  };
}

/** Today's policy played out. Where no run matches the books, its sales, waste and profits are the books' own. */
export function* todaysRun(store: Store, draws: Float64Array): Task<Run | undefined> {
  const { today, booked } = store;
  const played = today && (yield* run(store, today, draws));
  if (!played || !booked) return played;
  const { tally, schedule } = played;
  const sold = (booked.sold * tally.days) / store.periodDays;
  const wasted = (sold * booked.waste) / (1 - booked.waste);
  const expired = min(tally.expired, wasted);
  const deliveries = tally.deliveries || (sold + wasted) / (smallestOrder(store) || Infinity);
  const figures = figuresOf(store, schedule, {
    ...tally,
    // Where the books give no availability, it is that of today's levels.
    demand: store.given.fill_today ? max(tally.demand, sold) : sold / (played.figures.fill || 1),
    sold,
    deliveries,
    expired,
    decayed: wasted - expired,
  });
  return { ...played, figures };
}
