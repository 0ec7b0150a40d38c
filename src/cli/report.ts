import { realpath, rename, rm, writeFile } from "node:fs/promises";
import { finish } from "../tasks/task";
import { soleItem } from "../report/sole-item";
import type { Remark } from "../tables/source";
import { periodNamed } from "../tables/units";
import { writeXlsx } from "../hosts/xlsx";
import { InputError, listOf, show } from "../model/errors";
import { PAPER_EXAMPLE } from "../model/examples";
import type { Scenario } from "../model/inputs";
import { createScenario } from "../model/scenario";
import type { Report } from "../report/description";
import { findScenarios } from "../report/discovery";
import {
  DEFAULT_BREAK_EVENS,
  DEFAULT_RISK,
  canDeal,
  exampleOutline,
  fitted,
  type Outline,
} from "../report/outline";
import { portfolioReport } from "../report/portfolio";
import { scenarioReport } from "../report/scenario-report";
import { readItemFile, type TableOptions } from "./read";
import { withProgress } from "./terminal";

const EXTRAS: Record<string, Partial<Outline>> = {
  wholesale: { wholesale: true },
  deal: { vendorShare: 0.5 },
  "break-even": { breakEvens: DEFAULT_BREAK_EVENS },
  risk: { risk: DEFAULT_RISK },
};

export interface ReportOptions extends TableOptions {
  out: string;
  add?: string;
  currency?: string;
}

function reportOn(
  scenario: Scenario,
  base: Outline,
  { add = "", period = base.period, currency = base.currency }: ReportOptions,
): Report {
  const outline = { ...base, period: periodNamed(period) ?? period, currency };
  for (const word of add
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)) {
    if (word !== "all" && !Object.hasOwn(EXTRAS, word))
      throw new InputError(`--add has ${show(word)}; use ${listOf([...Object.keys(EXTRAS), "all"], "or")}.`);
    if ((word === "wholesale" || word === "deal") && !canDeal(scenario)) {
      const lack =
        scenario.accounting === "cash"
          ? "the vendor's costs. Give its Unit cost beside the Purchase price"
          : "cash accounting. Set Accounting to cash in the file";
      throw new InputError(`The ${word} sheet needs ${lack}.`);
    }
    Object.assign(outline, ...(word === "all" ? Object.values(EXTRAS) : [EXTRAS[word]]));
  }
  return finish(scenarioReport(scenario, fitted(outline, scenario), { live: false }));
}

/** A report, and what was converted, assumed or passed over on the way to it. */
type Reported = Report & { remarks?: Remark[] };

/** A currency that is asked for becomes one of the items' values, and so stays in a portfolio. */
function withCurrency(options: ReportOptions): ReportOptions {
  return options.currency
    ? { ...options, set: [...(options.set ?? []), ["Currency", options.currency]] }
    : options;
}

async function reportFor(path: string | undefined, options: ReportOptions): Promise<Reported> {
  if (path === undefined) {
    if (options.history ?? options.set ?? options.column)
      throw new InputError("--history, --set and --column need a file of items to go with.");
    return reportOn(createScenario(PAPER_EXAMPLE.inputs), exampleOutline(PAPER_EXAMPLE), options);
  }
  const out = await realpath(options.out).catch(() => undefined);
  for (const input of [path, options.history])
    if (input !== undefined && (await realpath(input)) === out)
      throw new InputError("--out is the input file. Choose another name, so that the inputs are not lost.");
  const items = await readItemFile(path, withCurrency(options), { comparesToday: true });
  if (items.count > 1) {
    if (options.add) throw new InputError(`--add needs a file with one item; this one has ${items.count}.`);
    return withProgress("Planning", portfolioReport(items, { live: false }));
  }
  const { scenario, outline } = soleItem(items);
  // An earlier report brings its own choice of analyses.
  const { grid, layout } = items.table.reader;
  const [earlier] =
    layout.direction === "down" && layout.ours ? findScenarios([{ name: "", cells: grid }]) : [];
  return { ...reportOn(scenario, earlier?.outline ?? outline, options), remarks: outline.remarks };
}

/** Writes the workbook beside its place and then moves it there, so a failure spoils no earlier file. */
export async function writeReport(path: string | undefined, options: ReportOptions): Promise<Reported> {
  if (!/\.xlsx$/i.test(options.out))
    throw new InputError(`--out is ${show(options.out)}; it must end in .xlsx.`);
  const report = await reportFor(path, options);
  const bytes = finish(writeXlsx(report));
  const draft = `${options.out}.${process.pid}.tmp`;
  try {
    await writeFile(draft, bytes);
    await rename(draft, options.out);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Error(
      `Could not write ${options.out} (${(error as NodeJS.ErrnoException).code}). Check that its folder exists and that it is not open in Excel.`,
      { cause: error },
    );
  }
  return report;
}
