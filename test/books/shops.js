// Made-up shops whose truth is known. They keep whole units on a shelf of their own, and show the product only their exports.
import { schedule, scheduleItems } from "../../src";
import { randomShares } from "../../src/store/trial/draws";

const WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const FACTORS = [0.85, 0.85, 0.9, 0.95, 1.2, 1.3, 0.95];
const HISTORY_DAYS = 112;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Its demand, its spoilage and its habit: a standing order or a level, of too little or too much. The same for each seed. */
export function trueShop(seed) {
  const random = randomShares(seed);
  const between = (low, high) => low + (high - low) * random();
  const oneOf = (...values) => values[Math.floor(random() * values.length)];
  const life = oneOf(1, 2, 3, 4, 6, 9);
  const days = oneOf(
    [0, 1, 2, 3, 4, 5, 6],
    ...(life >= 3 ? [[0, 2, 4]] : []),
    ...(life >= 4 ? [[1, 4]] : []),
  );
  const price = Number(between(2, 6).toFixed(2));
  const demand = between(15, 120);
  return {
    ...{ seed, name: `Item ${seed}`, life, days, price, demand },
    cost: Number((price * between(0.35, 0.6)).toFixed(2)),
    orderCost: Number((0.01 * demand * price).toFixed(2)),
    cv: between(0.15, 0.4),
    kappa: life === 1 ? 0 : oneOf(0, 0.1, 0.25),
    isStanding: life === 1 || random() < 0.5,
    excess: seed % 3 === 0 ? between(0.85, 1) : between(1.2, 1.8),
  };
}

/** The mean demand on `count` days from a weekday. */
const demandOver = ({ demand }, from, count) =>
  demand * sum(Array.from({ length: count }, (_, ahead) => FACTORS[(from + 7 + ahead) % 7]));

/** How the shop orders today, for tomorrow's delivery. */
function habitOf(shop) {
  const { days, isStanding, excess, life } = shop;
  return (arrival, position) => {
    const place = days.indexOf(arrival % 7);
    if (place < 0) return 0;
    const gap = ((days[(place + 1) % days.length] - days[place] + 6) % 7) + 1;
    if (isStanding) return excess * demandOver(shop, arrival % 7, gap);
    const reserve = excess > 1 ? (excess - 1) * life * shop.demand : (excess - 0.9) * shop.demand;
    return demandOver(shop, (arrival % 7) - 1, gap + 1) + reserve - position;
  };
}

/** Orders by a schedule's levels. One without levels says to order as today. */
function ruleOf(shop, { levels, weeks }) {
  if (!levels.some(Boolean)) return habitOf(shop);
  return (arrival, position) =>
    arrival % (7 * weeks) < 7 && levels[arrival % 7] > 0
      ? levels[arrival % 7] - (shop.life === 1 ? 0 : position)
      : 0;
}

/** Each day's delivery, sales and waste, from a Monday. `theft` is the share of what is delivered that goes unrecorded. */
export function play(shop, rule, length, { seed = shop.seed, theft = 0 } = {}) {
  const [customers, luck] = [randomShares(1000 + seed), randomShares(2000 + seed)];
  const whole = (units) => Math.floor(units + luck());
  const normal = () => Math.sqrt(-2 * Math.log(1 - customers())) * Math.cos(2 * Math.PI * customers());
  const sigma = Math.sqrt(Math.log(1 + shop.cv ** 2));
  let [lots, due] = [[], 0];
  const run = Array.from({ length: 28 + length }, (_, day) => {
    const delivered = due;
    due = Math.max(0, Math.round(rule(day + 1, sum(lots.map(({ units }) => units)) + delivered)));
    lots.push({ units: delivered - whole(theft * delivered), age: 0 });
    let wanted = Math.round(demandOver(shop, day % 7, 1) * Math.exp(sigma * normal() - sigma ** 2 / 2));
    let [sold, wasted] = [0, 0];
    const spoil = (lot) => {
      const lost = Math.min(
        lot.units,
        whole((lot.units * shop.kappa) / 2 / (1 + shop.life - lot.age - 0.25)),
      );
      Object.assign(lot, { units: lot.units - lost, age: lot.age + 0.5 });
      wasted += lost;
    };
    for (const lot of lots) {
      spoil(lot);
      const taken = Math.min(wanted, lot.units);
      [lot.units, wanted, sold] = [lot.units - taken, wanted - taken, sold + taken];
      spoil(lot);
    }
    const unsold = sum(lots.map(({ units, age }) => (age >= shop.life ? units : 0)));
    lots = lots.filter(({ age }) => age < shop.life);
    return { delivered, sold, wasted: wasted + unsold, unsold, missed: wanted };
  });
  return run.slice(28);
}

