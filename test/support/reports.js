import { finish } from "../../src/tasks/task";
import { DEFAULT_BREAK_EVENS, DEFAULT_RISK, defaultOutline } from "../../src/report/scenario/outline";
import { scenarioReport } from "../../src/report/scenario";

/** An outline with every sheet and setting. */
export const FULL_OUTLINE = {
  ...defaultOutline("Everything", "week", "€"),
  wholesale: true,
  vendorShare: 0.4,
  breakEvens: DEFAULT_BREAK_EVENS,
  risk: { ...DEFAULT_RISK, draws: 200, seed: 0 },
  today: { T: 1, tau: 0, p: 240 },
  observed: { lowest: 230, highest: 260 },
};

export const reportOn = (scenario, outline = FULL_OUTLINE, destination = { live: true }) =>
  finish(scenarioReport(scenario, outline, destination));

/** A sheet's values by row. */
export function valuesOf({ blocks, height, columnWidths }) {
  const cells = Array.from({ length: height }, () => columnWidths.map(() => ""));
  for (const { row, column, values } of blocks)
    values.forEach((line, y) => line.forEach((value, x) => (cells[row + y][column + x] = value)));
  return cells;
}
