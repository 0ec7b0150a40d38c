// Today's policy, worked out so that its run agrees with the store's books.
import { InputError, percent, show } from "../../model/errors";
import { demandAt } from "../../model/profit";
import { within, type Task } from "../../tasks/task";
import { Candidate } from "../trial/candidate";
import { drawDemand } from "../trial/draws";
import { ASSUMED_CV, checked, DEFAULT_CV, type Store } from "../trial/inputs";
import type { Pattern } from "../trial/patterns";
import { reportingDraws, weeksFor } from "../trial/run";
import { Fitting, NO_DECAY, type Guess, type Levels } from "./fitting";
import { todaysPattern } from "./pattern";

const { abs, max, min } = Math;

/** No stock meets all of an uncertain demand, so an availability of 100% is read as this. */
const HIGHEST_FILL = 0.999;
/** A waste of 0% is read as allowing this much expiry. */
const ROUNDED_AWAY = 0.002;
/** A run that wastes this much more than the store is not the store's. */
const MISMATCH = 0.005;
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
  if (checked("Today's price (p_today)", p) >= a / b)
    throw new InputError(
      `Today's price (p_today) is ${show(p)}; it must be below ${show(a / b)}, where demand ends.`,
    );
  const { sales_today = 0, waste_today, fill_today = 0 } = given;
  return {
    p,
    sales: checked("Today's sales (sales_today)", sales_today) || undefined,
    waste: waste_today && checked("Share that spoils today (waste_today)", waste_today, 1),
    fill: min(HIGHEST_FILL, checked("Today's availability (fill_today)", fill_today, 1)) || undefined,
  };
}

const wasteOf = ({ setting }: Guess): number => setting.figures.waste;

/**
 * Rough draws settle the levels and the variability, which depend on the rest. The reported draws then match waste
 * and sales. `unlowered` is the guess before the levels came down, if they had to.
 */
function* fit(store: Store, pattern: Pattern, books: Books): Task<Guess & { unlowered?: Guess }> {
  const { p, sales, waste, fill } = books;
  const most = max(waste ?? 1, ROUNDED_AWAY);
  const roughDraws = (guessed: Store): Task<Float64Array> =>
    drawDemand(guessed, ROUGH.seed, weeksFor(guessed, ROUGH.weeks));
  const rough = new Fitting(pattern, roughDraws, ROUGH.tolerance);
  let levels: Levels = fill ?? "best";
  const start = { safety: 0.8, offsets: pattern.days.map(() => 0), p, tau: 0 };
  let guess = yield* rough.play(waste === undefined ? store : { ...store, kappa: NO_DECAY }, start, levels);
  guess = yield* rough.withSales(guess, sales, levels);
  const first = guess;
  if (wasteOf(guess) > most && store.given.cv === undefined)
    guess = yield* rough.withLessVariability(guess, most, levels);
  if (waste && wasteOf(guess) < waste) guess = yield* rough.withDecay(guess, waste, levels);
  guess = yield* rough.withSales(guess, sales, levels);
  if (!fill) guess = yield* rough.eachDayBest(guess);

  const unlowered = guess;
  if (guess.store.kappa === NO_DECAY && wasteOf(guess) > most + ROUGH.tolerance) {
    // Cases do not grow with demand, so more of it changes the waste again.
    for (let pass = 0; pass < 3; pass++)
      guess = yield* rough.withSales(yield* rough.withLowerLevels(guess, most), sales, "kept");
    if (wasteOf(guess) > most + 2 * MISMATCH) guess = first;
    else levels = "kept";
  }
  const lowered = levels === "kept";
  if (levels === "best") levels = "kept";

  const fine = new Fitting(pattern, reportingDraws, FINE_TOLERANCE);
  guess = yield* fine.play(guess.store, guess.setting, levels);
  // Whole cases make waste and sales jump, so a pass can also lead away from the books.
  const miss = ({ setting: { figures } }: Guess): number =>
    abs(figures.waste - (waste ?? figures.waste)) + abs(figures.sold / (sales ?? figures.sold) - 1);
  let closest = guess;
  for (let pass = 0; pass < 4 && miss(closest) > 2 * FINE_TOLERANCE; pass++) {
    const before = guess;
    if (waste !== undefined) guess = yield* fine.withDecay(guess, waste, levels);
    guess = yield* fine.withSales(guess, sales, levels);
    if (guess === before) break;
    if (miss(guess) < miss(closest)) closest = guess;
  }
  return lowered ? { ...closest, unlowered } : closest;
}

/** What was assumed or changed to make the run agree, and where it could not be. */
function findingsOn(
  before: Store,
  { p, sales, waste, fill }: Books,
  { store, setting: { figures }, unlowered }: Guess & { unlowered?: Guess },
): { notes: (string | false)[]; doubts: (string | false)[] } {
  const stated = percent(waste ?? 0);
  const line = demandAt(before.scenario, p);
  return {
    notes: [
      store.cv !== before.cv &&
        `Demand variability (cv) is not given. At ${DEFAULT_CV}, expiry alone would waste more than today's ${stated}, so the variability is lowered to ${store.cv}.`,
      unlowered !== undefined &&
        `At ${percent(unlowered.setting.figures.fill)} availability, expiry alone would waste ${percent(wasteOf(unlowered))}, more than today's ${stated}, so today's levels are lowered to meet ${percent(figures.fill)} of demand.`,
      !fill &&
        !unlowered &&
        `Today's availability is not given, so today's levels are taken to be the best for today's days. They meet ${percent(figures.fill)} of demand.`,
      waste !== undefined &&
        store.kappa > NO_DECAY &&
        `Spoilage scale (kappa) is taken as ${Number(store.kappa.toPrecision(3))}, at which today's policy wastes ${percent(figures.waste)} with expiry.`,
      sales !== undefined &&
        abs(line / sales - 1) > 0.005 &&
        `Demand is scaled to today's sales of ${show(sales)}, though the demand line gives ${show(line)} at today's price.`,
    ],
    doubts: [
      figures.waste > (waste ?? 1) + MISMATCH &&
        `Expiry alone wastes ${percent(figures.waste)} on today's days, more than the ${stated} given, so today's profit is not the store's own. Check the shelf life, case pack and minimum order.`,
      fill !== undefined &&
        !unlowered &&
        abs(figures.fill - fill) > 0.005 &&
        `Today's policy meets ${percent(figures.fill)} of demand; no levels give ${percent(fill)}.`,
    ],
  };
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
  const found = yield* within(0, 0, fit(store, pattern, books));
  const { notes, doubts } = findingsOn(store, books, found);
  const earlier = store.notes.filter((text) => text !== ASSUMED_CV || found.store.cv === store.cv);
  return {
    ...found.store,
    today: new Candidate(found.store, pattern).scheduleAt(found.setting),
    inferred:
      books.fill && !found.unlowered
        ? undefined
        : { fill: found.setting.figures.fill, from: found.unlowered ? "waste" : "best levels" },
    notes: [...earlier, note, ...notes].filter((text) => typeof text === "string"),
    doubts: doubts.filter((text) => text !== false),
  };
}
