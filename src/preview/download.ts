import type { Report } from "../report/kit/description";
import { runTask, type Control } from "../tasks/task";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Saves a report through the browser. The writer is loaded on first use. */
export async function download(report: Report, control?: Control): Promise<void> {
  const { writeXlsx } = await import("../hosts/xlsx");
  const bytes = await runTask(writeXlsx(report), control);
  const url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: XLSX }));
  const name = report.title
    .replace(/[^\p{L}\p{N}' ()-]+/gu, " ")
    .trim()
    .slice(0, 80);
  Object.assign(document.createElement("a"), { href: url, download: `${name || "Report"}.xlsx` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
