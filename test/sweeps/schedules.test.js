import { worded } from "../../src/library/store";
import { trial } from "../../src/store/own-schedule";
import { bestSchedule } from "../../src/store/schedule";
import { finish } from "../../src/tasks/task";
import references from "../fixtures/schedules.json";
import { SHORT_LIVES } from "../store/short-lives";
import { storeOf } from "../store/stores";

const best = (...parts) => worded(finish(bestSchedule(...parts)));

test.each(references)("reference scenario %# is matched", ({ scenario, quotes, structure, ...reference }) => {
  const store = storeOf(scenario);
  const played = finish(trial(store, best(store, structure, quotes), 700_000));
  const leader = structure === "buyer" ? "buyer" : "total";
  const revenue = reference.best.p * reference.figures.sold;
  expect(played[leader]).toBeGreaterThan(reference.figures[leader] - 0.003 * revenue);
  expect(played.fill).toBeGreaterThan((scenario.fill_min ?? 0) - 0.003);
});

test.each(SHORT_LIVES.filter(({ trap }) => trap))(
  "short life %#, whose best schedule a local search misses, is matched",
  ({ store, structure, judge }) => {
    const { shortfall, fill } = judge(best(store, structure));
    expect(shortfall).toBeLessThan(0.003);
    expect(fill).toBeGreaterThan(store.fill_min - 0.003);
  },
);
