import { useEffect, useState } from "react";
import { Cancelled, runTask, type Task } from "../../tasks/task";

export interface Outcome<T> {
  /** The latest result, which belongs to an earlier task while `busy`. */
  value?: T;
  error?: Error;
  busy: boolean;
  share: number;
}

/** Runs a task in the background. A new `make` cancels the work on the last. */
export function useTask<T>(make: (() => Task<T>) | undefined): Outcome<T> {
  const [ended, setEnded] = useState<{ make: typeof make; value?: T; error?: Error }>();
  const [share, setShare] = useState(0);
  useEffect(() => {
    if (!make) return undefined;
    const controller = new AbortController();
    const { signal } = controller;
    runTask(make(), { signal, onProgress: setShare }).then(
      (value) => signal.aborted || setEnded({ make, value }),
      (error: Error) => error instanceof Cancelled || signal.aborted || setEnded({ make, error }),
    );
    return () => controller.abort();
  }, [make]);
  return make ? { ...ended, busy: ended?.make !== make, share } : { busy: false, share: 0 };
}
