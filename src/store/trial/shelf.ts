import { ROUNDING } from "../../model/profit";
import type { Schedule, Store } from "./inputs";
import { dailyDemand, deliveryDays, gapsBefore, largestOrder, smallestOrder } from "./quantities";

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
  /** The deliveries on each weekday since the warm-up. */
  readonly delivered = new Int32Array(7);
  private onOrder = 0.5;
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

  /** Plays the next days on the draws from `start` to before `end`, and adds them to the tally. */
  play(draws: Float64Array, start: number, end: number, tally: Tally): void {
    for (let index = start; index < end; index++) this.playDay(draws, index, tally);
  }

  /** Plays one day with a demand in units, and with the level that is ordered up to on it scaled. */
  playGiven(demand: number, scale: number, tally: Tally): void {
    const { slot, meanDemand } = this;
    const level = this.levels[slot];
    this.levels[slot] *= scale;
    this.meanDemand = demand;
    this.playDay(CERTAIN, 0, tally);
    this.levels[slot] = level;
    this.meanDemand = meanDemand;
  }

  /** Plays the last of the draws uncounted, until the empty start no longer shows. A run then ends much as it began. */
  warmUp(draws: Float64Array, lives: number): void {
    const days = lives * (this.lead + this.life + this.cycle);
    const start = draws.length - min(draws.length, this.cycle * ceil(days / this.cycle));
    this.play(draws, start, draws.length, new Tally());
    this.delivered.fill(0);
  }

  private playDay(draws: Float64Array, index: number, tally: Tally): void {
    if (this.levels[this.slot] > 0) this.order(tally);
    if (this.due[this.clock & ORDERS] > 0) this.receive(tally);
    this.sell(this.meanDemand * draws[index], tally);
    const at = this.oldest & BATCHES;
    if (this.newest >= this.oldest && this.clock - this.arrivals[at] === this.life - 1) {
      const expired = this.amounts[at] * this.survival[2 * this.life];
      tally.expired += expired;
      this.stock -= expired;
      this.oldest++;
    }
    tally.days++;
    this.clock++;
    if (++this.slot === this.cycle) this.slot = 0;
  }

  /** Rounding errors are forgiven, lest one call for a delivery or a further case. */
  private order(tally: Tally): void {
    const { pack, slot } = this;
    const level = this.levels[slot];
    // With a life of one day nothing carries over, so the level is a standing order.
    const shortfall = this.life === 1 ? level : level - this.stock - this.onOrder;
    if (!(shortfall > level * ROUNDING)) return;
    let order = pack > 0 ? pack * ceil((shortfall - level * ROUNDING) / pack) : shortfall;
    if (order < this.smallest) order = this.smallest;
    if (order > this.caps[slot]) {
      order = this.caps[slot];
      tally.capped++;
    }
    this.due[(this.clock + this.lead) & ORDERS] = order;
    this.onOrder += order;
  }

  private receive(tally: Tally): void {
    const delivery = this.due[this.clock & ORDERS];
    this.due[this.clock & ORDERS] = 0;
    this.onOrder -= delivery;
    this.stock += delivery;
    const at = ++this.newest & BATCHES;
    this.amounts[at] = delivery;
    this.arrivals[at] = this.clock;
    tally.received += delivery;
    tally.squares += delivery * delivery;
    tally.deliveries++;
    this.delivered[this.slot % 7]++;
  }

  /** Decay until midday, when some customers take the newest and the rest the oldest, and decay until night. */
  private sell(demand: number, tally: Tally): void {
    const { amounts, arrivals, survival, clock } = this;
    let wantFresh = demand * this.fresh;
    let wantOld = demand - wantFresh;
    while (wantFresh > 0 && this.newest >= this.oldest) {
      const at = this.newest & BATCHES;
      const share = survival[2 * (clock - arrivals[at]) + 1];
      const there = amounts[at] * share;
      if (there > wantFresh) {
        amounts[at] = (there - wantFresh) / share;
        wantFresh = 0;
      } else {
        wantFresh -= there;
        this.newest--;
      }
    }
    let left = 0;
    for (let batch = this.oldest; batch <= this.newest; batch++) {
      const at = batch & BATCHES;
      const midday = 2 * (clock - arrivals[at]) + 1;
      if (wantOld > 0) {
        const there = amounts[at] * survival[midday];
        if (there <= wantOld) {
          wantOld -= there;
          this.oldest++;
          continue;
        }
        amounts[at] = (there - wantOld) / survival[midday];
        wantOld = 0;
      }
      left += amounts[at] * survival[midday + 1];
    }
    const sold = demand - wantFresh - wantOld;
    tally.demand += demand;
    tally.sold += sold;
    tally.decayed += this.stock - sold - left;
    tally.held += (this.stock + left) / 2;
    this.stock = left;
  }
}
