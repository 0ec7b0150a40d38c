import type { ReactNode } from "react";
import { cellOf, textOf } from "../../../tables/cell";
import type { Slot } from "../../../tables/layout";
import { nearMiss, type Role } from "../../../tables/names";
import { INPUT, INPUTS } from "../../../model/inputs";
import { ChoiceField } from "../../components/Fields";
import type { Items } from "./items";

const ROLES: (readonly [Role | "", string])[] = [
  ["", "Not used"],
  ["item", "Item name"],
  ...INPUTS.map(({ key, name }) => [key, name] as const),
];

/** How each column is read, with its first value, to be corrected. */
export function Columns({ items, onChange }: { items: Items; onChange: (slots: Slot[]) => void }): ReactNode {
  const { slots, cells, headerRow } = items;
  const absent = INPUTS.map(({ key }) => key).filter((key) => !slots.some(({ role }) => role === key));
  const sample = cells.slice(headerRow + 1, headerRow + 20);
  return slots.map((slot) => {
    const first = sample.map((row) => textOf(cellOf(row[slot.index]))).find(Boolean);
    const guess = slot.role ? undefined : nearMiss(slot.label, absent);
    return (
      <ChoiceField
        key={slot.index}
        label={slot.label}
        value={slot.role ?? ""}
        choices={ROLES}
        help={
          [first && `First value: ${first.slice(0, 40)}`, guess && `Did you mean ${INPUT[guess].name}?`]
            .filter(Boolean)
            .join(". ") || undefined
        }
        onChange={(role) =>
          onChange(slots.map((other) => (other === slot ? { ...slot, role: role || undefined } : other)))
        }
      />
    );
  });
}
