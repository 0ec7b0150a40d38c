// The tables on a first sheet. Its sentences and tiles read their cells.
import { isPeriod } from "../../model/periods";
import { countOf, sumOf } from "../kit/aggregates";
import { area } from "../kit/description";
import { cellAt, minus, plus, shareOf, slice, type Expression } from "../kit/expression";
import type { Kind } from "../kit/formats";
import type { SheetBuilder } from "../kit/sheet-builder";
import { STYLE } from "../kit/theme";
import type { Voice } from "../kit/wording";
import { Years } from "../kit/years";
import { DECISIONS, type PlanColumns, type PlanField } from "./columns";

/** Each row, and the field without which it is left out. */
const ROWS = {
  profit: ["Profit", "money", "total"],
  vendor: ["Of which the vendor's", "money", "vendor"],
  buyer: ["Of which the buyer's", "money", "buyer"],
  spend: ["Spent on preservation", "money", "spend"],
  preserved: ["Gained from preservation", "money", "preservation_gain"],
  sold: ["Units sold", "units", "sold"],
  wasted: ["Units wasted", "units", "wasted"],
  waste: ["Waste, as a share of deliveries", "share", "wasted"],
  fill: ["Availability: demand that is met", "share", "missed"],
  weekly: ["Deliveries of an item a week", "input", "weekly"],
} satisfies Record<string, [string, Kind, PlanField]>;
type Row = keyof typeof ROWS;

export type Totals = Partial<Record<Row, Expression>> & Record<"profit" | "spend", Expression>;

/** Where there is a today, both columns count only the items that have one. */
export function totalsTable(
  page: SheetBuilder,
  { column, has }: PlanColumns,
  voice: Voice,
): { today?: Totals; planned: Totals } {
  const compared = has("gain");
  const among = column(compared ? "gain" : "total");
  const total = (row: Row, isToday: boolean): Expression | number => {
    const sum = (field: PlanField): Expression =>
      sumOf(column(!isToday ? field : field === "total" ? "today" : (`${field}_today` as PlanField)), among);
    if (row === "waste") return shareOf(sum("wasted"), plus(sum("sold"), sum("wasted")));
    if (row === "fill") return shareOf(sum("sold"), plus(sum("sold"), sum("missed")));
    if (row === "weekly") return shareOf(sum("weekly"), countOf(among));
    return row === "spend" && isToday ? 0 : sum(ROWS[row][2]);
  };
  // Each side's profit today is not known.
  const keys = (Object.keys(ROWS) as Row[]).filter(
    (key) => has(ROWS[key][2]) && !(compared && (key === "vendor" || key === "buyer")),
  );
  const sides = compared ? [true, false] : [false];
  page.heading(compared ? "Today against the plan, new prices included" : "The plan in all");
  const table = page.list(
    [
      [`Per ${voice.period}`, ...(compared ? ["Today"] : []), "The plan"],
      ...keys.map((key) => [ROWS[key][0], ...sides.map((isToday) => total(key, isToday))]),
    ],
    ["text"],
  );
  if (compared) {
    const changes = keys.map((_, row) => [minus(cellAt(table, row + 1, 2), cellAt(table, row + 1, 1))]);
    page.table(page.cells(table.row, 3, [["Change"], ...changes]), [], 22);
  }
  const columns = compared ? 3 : 1;
  for (const [row, key] of keys.entries()) {
    const cells = { ...slice(table, row + 1, 1, 1, sides.length), columns };
    page.format(cells, ROWS[key][1]);
    if (key === "weekly") page.style(cells, { format: "0.0" });
  }
  page.style(area(table.row, 1, 1, columns), { align: "right" });
  page.style(area(table.row + 1, 0, 1, 1 + columns), STYLE.total);
  const [first, second] = sides.map(
    (_, side) =>
      Object.fromEntries(keys.map((key, row) => [key, cellAt(table, row + 1, side + 1)])) as Totals,
  );
  return second ? { today: first, planned: second } : { planned: first };
}

const PARTS = [
  ...DECISIONS,
  { field: "gain_held", label: "At today's prices" },
  { field: "gain_price", label: "New prices, still to test" },
  { field: "gain", label: "The whole gain" },
  { field: "gain_vendor", label: "Of which the vendor's" },
] as const;

export type Split = (part: (typeof PARTS)[number]["field"]) => Expression;

export function splitTable(page: SheetBuilder, { column, has }: PlanColumns, voice: Voice): Split {
  const parts = PARTS.filter(({ field }) => has(field));
  page.heading("Where the gain comes from");
  const table = page.list(
    [
      ["Decision", `Gain a ${voice.period}`],
      ...parts.map(({ field, label }) => [label, sumOf(column(field))]),
    ],
    ["text", "money"],
  );
  const rowOf = (part: PlanField): number => 1 + parts.findIndex(({ field }) => field === part);
  const split: Split = (part) => cellAt(table, rowOf(part), 1);
  const years = isPeriod(voice.period) && new Years(voice);
  if (years) {
    const sums = parts.map(({ field }) => [years.formula(split(field))]);
    const yearly = page.cells(table.row, 2, [["A year, about"], ...sums]);
    page.table(yearly, ["money"], 22);
    page.style(slice(yearly, 1, 0, parts.length, 1), { format: years.format });
  }
  for (const part of ["gain_held", "gain"] as const)
    page.style(area(table.row + rowOf(part), 0, 1, years ? 3 : 2), STYLE.total);
  return split;
}
