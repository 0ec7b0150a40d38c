// The top of Portfolio, and of Summary where there is a schedule: one plan against one today.
import { isPeriod } from "../../model/periods";
import type { Verdict } from "../../plan/verdict";
import { countOf, sumOf } from "../kit/aggregates";
import { above, choose, minus, type Expression, type Operand } from "../kit/expression";
import { numberFormat } from "../kit/formats";
import type { SheetBuilder } from "../kit/sheet-builder";
import { STYLE } from "../kit/theme";
import { tiles, TILE_ROWS, type Tile } from "../kit/tiles";
import { counted, fixed, percent, say, type Voice } from "../kit/wording";
import { Years } from "../kit/years";
import type { PlanColumns } from "./columns";
import {
  gainSentence,
  isMeasurable,
  priceSentence,
  profitSentence,
  replayInWords,
  wasteSentence,
  whoGains,
} from "./sentences";
import { splitTable, totalsTable, type Split, type Totals } from "./tables";

export const HEADLINE_WIDTHS = [230, 92, 92, 100, 92, 92, 92, 92, 92];
/** How many of those columns each tile takes, of five or of three. */
const TILE_SPANS = { scheduled: [1, 2, 2, 2, 2], steady: [2, 3, 4] };

export interface Headline extends PlanColumns {
  voice: Voice;
  /** What to do, said straight after the gain. */
  advice?: Expression;
  investment?: string;
  replay?: Verdict;
  /** What the new prices are called, and how to try them. */
  prices: { subject: string; test: Expression };
  /** Writes what stands between the sentences and the totals. */
  between: () => void;
}

function tilesOf(plan: Headline, planned: Totals, today?: Totals, split?: Split): Tile[] {
  const { voice, replay } = plan;
  const { profit, spend, preserved, waste, fill, weekly } = planned;
  const years = new Years(voice);
  const money = (name: string, sum: Expression, when = ""): Tile =>
    isPeriod(voice.period)
      ? [`${name} a year${when}`, years.formula(sum), years.format]
      : [`${name} a ${voice.period}${when}`, sum, numberFormat("money", [sum.value], voice.currency)];
  const tested = !replay?.count ? "Not tried" : replay.failure ? "Fell short" : "Held";
  const against = (name: string, before: Expression | undefined, shown = percent): Operand =>
    before ? say`${name} (today ${shown(before)})` : name;
  const all: (Tile | undefined)[] = [
    split
      ? money("Gain", choose(isMeasurable(plan, split), split("gain_held"), 0), ", at today's prices")
      : money("Profit", profit),
    waste && [against("Waste", today?.waste), waste, "0.0%"],
    fill ? [against("Availability", today?.fill), fill, "0.0%"] : money("Spent on preservation", spend),
    preserved && money("Gained from it", preserved),
    weekly && [against("Deliveries a week", today?.weekly, (count) => fixed(count, 1)), weekly, "0.0"],
    weekly && ["On unseen days", tested, undefined],
  ];
  return all.filter((tile) => tile !== undefined);
}

/** The plan's whole profit, which is the figure that the pane and the command give too. */
function totalSentence({ column, has, voice }: Headline, today: Totals, split: Split): Expression {
  const apart = minus(countOf(column("total")), countOf(column("gain")));
  const against = choose(
    above(apart, 0),
    say`. The gain leaves out ${counted(apart, "item")} with no today to compare with`,
    say`, against ${voice.money(today.profit)} today`,
  );
  return say`In all, the plan earns ${voice.money(sumOf(column("total")))} a ${voice.period}${against}.${has("gain_vendor") ? whoGains(split, voice) : ""}`;
}

/** Writes the sentences, the tiles and the tables behind them. Returns the sentences, and the total profit as it stands in a cell. */
export function headline(page: SheetBuilder, plan: Headline): { sentences: string[]; total: Expression } {
  const { voice, column, has, advice, investment, replay, prices } = plan;
  const compared = has("gain");
  const divides = has("unsold_today");
  const top = page.row;
  page.row +=
    1 + TILE_ROWS + [advice, divides, investment, replay, compared, compared].filter(Boolean).length;
  plan.between();
  const split = compared ? splitTable(page, plan, voice) : undefined;
  const { today, planned } = totalsTable(page, plan, voice);
  const end = page.row;

  page.row = top;
  const said: string[] = [];
  const write: (...given: Parameters<SheetBuilder["paragraph"]>) => unknown = (...given) =>
    said.push(page.paragraph(...given));
  const any = above(countOf(column(compared ? "gain" : "total")), 0);
  const lead =
    split && today ? gainSentence(plan, split, today, planned, voice) : profitSentence(planned, voice);
  const none = `No item ${compared ? "can be compared with today" : "has a plan"}. The notes say why.`;
  write(choose(any, lead, none), STYLE.lead, 230);
  if (advice) write(advice, STYLE.lead, 170);
  tiles(page, tilesOf(plan, planned, today, split), TILE_SPANS[planned.weekly ? "scheduled" : "steady"]);
  if (divides) write(wasteSentence(plan, voice), {}, 380);
  if (investment) write(investment);
  if (replay) {
    write(
      `${replayInWords(replay, voice)} That test does not follow later edits.`,
      replay.failure ? STYLE.warning : {},
    );
  }
  if (split && today) {
    write(priceSentence(split, voice, prices.subject, prices.test), {}, 200);
    write(totalSentence(plan, today, split), {}, 220);
  }
  page.row = end;
  return { sentences: said, total: planned.profit };
}
