export interface Statistics {
  mean: number;
  /** The sample standard deviation. */
  deviation: number;
  p5: number;
  p50: number;
  p95: number;
  /** The share of values below 0. */
  chanceOfLoss: number;
}

/** Describes at least one value, and sorts them in place. Percentiles follow Excel's PERCENTILE.INC. */
export function describe(values: Float64Array): Statistics {
  const count = values.length;
  values.sort();
  const percentile = (share: number): number => {
    const place = share * (count - 1);
    const below = values[Math.floor(place)];
    return below + (place % 1) * (values[Math.ceil(place)] - below);
  };
  // Summing distances from the median keeps the digits that large, close values would lose.
  const p50 = percentile(0.5);
  const mean = p50 + values.reduce((sum, value) => sum + (value - p50), 0) / count;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return {
    mean,
    deviation: Math.sqrt(squares / Math.max(1, count - 1)),
    p5: percentile(0.05),
    p50,
    p95: percentile(0.95),
    chanceOfLoss: values.reduce((losses, value) => losses + (value < 0 ? 1 : 0), 0) / count,
  };
}

export interface Triangle {
  low: number;
  likely: number;
  high: number;
}

/** The value below which a share `u` of a triangular distribution lies. */
export function triangular({ low, likely, high }: Triangle, u: number): number {
  const width = high - low;
  return u * width < likely - low
    ? low + Math.sqrt(u * width * (likely - low))
    : high - Math.sqrt((1 - u) * width * (high - likely));
}
