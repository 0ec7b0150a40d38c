// Root finding and maximisation in one variable, where each value takes a run.
import type { Task } from "../../tasks/task";
import { clamp } from "./arithmetic";

const { abs } = Math;

export interface Point<T> {
  x: number;
  value: T;
}

export interface Crossing<T> {
  valueAt(x: number): Task<T>;
  /** Rises with x, by about `slope` for each 1. */
  excess(value: T): number;
  slope: number;
  tolerance: number;
  low: number;
  high: number;
}

/**
 * The least x whose excess is 0 or more, by secant steps that keep a bracket once there is one.
 * Where there is no crossing, it returns the end that comes closest.
 */
export function* findCrossing<T>(curve: Crossing<T>, start: Point<T>): Task<Point<T>> {
  const { tolerance, low, high } = curve;
  const miss = ({ value }: Point<T>): number => curve.excess(value) - tolerance / 2;
  let under: Point<T> | undefined;
  let over: Point<T> | undefined;
  let last = start;
  let step = -miss(start) / curve.slope;
  for (let tries = 0; abs(miss(last)) > tolerance / 2; tries++) {
    if (miss(last) < 0) under = last;
    else over = last;
    let x = clamp(last.x + step, low, high);
    if (under && over) {
      if (tries >= 24 || (over.x - under.x) * curve.slope < tolerance / 8) return over;
      if (!(x > under.x && x < over.x) || tries % 4 === 3) x = (under.x + over.x) / 2;
    } else if (x === last.x || tries >= 24) return last;
    const next = { x, value: yield* curve.valueAt(x) };
    const moved = x - last.x;
    const ahead = miss(next) / (miss(last) - miss(next));
    // On a flat stretch the secant says nothing, so the steps grow until they leave it.
    const flat = miss(next) * miss(last) > 0 && !(ahead > 0 && ahead < 4);
    step = moved * (flat ? 4 : ahead);
    last = next;
  }
  return last;
}

export interface Line<T> {
  /** The nearest x that is allowed. */
  snap(x: number): number;
  valueAt(x: number): Task<T>;
  /** How much higher one value is than another. */
  rise(to: T, from: T): number;
  /** A gain that is not worth another run. */
  negligible: number;
}

/** Brackets a maximum in growing steps, then tries the top of the parabola through the best point and its neighbours. */
export function* lineSearch<T>(line: Line<T>, start: Point<T>, step: number): Task<T> {
  const rise = (to: Point<T>, from: Point<T>): number => line.rise(to.value, from.value);
  let best = start;
  const sides: (Point<T> | undefined)[] = [];
  for (const side of [0, 1]) {
    if (best !== start) break;
    for (let stride = side ? -step : step, tries = 0; tries < 8; tries++, stride *= 1.6) {
      const x = line.snap(best.x + stride);
      sides[side] = x === best.x ? undefined : { x, value: yield* line.valueAt(x) };
      const next = sides[side];
      if (!next || !(rise(next, best) > 0)) break;
      sides[1 - side] = best;
      sides[side] = undefined;
      best = next;
    }
  }
  const [right, left] = sides;
  if (!right || !left) return best.value;
  const slopeLeft = rise(best, left) / (best.x - left.x);
  const bend = (slopeLeft - rise(right, best) / (right.x - best.x)) / (right.x - left.x);
  if (!(bend > 0 && bend < Infinity)) return best.value;
  const x = line.snap((left.x + best.x) / 2 + slopeLeft / (2 * bend));
  if (!(bend * (x - best.x) * (x - best.x) > line.negligible)) return best.value;
  const top = { x, value: yield* line.valueAt(x) };
  return (rise(top, best) > 0 ? top : best).value;
}
