import type { Shown, Workbook } from "../../hosts/workbook";
import {
  addressOf,
  area,
  sheetPrefix,
  type KeyFigure,
  type Place,
  type Report,
} from "../../report/kit/description";
import { formatted } from "../../report/kit/formats";
import { NAMESPACE } from "../../results/names";
import { ErrorValue, showCell, type Cell } from "../../tables/cells/cell";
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
  { cell, value }: KeyFigure,
  control: Control,
): Promise<Verdict> {
  const places = [cell, ...callsIn(report)];
  const judge = (shown: Shown): "right" | "wrong" | "pending" => {
    const cells = firstCells(shown);
    if (agrees(cells[0], value)) return "right";
    // In manual calculation, nothing more will happen once the calls have answered.
    const waiting = cells.slice(shown.manual ? 1 : 0).some(isPending);
    return waiting && !cells.some(hasFailed) ? "pending" : "wrong";
  };
  const shown = await watch(workbook, places, judge, control);
  const cells = firstCells(shown);
  const [figure] = cells;
  const solved = formatted("money", value);
  const unsound = (text: string): Verdict => ({ sound: false, text });

  const arrived = agrees(figure, value);
  const opening = `The total profit on ${cell.sheet} ${arrived ? "is right" : `should be ${solved}`}`;
  const failed = cells.findIndex(hasFailed);
  if (failed >= 0) {
    const error = cells[failed] as ErrorValue;
    const { language } = await workbook.describeHost();
    const cause = causeOf(error, language) ?? "Point at that cell's error flag for the reason.";
    return unsound(`${opening}, but ${where(places[failed])} shows ${error.code}. ${cause}`);
  }
  if (arrived && shown.manual) return unsound(`${opening} for now. ${MANUAL}`);
  if (arrived)
    return {
      sound: true,
      text: `Checked: the total profit on ${cell.sheet} comes to ${solved}, as it should.`,
    };
  if (shown.manual) return unsound(`${opening}, but has not been calculated. ${MANUAL}`);
  if (isPending(figure)) {
    const state = figure instanceof ErrorValue ? `still shows ${figure.code}` : "is still empty";
    return unsound(
      `${opening}, but ${state} after ${PATIENCE}. The functions may be busy or may have stopped.`,
    );
  }
  const found = typeof figure === "number" ? formatted("money", figure) : showCell(figure);
  return unsound(
    `${opening}, but is ${found}. Unless an input has just been changed, Excel may be running an older release of the functions.`,
  );
}
