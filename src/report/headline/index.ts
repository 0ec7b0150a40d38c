// The top of Summary and of Portfolio, where there is a schedule: one plan against one today.
import type { Verdict } from "../../plan/verdict";
import { countOf, sumOf } from "../kit/aggregates";
import { above, choose, minus, type Expression } from "../kit/expression";
import type { SheetBuilder } from "../kit/sheet-builder";
import { STYLE } from "../kit/theme";
import { tiles, TILE_ROWS, type Tile } from "../kit/tiles";
import { counted, say } from "../kit/wording";
import { Years } from "../kit/years";
import type { PlanColumns } from "./columns";
import { gainSentence, priceSentence, profitSentence, whoGains, yearly } from "./sentences";
import { splitTable, totalsTable, type Split, type Totals } from "./tables";

/** How many of the sheet's nine columns each tile takes. The first column is a wide one. */
const TILE_SPANS = [1, 2, 2, 2, 2];

export interface Headline extends PlanColumns {
  /** What to do, said straight after the gain. */
  advice?: Expression;
  investment?: string;
  replay?: Verdict;
  /** What the new prices are called, and how to try them. */
  prices: { subject: string; test: Expression };
  /** Writes what stands between the sentences and the totals. */
  between: () => void;
}

function tilesOf({ voice, column, replay }: Headline, planned: Totals, split?: Split): Tile[] {
  const { format } = new Years(voice);
  const profit = sumOf(column("total"));
  return [
    split
      ? ["Gain a year, at today's prices", yearly(split("gain_held"), voice), format]
      : ["Profit a year", yearly(profit, voice), format],
    ["Waste", planned.waste, "0.0%"],
    ["Availability", planned.fill, "0.0%"],
    ["Deliveries a week", planned.weekly, "0.0"],
    ["On unseen days", !replay?.count ? "Not tried" : replay.failure ? "Fell short" : "Held", undefined],
  ];
}

/** The plan's whole profit, which is the figure that the pane and the command give too. */
function totalSentence({ column, voice, alone }: Headline, today: Totals, split: Split): Expression {
  const apart = minus(countOf(column("total")), countOf(column("gain")));
  const against = choose(
    above(apart, 0),
    say`. The gain leaves out ${counted(apart, "item")} with no today to compare with`,
    say`, against ${voice.money(today.profit)} today`,
  );
  return say`In all, the plan earns ${voice.money(sumOf(column("total")))} a ${voice.period}${against}.${alone ? "" : whoGains(split, voice)}`;
}

/** Writes the sentences, the tiles and the tables behind them. Returns the sentences, and the total profit as it stands in a cell. */
export function headline(page: SheetBuilder, plan: Headline): { sentences: string[]; total: Expression } {
  const { voice, column, compared, advice, investment, replay, prices } = plan;
  const top = page.row;
  page.row += 1 + TILE_ROWS + [advice, investment, replay, compared, compared].filter(Boolean).length;
  plan.between();
  const split = compared ? splitTable(page, plan) : undefined;
  const { today, planned } = totalsTable(page, plan);
  const end = page.row;

  page.row = top;
  const said: string[] = [];
  const write: (...given: Parameters<SheetBuilder["paragraph"]>) => unknown = (...given) =>
    said.push(page.paragraph(...given));
  const any = above(countOf(column(compared ? "gain" : "total")), 0);
  const lead = split && today ? gainSentence(split, today, planned, voice) : profitSentence(planned, voice);
  write(
    choose(
      any,
      lead,
      `No item ${compared ? "can be compared with today" : "has a plan"}. The notes on the schedule say why.`,
    ),
    STYLE.lead,
    230,
  );
  if (advice) write(advice, STYLE.lead, 170);
  tiles(page, tilesOf(plan, planned, split), TILE_SPANS);
  if (investment) write(investment);
  if (replay) {
    write(
      `${replay.failure ?? ""} ${replay.sentence} That test does not follow later edits.`.trim(),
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
