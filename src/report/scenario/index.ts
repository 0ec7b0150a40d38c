import type { Task } from "../../tasks/task";
import { fieldsShown } from "../../analysis/fields";
import { plansAlone } from "../../estimate/inputs";
import type { Scenario } from "../../model/inputs";
import { replayFor } from "../../plan/replay";
import { replayInWords } from "../headline/sentences";
import { replaySheet } from "../replay-sheet";
import { solve } from "../../solver/structures";
import { SHEET_TITLES, type Context, type SheetTitle } from "./context";
import { keyFigureOn, type Destination, type Report } from "../kit/description";
import { lift, slice } from "../kit/expression";
import type { Outline } from "./outline";
import { SheetBuilder } from "../kit/sheet-builder";
import { freeNames } from "../kit/sheet-names";
import { auditSheet } from "./sheets/audit";
import { breakEvenSheet } from "./sheets/break-even";
import { comparisonSheet, PROFIT_CHART } from "./sheets/comparison";
import { dealSheet } from "./sheets/deal";
import { inputsSheet } from "./sheets/inputs";
import { copyOfInputs, ITEM_OUT_OF_DATE, warnOfEdits } from "../staleness";
import { itemOrdering } from "./sheets/ordering";
import { planSummary } from "./sheets/plan-summary";
import { riskSheet } from "./sheets/risk";
import { scheduleSheet } from "./sheets/schedule";
import { sensitivitySheet } from "./sheets/sensitivity";
import { summarySheet } from "./sheets/summary";
import { wholesaleSheet } from "./sheets/wholesale";
import { workingsSheet } from "./sheets/workings";
import { STYLE } from "../kit/theme";
import { joined, Voice } from "../kit/wording";

/** The other sheets know no weekdays, cases, expiry or quotes. */
const OF_THE_PLAN: SheetTitle[] = ["Summary", "Schedule", "Workings"];

function titlesFor(
  { tables, grids, wholesale, vendorShare, breakEvens, risk, store, replay }: Outline,
  alone: boolean,
): SheetTitle[] {
  const wanted: Partial<Record<SheetTitle, boolean>> = {
    Schedule: store !== undefined,
    Orders: store !== undefined,
    Agreed: store !== undefined,
    "As planned": store !== undefined,
    "Steady model": store !== undefined,
    Replay: replay !== undefined,
    Comparison: !alone,
    Sensitivity: tables.length + grids.length > 0,
    Wholesale: wholesale,
    Deal: vendorShare !== undefined,
    "Break-even": breakEvens.length > 0,
    Risk: risk !== undefined,
  };
  return SHEET_TITLES.filter((title) => wanted[title] ?? true);
}

/** Only a schedule can be replayed. */
function* withReplay(outline: Outline): Task<Outline> {
  const { store, replaying, period } = outline;
  if (!store || !replaying || outline.replay) return store ? outline : { ...outline, replay: undefined };
  const remarks = [...(outline.remarks ?? [])];
  const replay = yield* replayFor(replaying(store), { period }, remarks);
  return { ...outline, replay, remarks };
}

/** The report on one scenario. Throws if the scenario has no feasible policy. */
export function* scenarioReport(
  inputs: Scenario,
  wanted: Outline,
  { live, taken = [], tag }: Destination,
): Task<Report> {
  const optimum = solve(inputs);
  const outline = yield* withReplay(wanted);
  const alone = plansAlone(inputs);
  const titles = titlesFor(outline, alone);
  const names = freeNames(titles, taken, outline.name, tag);
  const voice = new Voice(outline);
  const { page: inputsPage, ...cells } = inputsSheet(names.Inputs, inputs, outline, voice, live);
  const pages = new Map<SheetTitle, SheetBuilder>([["Inputs", inputsPage]]);
  const context: Context = {
    ...cells,
    inputs,
    outline,
    voice,
    alone,
    fields: fieldsShown(alone),
    working: lift(optimum.total),
    findings: [],
    open: (title, columnWidths, note) => {
      const page = new SheetBuilder(names[title], columnWidths, live, outline.currency);
      const label = outline.store && !OF_THE_PLAN.includes(title) ? "Steady model, not the plan. " : "";
      page.title(title, label + note, outline.name);
      pages.set(title, page);
      return page;
    },
  };

  const workings = yield* workingsSheet(context);
  context.working = workings.best("total");
  const comparison = alone ? undefined : yield* comparisonSheet(context);
  for (const page of [...(live ? [inputsPage] : []), ...(comparison ? [comparison.page] : [])]) {
    page.heading("Checks on the inputs");
    page.paragraph(joined(workings.checks), STYLE.remark, 420, Math.min(page.width, 9));
  }
  comparison?.page.chartBelow(comparison.chart(PROFIT_CHART), 7);
  const scheduled = outline.store && (yield* scheduleSheet(context, workings.page));
  const replay = outline.replay && replaySheet(names.Replay, outline.replay, voice);
  if (replay) pages.set("Replay", replay.page);
  if (scheduled) planSummary(context, workings, scheduled, replay?.verdict);
  if (context.store) {
    const { orders, agreed } = yield* itemOrdering(names, context);
    pages.set("Orders", orders).set("Agreed", agreed);
    // The agreed schedule does not follow an edit. The column of names is left out, since it has headings too.
    const { rows, columns } = context.store;
    const watched = [
      slice(context.store, 0, 1, rows, columns - 1),
      ...(context.quotes ? [context.quotes] : []),
    ];
    const copy = live && copyOfInputs(names["As planned"], watched, 0);
    if (copy) {
      pages.set("As planned", copy.page);
      workings.page.heading("The agreed schedule");
      warnOfEdits(workings.page, copy.changed, [orders, agreed], ITEM_OUT_OF_DATE);
    }
  }
  // The pane's findings speak of the plan alone.
  const steady = scheduled ? { ...context, findings: [] } : context;
  summarySheet(steady, scheduled ? "Steady model" : "Summary", comparison, workings);
  if (titles.includes("Sensitivity")) yield* sensitivitySheet(steady);
  if (titles.includes("Wholesale")) yield* wholesaleSheet(steady);
  if (workings.terms) dealSheet(steady, workings.terms);
  if (titles.includes("Break-even")) yield* breakEvenSheet(steady, workings.best("tau"));
  if (outline.risk) yield* riskSheet(steady, outline.risk);
  auditSheet(steady, optimum);

  return {
    title: outline.name,
    sheets: titles.flatMap((title) => pages.get(title)?.sheet ?? []),
    findings: context.findings,
    live,
    failedReplay: replay?.verdict.failure && replayInWords(replay.verdict, voice),
    keyFigure: keyFigureOn(
      pages.get(scheduled?.exists === false ? "Steady model" : "Summary")?.sheet,
      (scheduled?.exists ? scheduled.cell("total") : workings.best("total")).value,
    ),
    inputsSheet: names.Inputs,
  };
}
