// What the command says beside its result. All of it goes to stderr.
import type { Remark } from "../findings";
import type { Task } from "../tasks/task";

const MOST_FAILURES_SHOWN = 20;
const REDRAW_MS = 200;

/** A name from a file could otherwise move the cursor or change the terminal's colours. */
export function harmless(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}

function say(text: string): void {
  console.error(`pt-excel: ${harmless(text)}`);
}

export function tell(remarks: readonly Remark[]): void {
  for (const { level, text } of remarks) say(`${level.toLowerCase()}: ${text}`);
}

export function fail(message: string): void {
  say(message);
  process.exitCode = 1;
}

export function failEach(failures: readonly string[]): void {
  failures.slice(0, MOST_FAILURES_SHOWN).forEach(fail);
  if (failures.length > MOST_FAILURES_SHOWN)
    fail(`${failures.length - MOST_FAILURES_SHOWN} more items failed; see their notes.`);
}

/** Runs a task to its end. On a terminal its progress shows once it has lasted a moment, and is then cleared. */
export function withProgress<T>(task: Task<T>): T {
  const { stderr } = process;
  let due = Date.now() + REDRAW_MS;
  let shown = false;
  try {
    for (;;) {
      const { done, value } = task.next();
      if (done) return value;
      if (!value || !stderr.isTTY || Date.now() < due) continue;
      stderr.write(`\r${value.step}: ${Math.floor(100 * value.share)}%\x1B[K`);
      [due, shown] = [Date.now() + REDRAW_MS, true];
    }
  } finally {
    if (shown) stderr.write("\r\x1B[K");
  }
}
