import { CholeskyDecomposition, Matrix } from "ml-matrix";

/** Rows of a regression: E[y] = level[group] exp(x · slopes). */
export interface Design {
  y: Float64Array;
  /** One array for each regressor, each roughly centred. */
  columns: readonly Float64Array[];
  /** Each row's group, from 0 to `groups` - 1. */
  group: Uint8Array;
  groups: number;
}

export interface PoissonFit {
  slopes: number[];
  levels: number[];
  /** E[y] for each row. */
  means: Float64Array;
  /** The residual degrees of freedom. */
  freedom: number;
  /** The standard error of the last slope; Infinity if the fit diverged. */
  error: number;
}

const MOST_STEPS = 30;
/** A regressor is collinear with the others unless they leave this share of its variance unexplained. */
const LEAST_UNEXPLAINED = 1e-5;

function weightedProduct(weights: Float64Array, x: Float64Array, z: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < weights.length; row++) sum += weights[row] * x[row] * z[row];
  return sum;
}

function termsOf(
  { y: { length }, columns }: Design,
  slopes: readonly number[],
): Record<"logs" | "powers", Float64Array> {
  const both = new Float64Array(2 * length);
  const [logs, powers] = [both.subarray(0, length), both.subarray(length)];
  for (let j = 0; j < columns.length; j++) {
    const [x, slope] = [columns[j], slopes[j]];
    if (slope !== 0) for (let row = 0; row < length; row++) logs[row] += slope * x[row];
  }
  for (let row = 0; row < length; row++) powers[row] = logs[row] === 0 ? 1 : Math.exp(logs[row]);
  return { logs, powers };
}

/**
 * The likelihood at some slopes, with each group's level set to its best value, Y / S, where
 * Y = Σ y and S = Σ exp(x · slopes) over the group. That leaves only the slopes to search:
 *
 *     likelihood  = Σ y x · slopes - Σ Y ln S
 *     gradient    = Σ y x - Σ Y m,  with m the group's mean of x under the weights exp(x · slopes)
 *     information = Σ Y (the group's covariance of x under those weights)
 */
class ProfileLikelihood {
  readonly weights: Float64Array;
  readonly levels: number[];
  readonly likelihood: number;
  private readonly sold: Float64Array;
  private known?: { centres: number[][]; information: number[][] };

  constructor(
    private readonly design: Design,
    readonly slopes: number[],
    /** x · slopes for each row, and its exponential. They do not depend on y. */
    readonly terms = termsOf(design, slopes),
  ) {
    const { y, group, groups } = design;
    const { logs, powers } = terms;
    const rows = y.length;
    const weights = (this.weights = new Float64Array(rows));
    const [sold, sums] = [(this.sold = new Float64Array(groups)), new Float64Array(groups)];
    let likelihood = 0;
    for (let row = 0; row < rows; row++) {
      likelihood += y[row] * logs[row];
      sold[group[row]] += y[row];
      sums[group[row]] += powers[row];
    }
    const levels = (this.levels = Array.from(sold, (total, g) => (total > 0 ? total / sums[g] : 0)));
    for (let row = 0; row < rows; row++) weights[row] = powers[row] * levels[group[row]];
    // A long step can take exp(x · slopes) beyond what a number holds.
    const overflowed = !sums.every(Number.isFinite) || !levels.every(Number.isFinite);
    this.likelihood = overflowed
      ? -Infinity
      : sold.reduce((sum, total, g) => sum - (total > 0 ? total * Math.log(sums[g]) : 0), likelihood);
  }

  get gradient(): number[] {
    const { weights, design } = this;
    const { y, columns } = design;
    return columns.map((x) => {
      let slope = 0;
      for (let row = 0; row < y.length; row++) slope += (y[row] - weights[row]) * x[row];
      return slope;
    });
  }

  /** Worked out on demand, since most of the cost is here and a line search needs none of it. */
  get derivatives(): NonNullable<ProfileLikelihood["known"]> {
    if (this.known) return this.known;
    const { weights, sold } = this;
    const { columns, group, groups } = this.design;
    const centres = columns.map((x) => {
      const centre = new Float64Array(groups);
      for (let row = 0; row < x.length; row++) centre[group[row]] += weights[row] * x[row];
      return Array.from(centre, (sum, g) => (sold[g] > 0 ? sum / sold[g] : 0));
    });
    const information = columns.map((): number[] => []);
    for (let j = 0; j < columns.length; j++)
      for (let k = 0; k <= j; k++) {
        let sum = weightedProduct(weights, columns[j], columns[k]);
        for (let g = 0; g < groups; g++) sum -= sold[g] * centres[j][g] * centres[k][g];
        information[j][k] = information[k][j] = sum;
      }
    return (this.known = { centres, information });
  }

  /** information⁻¹ · vector; undefined if the information is singular. */
  solve(vector: number[]): number[] | undefined {
    const factors = new CholeskyDecomposition(this.derivatives.information);
    return factors.isPositiveDefinite() ? factors.solve(Matrix.columnVector(vector)).getColumn(0) : undefined;
  }
}

