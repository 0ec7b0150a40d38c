import { distance } from "fastest-levenshtein";
import { INPUTS, isOptional, type InputKey } from "../model/inputs";
import type { Cell } from "./cell";

/** What a row or column of a scenario can hold: an input, or the item's name. */
export type Role = InputKey | "item";

const GREEK: Record<string, string> = { δ: "delta", κ: "kappa", τ: "tau" };

/** A name without its unit in brackets, spaces, underscores and trailing marks. Subscripts become plain characters. */
function bare(text: string): string {
  return text
    .slice(0, 120)
    .normalize("NFKC")
    .replace(/\([^)]*\)|\[[^\]]*\]/g, "")
    .replace(/[\s\p{Cf}_{}-]+/gu, "")
    .replace(/[:*=]+$/, "");
}

/** The form in which names are compared. */
export function normalise(text: string): string {
  return bare(text)
    .toLowerCase()
    .replace(/[δκτ]/g, (letter) => GREEK[letter]);
}

const SPELLINGS = new Map(
  INPUTS.map(({ key, name, spellings = [] }) => [key, [key, name, ...spellings].map(normalise)]),
);

const ROLES = new Map<string, Role>([
  ...["item", "itemname", "scenarioname"].map((spelling): [string, Role] => [spelling, "item"]),
  ...[...SPELLINGS].flatMap(([key, spellings]) =>
    spellings.map((spelling): [string, Role] => [spelling, key]),
  ),
]);

export function roleOf(cell: Cell): Role | undefined {
  return typeof cell === "string" && !/^\d/.test(cell) ? ROLES.get(normalise(cell)) : undefined;
}

export function inputNamed(cell: Cell): InputKey | undefined {
  const role = roleOf(cell);
  return role === "item" ? undefined : role;
}

/** Whether a heading can stand in for `item`, in a table that has no such column. */
export function namesItems(text: string): boolean {
  return ["name", "product", "productname", "sku", "article", "items", "scenario"].includes(normalise(text));
}

/** Whether this is a small p, which beside the production rate P means the price. */
export function isSmallP(text: string): boolean {
  return bare(text) === "p";
}

function isNear(text: string, spelling: string, required: boolean): boolean {
  const typed = normalise(text);
  if (typed.replace(/o/g, "0").replace(/l/g, "1") === spelling) return true;
  // Any two short symbols are close. That is a help only where the input is missing anyway.
  if (spelling.length < 4)
    return required && spelling.length > 1 && typed.length > 1 && distance(typed, spelling) === 1;
  // "Tax" and "Max" are words of their own, not slips for T_max.
  if (spelling.length === 4 && (typed[0] !== spelling[0] || (typed.length < 4 && !text.includes("_"))))
    return false;
  const edits = distance(typed, spelling);
  const swapped = edits === 2 && [...typed].sort().join() === [...spelling].sort().join();
  return swapped || edits <= (spelling.length < 8 ? 1 : 2);
}

/** The input among `candidates` that an unknown name is probably a slip for. */
export function nearMiss(text: string, candidates: readonly InputKey[]): InputKey | undefined {
  const typed = normalise(text);
  const closeness = (key: InputKey): number =>
    Math.min(
      ...(SPELLINGS.get(key) ?? [])
        .filter((spelling) => isNear(text, spelling, !isOptional(key)))
        .map((spelling) => distance(typed, spelling)),
    );
  return candidates
    .filter((key) => Number.isFinite(closeness(key)))
    .sort((first, second) => closeness(first) - closeness(second))[0];
}
