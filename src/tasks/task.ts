import { ToolkitError } from "../model/errors";
import { countWork, restDue } from "./pace";

const { now } = Date;

/** Work that can pause. It yields the share that is done, and returns its result. */
export type Task<T> = Generator<number, T, void>;

export interface Control {
  signal?: { readonly aborted: boolean };
  onProgress?: (share: number) => void;
}

export class Cancelled extends Error {
  override readonly name = "Cancelled";
  constructor() {
    super("The calculation was cancelled.");
  }
}

/** Excel restarts an add-in that is silent for 5 seconds, and the pane shares this thread. */
const SLICE_MS = 40;

/** Runs a task to its end without pausing. */
export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

function runSlice<T>(task: Task<T>): IteratorResult<number, T> {
  try {
    for (const deadline = now() + SLICE_MS; ;) {
      const step = task.next();
      if (step.done || now() >= deadline) return step;
    }
  } finally {
    countWork();
  }
}

/** Runs a task in slices. Rejects with `Cancelled` once the signal is aborted. */
export async function runTask<T>(task: Task<T>, { signal, onProgress }: Control = {}): Promise<T> {
  for (;;) {
    const rest = restDue();
    if (rest) await rest;
    else {
      const step = runSlice(task);
      if (step.done) return step.value;
      onProgress?.(step.value);
    }
    await pause();
    if (signal?.aborted) throw new Cancelled();
  }
}

/** Runs a task as the part from `start` to `end` of a larger one. */
export function* within<T>(start: number, end: number, task: Task<T>): Task<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield start + step.value * (end - start);
  }
}

/** A task's result, or the error that a user can mend. */
export function* attemptTask<T>(task: Task<T>): Task<T | ToolkitError> {
  try {
    return yield* task;
  } catch (error) {
    if (error instanceof ToolkitError) return error;
    throw error;
  }
}

/** `map` that can pause after each element. */
export function* mapTask<T, U>(list: readonly T[], change: (element: T, index: number) => U): Task<U[]> {
  const results: U[] = [];
  for (let index = 0; index < list.length; index++) {
    results.push(change(list[index], index));
    yield (index + 1) / list.length;
  }
  return results;
}

/** A hidden page slows its timers to one a second, so a page posts itself a message instead. */
function pause(): Promise<void> {
  return new Promise((resume) => {
    if (typeof document === "undefined" || !document.hidden || typeof MessageChannel === "undefined") {
      setTimeout(resume, 0);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resume();
    };
    port2.postMessage(0);
  });
}

/** A function's result, which may be a task that has yet to run. */
export function* settle<T extends number | unknown[]>(result: T | Task<T>): Task<T> {
  return typeof result === "number" || Array.isArray(result) ? (result as T) : yield* result;
}
