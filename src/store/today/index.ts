import { InputError, show } from "../../model/errors";
import { within, type Task } from "../../tasks/task";
import { ln, sum } from "../trial/arithmetic";
import { Candidate, meetFill } from "../trial/candidate";
import { checked, wholeDays, type Store } from "../trial/inputs";
import { findCrossing } from "../trial/line";
import { allPatterns, keepsAllowedDays, keepsCapacity, type Pattern } from "../trial/patterns";
import { reportingDraws, run, type Run } from "../trial/run";

const { abs, min } = Math;

const USUAL_FILL = 0.95;
/** No stock meets all of an uncertain demand, so an availability of 100% is read as this. */
const HIGHEST_FILL = 0.999;
const NO_DECAY = 1e-12;
/** Waste is matched to this share of what is received. */
const WASTE_TOLERANCE = 1e-4;
/** Lost sales are matched to this share of themselves, so closely that waste is a smooth function of kappa. */
const FILL_TOLERANCE = 1e-4;

export function percent(share: number): string {
  return `${Number((100 * share).toFixed(1))}%`;
}

/**
 * The pattern whose mean gap is nearest, by ratio. One that a store could not run is a last resort, and one on days
 * that are not allowed must be much nearer. Among equals, the one whose stock is youngest when it sells.
 */
export function nearestPattern(store: Store, gap: number): Pattern {
  const life = wholeDays(store.life);
  const distance = (pattern: Pattern): number => {
    const { days, gaps, weeks } = pattern;
    const ages = days.map((day, index) => {
      let total = 0;
      for (let age = 0; age < gaps[(index + 1) % days.length]; age++)
        total += age * store.factors[(day + age) % 7];
      return total;
    });
    const runnable = gaps.every((one) => one <= life || gap > life) && keepsCapacity(store, pattern);
    const ratio = abs(ln((7 * weeks) / days.length / gap));
    return (
      ratio + (runnable ? 0 : 1) + (keepsAllowedDays(store, pattern) ? 0 : 0.4) + (1e-6 * sum(ages)) / weeks
    );
  };
  const patterns = allPatterns();
  const distances = patterns.map(distance);
  return patterns[distances.indexOf(min(...distances))];
}

/**
 * The store with today's policy worked out, where it has today's price and time between deliveries. With today's
 * waste too, `kappa` is scaled until that policy wastes as much, so that expiry is not counted on top of it.
 * A store that has been through this is returned as it is.
 */
export function* withToday(store: Store): Task<Store> {
  const { p_today: p, T_today, waste_today, fill_today } = store.given;
  if (store.today || p === undefined || !T_today) return store;
  const { a, b } = store.scenario;
  if (checked("Today's price (p_today)", p) >= a / b)
    throw new InputError(
      `Today's price (p_today) is ${show(p)}; it must be below ${show(a / b)}, where demand ends.`,
    );
  const gap = checked("Time between deliveries (T_today)", T_today) * store.periodDays;
  const fill = min(
    HIGHEST_FILL,
    checked("Today's availability (fill_today)", fill_today ?? USUAL_FILL, 1) || USUAL_FILL,
  );
  const waste = checked("Share that spoils today (waste_today)", waste_today ?? 0, 1);
  const pattern = nearestPattern(store, gap);
  const draws = yield* within(0, 0.1, reportingDraws(store));

  let safety = 0;
  function* runWith(kappa: number): Task<Run> {
    const scaled = { ...store, kappa };
    const candidate = new Candidate(scaled, pattern);
    const setting = { offsets: pattern.days.map(() => 0), p: p ?? 0, tau: 0 };
    const at = (x: number): Task<Run> => run(scaled, candidate.scheduleAt({ ...setting, safety: x }), draws);
    const start = { x: safety, value: yield* at(safety) };
    let found = yield* meetFill(fill, at, start, FILL_TOLERANCE);
    // Out of reach, the levels have run off to where they add only waste. Stay just short of the most there is.
    if (found.value.figures.fill < fill)
      found = yield* meetFill(0.99 * found.value.figures.fill, at, start, FILL_TOLERANCE);
    safety = found.x;
    return found.value;
  }

  const notes = [...store.notes];
  let kappa = waste_today === undefined ? store.kappa : NO_DECAY;
  let result = yield* within(0.1, 0.1, runWith(kappa));
  if (waste_today !== undefined && result.figures.waste > waste + WASTE_TOLERANCE) {
    notes.push(
      `Expiry alone wastes ${percent(result.figures.waste)} under today's policy, more than the ${percent(waste)} given, so no decay is counted. Check the shelf life, variability and case pack.`,
    );
  } else if (waste_today !== undefined) {
    const excess = ({ figures }: Run): number => figures.waste - waste + WASTE_TOLERANCE / 2;
    // A unit is about one gap old when it sells, and by then has lost about kappa gap / (d + life).
    const slope = min(gap, store.life) / (store.periodDays + store.life);
    const curve = {
      valueAt: runWith,
      excess,
      slope,
      tolerance: WASTE_TOLERANCE,
      low: NO_DECAY,
      high: 10 / slope,
    };
    ({ x: kappa, value: result } = yield* within(0.3, 0.3, findCrossing(curve, { x: kappa, value: result })));
    notes.push(
      `Spoilage scale (kappa) is taken as ${Number(kappa.toPrecision(3))}, at which today's policy wastes ${percent(result.figures.waste)} with expiry.`,
    );
  }
  if (abs(result.figures.fill - fill) > 0.005)
    notes.push(
      `Today's policy meets ${percent(result.figures.fill)} of demand; no levels give ${percent(fill)}.`,
    );
  return { ...store, kappa, today: result.schedule, notes };
}
