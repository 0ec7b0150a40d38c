import { combinedQuote } from "../../src";
import { trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import references from "../fixtures/trucks.json";
import { storeOf } from "../store/stores";
import { planFor, quotesOf, sumOf } from "../trucks/stores";

const DAYS = 280_000;

test.each(references.map((store, index) => [index + 1, store]))(
  "store %i earns within 0.3%% of revenue of a slow search, and values each offer as it does",
  (_, { items, offers, options, apart }) => {
    const { rows, investments } = planFor(items, quotesOf(offers));
    const played = sumOf([...rows.entries()], ([index, row]) => {
      const schedule = { ...row, quote: combinedQuote(row.quote, row.shared) };
      return finish(trial(storeOf(items[index]), schedule, DAYS)).total;
    });
    const trucks = sumOf(["North", "South"], (name) => {
      const days = new Set(rows.flatMap(({ supplier, days }) => (supplier === name ? days.split(" ") : [])));
      return (days.size * items.find(({ supplier }) => supplier === name).k_truck) / 7;
    });
    const taken = offers.find(({ name }) => rows.some(({ shared }) => shared?.name === name));
    const overhead = trucks + (taken?.perPeriod ?? 0);
    const best = options.reduce((one, other) => (other.total > one.total ? other : one));

    expect(sumOf(rows, (row) => row.overhead)).toBeCloseTo(overhead, 9);
    expect(played - overhead).toBeGreaterThan(Math.max(best.total - 0.003 * best.revenue, apart));
    expect(taken?.name ?? "").toBe(best.shared);
    expect(investments).toHaveLength(offers.length);
    for (const { name, gain } of investments) {
      const expected = options.find(({ shared }) => shared === name).total - options[0].total;
      expect(Math.abs(gain - expected) / best.revenue).toBeLessThan(0.005);
    }
  },
);
