import type { Remark } from "../findings";
import { fitted } from "../plan/history";
import { finish } from "../tasks/task";
import { soleItem } from "../report/scenario/sole-item";
import { periodNamed } from "../tables/cells/units";
import { writeXlsx } from "../hosts/xlsx";
import { InputError, listOf, show } from "../model/errors";
import { PAPER_EXAMPLE } from "../model/examples";
import type { Scenario } from "../model/inputs";
import { createScenario } from "../model/scenario";
import type { Report } from "../report/kit/description";
import { findScenarios } from "../report/scenario/discovery";
import {
  DEFAULT_BREAK_EVENS,
  DEFAULT_RISK,
  canDeal,
  exampleOutline,
  suitedTo,
  type Outline,
} from "../report/scenario/outline";
import { plannedReport } from "../report/portfolio";
import { scenarioReport } from "../report/scenario";
import { quoteRows } from "../tables/layout/down";
import { threadPool } from "./pool";
import { noList, readTables, type TableOptions } from "./read";
import { readPlan, type Tables } from "../plan";
import { isTrialKey, isUsedByStore } from "../tables/scenario/store-inputs";
import { withProgress } from "./terminal";
import { checkOut, writeOut } from "./write";

const EXTRAS: Record<string, Partial<Outline>> = {
  wholesale: { wholesale: true },
  deal: { vendorShare: 0.5 },
  "break-even": { breakEvens: DEFAULT_BREAK_EVENS },
  risk: { risk: DEFAULT_RISK },
};

export interface ReportOptions extends TableOptions {
  out: string;
  schedule?: boolean;
  replay?: boolean;
  add?: string;
  currency?: string;
}

function wordsOf({ add = "" }: ReportOptions): string[] {
  return add
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** True or false where the options settle whether there are schedules. */
function asksSchedule(options: ReportOptions): boolean | undefined {
  const asked = wordsOf(options).includes("schedule") || options.quotes !== undefined;
  if (asked && options.schedule === false)
    throw new InputError("--no-schedule does not go with --quotes or --add schedule.");
  return asked || (options.schedule === false ? false : undefined);
}

function reportOn(scenario: Scenario, base: Outline, options: ReportOptions): Report {
  const { period = base.period, currency = base.currency } = options;
  const outline = { ...base, period: periodNamed(period) ?? period, currency };
  for (const word of wordsOf(options).filter((word) => word !== "schedule")) {
    if (word !== "all" && !Object.hasOwn(EXTRAS, word))
      throw new InputError(
        `--add has ${show(word)}; use ${listOf([...Object.keys(EXTRAS), "all", "schedule"], "or")}.`,
      );
    if ((word === "wholesale" || word === "deal") && !canDeal(scenario)) {
      const lack =
        scenario.accounting === "cash"
          ? "the vendor's costs. Give its Unit cost beside the Purchase price"
          : "cash accounting. Set Accounting to cash in the file";
      throw new InputError(`The ${word} sheet needs ${lack}.`);
    }
    Object.assign(outline, ...(word === "all" ? Object.values(EXTRAS) : [EXTRAS[word]]));
  }
  return finish(scenarioReport(scenario, suitedTo(outline, scenario), { live: false }));
}

/** A report, and what was converted, assumed or passed over on the way to it. */
type Reported = Report & { remarks?: Remark[]; unscheduled?: number };

/** A currency that is asked for becomes one of the items' values, and so stays in a portfolio. */
function withCurrency(options: ReportOptions): ReportOptions {
  return options.currency
    ? { ...options, set: [...(options.set ?? []), ["Currency", options.currency]] }
    : options;
}

function portfolioFor(tables: Tables, count: number, options: ReportOptions): Reported {
  if (wordsOf(options).some((word) => word !== "schedule"))
    throw new InputError(
      `--add needs a file with one item; this one has ${count}. Only schedule can be added to it.`,
    );
  const schedules = asksSchedule(options) ?? (tables.quotes ? true : "where they suit");
  const { period, replay, threads } = options;
  const wanted = { schedules, period, replay, runner: threadPool(threads) } as const;
  return withProgress(plannedReport(tables, wanted, { live: false }));
}

async function reportFor(path: string | undefined, options: ReportOptions): Promise<Reported> {
  const asked = asksSchedule(options);
  if (path === undefined) {
    if (options.history) throw noList();
    if (options.set ?? options.column)
      throw new InputError("--set and --column need a file of items to go with.");
    if (asked) throw new InputError("A schedule needs a file of items. The paper's example has no store.");
    return reportOn(createScenario(PAPER_EXAMPLE.inputs), exampleOutline(PAPER_EXAMPLE), options);
  }
  const tables = await readTables(path, withCurrency(options));
  // The items are read twice, and the history need not be fitted for each.
  if (tables.history?.hasLedger === false) tables.history = withProgress(fitted(tables.history));
  const { quotes } = tables;
  const uses = asked === undefined ? isUsedByStore : asked ? isTrialKey : undefined;
  const { items } = withProgress(readPlan(tables, { period: options.period, comparesToday: true, uses }));
  if (items.count > 1) return portfolioFor(tables, items.count, options);
  const { scenario, outline, sales, store } = soleItem(items, quotes);
  // An earlier report brings its own choice of analyses.
  const { grid, layout } = items.table.reader;
  const [earlier] =
    layout.direction === "down" && layout.ours ? findScenarios([{ name: "", cells: grid }]) : [];
  // Without its outline, the report's quotes and analyses would be lost without a word.
  if (earlier?.problem && quoteRows(grid).length > 0) throw new InputError(earlier.problem);
  const base = {
    ...(earlier?.outline ?? outline),
    ...(tables.history && { answers: tables.history.answers }),
  };
  const kept = options.quotes ? undefined : earlier?.outline.store;
  const scheduled = {
    ...base,
    sales,
    ordering: tables.ordering,
    store: (asked ?? base.store) ? (kept ?? store()) : undefined,
  };
  if (options.replay !== false) Object.assign(scheduled, { replay: tables.replay, replaying: () => tables });
  return { ...reportOn(scenario, scheduled, options), remarks: outline.remarks };
}

export async function writeReport(path: string | undefined, options: ReportOptions): Promise<Reported> {
  await checkOut(options.out, [".xlsx"], [path, options.history, options.quotes]);
  const report = await reportFor(path, options);
  await writeOut(options.out, withProgress(writeXlsx(report)));
  const { remarks = [], failedReplay: text } = report;
  return { ...report, remarks: text ? [...remarks, { level: "Warning", text }] : remarks };
}
