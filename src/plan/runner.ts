// Work on many items that can be shared among threads. No result depends on which thread takes it, or when.
import { failureOf, ToolkitError } from "../model/errors";
import { withToday } from "../store/today";
import { bestSchedule, type ItemProblem, type Scheduled } from "../store/schedule";
import type { Pattern } from "../store/trial/patterns";
import { surveyOf } from "../store/trucks/survey";
import { mapTask, type Task } from "../tasks/task";
import { gainsOf } from "../store/split";

/** Each takes and returns plain data. */
const WORK = {
  today: withToday,
  survey: surveyOf,
  schedule: ({ store, structure, quotes, truck }: ItemProblem & { truck?: Pattern }): Task<Scheduled> =>
    bestSchedule(store, structure, quotes, truck),
  gains: gainsOf,
};

export type WorkName = keyof typeof WORK;

/** What a user is told of each kind of work. */
export const STEP: Record<WorkName, string> = {
  schedule: "Scheduling",
  today: "Matching today",
  survey: "Comparing delivery days",
  gains: "Splitting the gains",
};

export type Given<Name extends WorkName> = Parameters<(typeof WORK)[Name]>[0];
export type Made<Name extends WorkName> =
  ReturnType<(typeof WORK)[Name]> extends Task<infer Result> ? Result : never;

/** Does one kind of work for each job. A job that is an error stays one, and one that fails fails alone. */
export type Runner = <Name extends WorkName>(
  name: Name,
  jobs: readonly (Given<Name> | ToolkitError)[],
) => Task<(Made<Name> | ToolkitError)[]>;

export function* workOn<Name extends WorkName>(
  name: Name,
  job: Given<Name> | ToolkitError,
): Task<Made<Name> | ToolkitError> {
  const work = WORK[name] as (job: Given<Name>) => Task<Made<Name>>;
  try {
    return job instanceof ToolkitError ? job : yield* work(job);
  } catch (error) {
    return failureOf(error);
  }
}

export const oneByOne: Runner = function* (name, jobs) {
  const results = [];
  for (const job of jobs) {
    yield { step: STEP[name], share: results.length / jobs.length };
    results.push(yield* workOn(name, job));
  }
  return results;
};

/** Lists of jobs as one round of work, in which a job that occurs twice is done once. */
export function* inBatches<Name extends WorkName>(
  runner: Runner,
  name: Name,
  batches: readonly (readonly Given<Name>[])[],
): Task<(Made<Name> | ToolkitError)[][]> {
  const places = new Map<string, number>();
  const jobs: Given<Name>[] = [];
  const order = yield* mapTask(
    batches.flatMap((batch) => batch),
    (job) => {
      const text = JSON.stringify(job);
      const place = places.get(text) ?? jobs.push(job) - 1;
      places.set(text, place);
      return place;
    },
  );
  const results = yield* runner(name, jobs);
  let next = 0;
  return batches.map((batch) => batch.map(() => results[order[next++]]));
}
