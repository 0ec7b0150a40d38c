// The regression of one item's demand on price, promotions and time, before any pooling with other items.
import { finding, wordsOf, type Finding } from "../findings";
import { InputError } from "../model/errors";
import { mean, sum } from "../model/lists";
import { weekdayOf } from "../model/periods";
import { sparseWeekdays } from "./calendar";
import { isOffered, rowsOf, type Series, type Timing } from "./series";
import { fitPoisson, independenceTest, type Design } from "./poisson";
import { recent, recentFill, type Recent } from "./recent";
import { imputeDemand, type ImputedDemand } from "./censored-demand";
import { effectsOf, type PromotionEffects } from "./lift";
import { recordOf, type DemandRecord } from "./forecast-errors";
import type { OwnWeek } from "./weekdays";

export interface SeriesFit extends Recent {
  /** Absent if the item's own sales say nothing about price. */
  estimate?: { elasticity: number; error: number };
  /** Whether the estimate may be off by more than its error says. */
  unreliable: boolean;
  /** The share of recent demand that was met. */
  fill?: number;
  lowest: number;
  highest: number;
  /** The cv of a day around the fit itself, in a daily history. */
  unexplained?: number;
  week?: OwnWeek;
  effects: PromotionEffects;
  /** In a daily or weekly history. */
  record?: DemandRecord;
  periods: number;
  findings: Finding[];
}

/** Prices within this share of each other differ only by rounding. */
const ROUNDING = 0.005;
/** Prices that move by less than this, in under this share of the rows, come from stray lines. Fewer such days give a weak fit. */
const STRAY = { range: 0.05, share: 0.1, days: 4 };
const YEAR = 365.25;
/** The rows that it takes to fit each kind of regressor, and to measure forecast errors on a record. */
const NEEDED = { price: 3, trust: 8, promotions: 6, record: 8, weekday: 14, trend: 16, season: 24 };
/** With fewer of its rows in stock to the end, nothing shows how high demand goes. */
const LEAST_UNCENSORED = 0.1;

function centred(values: Float64Array): Float64Array {
  const centre = mean(values);
  for (let row = 0; row < values.length; row++) values[row] -= centre;
  return values;
}

function column(source: Float64Array, change: (value: number) => number): Float64Array {
  const values = new Float64Array(source.length);
  // A price mostly stays as it was.
  for (let row = 0; row < values.length; row++)
    values[row] = row > 0 && source[row] === source[row - 1] ? values[row - 1] : change(source[row]);
  return centred(values);
}

/** The sine and cosine of each day's place in the year. Four years are a whole number of days. */
const WAVES = [Math.sin, Math.cos].map((wave) =>
  Float64Array.from({ length: 4 * YEAR }, (_, day) => wave((2 * Math.PI * day) / YEAR)),
);

function waveColumn(time: Float64Array, wave: Float64Array): Float64Array {
  const values = new Float64Array(time.length);
  for (let row = 0; row < values.length; row++) {
    const place = (Math.round(time[row]) | 0) % wave.length;
    values[row] = wave[place < 0 ? place + wave.length : place];
  }
  return centred(values);
}

/** The trend and the yearly wave, as far as the history is long enough for them. */
function timeColumns({ time }: Series, { spacing, ordered }: Timing): Float64Array[] {
  const span = time[time.length - 1] - time[0];
  if (!ordered || time.length < NEEDED.trend) return [];
  const trend = column(time, (day) => day / span);
  if (!spacing || span + spacing < 358 || time.length < NEEDED.season) return [trend];
  return [trend, ...WAVES.map((wave) => waveColumn(time, wave))];
}

/** Each weekday's level over the mean. One that never had stock is taken to be average; one that is shut has 0. */
function factorsOf(levels: number[], { time, timeOut }: Series): number[] {
  const open = levels.filter((level) => level > 0);
  const known = [...levels];
  timeOut?.forEach((share, row) => {
    if (share === 1 && levels.length === 7) known[weekdayOf(time[row])] ||= mean(open);
  });
  const average = mean(known);
  return known.map((level) => level / average);
}

