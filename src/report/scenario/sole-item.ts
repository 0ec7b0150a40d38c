import { finding, remarksOf } from "../../findings";
import type { Scenario } from "../../model/inputs";
import type { Items } from "../../plan/items";
import { Assumptions } from "../../plan/assumptions";
import { scenarioOf } from "../../tables/scenario/reading";
import { namesOf } from "../../plan/jobs";
import { choicesAlone, type Quotes } from "../../tables/quotes";
import { storeInputsOf } from "../../tables/scenario/store-inputs";
import { outlineOfItem, storeOutline, type Outline, type StoreOutline } from "./outline";

/** The first item of a table as the makings of a report on it. Throws an `InputError` for its first problem, and `store` for one in the store's inputs. */
export function soleItem(
  items: Items,
  quotes?: Quotes,
): { scenario: Scenario; outline: Outline; sales: Outline["sales"]; store: () => StoreOutline } {
  const item = items.item(0);
  const scenario = scenarioOf(item);
  const assumptions = new Assumptions(Boolean(quotes));
  assumptions.add(item.name, item);
  const { elasticity, error, periods = 0, notes = "" } = item.fit ?? {};
  const fit =
    elasticity && error !== undefined
      ? remarksOf([finding("fittedElasticity", periods, elasticity, error, notes)])
      : [];
  const offers = quotes && choicesAlone(quotes.for(namesOf(items.table, item), item.labels, item.values));
  const { history } = items;
  const place = history?.items.findIndex((sold) => sold.fit === item.fit) ?? -1;
  return {
    scenario,
    outline: outlineOfItem(item.name, item.values, [
      ...items.remarks,
      ...(quotes?.remarks ?? []),
      ...assumptions.remarks,
      ...fit,
    ]),
    sales: history && place >= 0 ? { history, item: place } : undefined,
    store: () => storeOutline(storeInputsOf(item), offers),
  };
}
