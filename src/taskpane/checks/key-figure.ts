import type { Shown, Workbook } from "../../hosts/workbook";
import {
  addressOf,
  area,
  sheetPrefix,
  type KeyFigure,
  type Place,
  type Report,
} from "../../report/description";
import { formatted } from "../../report/formats";
import { NAMESPACE } from "../../results/catalogue";
import { ErrorValue, showCell, type Cell } from "../../tables/cell";
import type { Control } from "../../tasks/task";
import { causeOf, MANUAL } from "./causes";
import { agrees, isPending, PATIENCE, watch } from "./watch";

export interface Verdict {
  sound: boolean;
  text: string;
}

const MOST_CALLS = 50;

/** The calls that should answer. One that fails leaves the rest of its spill empty, and so tells more than the key figure. */
function callsIn({ sheets }: Report): Place[] {
  return sheets
    .flatMap(({ name, blocks }) =>
      blocks
        .filter(({ formula }) => formula?.startsWith(`=${NAMESPACE}.`))
        .filter(({ values: [[first]] }) => typeof first !== "object" && first !== "")
        .map(({ row, column }) => ({ sheet: name, ...area(row, column) })),
    )
    .slice(0, MOST_CALLS);
}

const where = (place: Place): string => sheetPrefix(place.sheet) + addressOf(place);
const firstCells = ({ cells }: Shown): Cell[] => cells.map(([[cell]]) => cell);
const hasFailed = (cell: Cell): cell is ErrorValue => cell instanceof ErrorValue && !isPending(cell);

/** Waits for a live report's key figure, and says whether it equals the solver's or why not. */
export async function checkKeyFigure(
  workbook: Workbook,
  report: Report,
  { name, cell, value }: KeyFigure,
  control: Control,
): Promise<Verdict> {
  const places = [cell, ...callsIn(report)];
  const judge = (shown: Shown): "right" | "wrong" | "pending" => {
    const cells = firstCells(shown);
    if (agrees(cells[0], value)) return "right";
    return shown.manual || cells.some(hasFailed) || !cells.some(isPending) ? "wrong" : "pending";
  };
  const shown = await watch(workbook, places, judge, control);
  const cells = firstCells(shown);
  const [figure] = cells;
  const solved = formatted("money", value);
  const unsound = (text: string): Verdict => ({ sound: false, text });

  if (agrees(figure, value)) {
    if (shown.manual) return unsound(`The ${name} is right for now. ${MANUAL}`);
    return { sound: true, text: `Checked: the ${name} on ${cell.sheet} equals the solver's, ${solved}.` };
  }
  const missing = `The ${name} on ${cell.sheet} should be ${solved}`;
  const failed = cells.findIndex(hasFailed);
  if (failed >= 0) {
    const error = cells[failed] as ErrorValue;
    const cause =
      causeOf(error, (await workbook.describeHost()).language) ??
      "Point at that cell's error flag for the reason.";
    return unsound(`${missing}, but ${where(places[failed])} shows ${error.code}. ${cause}`);
  }
  if (shown.manual) return unsound(`${missing}, but has not been calculated. ${MANUAL}`);
  if (isPending(figure)) {
    const state = figure instanceof ErrorValue ? `still shows ${figure.code}` : "is still empty";
    return unsound(
      `${missing}, but ${state} after ${PATIENCE}. The functions may be busy or may have stopped.`,
    );
  }
  const found = typeof figure === "number" ? formatted("money", figure) : showCell(figure);
  return unsound(
    `${missing}, but is ${found}. Unless an input has just been changed, Excel may be running an older release of the functions.`,
  );
}