/** Whether enough rows had stock to spare, or say when they ran out, to tell the demand of the others. */
function showsDemand({ state, timeOut }: Series, { group, groups }: Design, findings: Finding[]): boolean {
  const [rows, told] = [new Int32Array(groups), new Int32Array(groups)];
  for (let row = 0; row < state.length; row++) {
    rows[group[row]]++;
    if (state[row] !== "ranOut" || timeOut?.[row]) told[group[row]]++;
  }
  if (sum(told) < LEAST_UNCENSORED * state.length) {
    findings.push(finding("alwaysSoldOut"));
    return false;
  }
  if (rows.some((count, day) => count > 0 && told[day] === 0)) findings.push(finding("weekdaySoldOut"));
  return true;
}

/** How many rows differ from the usual price, which the first, the middle or the last row is taken to have. */
function repriced(price: Float64Array): number {
  const apartFrom = (usual: number): number => {
    let rows = 0;
    for (let row = 0; row < price.length; row++) if (Math.abs(price[row] - usual) > ROUNDING * usual) rows++;
    return rows;
  };
  return Math.min(...[0, price.length >> 1, price.length - 1].map((row) => apartFrom(price[row])));
}

/** Regresses demand on ln(price), promotions, weekday, trend and season, less what the rows cannot carry. */
export function fitSeries(calendar: Series, timing: Timing): SeriesFit {
  const whole = rowsOf(calendar, (row) => isOffered(calendar.state[row]));
  // A row with no stock at all says nothing about demand.
  const series = whole.timeOut ? rowsOf(whole, (row) => whole.timeOut?.[row] !== 1) : whole;
  const { time, price, quantity, promotions, timeOut } = series;
  if (!quantity.some((units) => units > 0)) throw new InputError(wordsOf(finding("noSales")));
  const periods = quantity.length;
  const daily = timing.spacing === 1 && timing.length === 1;
  const byWeekday = daily && periods >= NEEDED.weekday;
  // Weekdays that the sales cannot tell apart share one level.
  const alike = byWeekday ? sparseWeekdays(series) : [];
  const groupOf = (day: number): number => (alike.includes(day) ? alike[0] : day);
  const group = new Uint8Array(periods);
  let [lowest, highest] = [Infinity, 0];
  for (let row = 0; row < periods; row++) {
    if (byWeekday) group[row] = groupOf(weekdayOf(time[row]));
    if (price[row] < lowest) lowest = price[row];
    if (price[row] > highest) highest = price[row];
  }
  const promoted = promotions.filter((values) => values.some((value) => value !== values[0]));
  const allowed = promoted.slice(0, Math.max(0, Math.floor((periods - NEEDED.promotions) / 2) + 1));
  const controls = [...allowed.map((values) => centred(values.slice())), ...timeColumns(series, timing)];
  const all: Design = {
    y: quantity,
    columns: [...controls, column(price, Math.log)],
    group,
    groups: byWeekday ? 7 : 1,
  };

  const isIndependent = independenceTest(all);
  let kept: number[] = [];
  for (let index = 0; index < controls.length; index++) if (isIndependent(kept, index)) kept.push(index);
  const findings: Finding[] = [];
  let noElasticity: Finding | undefined;
  let unreliable = allowed.length < promoted.length;
  if (unreliable) findings.push(finding("tooFewForPromotions"));
  const moved = daily ? repriced(price) : periods;
  // The price of a day without a sale is mostly only carried over, so such days prove little.
  const selling = daily ? quantity.reduce((rows, units) => rows + Number(units > 0), 0) : periods;
  const least = selling < periods ? NEEDED.trust : NEEDED.price;
  if (highest <= lowest * (1 + ROUNDING))
    noElasticity = finding(series.unpriced && !series.discount ? "noPrices" : "onePrice");
  else if (highest <= lowest * (1 + STRAY.range) && moved < STRAY.share * periods)
    noElasticity = finding("strayPrices");
  else if (selling < least) noElasticity = finding("tooFewRows", least);
  else if (!isIndependent(kept, controls.length)) {
    const timeless = kept.filter((index) => index < allowed.length);
    if (isIndependent(timeless, controls.length)) {
      [kept, unreliable] = [timeless, true];
      findings.push(finding("priceFollowsTime"));
    } else noElasticity = finding("priceFollows", timeless.length > 0 ? "promotions" : "the weekday");
  }

  const columns = [...kept, ...(noElasticity ? [] : [controls.length])].map((index) => all.columns[index]);
  const design = { ...all, columns };
  const measured = timeOut !== undefined && showsDemand(series, design, findings);
  const { y, imputedVariance, slopes }: ImputedDemand =
    measured && series.state.includes("ranOut")
      ? imputeDemand(design, series)
      : { y: quantity, imputedVariance: 0 };
  const fit = fitPoisson({ ...design, y }, Math.min(daily ? 7 : 3, Math.floor(periods / 10)), slopes);
  let [residuals, squares] = [0, 0];
  for (let row = 0; row < periods; row++) {
    residuals += (y[row] - fit.means[row]) ** 2;
    squares += fit.means[row] ** 2;
  }
  // Imputed demands vary less than true ones, so the standard error is widened by the share of variance that they lack.
  const error = imputedVariance > 0 ? fit.error * (1 + imputedVariance / residuals) : fit.error;
  const elasticity = -fit.slopes[columns.length - 1];
  if (!noElasticity && !(error < Math.max(5, Math.abs(elasticity)) && Math.abs(elasticity) < 30))
    noElasticity = finding("priceTellsLittle");
  if (noElasticity) findings.push(noElasticity);

  const factors = factorsOf(
    fit.levels.map((_, day) => fit.levels[groupOf(day)]),
    whole,
  );
  const lately = recent({ ...series, quantity: y }, timing, (row) => factors[group[row]], findings);
  const response = !noElasticity && elasticity > 2 * error ? elasticity : 0;
  const level = lately.salesAt(response);
  const usual = (row: number): number =>
    level *
    factors[byWeekday ? weekdayOf(whole.time[row]) : 0] *
    (whole.price[row] / lately.price) ** -response;
  const open = fit.freedom + columns.length + fit.levels.filter(Boolean).length;
  const variance = ((residuals + imputedVariance) / squares) * (open / fit.freedom);
  const kinds = promotions.map((values) => fit.slopes[kept.indexOf(allowed.indexOf(values))] ?? 0);
  const slope = noElasticity ? 0 : -elasticity;
  const liftAt = (row: number): number => {
    let log = slope === 0 || price[row] === lately.price ? 0 : slope * Math.log(price[row] / lately.price);
    for (let kind = 0; kind < kinds.length; kind++) log += kinds[kind] * promotions[kind][row];
    return log === 0 ? 1 : Math.exp(Math.min(3, Math.max(-3, log)));
  };
  const { spacing } = timing;
  const isRecorded =
    (spacing === 1 || spacing === 7) && timing.length === spacing && periods >= NEEDED.record;
  return {
    estimate: noElasticity ? undefined : { elasticity, error },
    unreliable:
      unreliable || periods < NEEDED.trust || moved < STRAY.days || (timeOut !== undefined && !measured),
    ...lately,
    fill: measured ? recentFill(whole, timing, y, usual) : undefined,
    lowest,
    highest,
    unexplained: daily && fit.freedom > 0 ? Math.sqrt(variance) : undefined,
    week: byWeekday
      ? { factors, errorVariance: fit.freedom > 0 ? (variance * factors.filter(Boolean).length) / open : 1 }
      : undefined,
    effects: effectsOf(series, kinds, slope),
    record: isRecorded
      ? recordOf(time, y, liftAt, { spacing, imputed: imputedVariance / squares })
      : undefined,
    periods,
    findings,
  };
}
