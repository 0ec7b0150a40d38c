import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { readRows } from "../../src";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { across, CASH } from "../support/scenarios";

const file = scratchFolder();
const NAMES = ["Crème fraîche", "=1+1", "00123"];
const TEXT = csv(across(...NAMES.map((item) => ({ item, ...CASH }))));
const items = file("items.csv", TEXT);

test("--out writes what a pipe gets as a .csv with a byte-order mark", () => {
  const out = file("out.csv");
  expect(ptExcel("solve", items, "--out", out).stdout).toBe(`Wrote ${out}: 3 items.\n`);
  const written = readFileSync(out, "utf8");
  expect(written).toBe(`\uFEFF${ptExcel("solve", items).stdout.replace(/\n/g, "\r\n")}`);
  expect(written).toMatch(/\r\nCrème fraîche,.*\r\n"'=1\+1",/);
});

test("--out writes a workbook in which names are text and figures are numbers", async () => {
  ptExcel("solve", items, "--out", file("out.xlsx"));
  const [header, ...rows] = (await readRows(readFileSync(file("out.xlsx")))).head;
  expect(rows.map(([name]) => name)).toEqual(NAMES);
  expect(rows[0][header.indexOf("total")]).toBe(
    JSON.parse(ptExcel("solve", items, "--json").stdout)[0].total,
  );
});

test("--out never replaces an input, under any name or option", () => {
  symlinkSync(items, file("link.csv"));
  for (const words of [
    ["solve", file("link.csv"), "--out", items],
    ["schedule", file("other.csv", TEXT), "--quotes", items, "--out", items],
  ])
    expect(ptExcel(...words)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("is the input file"),
    });
  expect(readFileSync(items, "utf8")).toBe(TEXT);
});

test("--out says which endings it takes", () =>
  expect(ptExcel("fit", items, "--out", file("out.txt")).stderr).toContain("must end in .csv or .xlsx"));

test("report reads its items from a pipe", () => {
  const line = 'cat "$1" | "$0" lib/cli.js report /dev/stdin --out "$2"';
  const { stdout } = spawnSync("sh", ["-c", line, process.execPath, items, file("piped.xlsx")], {
    encoding: "utf8",
  });
  expect(stdout).toMatch(/^Wrote .*Items/);
});
