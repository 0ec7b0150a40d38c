// The schedules of a portfolio from before reports had agreed schedules, as its Schedule sheet shows them.
import { InputError, isolated } from "../model/errors";
import type { Plan } from "../plan";
import type { Agreeable } from "../plan/agreed";
import { itemName } from "../plan/items";
import { cellOf, textOf } from "../tables/cells/cell";
import type { Source } from "../tables/layout/source";
import { weeksIn } from "./earlier-formats";
import { daysInPeriod } from "../model/periods";

const HEADER_ROW = 2;

/** Undefined unless just one sheet is such a one. */
export function olderSchedules(plan: Plan, sheets: readonly Source[]): Agreeable | undefined {
  const found = sheets.filter(({ head }) => head[HEADER_ROW]?.includes("Mon cover"));
  if (found.length !== 1) return undefined;
  const [header, ...rows] = [...found[0].batches()].flatMap((batch) => batch.rows).slice(HEADER_ROW);
  const byName = new Map(rows.map((row) => [textOf(cellOf(row[0])), row.map(cellOf)]));
  const schedules = Array.from({ length: plan.items.count }, (_, index) =>
    isolated(() => {
      const item = plan.items.item(index);
      const row = byName.get(itemName(item, index));
      const text = (heading: string): string => textOf(row?.[header.indexOf(heading)] ?? null);
      const covers = row?.slice(header.indexOf("Mon cover")).slice(0, 7) ?? [];
      if (!covers.some((cover) => typeof cover === "number")) throw new InputError(text("Notes"));
      const { sales_today = 0, fill_today = 1, period } = item.values;
      const demand = sales_today / fill_today / daysInPeriod(period) || 1;
      const [quote, shared] = ["Quote", "Shared quote"].map((heading) =>
        text(heading) ? plan.quotes?.all(item.values).find(({ name }) => name === text(heading)) : undefined,
      );
      const weeks = weeksIn(text("Deliveries"));
      const levels = covers.map((cover) => (typeof cover === "number" ? cover * demand : 0));
      return {
        levels,
        demand,
        weeks,
        window: Number(text("Days of recent sales")),
        p: 0,
        tau: 0,
        quote,
        shared,
      };
    }),
  );
  return { ...plan, schedules };
}
