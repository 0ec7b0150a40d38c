// What one item's own sales say.
import { fitPoisson, noveltyTest, type Design } from "./poisson";

/** One item's sales, a row for each period, in order of time. */
export interface Series {
  /** In days, where `Calendar.spacing` is known. */
  time: Float64Array;
  price: Float64Array;
  quantity: Float64Array;
  /** For each kind of promotion, from 0 for none to 1. */
  promotions: Float64Array[];
}

/** How a history's rows lie in time. */
export interface Calendar {
  /** The days from one row to the next, if known. */
  spacing?: number;
  /** The days over which a row's quantity was sold, if known. */
  length?: number;
  /** Whether time counts from 1 January 1970, so that weekdays are known. */
  dated: boolean;
  /** Whether the rows have an order in time at all. */
  ordered: boolean;
}

export interface OwnFit {
  /** Absent if the item's own sales say nothing about price. */
  estimate?: { elasticity: number; error: number };
  /** Whether the estimate may be off by more than its error says. */
  shaky: boolean;
  /** The recent regular price, and the sales at it under a given elasticity, per row. */
  price: number;
  salesAt: (elasticity: number) => number;
  lowest: number;
  highest: number;
  cv?: number;
  /** Monday first, averaging 1. */
  weekdays?: number[];
  periods: number;
  notes: string[];
}

/** Prices within this share of each other differ only by rounding. */
const ROUNDING = 0.005;
const YEAR = 365.25;
/** The rows that it takes to allow for each thing. */
const NEEDED = { promotions: 6, weekday: 14, trend: 16, season: 24 };
const RECENT_DAYS = 56;

function centred(values: Float64Array): Float64Array {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += values[row];
  const mean = sum / values.length;
  for (let row = 0; row < values.length; row++) values[row] -= mean;
  return values;
}

function column(source: Float64Array, change: (value: number) => number): Float64Array {
  const values = new Float64Array(source.length);
  for (let row = 0; row < values.length; row++) values[row] = change(source[row]);
  return centred(values);
}

/** The trend and the yearly wave, as far as the history is long enough for them. */
function timeColumns({ time }: Series, { spacing, ordered }: Calendar): Float64Array[] {
  const span = time[time.length - 1] - time[0];
  if (!ordered || time.length < NEEDED.trend) return [];
  const trend = column(time, (day) => day / span);
  if (!spacing || span + spacing < 358 || time.length < NEEDED.season) return [trend];
  const turn = (2 * Math.PI) / YEAR;
  return [trend, column(time, (day) => Math.sin(turn * day)), column(time, (day) => Math.cos(turn * day))];
}

