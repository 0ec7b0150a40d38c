import type { IWorkbookData } from "@univerjs/presets";
import { UniverWorkbook } from "../hosts/univer";
import { mountPane } from "../taskpane/mount";
import { registerCharts } from "./charts";
import { download } from "./download";
import { registerFunctions } from "./functions";
import { offerOpening } from "./opening";
import { sampleSheets } from "./samples";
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

function newWorkbook(): Partial<IWorkbookData> {
  const sheets = sampleSheets();
  return {
    name: "Preview",
    sheetOrder: sheets.map(({ id = "" }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id ?? "", sheet])),
  };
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
  api.createWorkbook((await storage.restore()) ?? newWorkbook());
  await registerFunctions(api, (message) => (element("error").textContent = message));
  api.getFormula().calculationStart(() => (element("error").textContent = ""));
  // Spilled values are not saved.
  api.getFormula().executeCalculation();
  storage.follow(api);
  // For the browser's console, and for the browser tests.
  Object.assign(globalThis, { univerAPI: api });
  const workbook = new UniverWorkbook(api, UniverBundle.version, download);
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
