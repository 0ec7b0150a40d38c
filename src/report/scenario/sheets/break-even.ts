import { FIELD } from "../../../analysis/fields";
import type { Task } from "../../../tasks/task";
import { INPUT } from "../../../model/inputs";
import { type Context } from "../context";
import { CHART_ROWS, numberColumns, type SheetBuilder } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import { call } from "../../kit/calls";
import {
  above,
  cellAt,
  choose,
  columnOf,
  ifError,
  ifNoAnswer,
  max,
  min,
  minus,
  over,
  steps,
  times,
  type Expression,
} from "../../kit/expression";
import type { BreakEvenOutline } from "../outline";
import { LABEL } from "../settings";
import { COLOUR, STYLE } from "../../kit/theme";
import { amount, say } from "../../kit/wording";

const POINTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function sentence(
  { key, field }: BreakEvenOutline,
  present: Expression,
  target: Expression,
  root: Expression,
  spend: Expression,
): Expression {
  const [input, result] = [INPUT[key].name.toLowerCase(), FIELD[field].header];
  const where = say`when ${input} ${choose(above(root, present), "rises", "falls")} from ${amount("input", present)} to ${amount("input", root)}.`;
  const goal = amount(FIELD[field].kind, target);
  const reaches = say`${result} reaches ${goal} ${where}`;
  const found =
    field === "tau"
      ? choose(
          above(target, 0),
          reaches,
          say`Preservation ${choose(above(spend, 0), "stops paying", "starts to pay")} ${where}`,
        )
      : reaches;
  return ifNoAnswer(
    found,
    spend,
    say`No value of ${input} brings ${result.toLowerCase()} to exactly ${goal}.`,
  );
}

function* question(
  page: SheetBuilder,
  context: Context,
  outline: BreakEvenOutline,
  spend: Expression,
): Task<void> {
  const { key, field } = outline;
  const { name } = INPUT[key];
  const { header, kind } = FIELD[field];
  const [present, target] = [context.input(key), context.setting(LABEL.target(outline))];
  page.heading(`${header} against ${name.toLowerCase()}`);
  const top = page.row + 1;
  page.values(top, 0, [["Break-even value"]]);
  const answer = page.spill(top, 1, yield* call("BREAKEVEN", context.scenario, key, field, target), 1, 1);
  page.format(answer, "input");
  page.style(area(top, 0, 1, 2), STYLE.total);
  context.findings.push(
    page.paragraph(sentence(outline, present, target, cellAt(answer), spend), STYLE.lead),
  );

  // From half of the smaller of the two values to a quarter beyond the larger.
  const ends = [present, ifError(cellAt(answer), present)];
  const low = times(0.5, min(...ends));
  const step = over(minus(times(1.25, max(...ends)), low), POINTS.length - 1);
  const values = steps(low, step, POINTS);
  const table = page.spill(
    top + 2,
    0,
    yield* call("SENSITIVITY", context.scenario, key, values, "integrated", field),
    POINTS.length + 1,
    2,
  );
  const targets = page.cells(top + 2, 2, [["Target"], ...POINTS.map(() => [target])]);
  page.table(table, ["input", kind]);
  page.table(targets, [kind]);
  page.chart(area(top, 4, CHART_ROWS, 1), {
    kind: "lines",
    title: `${header} against ${name.toLowerCase()}`,
    xTitle: name,
    yTitle: header,
    series: [
      { name: header, colour: COLOUR.total, x: columnOf(table, 0), y: columnOf(table, 1) },
      { name: "Target", colour: COLOUR.vendor, x: columnOf(table, 0), y: columnOf(targets, 0) },
    ],
  });
  page.row = top + CHART_ROWS;
}

/** `spend` is the recommended preservation spend. */
export function* breakEvenSheet(context: Context, spend: Expression): Task<void> {
  const page = context.open(
    "Break-even",
    [130, ...numberColumns(2), 20, 520],
    `How far one input can move before a result reaches its target${context.alone ? "" : ", acting together"}.`,
  );
  for (const outline of context.outline.breakEvens) yield* question(page, context, outline, spend);
}
