import { breakEvenValue, contractTable, riskTable } from "./decision-tables";
import { estimateTable, historyTable } from "./estimate-tables";
import { demandTable, preservationFit, spoilageFit } from "./fit-tables";
import { checkTable, exampleTable, setTable } from "./input-tables";
import type { FunctionName } from "./names";
import { compareTable, gridTable, optimizeTable, sensitivityTable, tornadoTable } from "./optimum-tables";
import { orderTable } from "./order-table";
import { breakdownTable, profitTable, stockTable } from "./policy-tables";
import { replayTable } from "./replay-table";
import { scheduleTable, trialTable } from "./schedule-tables";
import { scheduleView } from "./schedule-views";

/** What each formula computes, by its name. A report calls the same code for its plain values. */
export const CATALOGUE = {
  TPS: profitTable("total"),
  TPB: profitTable("buyer"),
  TPV: profitTable("vendor"),
  BREAKDOWN: breakdownTable,
  STOCK: stockTable,
  OPTIMIZE: optimizeTable,
  COMPARE: compareTable,
  SENSITIVITY: sensitivityTable,
  GRID: gridTable,
  TORNADO: tornadoTable,
  EXAMPLE: exampleTable,
  SET: setTable,
  CHECK: checkTable,
  FITDEMAND: demandTable,
  FITSPOILAGE: spoilageFit,
  FITPRESERVATION: preservationFit,
  FITHISTORY: historyTable,
  ESTIMATE: estimateTable,
  BREAKEVEN: breakEvenValue,
  CONTRACT: contractTable,
  SIMULATE: riskTable,
  SCHEDULE: scheduleTable,
  TRIAL: trialTable,
  SCHEDULEVIEW: scheduleView,
  REPLAY: replayTable,
  ORDER: orderTable,
} satisfies Record<FunctionName, unknown>;
