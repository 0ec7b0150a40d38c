import type { Report } from "../report/description";

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** Saves a report through the browser. The writer is loaded on first use. */
export async function download(report: Report): Promise<void> {
  const [writer, { writeXlsx }] = await Promise.all([import("wasm-xlsxwriter/web"), import("../hosts/xlsx")]);
  await writer.default();
  const url = URL.createObjectURL(
    new Blob([writeXlsx(writer, report) as Uint8Array<ArrayBuffer>], { type: XLSX }),
  );
  const name = report.title
    .replace(/[^\p{L}\p{N}' ()-]+/gu, " ")
    .trim()
    .slice(0, 80);
  Object.assign(document.createElement("a"), { href: url, download: `${name || "Report"}.xlsx` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
