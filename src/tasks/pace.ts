/** The preview and Node have none of Excel's limits. */
export function inExcel(): boolean {
  return "Office" in globalThis;
}

// Desktop Excel checks an add-in every 5 s, and asks whether to stop one that it finds above 90% of a core
// three times. A rest after each 4 s of work holds any 5 s to 82%. Rests are few and long because a hidden
// page's timers fire only once a second.
const WORK_MS = 4000;
const REST_MS = 900;
/** A shorter gap between slices goes to drawing, or to Excel's next call. */
const LEAST_IDLE_MS = 50;

interface Pace {
  /** The milliseconds of work that no rest has made up for, as of the time `at`. */
  load: number;
  at: number;
  rest?: Promise<void>;
}

/** The pane and the functions are two bundles on one page, with one processor between them. */
const SHARED = Symbol.for("preservation-toolkit.pace");

function currentPace(): Pace {
  return ((globalThis as { [SHARED]?: Pace })[SHARED] ??= { load: 0, at: 0 });
}

/** Call before a slice of work. If it returns a rest, wait for that and ask again. */
export function restDue(): Promise<void> | undefined {
  if (!inExcel()) return undefined;
  const pace = currentPace();
  if (pace.rest) return pace.rest;
  const gap = Math.max(0, Date.now() - pace.at);
  pace.load = gap < LEAST_IDLE_MS ? pace.load + gap : Math.max(0, pace.load - (gap * WORK_MS) / REST_MS);
  pace.at = Date.now();
  if (pace.load >= WORK_MS) {
    pace.rest = new Promise((resume) =>
      setTimeout(() => {
        Object.assign(pace, { load: 0, rest: undefined });
        resume();
      }, REST_MS),
    );
  }
  return pace.rest;
}

/** Call after a slice of work. */
export function countWork(): void {
  if (!inExcel()) return;
  const pace = currentPace();
  pace.load += Math.max(0, Date.now() - pace.at);
  pace.at = Date.now();
}
