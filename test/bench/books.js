// What the plan takes of the gain that is there, in made-up shops whose truth is known.
import { readPlan } from "../../src/plan";
import { readHistory } from "../../src/plan/history";
import { withToday } from "../../src/store/today";
import { createStore } from "../../src/store/trial/inputs";
import { sourceOf } from "../../src/tables/layout/source";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { tableOf } from "../advice/shops";
import { exportsOf, gainsIn, summaryOf, trueShop } from "../books/shops";
import { cpuNow, line, medians } from "./measure";

/** A job that goes from each shop's exports to its today. */
function fitting(shops, evidence) {
  const exported = shops.map((shop) => exportsOf(shop, evidence));
  return () =>
    exported.map((own) => {
      const history = finish(readHistory(sourceOf(tableOf(own.history))));
      const { values } = finish(readPlan({ list: itemReader(tableOf([own.line])), history })).items.item(0);
      const store = finish(withToday(createStore(values, values)));
      if (!store.today) throw new Error("A shop has no today.");
      return store;
    });
}

export async function run(count = 48, first = 1, ...kinds) {
  const evidences = kinds.length > 0 ? kinds : ["ledger", "drifts", "word", "share"];
  const truths = Array.from({ length: count }, (_, index) => trueShop(Number(first) + index));
  const shops = truths.map((shop) => gainsIn(shop, evidences));
  evidences.forEach((evidence, place) => {
    const { possible, takes, claims, worse } = summaryOf(shops.map((gains) => gains[place]));
    console.log(`${count} shops, evidence: ${evidence}`);
    line("possible gain, % of revenue", 100 * possible);
    line("taken, % of that", 100 * takes);
    line("claimed, % of what is taken", 100 * claims);
    line("worse off by over 2% of revenue", `${worse} of ${count}`);
  });
  const jobs = { ledger: fitting(truths, "ledger"), share: fitting(truths, "share") };
  const { ledger, share } = await medians(3, jobs, cpuNow);
  console.log("Fitting today, from the exports on, in processor time");
  line("from a ledger: milliseconds an item", ledger / count);
  line("over that from a share of waste", ledger / share, "(1 or less)");
}
