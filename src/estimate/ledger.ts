// What a ledger of deliveries, sales and waste shows when it is played through the shelf: how much of the waste reached
// its date unsold, how fast the rest spoilt, and which days ran out. The opening stock is unknown, and is fitted.
import { sum } from "../model/lists";
import { clamp } from "../store/trial/arithmetic";
import { wholeDays } from "../store/trial/inputs";
import { RECENT_DAYS } from "./recent";
import { daysOf, isOffered, type Day, type Series } from "./series";

const { abs, max, min } = Math;

/** What the item list says of the goods. Times are in days. */
export interface Goods {
  life: number;
  periodDays: number;
  /** The share of demand that takes the freshest stock. */
  fresh: number;
}

/** Of the last eight weeks. */
export interface Ledger {
  /** The share of the waste that reached its date unsold. */
  unsold: number;
  kappa: number;
  /** The mean units on hand. */
  stock: number;
}

/** A ledger that does not balance has only the share of its deliveries that it leaves unexplained. */
export type LedgerReading = { runOuts: RunOut[]; ledger: Ledger } | { imbalance: number };

/** A row of the series whose day ended with no stock. */
interface RunOut {
  row: number;
  allDay: boolean;
}

/** It takes four weeks to judge a ledger, and more than a year adds only drift. */
const DAYS = { least: 28, most: 364 };
/** The age of the opening stock is unknown, so the first days are not judged. */
const WARM_UP = 14;
/** Goods past their date may be written off this many days late. */
const LATE_DAYS = 3;
/** A ledger balances if it explains all but this share of its deliveries. */
const MOST_UNEXPLAINED = 0.01;
/** The stock of a ledger's last weeks may differ from that of its first by this share of its mean. More is drift. */
const MOST_STOCK_CHANGE = 0.5;
const OPENINGS_TRIED = 16;
/** A larger opening stock is taken only where the smaller one's squared errors are this many times its own. */
const CLEARLY_BETTER = 1.1;
/** The lowest point of any running balance looks like an empty shelf, so it takes this many to believe one. */
const LEAST_RUN_OUTS = 2;

/** One day on the shelf, in units. An exposure is stock times its hazard of spoiling at a `kappa` of 1. */
interface Played {
  morning: number;
  /** What was there after the day's sales, and after its waste too. */
  left: number;
  night: number;
  /** The waste that was not past its date, and the exposure of the stock from which it came. */
  spoilt: number;
  exposed: number;
  /** The exposure of all stock: until midday, and over the day. */
  morningExposure: number;
  exposure: number;
  /** What reached its date that night, and all that is past its date and not yet written off. */
  reached: number;
  awaiting: number;
  /** Sold or wasted though it was not there, or past its date and never written off. */
  unexplained: number;
}

/** The lots on a shelf by their day of arrival, with the opening stock first. */
class Lots {
  private readonly units: number[];
  private readonly daysOnSale: number;
  private oldest = 0;

  constructor(
    private readonly goods: Goods,
    opening: number,
  ) {
    this.units = [opening];
    this.daysOnSale = wholeDays(goods.life);
  }

  receive(units: number): void {
    this.oldest = max(0, this.units.push(units) - this.daysOnSale);
  }

  /** The hazard at an age of t days is kappa / (d + life - t), as in the trial. */
  measure(): { stock: number; exposure: number } {
    const { units, goods } = this;
    let [stock, exposure] = [0, 0];
    for (let lot = this.oldest; lot < units.length; lot++) {
      stock += units[lot];
      exposure += units[lot] / (goods.periodDays + goods.life - (units.length - lot - 0.5));
    }
    return { stock, exposure };
  }

  /** Returns what was not there to take. */
  take(wanted: number, first: "oldest" | "newest"): number {
    const { units, oldest } = this;
    for (let step = 0; wanted > 0 && oldest + step < units.length; step++) {
      const lot = first === "oldest" ? oldest + step : units.length - 1 - step;
      const taken = min(wanted, units[lot]);
      units[lot] -= taken;
      wanted -= taken;
    }
    return wanted;
  }

  /** Removes and returns what is at its date tonight. */
  expire(): number {
    return this.units.length - this.oldest < this.daysOnSale ? 0 : this.units[this.oldest++];
  }

  shrink(share: number): void {
    for (let lot = this.oldest; lot < this.units.length; lot++) this.units[lot] *= 1 - share;
  }
}

function play(days: readonly Day[], goods: Goods, opening: number, judgedFrom: number): Played[] {
  const lots = new Lots(goods, opening);
  const reached: number[] = [];
  let awaiting = 0;
  return days.map(({ sold, cleared, wasted = 0, delivered = 0 }, day): Played => {
    lots.receive(max(0, delivered));
    const morning = lots.measure();
    const out = max(0, sold + cleared - min(0, delivered));
    const short = lots.take(out * (1 - goods.fresh) + lots.take(out * goods.fresh, "newest"), "oldest");
    const left = lots.measure();
    const exposure = (morning.exposure + left.exposure) / 2;

    // What is written off, or sold though the shelf has none, comes first from the goods past their date.
    reached.push(lots.expire());
    const written = max(0, wasted) + short;
    const overdue = awaiting + reached[day] - written;
    awaiting = overdue > 0 ? min(overdue, sum(reached.slice(-LATE_DAYS))) : 0;
    const inDate = lots.measure();
    const spoilt = clamp(-overdue, 0, inDate.stock);
    if (day < judgedFrom) lots.take(spoilt, "oldest");
    else if (spoilt > 0) lots.shrink(spoilt / inDate.stock);
    return {
      morning: morning.stock,
      left: left.stock,
      night: inDate.stock - spoilt,
      spoilt,
      exposed: reached[day] > 0 ? inDate.exposure : exposure,
      morningExposure: morning.exposure / 2,
      exposure,
      reached: reached[day],
      awaiting,
      unexplained: abs(overdue - awaiting + spoilt),
    };
  });
}

