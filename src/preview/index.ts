import type { IWorkbookData } from "@univerjs/presets";
import { UniverWorkbook } from "../hosts/univer";
import { FREE_CELL } from "../hosts/univer/sheet-data";
import { formulasReport } from "../report/try-formulas";
import { finish } from "../tasks/task";
import { mountPane } from "../taskpane/mount";
import { registerCharts } from "./charts";
import { download } from "./download";
import { registerFunctions } from "./functions";
import { offerOpening } from "./opening";
import { WorkbookStorage } from "./storage";
import type * as bundle from "./univer-bundle";

declare const UniverBundle: typeof bundle;

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function teller(id: string): (text: string, failed: boolean) => void {
  return (text, failed) =>
    void Object.assign(element(id), { textContent: text, className: failed ? "problem" : "" });
}

/** An empty sheet, for formulas of one's own. */
function newWorkbook(): Partial<IWorkbookData> {
  const rows = Array.from({ length: 100 }, () => ({
    ...Array.from({ length: 20 }, () => ({ s: FREE_CELL })),
  }));
  const Sheet1 = {
    id: "Sheet1",
    name: "Sheet1",
    cellData: { ...rows },
    defaultColumnWidth: 130,
    columnCount: 52,
  };
  return { name: "Preview", sheetOrder: ["Sheet1"], sheets: { Sheet1 } };
}

async function start(): Promise<void> {
  const storage = new WorkbookStorage(teller("storage"));
  // First, so that there is a way out even if the saved workbook stops the page.
  element("afresh").addEventListener("click", () => {
    if (confirm("Delete every sheet of this workbook and start afresh? This cannot be undone."))
      void storage.clear().then(() => location.reload());
  });
  const api = UniverBundle.createSpreadsheet(element("sheet"));
  registerCharts(api);
  const saved = await storage.restore();
  // A workbook without a locale names days and months in Chinese.
  api.createWorkbook({ ...(saved ?? newWorkbook()), locale: api.Enum.LocaleType.EN_US });
  await registerFunctions(api, (message) => (element("error").textContent = message));
  api.getFormula().calculationStart(() => (element("error").textContent = ""));
  const workbook = new UniverWorkbook(api, UniverBundle.version, download);
  if (!saved) await workbook.addReport(finish(formulasReport({ live: true })));
  // The pane looks at the workbook when it gets the focus, which here it shares with the sheet. Looking would end an edit.
  api.getFormula().calculationResultApplied(() => {
    if (!api.getActiveWorkbook()?.isCellEditing()) window.dispatchEvent(new Event("focus"));
  });
  // Spilled values are not saved.
  api.getFormula().executeCalculation();
  storage.follow(api);
  // For the browser's console, and for the browser tests.
  Object.assign(globalThis, { univerAPI: api });
  element("open").addEventListener("click", () => element("files").click());
  offerOpening(
    workbook,
    element("files") as HTMLInputElement,
    element("code-page") as HTMLSelectElement,
    teller("opened"),
  );
  mountPane(element("pane"), workbook, () => matchMedia("(prefers-color-scheme: dark)").matches);
}

start().catch((error: unknown) => {
  element("error").textContent =
    `The preview could not start (${String(error)}). Reload the page, or start afresh.`;
});
