import type { Answer } from "../analysis/fields";
import { mapTask, type Task } from "../tasks/task";
import { PROFIT_LINES, type Party } from "../model/breakdown";
import { attempt, InfeasibleError, InputError, show } from "../model/errors";
import type { Policy } from "../model/profit";
import { stockAt } from "../model/stock";
import { evaluateUnder } from "../solver/structures";
import { limitCells, readNumber, readOptionalNumber, readStructure } from "../tables/arguments";
import { cellOf, gridOf, type Grid, type Table } from "../tables/cells/cell";
import { markFinder, requireNumber } from "../tables/cells/numbers";
import { readScenario } from "../tables/scenario/reading";

const DECISION_NAMES = ["Cycle time (T)", "Preservation spend (tau)", "Price (p)"];
const PARTY_NAME: Record<Party, string> = { buyer: "Buyer", vendor: "Vendor" };
export const DEFAULT_POINTS = 41;

function readPolicy(decisions: unknown[]): Policy {
  const [T, tau, p] = DECISION_NAMES.map((name, index) => readNumber(name, decisions[index]));
  return { T, tau, p };
}

/** A profit for each policy. A single row or column is repeated, and cells beyond a shorter range fail, as with Excel's operators. */
function* surface(
  party: Party | "total",
  decisions: Grid[],
  scenarioArgument: unknown,
  structureArgument: unknown,
): Task<Table> {
  const height = Math.max(1, ...decisions.map((grid) => grid.length));
  const width = Math.max(1, ...decisions.map((grid) => grid[0]?.length ?? 0));
  limitCells(height * width);
  const scenario = readScenario(scenarioArgument);
  const structure = readStructure(structureArgument);
  const finders = decisions.map((grid) => markFinder(() => grid));

  const decisionAt = (index: number, row: number, column: number): number => {
    const grid = decisions[index];
    const line = grid[grid.length === 1 ? 0 : row] as readonly unknown[] | undefined;
    if (!line || (line.length > 1 && column >= line.length)) {
      throw new InfeasibleError(`${DECISION_NAMES[index]} has fewer values than the other decisions.`);
    }
    return requireNumber(cellOf(line[line.length === 1 ? 0 : column]), DECISION_NAMES[index], finders[index]);
  };
  const profitAt = (row: number, column: number): number =>
    evaluateUnder(
      scenario,
      { T: decisionAt(0, row, column), tau: decisionAt(1, row, column), p: decisionAt(2, row, column) },
      structure,
    )[party];

  const table: Table = [];
  for (let row = 0; row < height; row++) {
    const line: Answer[] = [];
    for (let column = 0; column < width; column++) {
      line.push(attempt(() => profitAt(row, column)));
      if ((row * width + column) % 256 === 255) yield;
    }
    table.push(line);
  }
  return table;
}

/** The function of T, tau, p, scenario and structure that gives one party's profit. */
export function profitTable(party: Party | "total"): (...given: unknown[]) => Task<Table> {
  return (T, tau, p, scenario, structure) => surface(party, [T, tau, p].map(gridOf), scenario, structure);
}

export function breakdownTable(
  T: unknown,
  tau: unknown,
  p: unknown,
  scenarioArgument: unknown,
  structure?: unknown,
): Table {
  const scenario = readScenario(scenarioArgument);
  const outcome = evaluateUnder(scenario, readPolicy([T, tau, p]), readStructure(structure));
  return [
    ["Party", "Line", "Per period"],
    ...PROFIT_LINES.map(({ party, name, amount }) => [
      PARTY_NAME[party],
      name,
      amount(scenario, outcome) + 0,
    ]),
  ];
}

export function* stockTable(
  T: unknown,
  tau: unknown,
  p: unknown,
  scenarioArgument: unknown,
  pointsArgument?: unknown,
): Task<Table> {
  const points = readOptionalNumber("points", pointsArgument) ?? DEFAULT_POINTS;
  if (!(Number.isInteger(points) && points >= 2))
    throw new InputError(`points is ${show(points)}; it must be a whole number, 2 or more.`);
  limitCells(3 * points);
  const scenario = readScenario(scenarioArgument);
  const outcome = evaluateUnder(scenario, readPolicy([T, tau, p]));
  const times = Array.from({ length: points }, (_, index) => outcome.T * (index / (points - 1)));
  const rows = yield* mapTask(times, (time) => {
    const { buyer, vendor } = stockAt(scenario, outcome, time);
    return [time, buyer, vendor];
  });
  return [["Time", "Buyer's stock", "Vendor's stock"], ...rows];
}
