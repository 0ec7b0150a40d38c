import { ToolkitError } from "../model/errors";
import { countWork, restDue } from "./pace";

const { now } = Date;

/** A long step of work, as a user would name it, and the share of its items that is done. */
export interface Progress {
  step: string;
  share: number;
}

/** Work that can pause wherever it yields. Only the few loops over all rows or items yield their progress. */
export type Task<T> = Generator<Progress | undefined, T, void>;

export interface Control {
  signal?: { readonly aborted: boolean };
  onProgress?: (share: number, step?: string) => void;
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

function runSlice<T>(task: Task<T>): ReturnType<Task<T>["next"]> {
  try {
    let progress: Progress | undefined;
    for (const deadline = now() + SLICE_MS; ;) {
      const next = task.next();
      if (next.done) return next;
      progress = next.value ?? progress;
      if (now() >= deadline) return { value: progress };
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
      const { done, value } = runSlice(task);
      if (done) return value;
      if (value) onProgress?.(value.share, value.step);
    }
    await pause();
    if (signal?.aborted) throw new Cancelled();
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

/** `map` that can pause after each element. Given the name of a `step`, it tells its progress. */
export function* mapTask<T, U>(
  list: readonly T[],
  change: (element: T, index: number) => U,
  step?: string,
): Task<U[]> {
  const results: U[] = [];
  for (let index = 0; index < list.length; index++) {
    results.push(change(list[index], index));
    yield step ? { step, share: (index + 1) / list.length } : undefined;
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
