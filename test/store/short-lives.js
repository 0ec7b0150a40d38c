import { trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import references from "../fixtures/schedules.json";
import shortLives from "../fixtures/short-lives.json";
import { storeOf } from "./stores";

/** Stores with a short life and a least availability. `shortfall` is a schedule's, as a share of the best's revenue. */
export const SHORT_LIVES = shortLives.map(({ from, changes, structure, best, trap }) => {
  const store = storeOf({ ...references[from].scenario, ...changes });
  const play = (schedule) => finish(trial(store, { weeks: 1, ...schedule }, 700_000));
  const leader = structure === "buyer" ? "buyer" : "total";
  const judge = (schedule) => {
    const [ours, theirs] = [schedule, best].map(play);
    return { fill: ours.fill, shortfall: (theirs[leader] - ours[leader]) / (theirs.p * theirs.sold) };
  };
  return { store, structure, trap, judge };
});
