// The week's trucks, and what each would earn with more or fewer deliveries.
import { count } from "../../../findings/phrases";
import { WEEKDAY_NAMES } from "../../../model/figures";
import { sum } from "../../../model/lists";
import type { Truck } from "../../../plan/sharing/trucks";
import { truckDaysInWords } from "../../../results/schedule-words";
import { deliveriesAWeek, formatPattern } from "../../../store/trial/patterns";
import { area } from "../../kit/description";
import { columnOf, slice, type Range } from "../../kit/expression";
import type { Kind } from "../../kit/formats";
import { numberColumns, SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import type { Units } from "../../kit/wording";
import { Years } from "../../kit/years";

const MOST_CHARTED = 12;
const FIRST_DAY = 2;
const CHART = { column: 6, rows: 11 };
const DELIVERY = { bold: true, fill: COLOUR.scale[2] };
const WEEKS_A_YEAR = 365 / 7;

const times = (deliveries: number): string => ["once", "twice"][deliveries - 1] ?? `${deliveries} times`;
const rounded = (deliveries: number): number => Number(deliveries.toFixed(2));

function nameOf({ store, supplier }: Truck): string {
  return [store, supplier].filter(Boolean).join(": ") || "The truck";
}

function leadOf(trucks: readonly Truck[], years: Years): string {
  const drops = sum(trucks.map(({ deliveries }) => deliveries));
  const plan = `The plan has ${count(rounded(drops), "drop")} a week`;
  const cost = WEEKS_A_YEAR * sum(trucks.map(({ deliveries, cost }) => deliveries * cost));
  const todays = trucks.flatMap(({ patternToday }) => (patternToday ? deliveriesAWeek(patternToday) : []));
  if (todays.length < trucks.length) return `${plan}, for ${years.about(cost)} a year in truck costs.`;
  const saved =
    WEEKS_A_YEAR * sum(trucks.map((truck, index) => (todays[index] - truck.deliveries) * truck.cost));
  const against = sum(todays) === drops ? "as there are today" : `against ${rounded(sum(todays))} today`;
  if (Math.abs(saved) < 0.5) return `${plan}, ${against}.`;
  return saved > 0
    ? `${plan}, ${against}. Truck costs fall by ${years.about(saved)} a year.`
    : `${plan}, ${against}. Truck costs rise by ${years.about(saved)} a year.`;
}

function calendar(page: SheetBuilder, trucks: readonly Truck[], years: Years): void {
  const days = WEEKDAY_NAMES.map((name) => name.slice(0, 3));
  page.heading("The new week");
  const table = page.list(
    [
      ["Truck", "Today's days", ...days, "Mean value of a drop", "Mean value today", "Truck cost a drop"],
      ...trucks.map((truck) => [
        nameOf(truck),
        formatPattern(truck.patternToday) || "Not known",
        ...truck.lines.map((lines) => (lines > 0 ? count(lines, "item") : "")),
        truck.drop,
        truck.before?.drop ?? "",
        truck.cost,
      ]),
    ],
    ["text", "text", ...days.map((): Kind => "text"), "money", "money", "money"],
    36,
  );
  page.style(area(table.row, FIRST_DAY, table.rows, 7), { align: "center", wrap: false });
  page.style(area(table.row + 1, FIRST_DAY + 7, trucks.length, 2), { format: years.format });
  trucks.forEach((truck, row) => {
    page.fitText(table.row + 1 + row, nameOf(truck).length, area(0, 0));
    for (const day of truck.pattern.days) page.style(area(table.row + 1 + row, FIRST_DAY + day), DELIVERY);
  });
  page.paragraph("A drop's value is what the buyer pays for its goods.", STYLE.note);
}

/** What to ask of the supplier, and what the next delivery either way would cost. */
function caseFor({ pattern, deliveries, patternToday, profit, rhythms }: Truck, years: Years): string {
  const often = pattern.weeks > 1 ? "" : ` ${times(deliveries)} a week,`;
  const ask =
    pattern === patternToday
      ? `Keep the truck coming ${truckDaysInWords(pattern)}.`
      : `Ask for the truck${often} ${truckDaysInWords(pattern)}.`;
  const others = [1, -1].flatMap((step) => {
    const other = rhythms.find((rhythm) => rhythm.deliveries === deliveries + step);
    if (!other) return [];
    const change = other.profit - profit;
    const effect =
      change < 0 ? `lose ${years.say(change)}` : `add ${years.say(change)}, too little to be sure of`;
    return `One delivery ${step > 0 ? "more" : "fewer"} would ${effect}.`;
  });
  return [ask, ...others].join(" ");
}

function rhythmRows(truck: Truck, years: Years, label?: string): (string | number)[][] {
  return truck.rhythms.map(({ deliveries, pattern, profit }, index) => {
    const fewer = truck.rhythms[index - 1];
    const step = fewer && deliveries - fewer.deliveries <= 1 ? years.of(profit - fewer.profit) : "";
    return [
      label ? `${label}: ${rounded(deliveries)}` : rounded(deliveries),
      formatPattern(pattern),
      profit,
      step,
      years.of(profit - truck.profit),
    ];
  });
}

function rhythmTable(
  page: SheetBuilder,
  rows: (string | number)[][],
  { period }: Units,
  years: Years,
): Range {
  const header = [
    "Deliveries a week",
    "Best days",
    `Profit a ${period}`,
    "What it adds a year",
    "A year, against the plan",
  ];
  const table = page.list([header, ...rows], ["text", "text", "money", "units", "units"], 54);
  page.style(slice(table, 1, 3, rows.length, 2), { format: years.format });
  return table;
}

function truckBlock(page: SheetBuilder, truck: Truck, units: Units, years: Years): void {
  page.heading(nameOf(truck));
  page.paragraph(caseFor(truck, years));
  const table = rhythmTable(page, rhythmRows(truck, years), units, years);
  const planned = truck.rhythms.findIndex(({ deliveries }) => deliveries === truck.deliveries);
  page.style(slice(table, 1 + planned, 0, 1, table.columns), STYLE.total);
  if (truck.rhythms.length === 1) return;
  page.chart(area(table.row, CHART.column, CHART.rows, page.width - CHART.column), {
    // Over a short range, a numeric axis would count half deliveries.
    kind: truck.rhythms.length > 5 ? "lines" : "columns",
    title: `${nameOf(truck)}: profit by deliveries`,
    xTitle: "Deliveries a week",
    yTitle: `Profit a ${units.period}`,
    markers: true,
    series: [{ name: "Profit", colour: COLOUR.buyer, x: columnOf(table, 0), y: columnOf(table, 2) }],
  });
  page.row = table.row + CHART.rows;
}

export function deliveriesSheet(name: string, trucks: readonly Truck[], units: Units): SheetBuilder {
  const years = new Years(units);
  const widths = [160, 195, ...Array<number>(7).fill(80), ...numberColumns(3)];
  const page = new SheetBuilder(name, widths, false, units.currency);
  page.title(
    "Deliveries",
    "When each truck comes, and what more or fewer deliveries would earn. These are plain values.",
  );
  page.paragraph(leadOf(trucks, years), STYLE.lead);
  calendar(page, trucks, years);

  const weekly = ({ drop, deliveries }: Truck): number => drop * deliveries;
  const largest = new Set([...trucks].sort((x, y) => weekly(y) - weekly(x)).slice(0, MOST_CHARTED));
  for (const truck of trucks) if (largest.has(truck)) truckBlock(page, truck, units, years);
  const rest = trucks.flatMap((truck) => (largest.has(truck) ? [] : rhythmRows(truck, years, nameOf(truck))));
  if (rest.length > 0) {
    page.heading("The smaller trucks");
    rhythmTable(page, rest, units, years);
  }
  page.gap();
  page.paragraph(
    "Profits are after the truck's cost, with levels, prices and preservation planned again for each set of days. The plan's own row is shaded; the others are estimates. A number of deliveries that the rules do not allow has no row. A truck's capacity, a minimum order value and routes are not taken into account.",
    STYLE.note,
  );
  const { columnWidths } = page.sheet;
  columnWidths.fill(Math.max(...columnWidths.slice(FIRST_DAY, FIRST_DAY + 7)), FIRST_DAY, FIRST_DAY + 7);
  return page;
}
