import { UniverWorkbook } from "../hosts/univer";
import { mountPane } from "../taskpane/mount";
import { registerCharts } from "./charts";
import { download } from "./download";
import { registerFunctions } from "./functions";
import { sampleSheets } from "./samples";
import type * as bundle from "./univer-bundle";

declare const UniverBundle: typeof bundle;

function element(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

async function start(): Promise<void> {
  const api = UniverBundle.createSpreadsheet(element("sheet"));
  registerCharts(api);
  const sheets = sampleSheets();
  api.createWorkbook({
    name: "Preview",
    sheetOrder: sheets.map(({ id = "" }) => id),
    sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id ?? "", sheet])),
  });
  await registerFunctions(api, (message) => (element("error").textContent = message));
  api.getFormula().calculationStart(() => (element("error").textContent = ""));
  // For the browser's console, and for the browser tests.
  Object.assign(globalThis, { univerAPI: api });
  mountPane(
    element("pane"),
    new UniverWorkbook(api, UniverBundle.version, download),
    () => matchMedia("(prefers-color-scheme: dark)").matches,
  );
}

start().catch((error: unknown) => {
  element("error").textContent = `The preview could not start (${String(error)}). Reload the page.`;
});
