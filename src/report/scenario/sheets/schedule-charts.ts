// The two charts of a schedule.
import type { Compared, View } from "../../../results/schedule-views";
import type { Table } from "../../../tables/cells/cell";
import type { Task } from "../../../tasks/task";
import { call } from "../../kit/calls";
import { area } from "../../kit/description";
import { cellAt, columnOf, seriesOf, slice, times, type Expression, type Range } from "../../kit/expression";
import { CHART_ROWS, type SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR } from "../../kit/theme";
import type { Context } from "../context";

const TRADE_OFFS = 10;
const TRACED_DAYS = 28;

export function view({ store, quotes }: Context, name: View): Task<Expression<Table>> {
  return call("SCHEDULEVIEW", store ?? "", name, ...(quotes ? [quotes] : []));
}

/** Writes the charts' figures on Workings. */
export function* charts(
  workings: SheetBuilder,
  context: Context,
  cell: (row: Compared) => Expression,
): Task<(page: SheetBuilder) => void> {
  workings.heading("The schedule with lower and higher levels");
  const { row } = workings;
  const levels = workings.spill(row, 0, yield* view(context, "levels"), TRADE_OFFS + 1, 3);
  const pairs = Array.from({ length: TRADE_OFFS }, (_, point) =>
    [0, 1].map((column) => cellAt(levels, point + 1, column)),
  );
  // A line from the axis up to the schedule's own point; a lone point would hide under the curve.
  const marker = [0, cell("waste")].map((height) => [cell("fill"), height]);
  const percents = workings.cells(row, 3, [
    ["Availability, %", "Waste, %"],
    ...[...pairs, ...marker].map((pair) => pair.map((share) => times(100, share))),
  ]);
  workings.table(levels, ["share", "share", "money"]);
  workings.table(percents, ["input", "input"]);
  workings.values(row + TRADE_OFFS + 2, 0, [["This schedule"]]);
  workings.heading("Four weeks of the schedule, from a Monday");
  const weeks = workings.spill(workings.row, 0, yield* view(context, "weeks"), TRACED_DAYS + 1, 5);
  workings.table(weeks, ["units", "units", "units", "units", "units"]);
  workings.style(columnOf(weeks, 0), { format: "0" });

  const points = (first: number, count: number): { x: Range; y: Range } => ({
    x: slice(percents, first, 0, count, 1),
    y: slice(percents, first, 1, count, 1),
  });
  return (page) => {
    page.gap();
    page.chart(area(page.row, 0, CHART_ROWS, 4), {
      kind: "lines",
      title: "Waste against availability",
      xTitle: "Share of demand that is met, %",
      yTitle: "Waste, % of what is received",
      series: [
        { name: "Other levels", colour: COLOUR.total, ...points(1, TRADE_OFFS) },
        { name: "This schedule", colour: COLOUR.vendor, ...points(TRADE_OFFS + 1, 2) },
      ],
    });
    page.chart(area(page.row, 4, CHART_ROWS, 5), {
      kind: "lines",
      title: "Four weeks of stock, sales and waste",
      xTitle: "Day, from a Monday",
      yTitle: "Units",
      series: seriesOf(weeks, 0, [
        ["Stock at night", 4, COLOUR.total],
        ["Sold", 2, COLOUR.buyer],
        ["Wasted", 3, COLOUR.vendor],
      ]),
    });
    page.row += CHART_ROWS;
  };
}
