import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

import { PT } from "./support/functions";

const INDEX = (table, row, column) => table[row - 1][column - 1];

test("the tables of inputs and fields are current", () => {
  const script =
    'process.stdout.write(require("./scripts/doc-tables")(fs.readFileSync("docs/functions.md", "utf8")))';
  const squeezed = (text) => text.replace(/[ -]+/g, "");
  expect(squeezed(readFileSync("docs/functions.md", "utf8"))).toBe(
    squeezed(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })),
  );
});

test("the worked examples give the figures beside them", () => {
  const scenario = PT.SET(PT.EXAMPLE(), "accounting", "cash", "t1", "none");
  const examples = [...readFileSync("docs/beyond-the-paper.md", "utf8").matchAll(/^=(\S+) +(\d+\.(\d+))/gm)];
  expect([scenario.length, examples.length]).toEqual([15, 12]);
  for (const [, formula, figure, decimals] of examples) {
    const code = formula.replace("A1:B15", "scenario").replace("{", "[[").replace("}", "]]");
    const result = new Function("PT", "INDEX", "scenario", `return ${code}`)(PT, INDEX, scenario);
    expect(`${formula} ${Number(result).toFixed(decimals.length)}`).toBe(`${formula} ${figure}`);
  }
});

test.each([
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
])("every link in %s leads somewhere", (page) => {
  for (const [, target, anchor] of readFileSync(page, "utf8").matchAll(
    /\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g,
  )) {
    const path = join(dirname(page), target);
    expect(existsSync(path) && path).toBe(path);
    if (anchor)
      expect(readFileSync(path, "utf8").toLowerCase()).toContain(`# ${anchor.replaceAll("-", " ")}\n`);
  }
});
