import { excelWorkbook } from "../hosts/excel";
import { mountPane } from "./mount";

/** Office gives its theme as colours, and some builds give none. */
function isDark(): boolean {
  const background = (Office.context.officeTheme as Office.OfficeTheme | undefined)?.bodyBackgroundColor;
  if (!background) return false;
  const [red, green, blue] = [1, 3, 5].map((start) => parseInt(background.slice(start, start + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128;
}

void Office.onReady(({ host }) => {
  const container = document.getElementById("pane") as HTMLElement;
  if (host === Office.HostType.Excel) mountPane(container, excelWorkbook, isDark);
  else
    container.textContent =
      "This page is the task pane of an Excel add-in. To try it in a browser, open index.html beside it.";
});
