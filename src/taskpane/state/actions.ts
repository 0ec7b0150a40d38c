import { runTask, type Control, type Task } from "../../tasks/task";
import type { Workbook } from "../../hosts/workbook";
import { listOf } from "../../model/errors";
import type { Destination, Report } from "../../report/kit/description";
import { onDemand } from "../on-demand";

/** Makes a report for a destination. */
export type Maker = (destination: Destination) => Task<Report>;

/** A report, with what is known once it is in the workbook. */
export interface Written extends Report {
  /** The parts of its look that the host refused. */
  refused?: readonly string[];
  /** Makes it again, such as with plain values. */
  make?: Maker;
}

/** Computes a report under sheet names that are free, and adds it. */
export async function write(
  workbook: Workbook,
  make: Maker,
  destination: Destination,
  control: Control,
): Promise<Written> {
  const taken = await workbook.sheetNames();
  const report = await runTask(make({ ...destination, taken }), control);
  return { ...report, make, refused: await workbook.addReport(report, control) };
}

export async function download(workbook: Workbook, make: Maker, control: Control): Promise<string> {
  const report = await runTask(make({ live: false }), control);
  await workbook.download?.(report, control);
  return "The .xlsx file is in your downloads. It opens without the add-in.";
}

export function refusals({ refused = [] }: Written): string {
  return refused.length > 0 ? ` Every cell was written, but Excel refused ${listOf(refused, "and")}.` : "";
}

export function added(report: Written): string {
  const names = report.sheets.map(({ name }) => name);
  return `Added ${listOf(names, "and")}.${refusals(report)}`;
}

export async function copyToShare(workbook: Workbook, make: Maker, control: Control): Promise<string> {
  const copy = await write(workbook, make, { live: false, tag: "copy" }, control);
  return `Added ${copy.sheets.length} sheets, from ${copy.sheets[0].name} on. They need no add-in. To send them alone, select their tabs in Excel and choose Move or Copy > new book.${refusals(copy)}`;
}

export async function addFormulas(workbook: Workbook, control: Control): Promise<string> {
  const { formulasReport } = await onDemand(import("../../report/try-formulas"));
  return added(await write(workbook, formulasReport, { live: true }, control));
}

export async function repair(workbook: Workbook, control: Control): Promise<string> {
  const { repaired, locked } = await workbook.repairFormulas(control);
  const done = `Repaired ${repaired} ${repaired === 1 ? "formula" : "formulas"}.`;
  if (locked.length > 0)
    throw new Error(
      `${done} More need repair on protected sheets: ${listOf(locked, "and")}. Choose Review > Unprotect Sheet, then repair again.`,
    );
  return repaired > 0 ? done : "No formula needs repair.";
}
