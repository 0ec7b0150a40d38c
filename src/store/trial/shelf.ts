import type { Schedule, Store } from "./inputs";
import {
  dailyDemand,
  deliveryDays,
  gapsBefore,
  largestOrder,
  roundedOrder,
  smallestOrder,
} from "./quantities";

const { ceil, min } = Math;

/** Batches and orders sit in rings. These masks allow the longest life, with a quote's days, and lead time. */
const BATCHES = 1023;
const ORDERS = 31;
const CERTAIN = Float64Array.of(1);

/** Units, summed over the days played. Here and below, a field that starts at 0.5 is stored as a double. */
export class Tally {
  days = 0;
  demand = 0.5;
  sold = 0.5;
  received = 0.5;
  decayed = 0.5;
  expired = 0.5;
  /** The sum of each day's mean stock. */
  held = 0.5;
  /** Σ Q², for the vendor's holding cost. */
  squares = 0.5;
  deliveries = 0;
  /** Orders that the vendor's capacity cut. */
  capped = 0;

  constructor() {
    this.demand = this.sold = this.received = this.decayed = this.expired = this.held = this.squares = 0;
  }
}

/** One item's stock as the days pass. It is reused from run to run, so that a search allocates little. */
export class Shelf {
  /** On hand at the end of the last day played. */
  stock = 0.5;
  onOrder = 0.5;
  /** The deliveries on each weekday since the warm-up. */
  readonly delivered = new Int32Array(7);
  private clock = 0;
  private slot = 0;
  private oldest = 0;
  private newest = -1;
  /** Each batch in units as received: times its survival, that is what is there. */
  private readonly amounts = new Float64Array(BATCHES + 1);
  private readonly arrivals = new Int32Array(BATCHES + 1);
  private readonly due = new Float64Array(ORDERS + 1);

  /** By the slot of the cycle in which the order is placed. */
  private readonly levels = new Float64Array(28);
  private readonly caps = new Float64Array(28);
  private cycle = 7;
  private meanDemand = 0.5;
  private survival: Float64Array = new Float64Array(0);
  /** n, the days for which a unit is on sale. */
  private life = 0;
  private readonly lead: number = 0;
  private readonly pack: number = 0.5;
  private readonly smallest: number = 0.5;
  private readonly fresh: number = 0.5;

  constructor(private readonly store: Store) {
    this.lead = store.lead | 0;
    this.pack = store.pack;
    this.smallest = smallestOrder(store);
    this.fresh = store.fresh;
  }

  /** Starts on a Monday, with nothing on hand or on order. */
  open({ levels, weeks, p }: Schedule, survival: Float64Array): void {
    this.stock = this.onOrder = this.clock = this.slot = this.oldest = 0;
    this.newest = -1;
    this.cycle = (7 * weeks) | 0;
    this.meanDemand = dailyDemand(this.store, p);
    this.survival = survival;
    this.life = survival.length >> 1;
    this.due.fill(0);
    this.levels.fill(0);
    const days = deliveryDays(levels);
    gapsBefore(days, weeks).forEach((gap, index) => {
      const slot = (days[index] + 4 * this.cycle - this.lead) % this.cycle;
      this.levels[slot] = levels[days[index]];
      this.caps[slot] = largestOrder(this.store, gap);
    });
  }

  /**
   * Plays the next days on the draws from `start` to before `end`, and adds them to the tally. A search spends most
   * of its time here, so the day is one loop whose state is held in local variables.
   */
  play(draws: Float64Array, start: number, end: number, tally: Tally): void {
    const { amounts, arrivals, due, levels, survival, life, cycle, meanDemand, fresh } = this;
    let { stock, onOrder, clock, slot, oldest, newest } = this;
    let { demand: demanded, sold: allSold, decayed, held } = tally;
    for (let index = start; index < end; index++) {
      const level = levels[slot];
      // With a life of one day nothing carries over, so the level is a standing order.
      if (level > 0) onOrder += this.order(life === 1 ? 0 : stock + onOrder, slot, clock, tally);

      const delivery = due[clock & ORDERS];
      if (delivery > 0) {
        due[clock & ORDERS] = 0;
        onOrder -= delivery;
        stock += delivery;
        amounts[++newest & BATCHES] = delivery;
        arrivals[newest & BATCHES] = clock;
        tally.received += delivery;
        tally.squares += delivery * delivery;
        tally.deliveries++;
        this.delivered[slot < 7 ? slot : slot % 7]++;
      }

      // Decay until midday, when some customers take the newest and the rest the oldest, and decay until night.
      const demand = meanDemand * draws[index];
      let wantFresh = demand * fresh;
      let wantOld = demand - wantFresh;
      while (wantFresh > 0 && newest >= oldest) {
        const at = newest & BATCHES;
        const share = survival[2 * (clock - arrivals[at]) + 1];
        const there = amounts[at] * share;
        if (there > wantFresh) {
          amounts[at] = (there - wantFresh) / share;
          wantFresh = 0;
        } else {
          wantFresh -= there;
          newest--;
        }
      }
      let left = 0;
      for (let batch = oldest; batch <= newest; batch++) {
        const at = batch & BATCHES;
        const midday = 2 * (clock - arrivals[at]) + 1;
        let amount = amounts[at];
        if (wantOld > 0) {
          const there = amount * survival[midday];
          if (there <= wantOld) {
            wantOld -= there;
            oldest++;
            continue;
          }
          amounts[at] = amount = (there - wantOld) / survival[midday];
          wantOld = 0;
        }
        left += amount * survival[midday + 1];
      }
      const sold = demand - wantFresh - wantOld;
      demanded += demand;
      allSold += sold;
      decayed += stock - sold - left;
      held += (stock + left) / 2;
      stock = left;

      if (newest >= oldest && clock - arrivals[oldest & BATCHES] === life - 1) {
        const expired = amounts[oldest++ & BATCHES] * survival[2 * life];
        tally.expired += expired;
        stock -= expired;
      }
      clock++;
      if (++slot === cycle) slot = 0;
    }
    this.stock = stock;
    this.onOrder = onOrder;
    this.clock = clock;
    this.slot = slot;
    this.oldest = oldest;
    this.newest = newest;
    tally.days += end - start;
    tally.demand = demanded;
    tally.sold = allSold;
    tally.decayed = decayed;
    tally.held = held;
  }

  /** Plays one day with a given demand and order, in units. The shelf must have been opened without levels. */
  playGiven(demand: number, order: number, tally: Tally): void {
    this.due[(this.clock + this.lead) & ORDERS] = order;
    this.onOrder += order;
    this.meanDemand = demand;
    this.play(CERTAIN, 0, 1, tally);
  }

  /** Plays the last of the draws uncounted, until the empty start no longer shows. A run then ends much as it began. */
  warmUp(draws: Float64Array, lives: number): void {
    const days = lives * (this.lead + this.life + this.cycle);
    const start = draws.length - min(draws.length, this.cycle * ceil(days / this.cycle));
    this.play(draws, start, draws.length, new Tally());
    this.delivered.fill(0);
  }

  /** Returns what is ordered, where `position` is on hand and on order. */
  private order(position: number, slot: number, clock: number, tally: Tally): number {
    let order = roundedOrder(this.levels[slot], position, this.pack, this.smallest);
    if (order > this.caps[slot]) {
      order = this.caps[slot];
      tally.capped++;
    }
    this.due[(clock + this.lead) & ORDERS] = order;
    return order;
  }
}
