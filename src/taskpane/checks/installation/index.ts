// Loaded when the check is asked for, to keep it out of the first load.
import project from "../../../../package.json";
import type { Answer } from "../../../analysis/fields";
import { errorCode, type HostFacts, type Shown, type Workbook } from "../../../hosts/workbook";
import { listOf, messageOf, ToolkitError } from "../../../model/errors";
import { addressOf, area } from "../../../report/kit/description";
import { ErrorValue, showCell, type Cell } from "../../../tables/cells/cell";
import { runTask, type Control } from "../../../tasks/task";
import { causeOf, MANUAL } from "../causes";
import { agrees, isPending, PATIENCE, watch } from "../watch";
import { scratchSheets, type Probe, type Scratch } from "./scratch";

/** One thing that was tried. It passed unless it has a problem. */
type Result = [label: string, problem: string | undefined];

export interface Findings {
  failed: number;
  summary: string;
  /** All of it, to send to whoever looks after the add-in. */
  text: string;
}

interface Difference {
  address: string;
  cell: Cell;
  answer: Answer;
}

function differenceIn({ range }: Probe, cells: Cell[][], { language }: HostFacts): Difference | undefined {
  for (const [y, line] of range.value.entries()) {
    for (const [x, answer] of line.entries()) {
      const cell = cells[y][x];
      // In another language, an error that we cannot name is taken for the one that is expected.
      const translated = typeof answer === "object" && cell instanceof ErrorValue && isPending(cell);
      if (agrees(cell, answer) || (translated && cell.code !== "#BUSY!" && !language.startsWith("en")))
        continue;
      return { address: addressOf(area(range.row + y, range.column + x)), cell, answer };
    }
  }
  return undefined;
}

function problemOf(probe: Probe, cells: Cell[][], facts: HostFacts): string | undefined {
  const [[first]] = probe.range.value;
  if (first instanceof ToolkitError && !probe.fails)
    return `The solver itself has no answer: ${first.message}`;
  const difference = differenceIn(probe, cells, facts);
  if (!difference) return undefined;
  const { address, cell, answer } = difference;
  const wanted = typeof answer === "object" ? errorCode(answer) : showCell(answer);
  const found = `${address} is ${showCell(cell)}, not ${wanted}`;
  if (isPending(cell)) return `${found}, after up to ${PATIENCE}.`;
  return `${found}. ${(cell instanceof ErrorValue && causeOf(cell, facts.language)) || ""}`.trim();
}

async function trySheets(
  workbook: Workbook,
  { report, probes, ruled }: Scratch,
  facts: HostFacts,
  control: Control,
): Promise<Result[]> {
  const judge = ({ cells }: Shown): "right" | "wrong" | "pending" => {
    const differences = probes.flatMap((probe, index) => differenceIn(probe, cells[index], facts) ?? []);
    if (differences.length === 0) return "right";
    return differences.some(({ cell }) => isPending(cell)) ? "pending" : "wrong";
  };
  const places = probes.map(({ range }) => range);
  const { cells, manual } = await watch(workbook, places, judge, control);

  const [{ name, charts }] = report.sheets;
  const { series, valid } = await workbook.inspect(name, ruled);
  const [drawn, meant] = [series, charts.map((chart) => chart.series.map((one) => one.name))].map((list) =>
    JSON.stringify(list),
  );
  const lax = valid[0] ? "The rule accepts -1, or is missing." : "The rule refuses 3.";
  return [
    ["Automatic calculation", manual ? MANUAL : undefined],
    ...probes.map((probe, index): Result => [probe.label, problemOf(probe, cells[index], facts)]),
    ["A chart", drawn === meant ? undefined : `The series are ${drawn}, not ${meant}.`],
    ["Validation", valid[0] && !valid[1] ? undefined : lax],
  ];
}

function findingsOf(results: readonly Result[], facts: HostFacts): Findings {
  const failed = results.filter(([, problem]) => problem);
  const summary =
    failed.length === 0
      ? `All ${results.length} checks passed.`
      : `${failed.length} of ${results.length} checks failed.`;
  const lines = [
    `Preservation Toolkit ${project.version}: ${summary}`,
    `Host: ${facts.host}, version ${facts.version}`,
    `Language: ${facts.language}; locale: ${facts.locale}; decimal separator: "${facts.decimalSeparator}"`,
    "",
    ...failed.map(([label, problem]) => `FAILED ${label}: ${problem}`),
    ...results.filter(([, problem]) => !problem).map(([label]) => `Passed ${label}`),
    "",
    `Web view: ${navigator.userAgent}`,
  ];
  return { failed: failed.length, summary, text: lines.join("\n") };
}

/** Tries all that a report relies on, on scratch sheets that it then removes. */
export async function checkInstallation(workbook: Workbook, control: Control): Promise<Findings> {
  const facts = await workbook.describeHost();
  const scratch = await runTask(scratchSheets(await workbook.sheetNames()), control);
  const names = scratch.report.sheets.map(({ name }) => name);
  const refused = await workbook.addReport(scratch.report, control);
  const results: Result[] = [
    ["Writing and formatting sheets", refused.length > 0 ? `Refused: ${listOf(refused, "and")}.` : undefined],
  ];
  try {
    results.push(...(await trySheets(workbook, scratch, facts, control)));
  } catch (error) {
    if (control.signal?.aborted) throw error;
    results.push(["Reading the sheets back", messageOf(error)]);
  } finally {
    const left = await workbook.removeSheets(names).then(
      () => undefined,
      (error: unknown) => `Delete ${listOf(names, "and")} yourself. ${messageOf(error)}`,
    );
    results.push(["Removing the sheets", left]);
  }
  return findingsOf(results, facts);
}
