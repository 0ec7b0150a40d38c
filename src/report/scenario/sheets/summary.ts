import { DEFAULT_FIELDS } from "../../../analysis/fields";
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
  minus,
  slice,
  type Expression,
} from "../../kit/expression";
import { numberFormat, type Kind } from "../../kit/formats";
import { CHART_ROWS, kindsOf, type SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { tiles, type Tile } from "../../kit/tiles";
import { amount, lowerCase, percent, say, type Voice } from "../../kit/wording";
import { PROFIT_CHART, type Comparison } from "./comparison";
import { warningsBlock } from "./warnings";
import type { Workings } from "./workings";

const COLUMNS = 10;

function recommendation({ voice, alone }: Context, { best }: Workings): Expression {
  const spend = choose(above(best("tau"), 0), say`${voice.cost(best("tau"))} a ${voice.period}`, "nothing");
  const advice = say`Sell at ${voice.cost(best("p"))}, deliver ${amount("units", best("Q"))} units every ${voice.cycle(best("T"))}, and spend ${spend} on preservation. ${alone ? "That earns" : "Acting together, the two companies earn"} ${voice.money(best("total"))} a ${voice.period}.`;
  const loss = say`No policy is profitable with these inputs. The one below loses least: ${voice.cost(minus(0, best("total")))} a ${voice.period}.`;
  return choose(above(best("total"), 0), advice, loss);
}

function tile({ currency }: Voice, label: string, value: Expression, kind: Kind): Tile {
  return [label, value, numberFormat(kind, [value.value], currency)];
}

function steadyTiles({ voice }: Context, { best }: Workings): Tile[] {
  return [
    tile(voice, "Price", best("p"), "price"),
    ["Delivery every", best("T"), voice.cycleFormat(best("T"))],
    tile(voice, "Delivery size", best("Q"), "units"),
    tile(voice, `Preservation per ${voice.period}`, best("tau"), "money"),
    tile(voice, `Total profit per ${voice.period}`, best("total"), "money"),
  ];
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

/** The steady model's findings: Summary itself, unless there is a schedule. */
export function summarySheet(
  context: Context,
  title: "Summary" | "Steady model",
  comparison: Comparison | undefined,
  workings: Workings,
): void {
  const page = context.open(
    title,
    Array<number>(COLUMNS).fill(92),
    `The best price, delivery cycle and preservation spend for ${context.alone ? "the buyer" : "vendor and buyer together"}.`,
  );
  context.findings.push(page.paragraph(recommendation(context, workings), STYLE.lead));
  tiles(page, steadyTiles(context, workings), [2, 2, 2, 2, 2]);
  if (workings.today && title === "Summary") againstToday(page, context, workings, workings.today);
  page.heading("Findings");
  context.findings.push(
    ...[preservation, drivers].map((finding) => page.paragraph(finding(context, workings))),
  );
  if (comparison) leading(page, context, comparison);
  if (title === "Summary") warningsBlock(page, context, workings, workings.best("p"), workings.best("notes"));
  else page.paragraph(workings.best("notes"), STYLE.note, 200);
  charts(page, context, comparison, workings);
}
