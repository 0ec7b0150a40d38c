import { FUNCTION_NAMES, NAMESPACE } from "../results/names";
import { cellOf, ErrorValue } from "../tables/cells/cell";
import { errorNameOf } from "./failures";

const NAMES = FUNCTION_NAMES.join("|");
const TEXT = '"(?:[^"]|"")*"';
const QUOTED_NAME = "'(?:[^']|'')*'";
const PATH = `(?:${QUOTED_NAME}|[\\w.\\[\\]\\\\:$~]+)!`;
const CALL = `(?:${PATH})?(?:_xl(?:l|fn|udf)\\.)?(?:_xldudf_${NAMESPACE}_|${NAMESPACE}\\.)(${NAMES})(?=\\()`;
/** Text, quoted sheet names and other words are matched too, so that no part of one is taken for a call. */
const TOKEN = new RegExp(`${TEXT}|${CALL}|${QUOTED_NAME}|[\\w.]+`, "gi");

/**
 * The formula to enter again, if this cell calls one of our functions and is stuck at `#NAME?` or
 * carries the prefix or path that Excel saves. Undefined for any other cell.
 */
export function repairedFormula(formula: unknown, value: unknown): string | undefined {
  // A text that looks like a formula is its own value.
  if (typeof formula !== "string" || !formula.startsWith("=") || formula === value) return undefined;
  let calls = 0;
  const repaired = formula.replace(TOKEN, (token, name: string | undefined) => {
    if (!name) return token;
    calls++;
    return `${NAMESPACE}.${name.toUpperCase()}`;
  });
  const cell = cellOf(value);
  const stuck = cell instanceof ErrorValue && errorNameOf(cell) === "#NAME?";
  return calls > 0 && (repaired.length !== formula.length || stuck) ? repaired : undefined;
}
