// Which items of a history belong to which rows of an item list.
import { finding, type Finding } from "../../findings";
import { quoted, some } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import { byKey } from "../../model/lists";
import { textOf } from "../cells/cell";
import { normalise } from "../cells/headings";
import type { Sales } from "../history";
import type { Reader } from "../layout/reader";
import { comparable, isGrouping, isKey, namesPlace, namesProduct } from "../layout/keys";
import type { Slot } from "../layout/slots";

export interface Join {
  /** For each row of the list, the places of its items in the history. */
  partners: number[][];
  finding: Finding;
}

/** What a join needs of a history. */
type Keyed = Pick<Sales, "keyColumns"> & { items: readonly { keys: string[] }[] };

interface Link {
  part: number;
  slot: Slot;
  /** Which of `formsOf` is compared. */
  form: number;
  /** How many of the list's values the history has too. */
  shared: number;
}

/** Some systems write an item as "[A100] Oat loaf". It may then be known by the whole, by its code or by its name. */
function formsOf(text: string): string[] {
  return (/^\[(.+?)\] *(.+)$/.exec(text) ?? [text, text, text]).map(comparable);
}

/** Joins on the key columns that both have. Throws an `InputError` if they have none and it matters. */
export function join<Key extends string>(
  { reader, rows }: { reader: Reader<Key>; rows: readonly number[] },
  { keyColumns, items }: Keyed,
): Join {
  const textIn = (slot: Slot, row: number, form: number): string =>
    formsOf(textOf(reader.cell(slot, row)))[form];
  const candidates = reader.layout.slots.filter(({ key }) => !key || isKey(key) || isGrouping(key));
  const links = keyColumns.flatMap((column, part): Link[] => {
    const texts = [...new Set(items.map(({ keys }) => keys[part]))].filter(Boolean).map(formsOf);
    const theirs = [0, 1, 2].map((form) => new Set(texts.map((forms) => forms[form])));
    const alike = (slot: Slot): boolean =>
      slot.key === column.key || normalise(slot.label) === normalise(column.label);
    // One export's "Item" may be the other's "SKU", "Description" or "Brand".
    const related = (slot: Slot): boolean =>
      !namesPlace(column.key) && !namesPlace(slot.key) && (isKey(slot.key) || namesProduct(column.key));
    return (
      candidates
        .filter((slot) => alike(slot) || related(slot))
        .flatMap((slot) =>
          theirs.map((known, form) => {
            const own = [...new Set(rows.map((row) => textIn(slot, row, form)))];
            return { part, slot, form, shared: own.filter((text) => known.has(text)).length };
          }),
        )
        // A column under an unknown heading may share a few small numbers by chance.
        .filter(
          ({ slot, shared }) =>
            alike(slot) ||
            (shared > 0 && (isKey(slot.key) || 2 * shared > Math.min(theirs[0].size, rows.length))),
        )
        .sort(
          (first, second) =>
            second.shared - first.shared || Number(alike(second.slot)) - Number(alike(first.slot)),
        )
        .slice(0, 1)
    );
  });
  // A code and a description say the same thing, so the one that finds more partners is enough.
  const [product] = links
    .filter(({ part }) => namesProduct(keyColumns[part].key))
    .sort((x, y) => y.shared - x.shared);
  const used = links.filter(
    (link) => link === product || (!namesProduct(keyColumns[link.part].key) && link.slot !== product?.slot),
  );

  if (
    used.length === 0 &&
    !(rows.length === 1 && items.length === 1) &&
    !(keyColumns.length > 0 && keyColumns.every(({ key }) => namesPlace(key)) && rows.length === 1)
  ) {
    const theirs = some(keyColumns.map(({ label }) => quoted(label))) || "none";
    throw new InputError(
      `The item list and the history share no column that names items; the history has ${theirs}. Head one alike in both.`,
      "missing",
    );
  }
  const places = byKey(items.keys(), (place) =>
    used.map(({ part, form }) => formsOf(items[place].keys[part])[form]).join("\n"),
  );
  const on = used.map(({ part, slot }) => {
    const { label } = keyColumns[part];
    return normalise(label) === normalise(slot.label) ? [slot.label] : [slot.label, label];
  });
  return {
    partners: rows.map(
      (row) => places.get(used.map(({ slot, form }) => textIn(slot, row, form)).join("\n")) ?? [],
    ),
    finding: finding("joinedOn", on),
  };
}
