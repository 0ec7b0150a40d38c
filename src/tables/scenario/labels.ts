// Where an item is sold, who delivers it and what kind it is: what tells with whom it shares a truck or a quote.
import { ErrorValue, showCell, textOf } from "../cells/cell";
import type { Reader } from "../layout/reader";
import type { ItemKey } from "./vocabulary";

export const LABEL_KEYS = ["store", "supplier", "category"] as const;
export type LabelKey = (typeof LABEL_KEYS)[number];

export function isLabel(key: string): key is LabelKey {
  return LABEL_KEYS.some((label) => label === key);
}

/** Each is "" where the table does not say. */
export interface Labels extends Record<LabelKey, string> {
  /** Why one could not be read. It matters only where something is shared. */
  problem?: string;
}

export const NO_LABELS: Labels = { store: "", supplier: "", category: "" };

/** The columns that each label is read from. Shared values come last, and so only fill gaps. */
export function labelReader(reader: Reader<ItemKey>): (row: number) => Labels {
  const slots = LABEL_KEYS.flatMap((key) => reader.slotsOf(key));
  if (slots.length === 0) return () => NO_LABELS;
  return (row) => {
    const labels = { ...NO_LABELS };
    for (const slot of slots) {
      const [key, cell] = [slot.key as LabelKey, reader.cell(slot, row)];
      if (cell instanceof ErrorValue)
        labels.problem ??= `${reader.nameOf(key)}${reader.place(slot, row)} is ${showCell(cell)}.`;
      const text = textOf(cell);
      if (!labels[key]) labels[key] = text;
      else if (text && key === "store" && !slot.shared) labels.store += ` / ${text}`;
    }
    return labels;
  };
}

/** The labels that a copy of some items must keep. A store is kept only where there are several. */
export function labelsInUse(all: Iterable<Labels>): LabelKey[] {
  const used = new Set<LabelKey>();
  let store: string | undefined;
  for (const labels of all) {
    if (labels.store !== (store ??= labels.store)) used.add("store");
    if (labels.supplier) used.add("supplier");
    if (labels.category) used.add("category");
  }
  return LABEL_KEYS.filter((key) => used.has(key));
}
