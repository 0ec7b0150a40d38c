// Work on many items that can be shared among threads. No result depends on which thread takes it, or when.
import { failureOf, type ToolkitError } from "../model/errors";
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

type Results<Name extends WorkName> = (Made<Name> | ToolkitError)[];

/** Does one kind of work for each job. One that fails fails alone. */
export type Runner = <Name extends WorkName>(name: Name, jobs: readonly Given<Name>[]) => Task<Results<Name>>;

export function* workOn<Name extends WorkName>(
  name: Name,
  job: Given<Name>,
): Task<Made<Name> | ToolkitError> {
  try {
    return yield* (WORK[name] as (job: Given<Name>) => Task<Made<Name>>)(job);
  } catch (error) {
    return failureOf(error);
  }
}

export function runnerOf(work: typeof workOn): Runner {
  return function* (name, jobs) {
    const results = [];
    for (const job of jobs) {
      yield { step: STEP[name], share: results.length / jobs.length };
      results.push(yield* work(name, job));
    }
    return results;
  };
}

export const oneByOne = runnerOf(workOn);

/** A calculation that stops to `ask` for jobs to be done. */
export type Steps<T> = Generator<{ name: WorkName; jobs: readonly unknown[] }, T, unknown[]>;

export function* ask<Name extends WorkName>(name: Name, jobs: readonly Given<Name>[]): Steps<Results<Name>> {
  return (yield { name, jobs }) as Results<Name>;
}

/** Runs many calculations in step, so that their jobs keep every thread busy. A job that several ask for is done once. */
export function* inStep<T>(all: readonly Steps<T>[], runner: Runner): Task<T[]> {
  const states = yield* mapTask(all, (steps) => steps.next());
  for (;;) {
    const asked = states.map((state) => (state.done ? undefined : state.value));
    const name = (Object.keys(WORK) as WorkName[]).find((kind) => asked.some((one) => one?.name === kind));
    if (!name) return states.map(({ value }) => value as T);
    const places = new Map<string, number>();
    const jobs: unknown[] = [];
    const placeOf = (job: unknown): number => {
      const text = JSON.stringify(job);
      if (!places.has(text)) places.set(text, jobs.push(job) - 1);
      return places.get(text) as number;
    };
    const wanted: (number[] | undefined)[] = [];
    for (const one of asked) wanted.push(one?.name === name ? yield* mapTask(one.jobs, placeOf) : undefined);
    const results = yield* runner(name, jobs as never[]);
    yield* mapTask(
      wanted,
      (own, index) => own && (states[index] = all[index].next(own.map((place) => results[place]))),
    );
  }
}
