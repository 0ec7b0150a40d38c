// Levels follow the mean of recent sales. The variability that they must cover is that rule's own error.
import { sum } from "../store/trial/arithmetic";

/** The days of recent sales that levels may follow. */
export const WINDOWS = [7, 14, 28];
/** The days from an order to the next delivery but one, for which errors are measured. */
const SPANS = [1, 2, 3, 5, 8, 15];
/** The span where nothing tells: a day of lead time, and a delivery every other day. */
const USUAL_SPAN = 3;
/** An item's choice of window leans on the others' as on this many days of its own. */
const BORROWED_DAYS = 364;

/** An item's latest days or weeks without a gap, as compactly as a long history needs. */
export interface Track {
  /** Demand. NaN where there is no row. */
  demand: Float32Array;
  /** What promotions and the price make of regular demand. */
  lift: Float32Array;
  /** The days in a step, and the weekday of the first. */
  spacing: number;
  weekday: number;
  /** The variance that estimates for days out of stock hide, over the squared mean. */
  hidden: number;
}

/** Running sums over a track, so that any stretch costs one subtraction. */
export class RuleErrors {
  /** Of demand; of the multiples of the mean that were due, and their squares; and of regular demand and its weekday factors. */
  private readonly sums: Float64Array[];
  private readonly first: number;
  readonly length: number;

  constructor(
    private readonly track: Track,
    factors: readonly number[] | undefined,
  ) {
    const { demand, lift, weekday } = track;
    this.length = demand.length;
    // The first days have too little before them to stand for the rule.
    this.first = Math.max(1, Math.min(Math.round(14 / track.spacing), Math.floor(this.length / 3)));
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
   * The cv² at which independent days would miss by as much as the rule did, over each stretch of `span` days that it
   * had not yet seen: Σ (demand - forecast)² / Σ Σ (a day's mean)². NaN if there is no such stretch.
   */
  relativeVariance(window: number, span: number): number {
    const [actual, due, squares, regular, open] = this.sums;
    const { spacing } = this.track;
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
    return mean > 1e-12 && this.length * this.track.spacing >= 28
      ? errors.map((error) => error / mean)
      : undefined;
  }

  /**
   * A day's cv for each of the spans. Weekday factors that were fitted to these same days hide about `fitted` of
   * the variance, and add as much on new ones, though not over a whole week.
   */
  variabilities(window: number, fitted: number): number[] | undefined {
    const { spacing, hidden } = this.track;
    const cvs = (spacing > 1 ? [spacing] : SPANS).map((span) => {
      const unseen = 1 + 2 * fitted * Math.max(0, (7 - span) / 6);
      return Math.sqrt(spacing * (unseen * this.relativeVariance(window, span) + hidden));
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
