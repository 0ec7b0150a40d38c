// Empirical Bayes: each item's elasticity is shrunk towards the mean of similar items.

export interface Estimate {
  elasticity: number;
  /** Its standard error. */
  error: number;
}

/** What a set of items says about any one of their kind. */
export interface Pool {
  mean: number;
  /** tau², the variance of true elasticities among the items. */
  betweenVariance: number;
  /** The variance of `mean`. */
  meanVariance: number;
  count: number;
}

/** A few items cannot show that they are alike, so tau² is at least this squared over their count less one. */
const LEAST_DEVIATION = 0.5;

/**
 * A random-effects mean. By Paule and Mandel's rule, tau² is where Σ (e - mean)² / (error² + tau²)
 * equals the count less one. Undefined for fewer than two items.
 */
export function poolOf(estimates: readonly Estimate[]): Pool | undefined {
  const count = estimates.length;
  if (count < 2) return undefined;
  let betweenVariance = LEAST_DEVIATION ** 2 / (count - 1);
  for (let steps = 0; ; steps++) {
    let [weights, sum, misfit, slope] = [0, 0, 0, 0];
    for (const { elasticity, error } of estimates) {
      weights += 1 / (error * error + betweenVariance);
      sum += elasticity / (error * error + betweenVariance);
    }
    const mean = sum / weights;
    for (const { elasticity, error } of estimates) {
      const weight = 1 / (error * error + betweenVariance);
      misfit += weight * (elasticity - mean) ** 2;
      slope += (weight * (elasticity - mean)) ** 2;
    }
    // The misfit is convex and falling in tau², so Newton's steps rise to the root.
    const step = (misfit - (count - 1)) / slope;
    if (!(step > 1e-9 * betweenVariance) || steps === 60)
      return { mean, betweenVariance, meanVariance: 1 / weights, count };
    betweenVariance += step;
  }
}

/** An item's estimate shrunk towards the pool by its own uncertainty; the pool's alone if it has none. */
export function shrunk(own: Estimate | undefined, { mean, betweenVariance, meanVariance }: Pool): Estimate {
  const shrinkage = own ? own.error ** 2 / (own.error ** 2 + betweenVariance) : 1;
  return {
    elasticity: shrinkage * mean + (1 - shrinkage) * (own?.elasticity ?? 0),
    error: Math.sqrt(shrinkage * betweenVariance + shrinkage * shrinkage * meanVariance),
  };
}
