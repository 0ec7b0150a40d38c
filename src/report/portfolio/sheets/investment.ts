// The business case for each shared quote.
import { count } from "../../../findings/phrases";
import { percent } from "../../../model/errors";
import type { Investment } from "../../../plan/sharing/investments";
import { truckDaysInWords } from "../../../results/schedule-words";
import { area } from "../../kit/description";
import { columnOf, slice } from "../../kit/expression";
import { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import type { Units } from "../../kit/wording";
import { findingOn, verdictOn } from "../verdict";
import { Years } from "../../kit/years";

const MOST_CASES = 10;
const MOST_YEARS = 10;
const CHART = { column: 3, rows: 13 };
const DECISION = {
  taken: "Take it",
  beaten: "Second best",
  close: "Too close",
  loses: "Does not pay",
  unusable: "Cannot be used",
};

const isUsable = ({ outcome }: Investment): boolean => outcome !== "unusable";

/** A store is named only where there are several. */
type Namer = (investment: Investment) => string;

function summary(page: SheetBuilder, investments: readonly Investment[], nameOf: Namer, years: Years): void {
  const rows = investments.map((one) => {
    const { outcome, upFront, payback } = one;
    const figures = [
      ...[one.gain, one.wasteAvoided, one.worth, one.running + one.spread].map((figure) => years.of(figure)),
      upFront || "",
      payback ?? (upFront ? "Never" : ""),
    ];
    return [
      nameOf(one),
      DECISION[outcome],
      ...figures.map((figure) => (outcome === "unusable" ? "" : figure)),
    ];
  });
  page.heading("Each quote against the best plan without one");
  // prettier-ignore
  const header = ["Quote", "Decision", "Gain a year", "Waste avoided a year", "The most it is worth a year", "Its cost a year", "Up-front cost", "Months to pay back"];
  const table = page.list(
    [header, ...rows],
    ["text", "text", "units", "units", "units", "units", "units", "units"],
    36,
  );
  page.style(slice(table, 1, 2, rows.length, 5), { format: years.format });
  page.style(slice(table, 1, 7, rows.length, 1), { format: "#,##0" });
  investments.forEach((one, row) => {
    page.fitText(table.row + 1 + row, nameOf(one).length, area(0, 0));
    if (one.outcome === "taken") page.style(slice(table, 1 + row, 0, 1, table.columns), STYLE.total);
  });
}

function effectsOf(investment: Investment, years: Years): string {
  const { items, covers, wasteWithout, wasteWith, moves, rescued, mostUpFront } = investment;
  const waste = `${percent(wasteWithout)} to ${percent(wasteWith)}`;
  return [
    `It covers ${count(items, "item")}${covers && ` (${covers})`}, whose waste goes from ${waste} of purchases.`,
    ...moves
      .slice(0, 4)
      .map(
        ({ supplier, from, to }) =>
          `With it, the truck${supplier && ` of ${supplier}`} comes ${truckDaysInWords(to)} instead of ${truckDaysInWords(from)}.`,
      ),
    moves.length > 4 && `${count(moves.length - 4, "more truck")} would change days too.`,
    rescued > 0 &&
      `The whole profit of ${count(rescued, "item")} counts towards it, since the rules cannot be kept without it.`,
    mostUpFront && `It would break even at an up-front cost of ${years.about(mostUpFront)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function accounts(page: SheetBuilder, investment: Investment, years: Years): void {
  const { worth, wasteAvoided, truckSaving, running, spread, gain } = investment;
  const lines: [string, number][] = [
    ["Waste avoided, at the purchase price", wasteAvoided],
    ["Truck costs saved", truckSaving],
    ["Sales, prices and other costs", worth - wasteAvoided - truckSaving],
    ["The most that it is worth", worth],
    ["Running costs", 0 - running],
    [
      `Up-front cost${spread ? `, over ${count(Number(investment.years.toFixed(1)), "year")}` : ""}`,
      0 - spread,
    ],
    ["Gain", gain],
  ];
  const rows = lines.map(([label, figure]) => [label, years.of(figure)]);
  const table = page.list([["With it, against without", "A year"], ...rows], ["text", "units"]);
  page.style(columnOf(table, 1), { format: years.format });
  for (const row of [4, 7]) page.style(slice(table, row, 0, 1, 2), STYLE.total);
}

/** The cash that it has brought in, less what it cost, as the years of use go by. The chart stands from row `top`. */
function cashFlow(page: SheetBuilder, investment: Investment, top: number, years: Years): void {
  const { upFront, worth, running, years: life } = investment;
  const step = Math.ceil(life / MOST_YEARS);
  const ends = [...Array.from({ length: Math.ceil(life / step) }, (_, index) => index * step), life];
  page.gap();
  const rows = ends.map((end) => [Number(end.toFixed(1)), end * years.periods * (worth - running) - upFront]);
  const table = page.list([["After this many years", "Cash ahead"], ...rows], ["text", "units"]);
  page.style(columnOf(table, 1), { format: years.format });
  page.chart(area(top, CHART.column, CHART.rows, page.width - CHART.column), {
    kind: "lines",
    title: `${investment.name}: paying back`,
    xTitle: "Years",
    yTitle: "Cash ahead",
    markers: true,
    series: [{ name: "Cash ahead", colour: COLOUR.buyer, x: columnOf(table, 0), y: columnOf(table, 1) }],
  });
  page.row = Math.max(page.row, top + CHART.rows);
}

export function investmentSheet(
  name: string,
  investments: readonly Investment[],
  units: Units,
): SheetBuilder {
  const years = new Years(units);
  const several = investments.some(({ store }) => store !== investments[0].store);
  const nameOf: Namer = (one) => (several && one.store ? `${one.store}: ${one.name}` : one.name);
  const page = new SheetBuilder(name, [270, ...Array<number>(7).fill(106)], false, units.currency);
  page.title(
    "Investment",
    "What each shared quote would earn all its items together. These are plain values.",
  );
  page.paragraph(verdictOn(investments, units), STYLE.lead);
  summary(page, investments, nameOf, years);

  const cases = [...investments].sort((one, other) => other.gain - one.gain).slice(0, MOST_CASES);
  for (const investment of cases) {
    page.heading(nameOf(investment));
    // At a single store, the verdict is the finding on the best quote.
    const isVerdict = !several && investment === (investments.find(isUsable) ?? investments[0]);
    if (!isVerdict) page.paragraph(findingOn(investment, years));
    if (!isUsable(investment)) continue;
    page.paragraph(effectsOf(investment, years));
    const top = page.row;
    accounts(page, investment, years);
    if (investment.upFront > 0) cashFlow(page, investment, top, years);
  }
  page.gap();
  const shown = investments.length > MOST_CASES ? `The ${MOST_CASES} best cases are set out. ` : "";
  page.paragraph(
    `${shown}Delivery days, levels and prices are planned again with each quote, so a gain is on top of what better planning alone brings. A store takes at most one shared quote. What a quote does to spoilage and shelf life is taken on trust, and the figures are before interest and tax on profit. Sums a year are rounded to three digits.`,
    STYLE.note,
  );
  return page;
}