/** Returns a test of whether a regressor varies in a way that the groups and some others do not explain. */
export function independenceTest(design: Design): (others: readonly number[], column: number) => boolean {
  const { derivatives, weights } = new ProfileLikelihood(
    design,
    Array<number>(design.columns.length).fill(0),
  );
  const { information } = derivatives;
  return (others, column) => {
    const order = [...others, column];
    const factors = new CholeskyDecomposition(order.map((j) => order.map((k) => information[j][k])));
    const x = design.columns[column];
    const whole = weightedProduct(weights, x, x);
    const left = factors.lowerTriangularMatrix.get(others.length, others.length) ** 2;
    return factors.isPositiveDefinite() && left > LEAST_UNEXPLAINED * whole;
  };
}

/** The point a step away, or a part of it, that is no worse; undefined if there is none. */
function advance(
  design: Design,
  from: ProfileLikelihood,
  step: readonly number[],
): ProfileLikelihood | undefined {
  const slack = 1e-12 * Math.abs(from.likelihood);
  for (let length = 1; length > 1e-3; length /= 2) {
    const point = new ProfileLikelihood(
      design,
      from.slopes.map((slope, j) => slope + length * step[j]),
    );
    if (point.likelihood >= from.likelihood - slack) return point;
  }
  return undefined;
}

/**
 * Returns a step of Newton's method, for a search that changes `design.y` between steps. The information
 * hardly moves once the first steps are taken, so later ones use it again.
 */
export function stepper(design: Design): () => Pick<PoissonFit, "slopes" | "means"> {
  let slopes = design.columns.map(() => 0);
  let [steps, informed, point]: [number, ProfileLikelihood?, ProfileLikelihood?] = [0];
  return () => {
    const from = new ProfileLikelihood(design, slopes, point?.terms);
    if (!informed || steps++ % 4 === 0) informed = from;
    const step = slopes.length > 0 ? informed.solve(from.gradient) : undefined;
    point = (step && advance(design, from, step)) ?? from;
    slopes = point.slopes;
    return { slopes, means: point.weights };
  };
}

/** Poisson pseudo-likelihood by Newton's method. `lags` is how many rows apart errors may still move together. */
export function fitPoisson(design: Design, lags: number, start?: number[]): PoissonFit {
  const { y, columns } = design;
  let point = new ProfileLikelihood(design, start ?? Array<number>(columns.length).fill(0));
  let settled = columns.length === 0;
  for (let steps = 0; steps < MOST_STEPS && !settled; steps++) {
    const step = point.solve(point.gradient);
    if (!step) break;
    const next = advance(design, point, step);
    point = next ?? point;
    // Newton's error after a step this small is about its square. A control may diverge, as where a promotion sold nothing.
    const small = step.map((size) => Math.abs(size) < 1e-4);
    settled = small.every(Boolean) || (steps > 10 && small[small.length - 1]);
    if (!next) break;
  }
  const { slopes, levels, weights: means } = point;
  let open = 0;
  for (let row = 0; row < y.length; row++) if (means[row] > 0) open++;
  const freedom = open - levels.filter((level) => level > 0).length - columns.length;
  const error =
    settled && freedom > 0 && columns.length > 0 ? lastError(design, point, freedom, lags) : Infinity;
  return { slopes, levels, means, freedom, error };
}

/**
 * The largest of three standard errors, since each can be too small by chance: the quasi-Poisson one,
 * the sandwich, and the sandwich with Newey-West weights. Few rows widen it as Student's t would.
 */
function lastError(
  { y, columns, group }: Design,
  point: ProfileLikelihood,
  freedom: number,
  lags: number,
): number {
  const last = columns.length - 1;
  const inverse = point.solve(columns.map((_, j) => (j === last ? 1 : 0)));
  if (!inverse) return Infinity;
  const { weights: means } = point;
  const { centres } = point.derivatives;
  const rows = y.length;
  const influence = new Float64Array(rows);
  columns.forEach((x, j) => {
    for (let row = 0; row < rows; row++) influence[row] += inverse[j] * (x[row] - centres[j][group[row]]);
  });
  let pearson = 0;
  for (let row = 0; row < rows; row++) {
    const residual = y[row] - means[row];
    influence[row] *= residual;
    if (means[row] > 0) pearson += (residual * residual) / means[row];
  }
  const product = (lag: number): number => {
    let sum = 0;
    for (let row = lag; row < rows; row++) sum += influence[row] * influence[row - lag];
    return sum;
  };
  const apart = product(0);
  let together = apart;
  for (let lag = 1; lag <= lags; lag++) together += 2 * (1 - lag / (lags + 1)) * product(lag);
  const variance = Math.max(pearson * inverse[last], rows * Math.max(apart, together)) / freedom;
  return Math.sqrt(variance * (freedom > 3 ? freedom / (freedom - 2) : 3));
}