const total = (days: readonly Played[], key: keyof Played): number =>
  days.reduce((all, day) => all + day[key], 0);
const kappaOf = (days: readonly Played[]): number => total(days, "spoilt") / total(days, "exposed") || 0;

/** The squared errors of taking spoilage to be in proportion to exposure, and goods to be written off on their last night, or else the morning after. */
function misfitOf(days: readonly Played[]): number {
  const kappa = kappaOf(days);
  let [lastNight, morningAfter] = [0, 0];
  for (const { spoilt, exposed, reached, awaiting, unexplained } of days) {
    const error = abs(spoilt - kappa * exposed);
    lastNight += (error + awaiting / 2 + unexplained) ** 2;
    morningAfter += (error + abs(awaiting - reached) / 2 + unexplained) ** 2;
  }
  return min(lastNight, morningAfter);
}

/** The play from the least opening stock that fits about as well as any. The least possible keeps the balance at 0 or more. */
function bestPlay(days: readonly Day[], goods: Goods, judgedFrom: number): Played[] {
  let [balance, least] = [0, 0];
  for (const { sold, cleared, wasted = 0, delivered = 0 } of days)
    least = max(least, -(balance += delivered - sold - cleared - wasted));
  const daily = sum(days.map(({ delivered = 0 }) => delivered)) / days.length;
  const most = 1.5 * daily * min(goods.life - 1, days.length / 2);
  const tried = (opening: number): { opening: number; played: Played[]; misfit: number } => {
    const played = play(days, goods, opening, judgedFrom);
    return { opening, played, misfit: misfitOf(played.slice(judgedFrom)) };
  };
  const steps = most > least ? OPENINGS_TRIED : 0;
  const plays = Array.from({ length: steps + 1 }, (_, step) =>
    tried(least + (step && ((most - least) * step) / steps)),
  );
  const enough =
    CLEARLY_BETTER * min(...plays.map(({ misfit }) => misfit)) + days.length * (daily / 500) ** 2;
  return (plays.find(({ misfit }) => misfit <= enough) ?? plays[0]).played;
}

/** Losses that nobody records make the stock on the books grow. This is that growth, beyond what a shop's stock may do. */
function driftOf(days: readonly Played[]): number {
  const quarter = days.length >> 2;
  const [first, last] = [days.slice(0, quarter), days.slice(-quarter)].map(
    (part) => total(part, "morning") / quarter,
  );
  const change = abs(last - first);
  return change > (MOST_STOCK_CHANGE * total(days, "morning")) / days.length ? (4 * change) / 3 : 0;
}

/** Undefined unless a daily series records deliveries and waste for long enough. */
export function readLedger(series: Series, goods: Goods): LedgerReading | undefined {
  const { time, delivered, wasted } = series;
  const start = delivered?.findIndex((units) => units > 0) ?? -1;
  if (start < 0 || !wasted) return undefined;
  const end = time[time.length - 1];
  const days = daysOf(series, max(time[start], end - DAYS.most + 1), end);
  if (days.length < DAYS.least) return undefined;
  const judgedFrom = min(WARM_UP, wholeDays(goods.life) - 1);
  const played = bestPlay(days, goods, judgedFrom);
  const judged = played.slice(judgedFrom);
  const received = sum(days.slice(judgedFrom).map((day) => day.delivered ?? 0));
  const imbalance = max(total(judged, "unexplained"), driftOf(judged)) / received;
  if (!(imbalance <= MOST_UNEXPLAINED)) return { imbalance: imbalance || 0 };

  const lately = judged.slice(-RECENT_DAYS);
  const waste = sum(days.slice(-lately.length).map((day) => day.wasted ?? 0));
  const kappa = kappaOf(lately);
  const unsold = waste > 0 ? max(0, 1 - (kappa * total(lately, "exposure")) / waste) : 0;
  const stock = (total(lately, "morning") + total(lately, "night")) / 2 / lately.length;

  // Under a hundredth of a day's sales is nothing. So is what would have spoilt by midday, when the shelf emptied.
  const nothing = min(0.5, received / judged.length / 100);
  const isEmpty = ({ left, night, morningExposure }: Played, day: number): boolean =>
    isOffered(days[day].state) && night <= nothing && left <= nothing + 1.5 * kappa * morningExposure;
  const empty = played.flatMap((one, day) =>
    isEmpty(one, day) ? { row: days[day].row ?? 0, allDay: one.morning <= nothing } : [],
  );
  const runOuts = empty.length >= LEAST_RUN_OUTS || goods.life < 2 ? empty : [];
  return { runOuts, ledger: { unsold, kappa, stock } };
}

export function withRunOuts(series: Series, runOuts: readonly RunOut[]): Series {
  const state = [...series.state];
  const timeOut = series.timeOut?.slice() ?? new Float64Array(state.length);
  for (const { row, allDay } of runOuts) {
    state[row] = "ranOut";
    if (allDay) timeOut[row] = 1;
  }
  return { ...series, state, timeOut };
}
