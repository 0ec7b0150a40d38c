// Workbooks that LibreOffice has saved read as the .xlsx that it was given.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../support/command";
import { readingOf, SAMPLE, sampleWorkbook } from "../support/workbooks";

const file = scratchFolder();

test.each(["ods", "xls", "xlsx"])(".%s, in both date systems", async (format) => {
  const sources = [
    file("1900.xlsx", sampleWorkbook("xlsx")),
    file("1904.xlsx", sampleWorkbook("xlsx", true)),
  ];
  const profile = `-env:UserInstallation=${pathToFileURL(file("profile"))}`;
  execFileSync("soffice", [
    profile,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    file("out"),
    ...sources,
  ]);
  for (const year of [1900, 1904])
    expect(await readingOf(readFileSync(file(`out/${year}.${format}`)))).toEqual(SAMPLE);
});
