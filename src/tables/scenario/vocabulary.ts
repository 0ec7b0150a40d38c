import type { Column } from "../../model/columns";
import { FIGURES, isInput, type ValueKey } from "../../model/figures";
import { INPUTS, isOptional, type InputKey } from "../../model/inputs";
import type { Cell } from "../cells/cell";
import { Vocabulary } from "../cells/headings";
import { GROUPING_COLUMNS, KEY_COLUMNS, type Grouping, type KeyKind } from "../layout/keys";
import { matchOf } from "../layout/slots";

/** What a row or column of a scenario or an item list can hold. */
export type ItemKey = ValueKey | KeyKind | Grouping | "notes";

const NOTES: Column<"notes"> = { key: "notes", name: "Notes", unit: "text", several: true };

export const ITEM_WORDS = new Vocabulary<ItemKey>([
  ...INPUTS,
  ...FIGURES,
  ...KEY_COLUMNS,
  ...GROUPING_COLUMNS,
  NOTES,
]);

export function inputNamed(cell: Cell): InputKey | undefined {
  const key = matchOf(cell, ITEM_WORDS)?.key;
  return key && isInput(key) ? key : undefined;
}

/** The input among `candidates` that an unknown name is probably a slip for. */
export function nearInput(text: string, candidates: readonly InputKey[]): InputKey | undefined {
  return ITEM_WORDS.nearMiss(text, candidates, (key) => !isOptional(key));
}
