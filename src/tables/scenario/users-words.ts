import { definitionOf, isFigure, isInput, type ValueKey } from "../../model/figures";
import { normalise } from "../cells/headings";
import type { ItemReader } from "./reading";

/**
 * Returns a way to restate a message with the table's own headings. Where those are the model's symbols, or its
 * names in a table of the model's inputs, the message stays as it is.
 */
export function usersWords(reader: ItemReader, isList: boolean): (message: string) => string {
  const swaps = reader.known.flatMap(({ key, label }): [RegExp, string][] => {
    if (!isInput(key) && !isFigure(key)) return [];
    const heading = label
      .replace(/\s*(\([^()]*\)|\[[^\]]*\])/g, "")
      .replace(/\s+/g, " ")
      .trim();
    const { name, spellings = [] } = definitionOf(key);
    const isOurs = [key, ...spellings, ...(isList ? [] : [name])].map(normalise).includes(normalise(heading));
    if (isOurs || heading === "") return [];
    // In a list, a lone unit cost is the purchase price.
    const keys: ValueKey[] = isList && key === "c" && !reader.has("w") ? ["c", "w"] : [key];
    return keys.map((one) => {
      const { name: ours } = definitionOf(one);
      return [new RegExp(`${ours} \\(${one}\\)|^${ours}(?= (is|in|of) )`, "g"), heading];
    });
  });
  return (message) => swaps.reduce((text, [ours, heading]) => text.replace(ours, () => heading), message);
}
