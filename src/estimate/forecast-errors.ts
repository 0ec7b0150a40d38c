// Order levels rest on a moving average of sales. Safety stock must cover that forecast's error, which is measured
// here out of sample, from a rolling origin.
import { sum } from "../model/lists";
import { weekdayOf } from "../model/periods";

/** The lengths of moving average to choose from, in days. */
export const WINDOWS = [7, 14, 28];
/** The protection intervals (lead time plus review period) for which errors are measured, in days. */
const SPANS = [1, 2, 3, 5, 8, 15];
/** The span where nothing tells: a day of lead time, and a delivery every other day. */
const USUAL_SPAN = 3;
/** An item's choice of window leans on the others' as on this many days of its own. */
const BORROWED_DAYS = 364;
/** Older days say little about today's errors. */
const LONGEST_RECORD = 364;
/** A week is regular up to this lift. At least so many are kept, the most regular first. */
const REGULAR = { lift: 1.25, weeks: 12 };

/** An item's latest demand on an even grid of days or weeks. It is all that a fit keeps of the rows. */
export interface DemandRecord {
  /** Demand. NaN where there is no row. */
  demand: Float32Array;
  /** What promotions and the price make of regular demand. */
  lift: Float32Array;
  /** The days in a step, and the weekday of the first. */
  spacing: number;
  weekday: number;
  /** The variance that imputed demands lack, over the squared mean. */
  imputed: number;
}

/** A week on offer is far harder to foretell than the regular ones that a plan is for, and its error would swamp theirs. */
function withoutOffers(demand: Float32Array, lift: Float32Array): void {
  const known = lift.filter((multiple) => multiple > 0).sort();
  const most = Math.max(REGULAR.lift, known[Math.min(REGULAR.weeks, known.length) - 1]);
  lift.forEach((multiple, step) => {
    if (multiple > most) demand[step] = NaN;
  });
}

/** The last rows on an even grid of `spacing` days. A plan holds one price, so `liftAt` takes in what prices did too. */
export function recordOf(
  time: Float64Array,
  y: Float64Array,
  liftAt: (row: number) => number,
  { spacing, imputed }: Pick<DemandRecord, "spacing" | "imputed">,
): DemandRecord {
  const last = time[time.length - 1];
  const steps = Math.min(Math.round((last - time[0]) / spacing) + 1, LONGEST_RECORD / spacing);
  const both = new Float32Array(2 * steps).fill(NaN);
  const [demand, lift] = [both.subarray(0, steps), both.subarray(steps)];
  for (let row = time.length - 1; row >= 0; row--) {
    const step = steps - 1 - Math.round((last - time[row]) / spacing);
    if (step < 0) break;
    demand[step] = y[row];
    lift[step] = liftAt(row);
  }
  if (spacing > 1) withoutOffers(demand, lift);
  return { demand, lift, spacing, weekday: weekdayOf(last - (steps - 1) * spacing), imputed };
}

/** Running sums over a record, so that any stretch costs one subtraction. */
export class ForecastErrors {
  /** Of demand; of the multiples of the mean that were due, and their squares; and of regular demand and its weekday factors. */
  private readonly sums: Float64Array[];
  private readonly first: number;
  readonly length: number;

  constructor(
    private readonly record: DemandRecord,
    factors: readonly number[] | undefined,
  ) {
    const { demand, lift, weekday } = record;
    this.length = demand.length;
    // The first days have too little before them for a moving average.
    this.first = Math.max(1, Math.min(Math.round(14 / record.spacing), Math.floor(this.length / 3)));
    this.sums = Array.from({ length: 5 }, () => new Float64Array(this.length + 1));
    const [actual, due, squares, regular, open] = this.sums;
    for (let step = 0; step < this.length; step++) {
      const known = !Number.isNaN(demand[step]);
      const factor = known ? (factors?.[(weekday + step) % 7] ?? 1) : 0;
      const multiple = known ? factor * lift[step] : 0;
      actual[step + 1] = actual[step] + (known ? demand[step] : 0);
      due[step + 1] = due[step] + multiple;
      squares[step + 1] = squares[step] + multiple * multiple;
      regular[step + 1] = regular[step] + (known ? demand[step] / lift[step] : 0);
      open[step + 1] = open[step] + factor;
    }
  }

  /**
   * The cv² at which independent days would miss by as much as the forecast did, over each stretch of `span` days that it
   * had not yet seen: Σ (demand - forecast)² / Σ Σ (a day's mean)². NaN if there is no such stretch.
   */
  relativeVariance(window: number, span: number): number {
    const [actual, due, squares, regular, open] = this.sums;
    const { spacing } = this.record;
    const [back, ahead] = [
      window / spacing,
      Math.min(Math.ceil(span / spacing), (this.length - this.first) >> 1 || 1),
    ];
    let [misses, scale] = [0, 0];
    for (let step = this.first; step + ahead <= this.length; step++) {
      const since = Math.max(0, step - back);
      if (!(open[step] - open[since] > 1e-9)) continue;
      const recent = (regular[step] - regular[since]) / (open[step] - open[since]);
      misses += (actual[step + ahead] - actual[step] - recent * (due[step + ahead] - due[step])) ** 2;
      // A slow seller's recent sales are often 0, so its scale comes from the weeks on either side.
      const [from, to] = [Math.max(0, step - 28 / spacing), Math.min(this.length, step + 14 / spacing)];
      const level = (regular[to] - regular[from]) / (open[to] - open[from]);
      scale += level * level * (squares[step + ahead] - squares[step]);
    }
    return misses / scale;
  }

  /** Each window's error over the mean of the three. */
  ratios(): number[] | undefined {
    const errors = WINDOWS.map((window) => this.relativeVariance(window, USUAL_SPAN));
    const mean = sum(errors) / errors.length;
    return mean > 1e-12 && this.length * this.record.spacing >= 28
      ? errors.map((error) => error / mean)
      : undefined;
  }

  /**
   * A day's cv for each of the spans. Weekday factors that were fitted to these same days hide about `fitted` of
   * the variance, and add as much on new ones, though not over a whole week.
   */
  variabilities(window: number, fitted: number): number[] | undefined {
    const { spacing, imputed } = this.record;
    const cvs = (spacing > 1 ? [spacing] : SPANS).map((span) => {
      const unseen = 1 + 2 * fitted * Math.max(0, (7 - span) / 6);
      return Math.sqrt(spacing * (unseen * this.relativeVariance(window, span) + imputed));
    });
    return cvs.every(Number.isFinite) ? cvs : undefined;
  }
}

/** The window with the least error, by an item's own `ratios` over so many days and by the mean of all items'. */
export function bestWindow(own: readonly number[], days: number, usual: readonly number[]): number {
  const scores = own.map((ratio, index) => days * ratio + BORROWED_DAYS * usual[index]);
  return WINDOWS[scores.indexOf(Math.min(...scores))];
}

/** The variability for orders that cover so many days, from those of `variabilities`. */
export function variabilityOver(cvs: readonly number[], span = USUAL_SPAN): number {
  const next = SPANS.findIndex((one) => one >= span);
  if (cvs.length === 1 || next === 0) return cvs[0];
  if (next < 0) return cvs[cvs.length - 1];
  const share = (span - SPANS[next - 1]) / (SPANS[next] - SPANS[next - 1]);
  return cvs[next - 1] + share * (cvs[next] - cvs[next - 1]);
}
