import type { Report, Sheet } from "../../report/kit/description";
import { Cancelled, type Control } from "../../tasks/task";
import { addCharts, removeCharts } from "./charts";
import { addColourScales, fitToPage, formatSheet, setView } from "./format";
import { addValidations } from "./validation";

type Change = (worksheet: Excel.Worksheet, sheet: Sheet) => void | Promise<void>;

/** One batch. `what` names it if Excel refuses, and `tidy` clears away what it left half done. */
interface Touch {
  what?: string;
  sheets: readonly Sheet[];
  change: Change;
  tidy?: Change;
}

function touchesOf({ sheets }: Report): Touch[] {
  const each = (what: string, chosen: readonly Sheet[], change: Change, tidy?: Change): Touch[] =>
    chosen.map((sheet) => ({ what: `the ${what} on ${sheet.name}`, sheets: [sheet], change, tidy }));
  const having = (key: "validations" | "colourScales" | "charts"): Sheet[] =>
    sheets.filter((sheet) => sheet[key].length > 0);
  return [
    ...each("formats", sheets, formatSheet),
    ...each("checks on entries", having("validations"), addValidations),
    ...each("colour scales", having("colourScales"), addColourScales),
    // A chart that is half made shows series that Excel guessed.
    ...each("charts", having("charts"), addCharts, removeCharts),
    // These two fail while another workbook has the focus.
    { what: "hiding gridlines and freezing headers", sheets, change: setView },
    { what: `showing ${sheets[0].name}`, sheets: [sheets[0]], change: (worksheet) => worksheet.activate() },
    // Page setup can depend on a printer, and nobody misses it on the screen.
    { sheets, change: fitToPage },
  ];
}

/** Whether Excel took the change. If a cell is being edited, it waits for that to end. */
function succeeds(sheets: readonly Sheet[], change: Change): Promise<boolean> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    for (const sheet of sheets) await change(context.workbook.worksheets.getItem(sheet.name), sheet);
    await context.sync();
  }).then(
    () => true,
    () => false,
  );
}

/**
 * Adds all that lies over a report's cells, and returns what Excel refused. No figure or sentence
 * depends on any of it, so each part has a batch of its own and fails alone.
 */
export async function finishSheets(report: Report, { signal, onProgress }: Control): Promise<string[]> {
  const touches = touchesOf(report);
  const refused: string[] = [];
  for (const [index, { what, sheets, change, tidy }] of touches.entries()) {
    if (!(await succeeds(sheets, change))) {
      if (what) refused.push(what);
      if (tidy) await succeeds(sheets, tidy);
    }
    if (signal?.aborted) throw new Cancelled();
    onProgress?.((index + 1) / touches.length, "Formatting");
  }
  return refused;
}
