import { tooExtreme } from "../model/profit";

const { abs, max, min } = Math;

/** One point of a curve. Throughout the solver, fields start at 0.5 so that the engine stores them as doubles. */
export class Sample {
  x = 0.5;
  value = 0.5;
  slope = 0.5;
  /** Newton's step towards a peak, or 0 where the curve has none to offer. */
  step = 0.5;
  /** A proven upper bound on the curve at `x` and everywhere below it. */
  ceiling = 0.5;
  /** The rounding error in `value`. */
  noise = 0.5;
  /** Which limits bind. The curve can only have a corner or a jump where this changes. */
  regime = 0;
  /** The length of the step that led here. */
  moved = 0.5;
}

export interface Curve {
  /** Fills in the sample at its `x`. */
  measure(sample: Sample): void;
}

export interface Spacing {
  /** The distance between the points of the first scan. */
  stride: number;
  /** How closely a change of regime is located where nothing else calls for it. */
  grain: number;
  /** A peak is reached when the next step is shorter than this. */
  tolerance: number;
}

/** The most points in a scan and after it, so that no input can make a search hang. */
const SCAN_LIMIT = 640;
const REFINE_LIMIT = 240;
/** Corners and jumps are bracketed to this width. */
const RESOLUTION = 1e-12;

/**
 * Finds the highest point of a piecewise smooth curve on [low, high].
 *
 * It scans down from `high` until the curve's ceiling rules out the rest. Then it splits every
 * interval that could still win: by Newton steps where they point to a peak, and by halves where
 * the ends do not fit one smooth arc. Samples are reused, and no run depends on an earlier one.
 */
export class Maximiser {
  low = 0.5;
  high = 0.5;
  private readonly samples = Array.from({ length: SCAN_LIMIT + REFINE_LIMIT }, () => new Sample());
  private used = 0;
  private limit = 0;
  private best = this.samples[0];

  constructor(
    private readonly curve: Curve,
    private readonly spacing: Spacing,
  ) {}

  /** Returns the best sample, which is also the last that the curve measured. */
  run(): Sample {
    const { samples } = this;
    this.used = 0;
    this.best = samples[0];
    samples[0].x = this.high;
    let last = this.take();
    while (last.x > this.low && last.ceiling > this.best.value + last.noise) {
      if (this.used === SCAN_LIMIT) throw tooExtreme();
      samples[this.used].x = max(this.low, last.x - this.spacing.stride);
      last = this.take();
    }
    this.limit = this.used + REFINE_LIMIT;
    for (let index = this.used - 1; index > 0; index--) this.refine(samples[index], samples[index - 1], 0);
    if (this.best !== samples[this.used - 1]) this.curve.measure(this.best);
    return this.best;
  }

  /** Measures the next free sample, whose `x` is set. */
  private take(): Sample {
    const sample = this.samples[this.used++];
    this.curve.measure(sample);
    sample.moved = 2 * this.spacing.stride;
    this.consider(sample);
    return sample;
  }

  /** Where values tie within rounding, the flatter point is nearer the peak. */
  private consider(sample: Sample): void {
    if (sample.step !== 0 && abs(sample.step) < this.spacing.tolerance) sample.slope = 0;
    const gain = sample.value - this.best.value;
    if (gain > sample.noise || (gain >= -sample.noise && abs(sample.slope) < abs(this.best.slope))) {
      this.best = sample;
    }
  }

  private refine(left: Sample, right: Sample, depth: number): void {
    const width = right.x - left.x;
    if (!(width > RESOLUTION) || this.used === this.limit) return;
    const noise = max(left.noise, right.noise);
    const leftRise = left.slope * width;
    const rightRise = right.slope * width;
    const sameRegime = left.regime === right.regime;

    // The end tangents bound an arc with at most one bend. Across regimes they are trusted only
    // over a short way, and with a wide margin.
    let reach = right.ceiling;
    if (sameRegime) reach = max(left.value + max(0, leftRise), right.value - min(0, rightRise));
    else if (width < 4 * this.spacing.grain)
      reach = max(left.value, right.value) + 2 * max(abs(leftRise), abs(rightRise));
    if (!(reach >= this.best.value - noise)) return;

    let middle: Sample;
    if (leftRise > 0 && rightRise < 0) {
      middle = this.stepTowardsPeak(left, right, depth);
    } else {
      if (reach <= this.best.value + noise) return;
      // A peak and a dip can lie between slopes of one sign. Newton's step from an end foresees it.
      let x = left.x + width / 2;
      if (leftRise > 0 && (rightRise > 0 || !sameRegime) && left.step > 0 && left.step < 0.95 * width)
        x = left.x + left.step;
      else if (rightRise < 0 && (leftRise < 0 || !sameRegime) && right.step < 0 && -right.step < 0.95 * width)
        x = right.x + right.step;
      else {
        const rise = right.value - left.value;
        const oneArc = rise >= min(leftRise, rightRise) - noise && rise <= max(leftRise, rightRise) + noise;
        if (oneArc && (sameRegime || width < this.spacing.grain)) return;
      }
      this.samples[this.used].x = x;
      middle = this.take();
    }
    // The uphill side first: a higher best prunes more of the other.
    if (middle.slope > 0) this.refine(middle, right, depth + 1);
    this.refine(left, middle, depth + 1);
    if (!(middle.slope > 0)) this.refine(middle, right, depth + 1);
  }

  private stepTowardsPeak(left: Sample, right: Sample, depth: number): Sample {
    const width = right.x - left.x;
    const near = left.slope < -right.slope ? left : right;
    const sameRegime = left.regime === right.regime;
    const secant = (-near.slope * width) / (right.slope - left.slope);
    const step = near.step !== 0 ? near.step : secant;
    const newton = near.x + step;
    // Where the end tangents cross, as a share of the width: the place of a corner.
    const corner = (right.value - left.value - right.slope * width) / ((left.slope - right.slope) * width);
    const cornerX = left.x + width * min(max(corner, 1e-4), 1 - 1e-4);

    let x = left.x + width / 2;
    const converging = newton > left.x && newton < right.x && abs(step) < near.moved / 2;
    if (converging && (sameRegime || (near.step !== 0 && abs(step) < abs(cornerX - near.x)))) x = newton;
    else if (!sameRegime && corner > -1e-4 && corner < 1 + 1e-4 && depth % 4 !== 3) x = cornerX;

    this.samples[this.used].x = x;
    const sample = this.take();
    if (x === newton) sample.moved = abs(step);
    if (sample.step === 0)
      this.estimateStep(sample, sample.regime === near.regime ? near : near === left ? right : left);
    return sample;
  }

  /** A secant step, for a curve that knows its slope but not its curvature. */
  private estimateStep(sample: Sample, other: Sample): void {
    const curvature = (sample.slope - other.slope) / (sample.x - other.x);
    if (sample.regime !== other.regime || !(curvature < 0)) return;
    sample.step = -sample.slope / curvature;
    this.consider(sample);
  }
}
