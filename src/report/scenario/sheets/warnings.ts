import type { Context } from "../context";
import {
  above,
  cellAt,
  choose,
  ifError,
  isAny,
  lift,
  max,
  minus,
  plus,
  type Expression,
} from "../../kit/expression";
import { LABEL } from "../settings";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import { joined, say } from "../../kit/wording";
import type { Workings } from "./workings";

/** `PT.CHECK` puts one of these labels before whatever it finds. */
const LEVELS = ["Problem:", "Warning:", "Note:"];

function hasNoLevel({ text, value, anchors }: Expression): Expression {
  const tests = LEVELS.map((level) => `LEFT(${text},${level.length})<>"${level}"`);
  const none = !LEVELS.some((level) => String(value).startsWith(level));
  return { text: `AND(${tests.join()})`, value: Number(none), anchors };
}

/** Whether the best price lies beyond those observed, and the warning if it does. */
function untried(
  { outline, setting, voice }: Context,
  price: Expression,
): [Expression, Expression] | undefined {
  if (!outline.observed) return undefined;
  const [lowest, highest] = [setting(LABEL.lowest), setting(LABEL.highest)];
  return [
    above(max(minus(lowest, price), minus(price, highest)), 0),
    say`Warning: The recommended price lies outside the prices observed, ${choose(above(highest, lowest), say`${voice.cost(lowest)} to`, "which were all")} ${voice.cost(highest)}. Try it on a small scale first. `,
  ];
}

/** Summary's warnings and limits: a block if there are any, and else one line, which follows the inputs too. `limits` are the steady policy's notes. */
export function warningsBlock(
  page: SheetBuilder,
  context: Context,
  workings: Workings,
  price: Expression,
  limits?: Expression,
): void {
  const { checks } = workings;
  const [outside, priceWarning] = untried(context, price) ?? [];
  const [allWell, unlimited] = [hasNoLevel(cellAt(checks)), isAny(limits ?? lift(""), "")];
  const texts = say`${outside && priceWarning ? choose(outside, priceWarning, "") : ""}${choose(allWell, "", say`${joined(checks)} `)}${choose(unlimited, "", say`On the recommended policy: ${limits ?? ""}`)}`;
  const calm = above(minus(plus(allWell, unlimited), outside ?? 0), 1.5);
  const none = limits
    ? "No warnings: the inputs have no problems, and no limit holds the recommended policy back."
    : "The inputs have no problems.";
  const read = context.outline.remarks?.filter(({ level }) => level === "Warning") ?? [];
  // A bad input fails the policy too, and must still be named.
  const either = (quiet: string, loud: Expression): Expression =>
    ifError(choose(calm, quiet, loud), choose(allWell, "", joined(checks)));
  if (calm.value === 1 && read.length === 0) {
    page.gap();
    // A line cannot grow, so it first says where the whole text is.
    page.paragraph(either(none, say`See Workings for these in full. ${texts}`), STYLE.remark);
    return;
  }
  page.heading("Warnings and limits");
  for (const { text } of read) page.paragraph(`On reading the table: ${text}`, STYLE.remark);
  page.paragraph(either(read.length > 0 ? "Nothing else needs a warning." : none, texts), STYLE.remark, 300);
}
