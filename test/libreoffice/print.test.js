// LibreOffice prints the command's workbooks, and the text of each page tells what is on it.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { PT } from "../support/functions";
import { convert } from "../support/libreoffice";

const file = scratchFolder();

const REPORTS = {
  "the paper's example": () => ["--add", "all"],
  "the raspberries": () => [
    file("raspberries.csv", csv(PT.EXAMPLE("raspberries"))),
    ...["--quotes", file("quotes.csv", csv(PT.EXAMPLE("raspberries quotes")))],
  ],
  "the tutorial's portfolio": () => ["docs/tutorial/items.csv", "--history", "docs/tutorial/sales.csv"],
};
const PAPERS = { Letter: 1, A4: 9 };

/**
 * Prints a workbook with a mark of its own in the first and last row of each chart, and in each heading and the
 * row under it. Returns the pairs that are on different pages.
 */
function parted(bytes, paper, change = (xml) => xml) {
  const parts = unzipSync(bytes);
  const text = (path) => (parts[path] ? strFromU8(parts[path]) : "");
  const pairs = [];
  for (const path of Object.keys(parts).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name))) {
    const [sheet] = /\d+/.exec(path);
    const charts = [
      ...text(`xl/drawings/drawing${sheet}.xml`).matchAll(/<xdr:row>(\d+)<.*?<xdr:row>(\d+)</g),
    ];
    // Only a heading's row is 18 points high.
    const headings = [...text(path).matchAll(/<row r="(\d+)" ht="18"/g)];
    const spans = [
      ...charts.map(([, top, bottom]) => [Number(top) + 1, Number(bottom) + 1]),
      ...headings.map(([, row]) => [Number(row), Number(row) + 1]),
    ];
    const mark = (row) => `s${sheet}r${row}x`;
    pairs.push(...spans.map((span) => span.map(mark)));
    const xml = text(path)
      .replace("<pageSetup ", `<pageSetup paperSize="${paper}" `)
      .replace(/(<row r="(\d+)"[^>]*>).*?<\/row>/gs, (whole, start, row) =>
        spans.flat().includes(Number(row))
          ? `${start}<c r="A${row}" t="inlineStr"><is><t>${mark(row)}</t></is></c></row>`
          : whole,
      );
    parts[path] = strToU8(change(xml));
  }
  convert(file, "pdf", file("marked.xlsx", zipSync(parts)));
  const pages = execFileSync("pdftotext", ["-raw", file("out/marked.pdf"), "-"], { encoding: "utf8" }).split(
    "\f",
  );
  const pageOf = (mark) => pages.findIndex((page) => page.includes(mark));
  expect(pairs.length).toBeGreaterThan(3);
  expect(pairs.flat().filter((mark) => pageOf(mark) < 0)).toEqual([]);
  return pairs.filter(([first, last]) => pageOf(first) !== pageOf(last));
}

function workbook(name) {
  expect(ptExcel("report", ...REPORTS[name](), "--out", file("report.xlsx")).status).toBe(0);
  return readFileSync(file("report.xlsx"));
}

test.each(Object.keys(REPORTS))("no chart or heading of %s is cut by a page, on Letter or A4", (name) => {
  const bytes = workbook(name);
  for (const paper of Object.values(PAPERS)) expect(parted(bytes, paper)).toEqual([]);
});

test("the paper's Summary takes one page", () => {
  workbook("the paper's example");
  convert(file, "pdf", file("report.xlsx"));
  const second = execFileSync("pdftotext", ["-f", "2", "-l", "2", file("out/report.pdf"), "-"]);
  expect(String(second)).toMatch(/^Inputs/);
});

test("without its page breaks, one would be", () => {
  const unbroken = (xml) => xml.replace(/<rowBreaks.*<\/rowBreaks>/, "");
  expect(parted(workbook("the paper's example"), PAPERS.A4, unbroken)).not.toEqual([]);
});

test("Items is printed large enough to read, with its inputs", () => {
  workbook("the tutorial's portfolio");
  convert(file, "pdf", file("report.xlsx"));
  const pages = String(execFileSync("pdftotext", ["-bbox", file("out/report.pdf"), "-"])).split("<page ");
  const items = pages.find((page) => /^[^>]*>\s*<word[^>]*>Items</.test(page));
  const [, top, bottom] = /yMin="([\d.]+)"[^>]*yMax="([\d.]+)">Strawberries</.exec(items);
  expect(bottom - top).toBeGreaterThan(8);
  expect(items).toContain(">Purchase<");
});
