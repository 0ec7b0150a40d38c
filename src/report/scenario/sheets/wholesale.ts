import type { Task } from "../../../tasks/task";
import type { Context } from "../context";
import { area } from "../../kit/description";
import { call } from "../../kit/calls";
import { cellAt, ifNoAnswer, minus } from "../../kit/expression";
import { STYLE } from "../../kit/theme";
import { percent, say } from "../../kit/wording";
import { COMPARISON_WIDTHS, comparisonTable } from "./comparison";

export function* wholesaleSheet(context: Context): Task<void> {
  const { scenario, voice, input } = context;
  const page = context.open(
    "Wholesale",
    COMPARISON_WIDTHS,
    "What happens when the vendor sets the wholesale price and the buyer answers.",
  );
  const sentenceRow = page.row++;
  page.values(page.row, 0, [["The vendor's best price"]]);
  const price = page.spill(page.row, 2, yield* call("OPTIMIZE", scenario, "wholesale", "w"), 1, 1);
  page.format(price, "price");
  page.style(area(page.row++, 0, 1, 3), STYLE.total);
  page.gap();
  const { cell, chart } = yield* comparisonTable(page, context, ["integrated", "buyer", "wholesale"]);
  page.chartBelow(chart("Profit when the vendor sets the price"), 7);

  const sentence = say`Free to choose, the vendor would charge ${voice.cost(cellAt(price))} a unit instead of ${voice.cost(input("w"))}. The selling price would be ${voice.cost(cell("wholesale", "p"))}, and the two would earn ${percent(cell("wholesale", "share"))} of what acting together gives: ${voice.change(minus(cell("wholesale", "total"), cell("integrated", "total")))} a ${voice.period}.`;
  page.row = sentenceRow;
  const otherwise = "There is no such price: none leaves the buyer a profit.";
  context.findings.push(page.paragraph(ifNoAnswer(sentence, context.working, otherwise), STYLE.lead, 0, 9));
}
