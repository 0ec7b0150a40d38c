// A runner that caches its latest results, so that an edit costs only the jobs that it changes.
import { ToolkitError } from "../model/errors";
import type { Task } from "../tasks/task";
import { oneByOne, STEP, workOn, type Runner, type Given, type Made, type WorkName } from "./runner";

/** Enough for every step of the most items that are live, on trucks, twice over. Longer lists are not kept. */
const MOST_KEPT = 4000;

/** The oldest first. A result is a function of its job alone, so none depends on what was asked before. */
const kept = new Map<string, unknown>();

function* cached<Name extends WorkName>(
  name: Name,
  job: Given<Name> | ToolkitError,
): Task<Made<Name> | ToolkitError> {
  if (job instanceof ToolkitError) return job;
  const key = name + JSON.stringify(job);
  const result = (kept.get(key) as Made<Name> | undefined) ?? (yield* workOn(name, job));
  kept.delete(key);
  kept.set(key, result);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
  return result;
}

export const cachedRunner: Runner = function* <Name extends WorkName>(
  name: Name,
  jobs: readonly (Given<Name> | ToolkitError)[],
) {
  if (jobs.length > MOST_KEPT / 4) return yield* oneByOne(name, jobs);
  const results: (Made<Name> | ToolkitError)[] = [];
  for (const job of jobs) {
    yield { step: STEP[name], share: results.length / jobs.length };
    results.push(yield* cached(name, job));
  }
  return results;
};
