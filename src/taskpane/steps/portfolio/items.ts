import { guessItemColumns } from "../../../tables/columns";
import type { Slot } from "../../../tables/layout";
import { ScenarioTable } from "../../../tables/scenario-table";
import type { Selection } from "../../../hosts/workbook";
import { listOf } from "../../../model/errors";
import { INPUT, INPUTS, isOptional, type InputKey } from "../../../model/inputs";
import { parseTexts, type Parsed, type Texts } from "../../state/draft";

/** A selected table, how its columns are read, and the values that its items share. */
export interface Items extends Selection {
  headerRow: number;
  slots: Slot[];
  shared: Texts;
}

export function itemsOf(selection: Selection): Items {
  const { headerRow, slots } = guessItemColumns(selection.cells);
  return { ...selection, headerRow, slots, shared: { accounting: "cash" } };
}

export interface Assessed {
  table: ScenarioTable;
  /** Required inputs with no column. */
  needed: InputKey[];
  errors: Parsed["errors"];
  problem: string | undefined;
}

export function assess({ cells, headerRow, slots, shared }: Items): Assessed {
  const roles = slots.flatMap(({ role }) => role ?? []);
  const needed = INPUTS.map(({ key }) => key).filter((key) => !isOptional(key) && !roles.includes(key));
  const parsed = parseTexts(shared);
  const errors = Object.fromEntries(
    Object.entries(parsed.errors).filter(([key]) => shared[key as InputKey]?.trim()),
  );
  // A heading that the user has left unused is not a slip to ask about again.
  const layout = { direction: "across", headerRow, slots: slots.filter(({ role }) => role) } as const;
  const table = new ScenarioTable(cells, { layout, shared: parsed.inputs });

  const twice = roles.find((role, index) => roles.indexOf(role) < index);
  const lacking = needed.filter((key) => !shared[key]?.trim()).map((key) => INPUT[key].name.toLowerCase());
  const problem = twice
    ? `Two columns are read as ${twice === "item" ? "the item's name" : INPUT[twice].name.toLowerCase()}. Set one to Not used.`
    : lacking.length > 0
      ? `Choose a column or give a shared value for ${lacking.length > 3 ? `${lacking.length} more inputs` : listOf(lacking, "and")}.`
      : Object.values(errors)[0];
  return { table, needed, errors, problem };
}
