// A whole list at once, with its trucks and shared quotes.
import { itemRowsOf } from "../files/choose";
import type { Remark } from "../findings";
import { ToolkitError } from "../model/errors";
import { readPlan, withSchedules } from "../plan";
import { remarksOn } from "../plan/assumptions";
import { itemName } from "../plan/items";
import type { Structure } from "../solver/structures";
import { readStructure } from "../tables/arguments";
import { readQuotes, type Quotes } from "../tables/quotes";
import { isTrialKey } from "../tables/scenario/store-inputs";
import { finish } from "../tasks/task";
import { sourceFor, tablesFor, type EstimateOptions, type Named, type Rows } from "./own-data";
import { wordedAdvice, type Advice } from "./store";
import { wordedInvestment, wordedTruck, type Investment, type Truck } from "./trucks";

export interface ScheduleOptions extends EstimateOptions {
  /** A table of quotes, shared or not. */
  quotes?: Rows;
  /** integrated (the default) or buyer. */
  structure?: Structure;
}

/** It has a `schedule`, or else an `error`. */
export interface ScheduledItem {
  name: string;
  schedule?: Advice;
  error?: ToolkitError;
}

export function quotesIn(rows: Rows | undefined): Quotes | undefined {
  const source = rows && sourceFor(rows);
  return source && readQuotes(itemRowsOf(source), source);
}

/** What `pt-excel schedule` does, for an item list or a table of the model's inputs. The first arguments are those of `estimate`. */
export function scheduleItems(
  list: Rows,
  history?: Rows | null,
  shared?: Named | null,
  { period, columns, quotes: offers, structure }: ScheduleOptions = {},
): { items: ScheduledItem[]; trucks: Truck[]; investments: Investment[]; remarks: Remark[] } {
  const quotes = quotesIn(offers);
  const tables = { ...tablesFor(list, history, shared, columns), quotes };
  const read = finish(readPlan(tables, { period, uses: isTrialKey }));
  const plan = finish(withSchedules(read, { structure: readStructure(structure) }));
  const { schedules, trucks, investments } = plan;
  const items = schedules.map((advice, index): ScheduledItem => {
    const name = itemName(plan.items.item(index), index);
    return advice instanceof ToolkitError
      ? { name, error: advice }
      : { name, schedule: wordedAdvice(advice) };
  });
  return {
    items,
    trucks: trucks.map(wordedTruck),
    investments: investments.map(wordedInvestment),
    remarks: [...plan.remarks, ...remarksOn(plan.items, Boolean(quotes))],
  };
}
