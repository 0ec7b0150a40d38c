// Portfolio where there are no schedules: the steady model's totals, against today if that is known.
import type { Field } from "../../../analysis/fields";
import { headersOf } from "../../../results/optimum-tables";
import { countOf, ranking, sumOf } from "../../kit/aggregates";
import { above, cellAt, choose, columnOf, minus, slice, type Expression } from "../../kit/expression";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { counted, say, type Voice } from "../../kit/wording";
import { gainsBlock } from "./against-today";
import { steadyDoubts } from "./doubts";
import type { ItemsSheet } from "./items";

const RANKED = 10;

/** The totals of every item that has a plan. Returns the sentence on them, and the count. */
function totalsBlock(
  page: SheetBuilder,
  items: ItemsSheet,
  voice: Voice,
): { lead: Expression; planned: Expression; total: Expression } {
  const { result, alone, compared } = items;
  const fields: Field[] = [...(alone ? [] : (["vendor", "buyer"] as const)), "total", "tau"];
  if (!compared) fields.push("preservation_gain");
  page.heading("Totals");
  const totals = page.list(
    [
      ["All items", "Total"],
      ["Items planned", countOf(result("total"))],
      ...fields.map((field) => [headersOf([field])[0], sumOf(result(field))]),
    ],
    ["text", "money"],
  );
  const rowOf = (field: Field): number => 2 + fields.indexOf(field);
  const sum = (field: Field): Expression => voice.money(cellAt(totals, rowOf(field), 1));
  page.style(slice(totals, 1, 1, 1, 1), { format: "#,##0" });
  page.style(slice(totals, rowOf("total"), 0, 1, 2), STYLE.total);
  const worth = compared
    ? ""
    : say` Spending ${sum("tau")} on preservation earns ${sum("preservation_gain")} more than spending nothing.`;
  return {
    lead: say`Together the items earn ${sum("total")} a ${voice.period}.${worth}`,
    planned: cellAt(totals, 1, 1),
    total: cellAt(totals, rowOf("total"), 1),
  };
}

function preservationLeaders(page: SheetBuilder, { names, result }: ItemsSheet, voice: Voice): void {
  const fields = ["preservation_gain", "tau", "total"] as const;
  const columns = [names, ...fields.map(result)];
  page.heading("Where preservation pays most");
  const ranked = page.list(
    [["Item", ...headersOf(fields)], ...ranking(columns[1], RANKED).map((pick) => columns.map(pick))],
    ["text", "money", "money", "money"],
    36,
  );
  page.chartBelow({
    kind: "bars",
    title: "Gain from preservation",
    yTitle: `Gain per ${voice.period}`,
    series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(ranked, 0), y: columnOf(ranked, 1) }],
  });
}

/** Which items the figures leave out. */
function coverage({ result, compared, page, names }: ItemsSheet, planned: Expression): Expression {
  const why = `the notes on ${page.sheet.name} say why.`;
  const failed = minus(names.value.length, planned);
  const apart = minus(planned, compared ? countOf(result("gain")) : planned);
  const plans = choose(
    above(failed, 0),
    say`The figures leave out ${counted(failed, "item")}: ${why}`,
    "Every item has a plan.",
  );
  const today = compared
    ? choose(
        above(apart, 0),
        say` The gain leaves out ${counted(apart, "item")} with no today to compare with: ${why}`,
        "",
      )
    : "";
  return say`${plans}${today}`;
}

/** `warnings` ends the sentences. Returns them, and the total profit. */
export function steadyBlock(
  page: SheetBuilder,
  items: ItemsSheet,
  voice: Voice,
  warnings: Expression,
): { findings: string[]; total: Expression } {
  const top = page.row;
  page.row += items.compared ? 3 : 2;
  const gains = items.compared ? gainsBlock(page, items, voice) : undefined;
  const totals = totalsBlock(page, items, voice);
  if (!gains) preservationLeaders(page, items, voice);
  const end = page.row;
  page.row = top;
  const findings = [
    page.paragraph((gains ?? totals).lead, STYLE.lead),
    ...(gains ? [page.paragraph(gains.trust, {}, 220)] : []),
    page.paragraph(
      say`${coverage(items, totals.planned)}${steadyDoubts(items.result("notes"))}${warnings}`,
      STYLE.remark,
      320,
    ),
  ];
  page.row = end;
  return { findings, total: totals.total };
}
