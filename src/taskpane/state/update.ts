import { type Workbook } from "../../hosts/workbook";
import { InputError, listOf, messageOf, show } from "../../model/errors";
import { checkFormat } from "../../report/format";
import { freeNames } from "../../report/kit/sheet-names";
import { findPortfolios, OLD } from "../../report/portfolios";
import { remake } from "../../report/remake";
import { runTask, type Control } from "../../tasks/task";
import type { Written } from "./actions";
import { readSheet } from "./orders";

export interface Updated {
  report: Written;
  /** The earlier sheets, under their new names. */
  old: string[];
}

/**
 * Works a portfolio out again from its sheets as they stand, under the same names. The earlier sheets are
 * renamed and not deleted: they may hold a user's notes, and Excel cannot undo the deletion of a sheet.
 */
export async function updatePortfolio(workbook: Workbook, name: string, control: Control): Promise<Updated> {
  const found = findPortfolios(await workbook.readCorners()).find((one) => one.name === name);
  if (!found) throw new InputError(`The sheet ${show(name)} or its Items sheet has been renamed or deleted.`);
  const { sheets, live, tag, format } = found;
  if (format) checkFormat(format);
  const sources = [];
  for (const title of ["Items", "Quotes", "Demand", "Replay", "Orders", "Agreed"])
    if (title in sheets) sources.push(await readSheet(workbook, sheets[title], control));
  const { make, replaces } = remake(sources[0], sources, "Schedule" in sheets || "Quotes" in sheets);
  if (sheets.Quotes && !replaces.includes("Quotes"))
    throw new InputError(
      `No quotes were found on ${show(sheets.Quotes)}. Put back its first four rows, or delete the sheet to plan without quotes.`,
    );

  const all = await workbook.sheetNames();
  const taken = all.filter((other) => !Object.values(sheets).includes(other));
  const report = await runTask(make({ live, taken, tag }), control);
  if (report.noPlan)
    throw new InputError(`No item would have a plan, so the sheets are left as they were. ${report.noPlan}`);
  const aside = freeNames(Object.keys(sheets), all, "", OLD);
  const moves = Object.entries(sheets).map(([title, from]) => ({ from, to: aside[title] }));
  try {
    await workbook.renameSheets(moves);
    const refused = await workbook.addReport(report, control);
    return { report: { ...report, make, refused }, old: Object.values(aside) };
  } catch (error) {
    await workbook.renameSheets(moves.map(({ from, to }) => ({ from: to, to: from }))).catch(() => {
      throw new Error(
        `${messageOf(error)} Your sheets are unchanged, but may now be named ${listOf(Object.values(aside), "and")}.`,
      );
    });
    throw error;
  }
}
