import { InputError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import type { Items } from "../tables/items";
import { Assumptions } from "../tables/items/assumptions";
import { scenarioOf } from "../tables/scenario-table";
import { note } from "../tables/source";
import { outlineOfItem, type Outline } from "./outline";

/** The first item of a table as the makings of a report on it. Throws an `InputError` for its first problem. */
export function soleItem(items: Items): { scenario: Scenario; outline: Outline } {
  const item = items.item(0);
  const scenario = scenarioOf(item);
  if (scenario instanceof InputError) throw scenario;
  const assumptions = new Assumptions();
  assumptions.add(item.name, item);
  const { elasticity, error, periods, notes } = item.fit ?? {};
  const fit =
    elasticity && error !== undefined
      ? [
          note(
            `The history's ${periods} periods give an elasticity of ${elasticity.toFixed(2)}, with a standard error of ${error.toFixed(2)}. ${notes}`.trim(),
          ),
        ]
      : [];
  return {
    scenario,
    outline: outlineOfItem(item.name, item.values, [...items.remarks, ...assumptions.remarks, ...fit]),
  };
}