const totalOf = (days, key) => sum(days.map((day) => day[key]));

function profitOf(shop, rule) {
  const days = play(shop, rule, 2800, { seed: 5000 + shop.seed });
  const deliveries = days.filter(({ delivered }) => delivered > 0).length;
  const [sold, wasted] = [totalOf(days, "sold"), totalOf(days, "wasted")];
  return (shop.price * sold - shop.cost * (sold + wasted) - shop.orderCost * deliveries) / days.length;
}

export const dateOf = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);

/** Its line of an item list and its history: with a "ledger", one that "drifts" by 4%, only a "share" of waste, or its "word" too. */
export function exportsOf(shop, evidence = "ledger", length = HISTORY_DAYS) {
  const days = play(shop, habitOf(shop), length, { theft: evidence === "drifts" ? 0.04 : 0 });
  const [sold, wasted, unsold] = ["sold", "wasted", "unsold"].map((key) => totalOf(days, key));
  const recorded = evidence === "ledger" || evidence === "drifts";
  const line = {
    ...{
      Item: shop.name,
      "Purchase price": shop.cost,
      "Shelf life (days)": shop.life,
      "Ordering cost": shop.orderCost,
    },
    ...(!recorded && {
      Waste: wasted / (sold + wasted),
      "Today's delivery days": shop.days.map((day) => WEEK[day]).join(" "),
    }),
    ...(evidence === "word" && { "Waste that is unsold": unsold / wasted || 0 }),
  };
  const history = days.map((day, index) => ({
    ...{ Date: dateOf(index), Item: shop.name, Price: shop.price, "Units sold": day.sold },
    ...(recorded && { Waste: day.wasted, Delivered: day.delivered }),
  }));
  return { line, history, days };
}

/** The schedule that the product finds when it is told the truth. */
function bestFor({ demand, price, cost, life, kappa, cv, orderCost }) {
  const weekdays = Object.fromEntries(WEEK.map((name, day) => [`d_${name.toLowerCase()}`, FACTORS[day]]));
  // prettier-ignore
  return schedule({
    a: 2 * demand, b: demand / price, p_min: price, p_max: price, c: cost, w: cost, l: life, kappa: kappa || 1e-9, cv, k_b: orderCost,
    P: 1e9, y0: 0, delta: 0, h_b: 0, h_v: 0, k_v: 0, K_d: 0, accounting: "cash", ...weekdays,
  });
}

/** For each kind of evidence, a day's gain over the shop's habit: what is possible, what the product claims, and what its levels take. */
export function gainsIn(shop, evidences) {
  const today = profitOf(shop, habitOf(shop));
  const best = profitOf(shop, ruleOf(shop, bestFor(shop))) - today;
  return evidences.map((evidence) => {
    const { line, history } = exportsOf(shop, evidence);
    const [{ schedule: plan, error }] = scheduleItems([line], history).items;
    if (error) throw error;
    // Told to keep its schedule, a shop goes on as it was.
    const claimed = plan.total - plan.before.total;
    const taken = claimed === 0 ? 0 : profitOf(shop, ruleOf(shop, plan)) - today;
    return { possible: Math.max(0, best), claimed, taken, revenue: shop.demand * shop.price, plan };
  });
}

/** Over many shops, each counted in shares of its revenue. */
export function summaryOf(gains) {
  const [possible, claimed, taken] = ["possible", "claimed", "taken"].map((key) =>
    sum(gains.map((one) => one[key] / one.revenue)),
  );
  const worse = gains.filter(({ taken, revenue }) => taken < -0.02 * revenue).length;
  return { possible: possible / gains.length, takes: taken / possible, claims: claimed / taken, worse };
}
