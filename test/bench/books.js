// What the plan takes of the gain that is there, in made-up shops whose truth is known.
import { gainsIn, summaryOf, trueShop } from "../books/shops";
import { line } from "./measure";

export function run(count = 48, first = 1, ...kinds) {
  const evidences = kinds.length > 0 ? kinds : ["ledger", "drifts", "word", "share"];
  const shops = Array.from({ length: count }, (_, index) =>
    gainsIn(trueShop(Number(first) + index), evidences),
  );
  evidences.forEach((evidence, place) => {
    const { possible, takes, claims, worse } = summaryOf(shops.map((gains) => gains[place]));
    console.log(`${count} shops, evidence: ${evidence}`);
    line("possible gain, % of revenue", 100 * possible);
    line("taken, % of that", 100 * takes);
    line("claimed, % of what is taken", 100 * claims);
    line("worse off by over 2% of revenue", `${worse} of ${count}`);
  });
}