/** Regresses quantity on ln(price), promotions, weekday, trend and season, less what the rows cannot carry. */
export function fitSeries(series: Series, calendar: Calendar): OwnFit {
  const { time, price, quantity: y, promotions } = series;
  const periods = y.length;
  const daily = calendar.spacing === 1 && calendar.length === 1;
  const byWeekday = daily && periods >= NEEDED.weekday;
  const group = new Uint8Array(periods);
  let [lowest, highest] = [Infinity, 0];
  for (let row = 0; row < periods; row++) {
    // 1 January 1970 was a Thursday.
    if (byWeekday) group[row] = (((time[row] + 3) % 7) + 7) % 7;
    if (price[row] < lowest) lowest = price[row];
    if (price[row] > highest) highest = price[row];
  }
  const promoted = promotions.filter((values) => values.some((value) => value !== values[0]));
  const allowed = promoted.slice(0, Math.max(0, Math.floor((periods - NEEDED.promotions) / 2) + 1));
  const controls = [...allowed.map((values) => centred(values.slice())), ...timeColumns(series, calendar)];
  const all: Design = {
    y,
    columns: [...controls, column(price, Math.log)],
    group,
    groups: byWeekday ? 7 : 1,
  };

  const isNew = noveltyTest(all);
  let kept: number[] = [];
  for (let index = 0; index < controls.length; index++) if (isNew(kept, index)) kept.push(index);
  const notes: string[] = [];
  let silence: string | undefined;
  let shaky = allowed.length < promoted.length;
  if (shaky) notes.push("There are too few rows to allow for promotions.");
  if (highest <= lowest * (1 + ROUNDING)) silence = "Too few distinct prices: it never changed.";
  else if (periods < 3) silence = "A fit needs at least 3 rows.";
  else if (!isNew(kept, controls.length)) {
    const timeless = kept.filter((index) => index < allowed.length);
    if (isNew(timeless, controls.length)) {
      [kept, shaky] = [timeless, true];
      notes.push("The price moved in step with time, so a trend cannot be told from it.");
    } else silence = `The price changed only with ${timeless.length > 0 ? "promotions" : "the weekday"}.`;
  }

  const columns = [...kept, ...(silence ? [] : [controls.length])].map((index) => all.columns[index]);
  const fit = fitPoisson({ ...all, columns }, Math.min(daily ? 7 : 3, Math.floor(periods / 10)));
  const elasticity = -fit.slopes[columns.length - 1];
  if (!silence && !(fit.error < Math.max(5, Math.abs(elasticity)) && Math.abs(elasticity) < 30))
    silence = "Its sales say too little about price.";
  if (silence) notes.push(silence);

  const mean = fit.levels.reduce((sum, level) => sum + level) / all.groups;
  const factors = fit.levels.map((level) => level / mean);
  let [residuals, squares] = [0, 0];
  for (let row = 0; row < periods; row++) {
    residuals += (y[row] - fit.means[row]) ** 2;
    squares += fit.means[row] ** 2;
  }
  const open = fit.freedom + columns.length + factors.filter(Boolean).length;
  return {
    estimate: silence ? undefined : { elasticity, error: fit.error },
    shaky: shaky || periods < 8,
    ...recent(series, calendar, (row) => factors[group[row]], notes),
    lowest,
    highest,
    cv: daily && fit.freedom > 0 ? Math.sqrt((residuals / squares) * (open / fit.freedom)) : undefined,
    weekdays: byWeekday && calendar.dated ? factors : undefined,
    periods,
    notes,
  };
}

/** The median of the last regular prices, and the last eight weeks' regular sales brought to that price. */
function recent(
  { price, quantity, promotions }: Series,
  { spacing = 7 }: Calendar,
  factorOf: (row: number) => number,
  notes: string[],
): Pick<OwnFit, "price" | "salesAt"> {
  const wanted = Math.max(3, Math.round(RECENT_DAYS / spacing));
  const latest = (counts: (row: number) => boolean): number[] => {
    const rows: number[] = [];
    for (let row = price.length - 1; row >= 0 && rows.length < wanted; row--)
      if (factorOf(row) > 0 && counts(row)) rows.push(row);
    return rows;
  };
  let rows = latest((row) => promotions.every((values) => values[row] === 0));
  if (rows.length === 0) {
    rows = latest(() => true);
    notes.push("Every row is a promotion, so price and sales are not regular ones.");
  }
  const last = rows.slice(0, spacing === 1 ? 7 : 3).map((row) => price[row]);
  const regular = Number(last.sort((x, y) => x - y)[last.length >> 1].toPrecision(12));
  const sold = rows.reduce((sum, row) => sum + quantity[row], 0);
  // Only this is kept of the series, since the elasticity is known after all items have been seen.
  const exposure = new Map<number, number>();
  for (const row of rows) exposure.set(price[row], (exposure.get(price[row]) ?? 0) + factorOf(row));
  return { price: regular, salesAt: salesFunction(sold, regular, [...exposure].flat()) };
}

/** `exposure` alternates a price and the average rows spent at it. */
function salesFunction(sold: number, regular: number, exposure: number[]): OwnFit["salesAt"] {
  return (elasticity) => {
    let expected = 0;
    for (let index = 0; index < exposure.length; index += 2)
      expected += exposure[index + 1] * (exposure[index] / regular) ** -elasticity;
    return sold / expected;
  };
}
