import { DEFAULT_FIELDS } from "../../../analysis/fields";
import type { Verdict } from "../../../plan/verdict";
import { verdictLine } from "../../replay-sheet";
import { headersOf } from "../../../results/optimum-tables";
import { STANDARD_STRUCTURES, STRUCTURE, type Structure } from "../../../solver/structures";
import type { Context } from "../context";
import { area, type Area } from "../../kit/description";
import {
  above,
  cellAt,
  choose,
  columnOf,
  ifNoAnswer,
  isText,
  minus,
  slice,
  type Expression,
} from "../../kit/expression";
import { numberFormat, type Kind } from "../../kit/formats";
import { CHART_ROWS, kindsOf, type SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { amount, lowerCase, percent, say, type Voice } from "../../kit/wording";
import { PROFIT_CHART, type Comparison } from "./comparison";
import type { Scheduled } from "./schedule";
import { warningsBlock } from "./warnings";
import type { Workings } from "./workings";

const COLUMNS = 10;

function recommendation({ voice, alone }: Context, { best }: Workings): Expression {
  const spend = choose(above(best("tau"), 0), say`${voice.cost(best("tau"))} a ${voice.period}`, "nothing");
  const advice = say`Sell at ${voice.cost(best("p"))}, deliver ${amount("units", best("Q"))} units every ${voice.cycle(best("T"))}, and spend ${spend} on preservation. ${alone ? "That earns" : "Acting together, the two companies earn"} ${voice.money(best("total"))} a ${voice.period}.`;
  const loss = say`No policy is profitable with these inputs. The one below loses least: ${voice.cost(minus(0, best("total")))} a ${voice.period}.`;
  return choose(above(best("total"), 0), advice, loss);
}

/** A label, a value, and its number format. */
type KeyFigure = [string, Expression, string | undefined];

function keyFigures(page: SheetBuilder, figures: KeyFigure[]): void {
  const { row } = page;
  figures.forEach(([label, value, format], index) => {
    const [top, bottom] = [area(row, 2 * index, 1, 2), area(row + 1, 2 * index, 1, 2)];
    page.cells(row, 2 * index, [[label], [value]]);
    page.sheet.merges.push(top, bottom);
    page.style(top, { ...STYLE.header, align: "center" });
    page.style(bottom, { ...STYLE.figure, format });
  });
  page.sheet.rowHeights.set(row, 24).set(row + 1, 40);
  page.row += 2;
}

function figure({ currency }: Voice, label: string, value: Expression, kind: Kind): KeyFigure {
  return [label, value, numberFormat(kind, [value.value], currency)];
}

function steadyFigures({ voice }: Context, { best }: Workings): KeyFigure[] {
  return [
    figure(voice, "Price", best("p"), "price"),
    ["Delivery every", best("T"), voice.cycleFormat(best("T"))],
    figure(voice, "Delivery size", best("Q"), "units"),
    figure(voice, `Preservation per ${voice.period}`, best("tau"), "money"),
    figure(voice, `Total profit per ${voice.period}`, best("total"), "money"),
  ];
}

function scheduleFirst(
  page: SheetBuilder,
  { voice, findings }: Context,
  { advice, outcome, cell, doubts, exists }: Scheduled,
  verdict?: Verdict,
): void {
  findings.push(page.paragraph(advice, STYLE.lead, 170));
  if (exists) {
    findings.push(page.paragraph(outcome, {}, 150));
    keyFigures(page, [
      figure(voice, "Price", cell("p"), "price"),
      figure(voice, "Availability", cell("fill"), "share"),
      figure(voice, "Waste", cell("waste"), "share"),
      figure(voice, `Preservation per ${voice.period}`, cell("spend"), "money"),
      figure(voice, `Total profit per ${voice.period}`, cell("total"), "money"),
    ]);
    const warning = page.paragraph(choose(isText(doubts, ""), "", say`Warning: ${doubts}`), STYLE.warning);
    if (warning) findings.push(warning);
    if (verdict) findings.push(verdictLine(page, verdict));
  }
  page.heading("If every day sold the same");
  page.paragraph(
    "From here on the figures are those of the paper's steady model, which knows no weekdays, cases, expiry or quotes.",
    STYLE.note,
  );
}

function againstToday(page: SheetBuilder, context: Context, { best }: Workings, today: Expression[]): void {
  const { voice, fields } = context;
  page.heading("Against today");
  const gain = say`The recommended policy earns ${voice.change(minus(best("total"), today[today.length - 1]))} a ${voice.period} than today's.`;
  context.findings.push(
    page.paragraph(
      ifNoAnswer(
        gain,
        context.working,
        "Today's policy is not feasible with these inputs: check it against shelf life and capacity.",
      ),
    ),
  );

  const { row } = page;
  const labels = page.values(row, 0, [
    ["", ""],
    ["Today", ""],
    ["Recommended", ""],
  ]);
  const present = fields.map((field) => today[DEFAULT_FIELDS.indexOf(field)]);
  const table = page.cells(row, 2, [headersOf(fields), present, fields.map(best)]);
  page.table(labels, []);
  page.table(table, kindsOf(fields));
  page.style(slice(table, 1, 0, 2, 1), { format: voice.cycleFormat(best("T")) });
  page.style(slice(table, 1, fields.length - 1, 2, 1), { bold: true });
}

function preservation({ voice, input }: Context, { best }: Workings): Expression {
  const spoiled = say`${percent(best("spoiled_share"))} of each delivery`;
  const worth = ifNoAnswer(
    say`earns ${voice.money(best("preservation_gain"))} a ${voice.period} more than spending nothing, after its cost`,
    best("total"),
    "is needed to keep within the limits",
  );
  return choose(
    above(best("tau"), 0),
    say`Preservation ${worth}. With it, ${spoiled} spoils.`,
    choose(
      above(input("y0"), 0),
      say`Preservation does not pay: spending nothing is best, and ${spoiled} spoils.`,
      say`No preservation is on offer, and ${spoiled} spoils.`,
    ),
  );
}

function leading(page: SheetBuilder, { voice, findings }: Context, { cell }: Comparison): void {
  const lost = (structure: Structure): Expression =>
    minus(cell(structure, "total"), cell("integrated", "total"));
  page.heading("What leading does");
  findings.push(
    page.paragraph(
      say`Against acting together, the two earn ${voice.change(lost("vendor"))} a ${voice.period} if the vendor leads, and ${voice.change(lost("buyer"))} if the buyer does.`,
    ),
  );
  const { row } = page;
  const parties = ["vendor", "buyer", "total"] as const;
  const labels = page.values(row, 0, [
    [`Per ${voice.period}`, ""],
    ...STANDARD_STRUCTURES.map((structure) => [STRUCTURE[structure].title, ""]),
  ]);
  const profits = page.cells(row, 2, [
    headersOf(parties),
    ...STANDARD_STRUCTURES.map((structure) => parties.map((party) => cell(structure, party))),
  ]);
  page.table(labels, []);
  page.table(profits, kindsOf(parties), 22);
  page.style(columnOf(profits, 2), { bold: true });
}

function drivers({ voice, alone }: Context, { tornado: { names, low, high } }: Workings): Expression {
  const [first, second, third] = [0, 1, 2].map((rank) => lowerCase(cellAt(names, rank)));
  return say`The inputs that matter most are ${first}, ${second} and ${third}. With ${first} 10% higher ${alone ? "the item earns" : "the two earn"} ${voice.change(cellAt(high))} a ${voice.period}; with it 10% lower, ${voice.change(cellAt(low))}.`;
}

function charts(
  page: SheetBuilder,
  { voice, alone, inputs }: Context,
  comparison: Comparison | undefined,
  { tornado, spend, stock }: Workings,
): void {
  page.gap();
  let placed = 0;
  const place = (): Area => {
    const [down, across] = [placed >> 1, placed++ % 2];
    return area(page.row + down * CHART_ROWS, (across * COLUMNS) / 2, CHART_ROWS, COLUMNS / 2);
  };
  if (comparison) page.chart(place(), comparison.chart(PROFIT_CHART));
  if (!alone || inputs.y0 > 0)
    page.chart(place(), {
      kind: "lines",
      title: "Profit against preservation spend",
      xTitle: `Preservation spend per ${voice.period}`,
      yTitle: `Total profit per ${voice.period}`,
      series: [{ name: "Total profit", colour: COLOUR.total, x: spend.amounts, y: spend.profits }],
    });
  page.chart(place(), {
    kind: "bars",
    title: "The inputs that matter most",
    yTitle: `Change in total profit per ${voice.period}`,
    series: [
      { name: "Input 10% lower", colour: COLOUR.vendor, x: tornado.names, y: tornado.low },
      { name: "Input 10% higher", colour: COLOUR.buyer, x: tornado.names, y: tornado.high },
    ],
  });
  page.chart(place(), {
    kind: "lines",
    title: "Stock over one cycle",
    xTitle: `Time since delivery, in ${voice.periods}`,
    yTitle: "Units in stock",
    series: [
      { name: "Buyer", colour: COLOUR.buyer, x: columnOf(stock, 0), y: columnOf(stock, 1) },
      { name: "Vendor", colour: COLOUR.vendor, x: columnOf(stock, 0), y: columnOf(stock, 2) },
    ].slice(0, alone ? 1 : 2),
  });
  page.row += Math.ceil(placed / 2) * CHART_ROWS;
}

export function summarySheet(
  context: Context,
  comparison: Comparison | undefined,
  workings: Workings,
  scheduled?: Scheduled,
  verdict?: Verdict,
): void {
  const page = context.open(
    "Summary",
    Array<number>(COLUMNS).fill(92),
    `The best price, delivery cycle and preservation spend for ${context.alone ? "the buyer" : "vendor and buyer together"}.`,
  );
  if (scheduled) scheduleFirst(page, context, scheduled, verdict);
  // The pane's findings then speak of the schedule alone.
  const steady = scheduled?.exists ? { ...context, findings: [] } : context;
  steady.findings.push(page.paragraph(recommendation(context, workings), scheduled ? {} : STYLE.lead));
  keyFigures(page, steadyFigures(context, workings));
  if (workings.today && !scheduled?.exists) againstToday(page, context, workings, workings.today);
  page.heading("Findings");
  steady.findings.push(
    ...[preservation, drivers].map((finding) => page.paragraph(finding(context, workings))),
  );
  if (comparison) leading(page, steady, comparison);
  warningsBlock(
    page,
    context,
    workings,
    scheduled?.exists
      ? ifNoAnswer(scheduled.cell("p"), context.working, workings.best("p"))
      : workings.best("p"),
  );
  charts(page, context, comparison, workings);
}
