import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { ptExcel, scratchFolder } from "../support/command";
import { convert } from "../support/libreoffice";

const file = scratchFolder();
const [ITEMS, SALES, QUOTES] = ["items", "sales", "quotes"].map((name) => `docs/tutorial/${name}.csv`);

test("Deliveries and Investment survive LibreOffice with their charts, and the plan is read back from its file", async () => {
  const given = [ITEMS, "--history", SALES, "--quotes", QUOTES];
  ptExcel("report", ...given, "--out", file("plan.xlsx"));
  convert(file, "xlsx", file("plan.xlsx"));
  const paths = [file("plan.xlsx"), file("out/plan.xlsx")];
  const [ours, theirs] = await Promise.all(paths.map((path) => readWorkbook(path)));
  const shown = (sheets, name) =>
    sheets
      .find(({ sheet }) => sheet === name)
      .data.flat()
      .filter((cell) => cell !== null && cell !== "")
      .map((cell) => (typeof cell === "number" ? cell.toFixed(4) : cell));
  for (const name of ["Deliveries", "Investment"]) expect(shown(theirs, name)).toEqual(shown(ours, name));
  const charts = paths.map(
    (path) =>
      Object.keys(unzipSync(readFileSync(path))).filter((part) => /charts\/chart\d+\.xml$/.test(part)).length,
  );
  expect(charts[1]).toBe(charts[0]);

  const [direct, read] = [given, [paths[1]]].map((words) =>
    JSON.parse(ptExcel("schedule", ...words, "--json").stdout).map((row) => [
      row.truck_days,
      row.shared,
      row.total.toFixed(1),
    ]),
  );
  expect(read).toEqual(direct);
});
