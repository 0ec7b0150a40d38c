// A runner that caches its latest results, so that an edit costs only the jobs that it changes.
import { oneByOne, runnerOf, workOn, type Runner } from "./runner";

/** Enough for every step of the most items that are live, on trucks, twice over. Longer lists are not kept. */
const MOST_KEPT = 4000;

/** The oldest first. A result is a function of its job alone, so none depends on what was asked before. */
const kept = new Map<string, unknown>();

const caching = runnerOf(function* (name, job) {
  const key = name + JSON.stringify(job);
  const result = kept.get(key) ?? (yield* workOn(name, job));
  kept.delete(key);
  kept.set(key, result);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
  return result as never;
});

export const cachedRunner: Runner = (name, jobs) =>
  (jobs.length > MOST_KEPT / 4 ? oneByOne : caching)(name, jobs);
