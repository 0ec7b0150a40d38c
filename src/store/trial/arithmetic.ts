// Engines round Math.exp, Math.log and ** differently, and one last digit can tip an order over a
// whole case. These use only the four operations, which round alike everywhere.
import { sum } from "../../model/lists";

/** e^x, to about 1e-13. It stops at e^±300, so that the result can be divided by. */
export function exp(x: number): number {
  let reduced = clamp(x, -300, 300);
  let halvings = 0;
  for (; Math.abs(reduced) > 1 / 16; halvings++) reduced /= 2;
  let series = 1;
  for (let n = 9; n > 0; n--) series = 1 + (series * reduced) / n;
  for (; halvings > 0; halvings--) series *= series;
  return series;
}

/** ln x for a finite x above 0, by ln x = 2 atanh((x - 1) / (x + 1)). */
export function ln(x: number): number {
  if (!(x > 0 && x < Infinity)) return NaN;
  let reduced = x;
  let doublings = 0;
  for (; reduced > Math.SQRT2; doublings++) reduced /= 2;
  for (; reduced < Math.SQRT1_2; doublings--) reduced *= 2;
  const ratio = (reduced - 1) / (reduced + 1);
  let series = 0;
  for (let n = 21; n > 0; n -= 2) series = 1 / n + series * ratio * ratio;
  return 2 * ratio * series + doublings * Math.LN2;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The standard error of the mean of independent values. */
export function standardError(values: readonly number[]): number {
  const mean = sum(values) / values.length;
  const squares = sum(values.map((value) => (value - mean) * (value - mean)));
  return Math.sqrt(squares / (values.length - 1) / values.length);
}
