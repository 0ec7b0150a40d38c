import { definitionOf, isFigure, isInput } from "../../model/figures";
import type { Headings } from "../../model/message";
import { normalise } from "../cells/headings";
import type { ItemReader } from "./reading";

/** A table's headings without their units, but for the model's symbols, and its names in a table of its inputs. */
export function usersHeadings(reader: ItemReader, isList: boolean): Headings {
  const headings: Headings = {};
  for (const { key, label } of reader.known) {
    if (!isInput(key) && !isFigure(key)) continue;
    const heading = label
      .replace(/\s*(\([^()]*\)|\[[^\]]*\])/g, "")
      .replace(/\s+/g, " ")
      .trim();
    const { name, spellings = [] } = definitionOf(key);
    const isOurs = [key, ...spellings, ...(isList ? [] : [name])].map(normalise).includes(normalise(heading));
    if (isOurs || heading === "") continue;
    headings[key] ??= heading;
    // In a list, a lone unit cost is the purchase price.
    if (isList && key === "c" && !reader.has("w")) headings.w ??= heading;
  }
  return headings;
}
