import fc from "fast-check";
import { sum } from "../../src/model/lists";
import { drawDemand, gammaSlices } from "../../src/store/trial/draws";
import { survivalOf } from "../../src/store/trial/quantities";
import { Shelf, Tally } from "../../src/store/trial/shelf";
import { finish } from "../../src/tasks/task";
import { anyChanges, anySchedule, berries } from "./stores";

/** The day's five steps, word for word, with a stock for every age. For a period of one day. */
function playPlainly({ scenario, lead, pack, q_min, fresh }, { levels, weeks, p, tau, quote }, draws) {
  const life = scenario.l + (quote?.days ?? 0);
  const g = (scenario.kappa * (1 - (quote?.removes ?? 0))) / (1 + scenario.y0 * tau);
  const share = (age) => (1 - age / (1 + life)) ** g;
  const levelOn = (day) => levels[(day + 84) % (7 * weeks)] ?? 0;
  const totals = { sold: 0, received: 0, decayed: 0, expired: 0, held: 0, deliveries: 0, squares: 0 };
  const orders = new Array(draws.length + lead).fill(0);
  let stock = new Array(Math.floor(life) - 1).fill(0);
  const decay = (from) =>
    (stock = stock.map((units, age) => {
      const left = (units * share(age + from + 0.5)) / share(age + from);
      totals.decayed += units - left;
      return left;
    }));
  const take = (wanted, ages) => {
    for (const age of ages) {
      const taken = Math.min(wanted, stock[age]);
      stock[age] -= taken;
      wanted -= taken;
      totals.sold += taken;
    }
  };
  draws.forEach((draw, day) => {
    let order = levelOn(day + lead) - (life < 2 ? 0 : sum(stock) + sum(orders.slice(day)));
    if (levelOn(day + lead) > 0 && order > 1e-7) {
      let gap = 1;
      while (!levelOn(day + lead - gap)) gap++;
      let cap = scenario.P * (1 - scenario.delta / 2) * gap;
      order = Math.max(order, q_min);
      if (pack) [order, cap] = [Math.ceil(order / pack - 1e-9) * pack, Math.floor(cap / pack) * pack];
      orders[day + lead] = cap < q_min ? 0 : Math.min(order, cap);
    }
    const delivery = orders[day];
    stock.unshift(delivery);
    totals.received += delivery;
    totals.squares += delivery ** 2;
    totals.deliveries += Math.sign(delivery);
    const morning = sum(stock);
    decay(0);
    const demand = (scenario.a - scenario.b * p) * draw;
    take(demand * fresh, stock.keys());
    take(demand * (1 - fresh), [...stock.keys()].reverse());
    decay(0.5);
    totals.held += (morning + sum(stock)) / 2;
    totals.expired += stock.pop();
  });
  return { ...totals, left: sum(stock) };
}

test("the shelf agrees with a plain reading of the day's steps, and loses no unit", () => {
  const agrees = (changes, schedule) => {
    const store = berries(changes);
    const draws = finish(drawDemand(store, 7, 12));
    const shelf = new Shelf(store);
    const tally = new Tally();
    shelf.open(schedule, survivalOf(store, schedule.tau, schedule.quote));
    shelf.play(draws, 0, 30, tally);
    shelf.play(draws, 30, draws.length, tally);
    const { left, ...plain } = playPlainly(store, schedule, draws);
    for (const [name, value] of Object.entries(plain))
      expect([name, (tally[name] - value) / (value + 1000)]).toEqual([name, expect.closeTo(0, 6)]);
    expect(shelf.stock).toBeCloseTo(left, 3);
    expect(tally.sold + tally.decayed + tally.expired + shelf.stock).toBeCloseTo(tally.received, 5);
  };
  fc.assert(fc.property(anyChanges, anySchedule, agrees), { seed: 1, numRuns: 300 });
});

test.each([0.001, 0.3, 1, 2.5, 10])("demand with a cv of %d has the gamma distribution's moments", (cv) => {
  const slices = gammaSlices(cv, 50_000);
  const moment = (power) => sum(slices.map((x) => ((x - 1) / cv) ** power)) / slices.length;
  expect(moment(1)).toBeCloseTo(0, 8);
  expect(moment(2)).toBeCloseTo(1, 2);
  expect(Math.abs(moment(3) - 2 * cv)).toBeLessThan(0.002 + 0.06 * cv);
});

test("with a cv of 1 the slices are the exponential distribution's", () => {
  // Above x lies the share e^-x, whose mean is x + 1.
  const tail = (share) => (share > 0 ? share * (1 - Math.log(share)) : 0);
  gammaSlices(1, 20).forEach((slice, index) =>
    expect(slice).toBeCloseTo(20 * (tail(1 - index / 20) - tail(1 - (index + 1) / 20)), 3),
  );
});

test("one day's demand says nothing of the next day's or the next week's", () => {
  const draws = [...finish(drawDemand(berries({ cv: 1 }), 0, 1200, 8))];
  for (const lag of [1, 7]) {
    const covariance = sum(draws.slice(lag).map((draw, day) => (draw - 1) * (draws[day] - 1))) / draws.length;
    expect(Math.abs(covariance)).toBeLessThan(0.015);
  }
});
