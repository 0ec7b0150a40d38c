// The tables on a first sheet. Its sentences and tiles read their cells.
import type { ScheduleField } from "../../results/schedule-fields";
import { countOf, sumOf } from "../kit/aggregates";
import { area } from "../kit/description";
import { cellAt, minus, plus, shareOf, slice, times, type Expression } from "../kit/expression";
import type { Kind } from "../kit/formats";
import type { SheetBuilder } from "../kit/sheet-builder";
import { STYLE } from "../kit/theme";
import { Years } from "../kit/years";
import type { PlanColumns } from "./columns";

const ROWS = {
  profit: ["Profit", "money"],
  spend: ["Spent on preservation", "money"],
  sold: ["Units sold", "units"],
  wasted: ["Units wasted", "units"],
  waste: ["Waste, as a share of deliveries", "share"],
  fill: ["Availability: demand that is met", "share"],
  weekly: ["Deliveries of an item a week", "input"],
} satisfies Record<string, [string, Kind]>;
type Row = keyof typeof ROWS;

export type Totals = Record<Row, Expression>;

/** Where there is a today, both columns count only the items that have one. */
export function totalsTable(page: SheetBuilder, plan: PlanColumns): { today?: Totals; planned: Totals } {
  const { column, compared, voice } = plan;
  const among = column(compared ? "gain" : "total");
  const totalsOf = (isToday: boolean): Record<Row, Expression | number> => {
    const sum = (field: "sold" | "wasted" | "missed" | "weekly"): Expression =>
      sumOf(column(isToday ? `${field}_today` : field), among);
    return {
      profit: sumOf(column(isToday ? "today" : "total"), among),
      spend: isToday ? 0 : sumOf(column("spend"), among),
      sold: sum("sold"),
      wasted: sum("wasted"),
      waste: shareOf(sum("wasted"), plus(sum("sold"), sum("wasted"))),
      fill: shareOf(sum("sold"), plus(sum("sold"), sum("missed"))),
      weekly: shareOf(sum("weekly"), countOf(among)),
    };
  };
  const keys = Object.keys(ROWS) as Row[];
  const sides = (compared ? [true, false] : [false]).map(totalsOf);
  page.heading(compared ? "Today against the plan, new prices included" : "The plan in all");
  const table = page.list(
    [
      [`Per ${voice.period}`, ...(compared ? ["Today"] : []), "The plan"],
      ...keys.map((key) => [ROWS[key][0], ...sides.map((side) => side[key])]),
    ],
    ["text"],
  );
  const [first, second] = sides.map(
    (_, side) =>
      Object.fromEntries(keys.map((key, row) => [key, cellAt(table, row + 1, side + 1)])) as Totals,
  );
  const changes =
    second && page.cells(table.row, 3, [["Change"], ...keys.map((key) => [minus(second[key], first[key])])]);
  if (changes) page.table(changes, [], 22);
  for (const [row, key] of keys.entries()) {
    const cells = slice(table, row + 1, 1, 1, sides.length);
    page.format({ ...cells, columns: sides.length + (changes ? 1 : 0) }, ROWS[key][1]);
  }
  page.style(area(table.row + keys.length, 1, 1, 3), { format: "0.0" });
  page.style(area(table.row, 1, 1, 3), { align: "right" });
  page.style(area(table.row + 1, 0, 1, changes ? 4 : 2), STYLE.total);
  return second ? { today: first, planned: second } : { planned: first };
}

const PARTS = {
  gain_days: "Delivery days",
  gain_preservation: "Preservation, after its cost",
  gain_availability: "Availability and order levels",
  gain_held: "At today's prices",
  gain_price: "New prices, still to test",
  gain: "The whole gain",
  gain_vendor: "Of which the vendor's",
} satisfies Partial<Record<ScheduleField, string>>;

export type Split = (part: keyof typeof PARTS) => Expression;

export function splitTable(page: SheetBuilder, { column, alone, voice }: PlanColumns): Split {
  const parts = (Object.keys(PARTS) as (keyof typeof PARTS)[]).slice(0, alone ? -1 : undefined);
  const years = new Years(voice);
  page.heading("Where the gain comes from");
  const table = page.list(
    [["Decision", `Gain a ${voice.period}`], ...parts.map((part) => [PARTS[part], sumOf(column(part))])],
    ["text", "money"],
  );
  const split: Split = (part) => cellAt(table, 1 + parts.indexOf(part), 1);
  const yearly = page.cells(table.row, 2, [
    ["In a year"],
    ...parts.map((part) => [times(split(part), years.of(1))]),
  ]);
  page.table(yearly, ["money"], 22);
  page.style(slice(yearly, 1, 0, parts.length, 1), { format: years.format });
  for (const part of ["gain_held", "gain"] as const)
    page.style(area(table.row + 1 + parts.indexOf(part), 0, 1, 3), STYLE.total);
  return split;
}
