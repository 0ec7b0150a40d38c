import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import { readHistory } from "../../src/plan/history";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { ABOUT, labelled } from "../../src/report/format";
import { plannedReport } from "../../src/report/portfolio";
import { exampleOutline } from "../../src/report/scenario/outline";
import { sourceOf } from "../../src/tables/layout/source";
import { readQuotes } from "../../src/tables/quotes";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { reportOn, valuesOf } from "./reports";

const QUOTES = [
  ["Name", "Cost per week", "Removes", "Item"],
  ["Chiller", 1, "80%", "F-101"],
];

const cellsOf = ({ sheets }) => sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));

/** The name and cells of each sheet of two live reports, and their format. */
export function frozenFormat() {
  const example = EXAMPLES.find(({ id }) => id === "raspberries");
  const history = finish(readHistory(sourceOf(sampleSales())));
  const tables = { list: itemReader(sampleItems().slice(0, 3)), history, quotes: readQuotes(QUOTES) };
  const portfolio = cellsOf(finish(plannedReport(tables, { schedules: true }, { live: true })));
  const item = cellsOf(reportOn(createScenario(example.inputs), exampleOutline(example)));
  return { format: labelled(portfolio[0].cells, ABOUT.format), reports: { portfolio, item } };
}
