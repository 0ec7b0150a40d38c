import { mersenne } from "pure-rand/generator/mersenne";
import { sum } from "../../model/lists";
import type { Task } from "../../tasks/task";
import { exp } from "./arithmetic";
import type { Store } from "./inputs";

const { floor, min } = Math;

/** Runs last a multiple of this, so that cycles of 1, 2, 3 and 4 weeks all fit. */
export const COMMON_WEEKS = 12;
const GRID = 4096;
/** The gamma density is cut where it falls below e^-18 of its peak. */
const TAIL = 18;

/** Seeded numbers from 0 to below 1. */
export function randomShares(seed: number): () => number {
  const generator = mersenne(seed);
  return () => (generator.next() >>> 0) / 0x100000000;
}

/** A distribution as values, lowest first, and their weights. */
interface Histogram {
  cv: number;
  values: Float64Array;
  masses: Float64Array;
  total: number;
}

/** A search asks for the same one many times in a row. */
let lastHistogram: Histogram | undefined;

/** A gamma distribution with mean 1. With k = 1 / cv², y = ln x has the density exp(k (1 + y - e^y)), up to a factor. */
function gammaHistogram(cv: number): Histogram {
  const shape = 1 / (cv * cv);
  const logDensity = (y: number, x = exp(y)): number => shape * (1 + y - x);
  const edge = (step: number): number => {
    let y = step;
    while (y > -TAIL && logDensity(y) > -TAIL) y += step;
    return y;
  };
  const stride = min(cv, 1) / 4;
  const low = edge(-stride);
  const width = (edge(stride) - low) / GRID;
  // Below the grid x is all but 0, and the density integrates to itself over k.
  const values = [0];
  const masses = [exp(logDensity(low)) / shape];
  const growth = exp(width);
  for (let cell = 0.5, x = exp(low + width / 2); cell < GRID; cell++, x *= growth) {
    values.push(x);
    masses.push(exp(logDensity(low + cell * width, x)) * width);
  }
  return { cv, values: Float64Array.from(values), masses: Float64Array.from(masses), total: sum(masses) };
}

/** The means of `count` equally likely slices of a gamma distribution with mean 1, lowest first. */
export function gammaSlices(cv: number, count: number): number[] {
  if (cv < 1e-5) return new Array<number>(count).fill(1);
  if (lastHistogram?.cv !== cv) lastHistogram = gammaHistogram(cv);
  const { values, total } = lastHistogram;
  const masses = lastHistogram.masses.slice();
  const slices: number[] = [];
  for (let cell = 0; slices.length < count;) {
    let moment = 0;
    for (let wanted = total / count; wanted > 0 && cell <= GRID;) {
      const taken = min(wanted, masses[cell]);
      moment += taken * values[cell];
      wanted -= taken;
      masses[cell] -= taken;
      if (masses[cell] === 0) cell++;
    }
    slices.push(moment);
  }
  const mean = sum(slices) / count;
  return slices.map((slice) => slice / mean);
}

/** Fisher and Yates. */
function shuffle(values: Float64Array, random: () => number): void {
  for (let last = values.length - 1; last > 0; last--) {
    const other = floor(random() * (last + 1));
    const value = values[other];
    values[other] = values[last];
    values[last] = value;
  }
}

/** Writes one weekday's demands, a week apart. */
function writeWeekday(slices: Float64Array, factor: number, draws: Float64Array, first: number): void {
  for (let week = 0; week < slices.length; week++) draws[first + 7 * week] = slices[week] * factor;
}

/**
 * Daily demands with a mean of 1, from a Monday on, by Latin hypercube sampling: within a block of `weeks`, each
 * weekday takes every slice of the distribution once, in random order. That removes most of the noise, and blocks
 * stay independent.
 */
export function* drawDemand(
  { cv, factors }: Store,
  seed: number,
  weeks: number,
  blocks = 1,
): Task<Float64Array> {
  const slices = Float64Array.from(gammaSlices(cv, weeks));
  const random = randomShares(seed);
  const draws = new Float64Array(7 * weeks * blocks);
  for (let block = 0; block < blocks; block++) {
    for (let day = 0; day < 7; day++) {
      shuffle(slices, random);
      writeWeekday(slices, factors[day], draws, 7 * block * weeks + day);
    }
    yield;
  }
  return draws;
}
