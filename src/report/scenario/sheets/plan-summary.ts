// Summary where there is a schedule. No figure on it comes from the steady model.
import type { Verdict } from "../../../plan/verdict";
import { headline, HEADLINE_WIDTHS } from "../../headline";
import { above, choose, ifNoAnswer, isAny, lift } from "../../kit/expression";
import { STYLE } from "../../kit/theme";
import { say } from "../../kit/wording";
import type { Context } from "../context";
import { LABEL } from "../settings";
import type { Scheduled } from "./schedule";
import { warningsBlock } from "./warnings";
import type { Workings } from "./workings";

export function planSummary(
  context: Context,
  workings: Workings,
  scheduled: Scheduled,
  replay?: Verdict,
): void {
  const { voice, alone, outline, findings, setting } = context;
  const { advice, cell, field, exists } = scheduled;
  const page = context.open(
    "Summary",
    HEADLINE_WIDTHS,
    `The best delivery days, order levels, price and preservation for ${alone ? "the buyer" : "vendor and buyer together"}.`,
  );
  if (!exists) {
    findings.push(page.paragraph(advice, STYLE.lead, 170));
    return warningsBlock(page, context, workings, workings.best("p"));
  }
  const weak = outline.weakFit ? " It rests on a weak fit." : "";
  const uncounted = `${LABEL.todaySpend}, on Inputs, is not counted: a schedule takes today to be without it. `;
  const warnings = say`${outline.today ? choose(above(setting(LABEL.todaySpend), 0), uncounted, "") : ""}${field("doubts")}`;
  const last: string[] = [];
  const { sentences } = headline(page, {
    ...scheduled,
    voice,
    replay,
    prices: { subject: "The new price", test: lift(`Try it in a few stores first.${weak}`) },
    between: () => {
      last.push(page.paragraph(choose(isAny(warnings, ""), "", say`Warning: ${warnings}`), STYLE.warning));
      warningsBlock(page, context, workings, ifNoAnswer(cell("p"), context.working, workings.best("p")));
    },
  });
  findings.push(...sentences, ...last.filter(Boolean));
  scheduled.chart(page);
}
