// The part of Portfolio that sets today against the recommendation.
import { countOf, countWith, ranking, sumOf, type Column } from "../../kit/aggregates";
import { UNTRIED_PRICE } from "../../../analysis/notes";
import { area } from "../../kit/description";
import { above, abs, cellAt, choose, columnOf, minus, plus, shareOf, slice } from "../../kit/expression";
import type { Expression, Operand } from "../../kit/expression";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import { counted, percent, say, type Voice } from "../../kit/wording";
import { isWeak } from "./doubts";
import { WEAK_FITS } from "../../../model/figures";
import type { ItemsSheet } from "./items";

const RANKED = 10;

/** Profit, sales and waste, over the items that have both policies. Returns the sentence on them. */
function todayTable(page: SheetBuilder, { result }: ItemsSheet, voice: Voice): Expression {
  const gains = result("gain");
  const both = (column: Column): Expression => sumOf(column, gains);
  const per = `per ${voice.period}`;
  page.heading("Today against the recommendation");
  const top = page.row;
  const sums = page.cells(top, 0, [
    [`Per ${voice.period}`, "Today", "Recommended"],
    ["Profit", both(result("today")), both(result("total"))],
    ["Spent on preservation", 0, both(result("tau"))],
    ["Units sold", both(result("sold_today")), both(result("sold"))],
    ["Units wasted", both(result("wasted_today")), both(result("wasted"))],
  ]);
  const at = (row: number, column: number): Expression => cellAt(sums, row, column);
  const wasteShare = (column: number): Expression =>
    shareOf(at(4, column), plus(at(3, column), at(4, column)));
  const shares = page.cells(top + 5, 0, [["Waste, as a share of deliveries", wasteShare(1), wasteShare(2)]]);
  const [before, after] = [1, 2].map((column) => cellAt(shares, 0, column));
  const changes = page.cells(top, 3, [
    ["Change"],
    ...[1, 2, 3, 4].map((row) => [minus(at(row, 2), at(row, 1))]),
    [minus(after, before)],
  ]);
  const value = [...sums.value, ...shares.value].map((line, row) => [...line, changes.value[row][0]]);
  const table = { ...sums, rows: 6, columns: 4, value };
  page.table(table, ["text", "money", "money", "money"], 22);
  page.format(slice(table, 3, 1, 2, 3), "units");
  page.format(slice(table, 5, 1, 1, 3), "share");
  page.style(slice(table, 1, 0, 1, 4), STYLE.total);

  const gain = cellAt(changes, 1);
  return say`Today these items earn ${voice.money(at(1, 1))} ${per}. As recommended they would earn ${voice.money(at(1, 2))}, which is ${voice.change(gain)} (${percent(abs(shareOf(gain, at(1, 1))))}). Waste goes from ${percent(before)} to ${percent(after)} of deliveries.`;
}

/** The gain by decision. Returns the sentence on how far it can be trusted. */
function splitTable(page: SheetBuilder, { result, input }: ItemsSheet, voice: Voice): Expression {
  const fits = input("demand_fit");
  const weak = fits && sumOf(result("gain_price"), undefined, { column: fits, words: WEAK_FITS });
  page.heading("Where the gain comes from");
  const top = page.row;
  const amounts = page.cells(top, 0, [
    ["Decision", `Gain per ${voice.period}`],
    ["Price", sumOf(result("gain_price"))],
    ["Delivery cycle", sumOf(result("gain_cycle"))],
    ["Preservation", sumOf(result("gain_preservation"))],
    ["All three", sumOf(result("gain"))],
    ...(weak ? [["Of which rests on a weak fit", weak]] : []),
  ]);
  const amount = (row: number): Expression => cellAt(amounts, row, 1);
  const shares = page.cells(top, 2, [
    ["Share"],
    ...amounts.value.slice(1).map((_, row) => [shareOf(amount(row + 1), amount(4))]),
  ]);
  page.table(amounts, ["text", "money"], 22);
  page.table(shares, ["share"], 22);
  page.style(area(top + 4, 0, 1, 3), STYLE.total);

  const untried = countWith(result("notes"), UNTRIED_PRICE);
  const doubt = weak
    ? choose(above(amount(5), 0), say` Of that, ${voice.money(amount(5))} rests on a weak fit.`, "")
    : "";
  const beyond = choose(
    above(untried, 0),
    say` The new price lies ${UNTRIED_PRICE} for ${counted(untried, "item")}.`,
    "",
  );
  return choose(
    above(abs(amount(1)), 1e-6),
    say`New prices bring ${voice.money(amount(1))} of the gain, if sales answer to price as the elasticities say.${doubt}${beyond}`,
    "No price changes, so none of the gain rests on an elasticity.",
  );
}

function leadersTable(page: SheetBuilder, { result, input, names }: ItemsSheet, voice: Voice): void {
  const [fits, price, cycle] = (["demand_fit", "p_today", "T_today"] as const).map(input);
  const columns = [
    names,
    ...(["gain", "gain_price", "gain_cycle", "gain_preservation"] as const).map(result),
    price,
    result("p"),
    cycle,
    result("T"),
  ];
  const rows = ranking(result("gain"), RANKED).map((pick): Operand[] => {
    const cells = columns.map((column) => (column ? pick(column) : ""));
    if (!fits) return [...cells, ""];
    const [weak, gain] = [isWeak(pick(fits)), pick(result("gain_price"))];
    const rests = weak.value === 1 && Number(gain.value) > 1e-6;
    const text = `AND(${weak.text},N(${gain.text})>0.000001)`;
    return [...cells, choose({ text, value: Number(rests), anchors: gain.anchors }, "Weak fit", "")];
  });
  page.heading("The items with most to gain");
  const header = [
    "Item",
    `Gain per ${voice.period}`,
    "From the price",
    "From the cycle",
    "From preservation",
    "Price today",
    "New price",
    `Cycle today, in ${voice.periods}`,
    `New cycle, in ${voice.periods}`,
    "Caution",
  ];
  const table = page.list(
    [header, ...rows],
    ["text", "money", "money", "money", "money", "price", "price", "time", "time", "text"],
    36,
  );
  page.format(slice(table, 1, 1, rows.length, 4), "money");
  page.style(slice(table, 1, 7, rows.length, 2), { format: "#,##0.0" });
  page.style(area(table.row, header.length - 1, table.rows), { indent: true });
  page.style(columnOf(table, header.length - 1), { bold: true, colour: COLOUR.warning });
  page.chartBelow(
    {
      kind: "bars",
      title: "Gain over today",
      yTitle: `Gain per ${voice.period}`,
      series: [{ name: "Gain", colour: COLOUR.buyer, x: columnOf(table, 0), y: columnOf(table, 1) }],
    },
    6,
  );
}

/** Writes the three tables, and returns the sentences that lead the sheet. */
export function gainsBlock(
  page: SheetBuilder,
  items: ItemsSheet,
  voice: Voice,
): { lead: Expression; trust: Expression } {
  const found = todayTable(page, items, voice);
  const trust = splitTable(page, items, voice);
  leadersTable(page, items, voice);
  const any = above(countOf(items.result("gain")), 0);
  return {
    lead: choose(any, found, "No item can be compared with today. The notes say why."),
    trust: choose(any, trust, ""),
  };
}
