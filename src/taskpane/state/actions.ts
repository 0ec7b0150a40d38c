import { runTask, type Control, type Task } from "../../tasks/task";
import type { Workbook } from "../../hosts/workbook";
import { listOf } from "../../model/errors";
import { createScenario } from "../../model/scenario";
import type { Report } from "../../report/description";
import { findScenarios, requireScenario, type Found } from "../../report/discovery";
import { scenarioReport, type Destination } from "../../report/scenario-report";
import { sideBySideReport } from "../../report/side-by-side";

/** Makes a report for a destination. */
export type Maker = (destination: Destination) => Task<Report>;

function part({ signal, onProgress }: Control, start: number, end: number): Control {
  return { signal, onProgress: (share) => onProgress?.(start + share * (end - start)) };
}

/** Computes a report under sheet names that are free, and adds it. */
export async function write(
  workbook: Workbook,
  make: Maker,
  destination: Destination,
  control: Control,
): Promise<Report> {
  const taken = await workbook.sheetNames();
  const report = await runTask(make({ ...destination, taken }), part(control, 0, 0.5));
  await workbook.addReport(report, part(control, 0.5, 1));
  return report;
}

export async function download(workbook: Workbook, make: Maker, control: Control): Promise<string> {
  const report = await runTask(make({ live: false }), part(control, 0, 0.5));
  await workbook.download?.(report, part(control, 0.5, 1));
  return "The .xlsx file is in your downloads. It opens without the add-in.";
}

/** The report on a sheet's inputs as they stand. Results are never read from cells, which may still be calculating. */
export async function makerOn(workbook: Workbook, sheet: string): Promise<Maker> {
  const { reading, outline } = requireScenario(await workbook.readCorners(), sheet);
  return (destination) => scenarioReport(createScenario(reading.values), outline, destination);
}

export function added({ sheets }: Report): string {
  return `Added ${listOf(
    sheets.map(({ name }) => name),
    "and",
  )}.`;
}

export async function copyToShare(workbook: Workbook, make: Maker, control: Control): Promise<string> {
  const { sheets } = await write(workbook, make, { live: false, tag: "copy" }, control);
  return `Added ${sheets.length} sheets, from ${sheets[0].name} on. They need no add-in. To send them alone, select their tabs in Excel and choose Move or Copy > new book.`;
}

export async function scenariosIn(workbook: Workbook): Promise<Found[]> {
  return findScenarios(await workbook.readCorners());
}

export async function compareScenarios(
  workbook: Workbook,
  sheets: readonly string[],
  control: Control,
): Promise<string> {
  const corners = await workbook.readCorners();
  const scenarios = sheets.map((sheet) => requireScenario(corners, sheet));
  return added(
    await write(workbook, (destination) => sideBySideReport(scenarios, destination), { live: true }, control),
  );
}

export async function repair(workbook: Workbook, control: Control): Promise<string> {
  const { repaired, locked } = await workbook.repairFormulas(control);
  const done = `Entered ${repaired} ${repaired === 1 ? "formula" : "formulas"} again.`;
  if (locked.length > 0)
    throw new Error(
      `${done} More need repair on protected sheets: ${listOf(locked, "and")}. Choose Review > Unprotect Sheet, then repair again.`,
    );
  return repaired > 0 ? done : "No formula needs repair.";
}
