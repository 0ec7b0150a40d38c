import { FLAWS } from "../analysis/notes";
import type { Task } from "../tasks/task";
import { headersOf } from "../results/optimum-tables";
import type { ScenarioTable } from "../tables/scenario-table";
import type { Report } from "./description";
import { above, cellAt, choose, columnOf, minus, slice, type Expression } from "./expression";
import type { Destination } from "./scenario-report";
import { SheetBuilder } from "./sheet-builder";
import { freeNames } from "./sheet-names";
import { itemsSheet, TOTALLED, type Column, type Items } from "./sheets/items";
import { COLOUR, STYLE } from "./theme";
import { amount, say } from "./wording";

/** Excel on the web is reported to hang on spills of about 100,000 cells. */
const MOST_LIVE_ITEMS = 2000;
const RANKED = 10;

function numbersIn({ value }: Column): number[] {
  return value.filter((cell) => typeof cell === "number");
}

/** SUMIF passes over the errors of items that failed. */
function sumOf(range: Column): Expression {
  return {
    text: `SUMIF(${range.text},"<1E+300")`,
    value: numbersIn(range).reduce((sum, value) => sum + value, 0),
  };
}

/** The items by their gain from preservation, highest first. The ranking is part of each formula, so it follows the inputs. */
function ranking({ names, column }: Items): Expression[][] {
  const gains = column("preservation_gain");
  const keys = Float64Array.from(gains.value, (gain) => (typeof gain === "number" ? Math.max(0, gain) : -1));
  // Sorting bare numbers is quick, and leaves only the leaders to be sorted with their places.
  const least = keys.slice().sort()[Math.max(0, keys.length - RANKED)];
  const order = [...keys.keys()].filter((index) => keys[index] >= least).sort((x, y) => keys[y] - keys[x]);
  return order.slice(0, RANKED).map((index, rank) =>
    [names, gains, column("tau"), column("total")].map((range) => {
      const ranked = ({ text }: Column): string =>
        `INDEX(SORTBY(${text},IFERROR(${gains.text},-1),-1),${rank + 1})`;
      return {
        text: `IF(ISNUMBER(${ranked(gains)}),${ranked(range)},"")`,
        value: keys[index] < 0 ? "" : range.value[index],
      };
    }),
  );
}

/** Totals and the items where preservation pays most, and a sheet of every item. Long tables are written as values. */
export function* portfolioReport(
  table: ScenarioTable,
  { live: wanted, taken = [], tag }: Destination,
): Task<Report> {
  const rows = yield* table.checked().itemRows();
  const live = wanted && rows.length <= MOST_LIVE_ITEMS;
  const sheetNames = freeNames(["Portfolio", "Items"], taken, "", tag);
  const items = yield* itemsSheet(sheetNames.Items, table, rows, live);
  const { column } = items;
  yield 1;

  const page = new SheetBuilder(sheetNames.Portfolio, [250, 130, 130, 130, 130], live);
  page.title("Portfolio", `Totals per period. Every item has a row on the sheet ${sheetNames.Items}.`);
  const sentenceRow = page.row;
  page.row += 2;
  page.heading("Totals");
  const totals = page.list(
    [
      ["All items", "Total"],
      ["Items planned", { text: `COUNT(${column("total").text})`, value: numbersIn(column("total")).length }],
      ...TOTALLED.map((field) => [headersOf([field])[0], sumOf(column(field))]),
    ],
    ["text", "money"],
  );
  yield 1;
  page.style(slice(totals, 1, 1, 1, 1), { format: "#,##0" });
  page.style(slice(totals, 4, 0, 1, 2), STYLE.total);

  page.heading("Where preservation pays most");
  const ranked = page.list(
    [["Item", ...headersOf(["preservation_gain", "tau", "total"])], ...ranking(items)],
    ["text", "money", "money", "money"],
    36,
  );
  page.chartBelow({
    kind: "bars",
    title: "Gain from preservation",
    yTitle: "Gain per period",
    series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(ranked, 0), y: columnOf(ranked, 1) }],
  });

  const [planned, , , total, spend, gain] = [1, 2, 3, 4, 5, 6].map((row) => cellAt(totals, row, 1));
  const failed = minus(rows.length, planned);
  const coverage = choose(
    above(failed, 0),
    say`Items left out for a problem with their inputs: ${failed}. The notes on ${sheetNames.Items} say why.`,
    "Every item has a plan.",
  );
  const flaw = choose(above(items.flawed, 0), ` Warning: ${FLAWS[0].text} ${FLAWS[0].remedy}`, "");
  page.row = sentenceRow;
  const findings = [
    page.paragraph(
      say`Together the items earn ${amount("money", total)} a period. Spending ${amount("money", spend)} on preservation earns ${amount("money", gain)} more than spending nothing.`,
      STYLE.lead,
    ),
    page.paragraph(say`${coverage}${flaw}`, STYLE.remark, 320),
  ];
  if (wanted && !live)
    findings.push(
      `Above ${MOST_LIVE_ITEMS.toLocaleString("en-US")} items the results are written as plain values.`,
    );
  return {
    title: "Portfolio",
    sheets: [page.sheet, items.page.sheet],
    findings,
    live,
    failures: Number(failed.value),
  };
}
