import type { Operand, Range } from "../../../report/kit/expression";
import type { FunctionName } from "../../../results/names";
import type { Table } from "../../../tables/cells/cell";

/** What a trial's arguments are made from. */
export interface Given {
  /** The strawberries example, which has cash accounting. */
  scenario: Range;
  /** Puts a table on the scratch sheet. */
  range: (table: Table) => Range;
}

/** A cycle, a spend and a price that are feasible for the scenario. */
const POLICY = [2, 50, 4.5];

// prettier-ignore
const HISTORY: Table = [["Week", "Price", "Units"], [1, 4, 1180], [2, 5, 830], [3, 3.5, 1250], [4, 4.5, 900]];
// prettier-ignore
export const ITEM_LIST: Table = [["Item", "Cost", "Shelf life (days)", "Waste", "Days between deliveries"], ["Figs", 2.7, 6, 0.1, 3]];
export const SHARED: Table = [["Ordering cost", 60]];
const DAILY: Table = [
  ["Date", "Price", "Units"],
  ...Array.from({ length: 35 }, (_, day) => [46_000 + day, 4, 150 + ((37 * day) % 50)]),
];

const column = (...values: number[]): Table => values.map((value) => [value]);

/** Arguments with which each function has an answer. A function that is missing here does not compile. */
export const TRIALS: Record<FunctionName, (given: Given) => (Operand | Range)[]> = {
  TPS: ({ scenario }) => [...POLICY, scenario],
  TPB: ({ scenario }) => [...POLICY, scenario],
  TPV: ({ scenario }) => [...POLICY, scenario],
  BREAKDOWN: ({ scenario }) => [...POLICY, scenario],
  STOCK: ({ scenario }) => [...POLICY, scenario, 5],
  OPTIMIZE: ({ scenario }) => [scenario, "buyer", "p,total"],
  COMPARE: ({ scenario }) => [scenario],
  SENSITIVITY: ({ scenario, range }) => [scenario, "l", range(column(4, 8))],
  GRID: ({ scenario, range }) => [scenario, "l", range(column(4, 8)), "c", range([[1.5, 1.7]])],
  TORNADO: ({ scenario }) => [scenario],
  EXAMPLE: () => ["salmon"],
  SET: ({ scenario }) => [scenario, "l", 5, "c", 1.5],
  CHECK: ({ scenario }) => [scenario],
  FITDEMAND: ({ range }) => [range(column(3, 3.5, 4, 4.5, 5)), range(column(1500, 1250, 1180, 900, 830))],
  FITSPOILAGE: () => [0.08, 3, 6],
  FITPRESERVATION: ({ range }) => [range(column(40, 90)), range(column(0.35, 0.6))],
  FITHISTORY: ({ range }) => [range(HISTORY)],
  ESTIMATE: ({ range }) => [range(ITEM_LIST), range(HISTORY), range(SHARED)],
  BREAKEVEN: ({ scenario }) => [scenario, "c", "vendor", 0],
  CONTRACT: ({ scenario }) => [scenario],
  SIMULATE: ({ scenario, range }) => [scenario, range([["c", 1.4, 1.6, 1.9]]), 200, 1],
  SCHEDULE: ({ scenario }) => [scenario, "integrated", "", "days,p,total"],
  TRIAL: ({ scenario, range }) => [range([[3000, 0, 3000, 0, 4000, 0, 0]]), 50, 4.5, scenario],
  ORDER: ({ scenario, range }) => [scenario, range(DAILY), range([["On hand"], [40]])],
  SCHEDULEVIEW: ({ scenario }) => [scenario, "levels"],
  REPLAY: ({ range }) => [range(ITEM_LIST), range(DAILY), range(SHARED), 7],
};
