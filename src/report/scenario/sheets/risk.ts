import type { Task } from "../../../tasks/task";
import { INPUT } from "../../../model/inputs";
import { type Context } from "../context";
import { numberColumns } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import { call } from "../../kit/calls";
import {
  cellAt,
  columnOf,
  minus,
  plus,
  slice,
  times,
  type Expression,
  type Range,
} from "../../kit/expression";
import type { RiskOutline } from "../outline";
import { LABEL } from "../settings";
import { COLOUR, STYLE } from "../../kit/theme";
import { percent, say } from "../../kit/wording";

/** The places of things in the result of `PT.SIMULATE`. */
const ROW = { vendor: 1, buyer: 2, total: 3, reoptimised: 4 };
const COLUMN = { mean: 1, p5: 3, p50: 4, p95: 5, loss: 6, notes: 8 };

export function* riskSheet(context: Context, outline: RiskOutline): Task<void> {
  const { scenario, input, setting, voice } = context;
  const page = context.open(
    "Risk",
    [170, ...numberColumns(7), 230],
    "What the recommended policy earns if the inputs turn out differently.",
  );
  const sentenceRow = page.row++;

  page.heading("The uncertain inputs");
  const rows = outline.inputs.map(({ key }) => {
    const [likely, margin] = [input(key), setting(LABEL.uncertainty(key))];
    return [INPUT[key].name, times(likely, minus(1, margin)), likely, times(likely, plus(1, margin))];
  });
  const ranges = page.list(
    [["Input", "Low", "Likely", "High"], ...rows],
    ["text", "input", "input", "input"],
  );
  rows.forEach((_, index) => page.format(slice(ranges, index + 1, 1, 1, 3), "input"));

  page.heading(`Profit per ${voice.period}`);
  const formula = yield* call(
    "SIMULATE",
    scenario,
    slice(ranges, 1, 0, rows.length, 4),
    setting(LABEL.draws),
    setting(LABEL.seed),
  );
  const table = page.spill(page.row, 0, formula, 5, 9);
  page.table(table, ["text", "money", "money", "money", "money", "money", "share", "units", "text"]);
  page.style(columnOf(table, 7), { format: "#,##0" });
  page.style(area(table.row, COLUMN.notes, table.rows), { indent: true });
  page.style(slice(table, ROW.total, 0, 1, COLUMN.notes), STYLE.total);
  for (const row of [ROW.total, ROW.reoptimised])
    page.fitText(table.row + row, row === ROW.total ? 110 : 70, area(0, COLUMN.notes));
  page.paragraph(
    "Profit is below P5 in 5% of draws and below P95 in 95%. The last row knows each draw in advance and picks the best policy for it." +
      (context.alone
        ? " The buyer plans alone, so Total is its profit: the Vendor row holds only the effect of the unit cost."
        : ""),
    STYLE.note,
  );

  const parties = (column: number): Range =>
    context.alone ? slice(table, ROW.total, column, 1, 1) : slice(table, ROW.vendor, column, 3, 1);
  page.chartBelow(
    {
      kind: "columns",
      title: "Profit in bad, middling and good cases",
      yTitle: `Profit per ${voice.period}`,
      series: [
        { name: "Bad (P5)", colour: COLOUR.vendor, x: parties(0), y: parties(COLUMN.p5) },
        { name: "Middling (P50)", colour: COLOUR.total, x: parties(0), y: parties(COLUMN.p50) },
        { name: "Good (P95)", colour: COLOUR.buyer, x: parties(0), y: parties(COLUMN.p95) },
      ],
    },
    5,
  );

  const total = (column: number): Expression => cellAt(table, ROW.total, column);
  const information = minus(cellAt(table, ROW.reoptimised, COLUMN.mean), total(COLUMN.mean));
  const sentence = say`In nine draws out of ten, total profit lies between ${voice.money(total(COLUMN.p5))} and ${voice.money(total(COLUMN.p95))} a ${voice.period}. The chance of a loss is ${percent(total(COLUMN.loss))}. Knowing the inputs in advance would earn ${voice.change(information)} a ${voice.period} on average.`;
  page.row = sentenceRow;
  context.findings.push(page.paragraph(sentence, STYLE.lead, 0, 8));
}
