// What the command says beside its result. All of it goes to stderr.
import { isWarning, type Remark } from "../findings";
import { count } from "../findings/phrases";
import type { Answer } from "../tables/history/answers";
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

/**
 * Prints a result with its remarks. What was read and the warnings come before it. The other notes follow it, and
 * on a terminal only their number does, unless they are `wanted`.
 */
export function tell(result: string, remarks: readonly Remark[], wanted = false): void {
  const [leading, others] = [true, false].map((leads) =>
    remarks.filter((one) => one.level === "Note" && Boolean(one.leads) === leads),
  );
  for (const { text } of leading) say(text);
  for (const { text } of remarks.filter(isWarning)) say(`warning: ${text}`);
  console.log(result);
  if (wanted || !process.stderr.isTTY) for (const { text } of others) say(`note: ${text}`);
  else if (others.length > 0)
    say(`--notes shows ${count(others.length, "note")} on what was assumed or passed over.`);
}

/** Answers as options that a shell passes on as they stand. Double quotes serve on Windows too, where they can. */
export function asOptions(answers: readonly Answer[]): string {
  const quote = (text: string): string =>
    /["$`\\!]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
  return answers.map((answer) => `--column ${quote(answer.join("="))}`).join(" ");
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
