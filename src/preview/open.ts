// Opens a file as new sheets. It is read in the page, and sent nowhere.
import { readSheets, type SheetSource } from "../files";
import { mostBytes, tooLarge } from "../files/limits";
import { sentencesOf } from "../findings";
import type { Workbook } from "../hosts/workbook";
import { InputError, listOf, ToolkitError } from "../model/errors";
import { createScenario } from "../model/scenario";
import { SHEET_TITLES } from "../report/scenario/context";
import type { Report } from "../report/kit/description";
import { findScenarios } from "../report/scenario/discovery";
import { scenarioReport } from "../report/scenario";
import { MOST_SCHEDULED_UNASKED } from "../plan/limits";
import { freeName } from "../report/kit/sheet-names";
import { isEmptyRow, type Grid } from "../tables/cells/cell";
import { isSerial } from "../tables/cells/dates";
import { kindOf } from "../report/format";
import { orderingOn } from "../report/read-back";
import { remake } from "../report/remake";
import { replayOn } from "../report/replay-sheet";
import { runTask } from "../tasks/task";
import { plainSheet, rowsOf } from "./opened-sheet";

interface Opened {
  source: SheetSource;
  cells: Grid;
}

/** A report of ours, made again from its inputs with live formulas and charts, and the sheets that it stands for. */
async function revived(
  sheets: readonly Opened[],
  taken: readonly string[],
): Promise<{ report: Report; replaces: Opened[] } | undefined> {
  const titled = (titles: readonly string[]): Opened[] =>
    sheets.filter((sheet) => titles.includes(kindOf(sheet.cells) ?? ""));
  const found = findScenarios(titled(["Inputs"]).map(({ cells }) => ({ name: "", cells }))).filter(
    ({ ours }) => ours,
  );
  const [items, ...more] = titled(["Items"]);
  try {
    if (found.length === 1 && !found[0].problem && !items) {
      const [replay] = titled(["Replay"]).map(({ cells }) => replayOn(cells));
      const [orders, agreed] = ["Orders", "Agreed"].map((title) => titled([title])[0]?.source);
      const making = scenarioReport(
        createScenario(found[0].reading.values),
        { ...found[0].outline, replay, ordering: { ...orderingOn(orders, agreed), stands: true } },
        {
          live: true,
          taken,
        },
      );
      return { report: await runTask(making), replaces: titled(SHEET_TITLES) };
    }
    if (!items || more.length > 0 || found.length > 0 || titled(["Portfolio"]).length !== 1) return undefined;
    const scheduled = titled(["Schedule"]).length > 0;
    const all = sheets.map(({ source }) => source);
    const { rows, replaces, make } = remake(items.source, all, scheduled, true);
    // So many schedules would take minutes to work out again.
    if (scheduled && rows > MOST_SCHEDULED_UNASKED) return undefined;
    const report = await runTask(make({ live: true, taken }));
    return { report, replaces: titled(replaces) };
  } catch (error) {
    // Its sheets then open as they are, so that its inputs can be mended.
    if (error instanceof ToolkitError) return undefined;
    throw error;
  }
}

/** Resolves to what to tell the user. If it rejects, no sheet was added. */
export async function openFile(workbook: Workbook, file: File, codePage: string): Promise<string> {
  if (file.size > mostBytes("items")) throw tooLarge("items");
  const sources = await readSheets(new Uint8Array(await file.arrayBuffer()), {
    codePage,
    howToName: "in the list beside Open a file",
  });
  const sheets = sources
    .map((source) => ({ source, cells: rowsOf(source) }))
    .filter(({ cells }) => !cells.every(isEmptyRow));
  if (sheets.length === 0) throw new InputError("It is empty.");

  const taken = await workbook.sheetNames();
  const { report, replaces = [] } = (await revived(sheets, taken)) ?? {};
  const added = [...(report?.sheets ?? [])];
  const others = sheets.filter((sheet) => !replaces.includes(sheet));
  for (const { source, cells } of others) {
    const name = freeName(source.name || file.name.replace(/\.[^.]*$/, ""), [
      ...taken,
      ...added.map((sheet) => sheet.name),
    ]);
    added.push(plainSheet(name, source, cells));
  }
  await workbook.addReport({ title: file.name, sheets: added, findings: [], live: Boolean(report?.live) });
  const hasHidden = others.some(
    ({ source }) => source.hidden || source.hiddenRows?.length || source.hiddenColumns?.length,
  );
  const hasEarlyDates = others.some(
    ({ source, cells }) => source.date1904 && cells.some((row) => row.some(isSerial)),
  );
  return [
    `Opened ${listOf(
      added.map(({ name }) => name),
      "and",
    )}.`,
    report && "The report is worked out afresh from its inputs.",
    hasHidden && "What was hidden in the file is shown.",
    hasEarlyDates &&
      "The file counts dates from 1904, and this page from 1900: add 1462 to any date that shows as a number.",
    ...sources.flatMap(({ findings = [] }) => sentencesOf(findings)),
  ]
    .filter(Boolean)
    .join(" ");
}
