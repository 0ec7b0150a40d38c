import type { Answer } from "../../analysis/fields";
import { errorCode, errorNameOf, type Shown, type Workbook } from "../../hosts/workbook";
import type { Place } from "../../report/kit/description";
import { ErrorValue, type Cell } from "../../tables/cells/cell";
import { Cancelled, type Control } from "../../tasks/task";

const PAUSE_MS = 500;
const MOST_LOOKS = 60;
/** A cell can show an old or passing value while it is calculated, so a wrong one must be seen this often. */
const STEADY_LOOKS = 5;

export const PATIENCE = `${(MOST_LOOKS * PAUSE_MS) / 1000} seconds`;

/** Excel keeps 15 digits of an input, and an optimum is flat, so its place moves far more than that. */
const TOLERANCE = 1e-6;

/** Whether a cell shows the solver's answer. */
export function agrees(cell: Cell, answer: Answer): boolean {
  if (typeof answer === "string")
    return String(cell instanceof ErrorValue ? cell.code : (cell ?? "")) === answer;
  if (typeof answer === "number")
    return typeof cell === "number" && Math.abs(cell - answer) <= TOLERANCE * Math.max(1, Math.abs(answer));
  return cell instanceof ErrorValue && errorNameOf(cell) === errorCode(answer);
}

/** Whether a formula may have yet to answer. Excel's word for busy differs by language. */
export function isPending(cell: Cell): boolean {
  return cell === null || (cell instanceof ErrorValue && errorNameOf(cell) === undefined);
}

/**
 * Reads places until they are right, have stayed wrong, or have had their time, and returns the last
 * reading. Excel has no reliable signal that custom functions have finished.
 */
export async function watch(
  workbook: Workbook,
  places: readonly Place[],
  judge: (shown: Shown) => "right" | "wrong" | "pending",
  { signal, onProgress }: Control,
): Promise<Shown> {
  let wrong = 0;
  for (let look = 1; ; look++) {
    try {
      const shown = await workbook.readCells(places);
      const state = judge(shown);
      wrong = state === "wrong" ? wrong + 1 : 0;
      if (state === "right" || wrong === STEADY_LOOKS || look === MOST_LOOKS) return shown;
    } catch (error) {
      // Excel refuses to be read while a cell is being edited, which passes.
      if (look === MOST_LOOKS) throw error;
    }
    onProgress?.(look / MOST_LOOKS);
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
    if (signal?.aborted) throw new Cancelled();
  }
}
