import { realpath, rename, rm, writeFile } from "node:fs/promises";
import { finish } from "../tasks/task";
import { scenarioOf } from "../tables/scenario-table";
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
  defaultOutline,
  exampleOutline,
  fitted,
  type Outline,
} from "../report/outline";
import { portfolioReport } from "../report/portfolio";
import { scenarioReport } from "../report/scenario-report";
import { readTable, type FileOptions } from "./read";

const EXTRAS: Record<string, Partial<Outline>> = {
  wholesale: { wholesale: true },
  deal: { vendorShare: 0.5 },
  "break-even": { breakEvens: DEFAULT_BREAK_EVENS },
  risk: { risk: DEFAULT_RISK },
};

export interface ReportOptions extends FileOptions {
  out: string;
  add?: string;
  period?: string;
  currency?: string;
}

function reportOn(
  scenario: Scenario,
  base: Outline,
  { add = "", period = base.period, currency = base.currency }: ReportOptions,
): Report {
  const outline = { ...base, period, currency };
  for (const word of add
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)) {
    if (word !== "all" && !Object.hasOwn(EXTRAS, word))
      throw new InputError(`--add has ${show(word)}; use ${listOf([...Object.keys(EXTRAS), "all"], "or")}.`);
    if ((word === "wholesale" || word === "deal") && scenario.accounting !== "cash") {
      throw new InputError(`The ${word} sheet needs cash accounting. Set Accounting to cash in the file.`);
    }
    Object.assign(outline, ...(word === "all" ? Object.values(EXTRAS) : [EXTRAS[word]]));
  }
  return finish(scenarioReport(scenario, fitted(outline, scenario), { live: false }));
}

async function reportFor(path: string | undefined, options: ReportOptions): Promise<Report> {
  if (path === undefined)
    return reportOn(createScenario(PAPER_EXAMPLE.inputs), exampleOutline(PAPER_EXAMPLE), options);
  const table = await readTable(path, options);
  if ((await realpath(path)) === (await realpath(options.out).catch(() => undefined))) {
    throw new InputError("--out is the input file. Choose another name, so that the inputs are not lost.");
  }
  const rows = finish(table.itemRows());
  if (rows.length > 1) {
    if (options.add) throw new InputError(`--add needs a file with one item; this one has ${rows.length}.`);
    return finish(portfolioReport(table, { live: false }));
  }
  const reading = table.read(rows[0]);
  const scenario = scenarioOf(reading);
  if (scenario instanceof InputError) throw scenario;
  // An earlier report brings its own choice of analyses.
  const [earlier] = findScenarios([{ name: "", cells: table.grid }]);
  return reportOn(scenario, earlier?.outline ?? defaultOutline(reading.name), options);
}

/** Writes the workbook beside its place and then moves it there, so a failure spoils no earlier file. */
export async function writeReport(path: string | undefined, options: ReportOptions): Promise<Report> {
  if (!/\.xlsx$/i.test(options.out))
    throw new InputError(`--out is ${show(options.out)}; it must end in .xlsx.`);
  const report = await reportFor(path, options);
  const bytes = writeXlsx(await import("wasm-xlsxwriter/nodejs"), report);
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
