import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import readWorkbook from "read-excel-file/node";
import { scratchFolder } from "./support/command";
import { PT } from "./support/functions";

const INDEX = (table, row, column) => table[row - 1][column - 1];

test("the generated tables and the tutorial's files are current", () => {
  const script = 'process.stdout.write(JSON.stringify(require("./scripts/doc-tables")()))';
  const squeezed = (text) => text.replace(/ +|-{3,}/g, "");
  const generated = Object.entries(
    JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" })),
  );
  expect(generated.length).toBeGreaterThan(3);
  for (const [path, content] of generated)
    expect(squeezed(readFileSync(path, "utf8"))).toBe(squeezed(content));
});

// The test above runs every example, and holds the results that the page shows.
test.each(Object.keys(PT))("PT.%s has an entry with its syntax, and an example with its result", (name) => {
  const entries = readFileSync("docs/functions.md", "utf8").split(/^##+ /m);
  const entry = entries.find((text) => text.startsWith(`PT.${name}\n`));
  expect(entry).toMatch(new RegExp(`<!-- syntax -->[^<]+\`PT.${name}\\(.+\\)\`\n\n- `));
  const [, formula] = /^=(.+)\n```\n\n<!-- result -->\n\nResult/m.exec(entry);
  expect(formula.startsWith(`PT.${name}(`)).toBe(true);
});

const scratch = scratchFolder();

test("the tutorial's commands run, and give the figures that it quotes", async () => {
  const page = readFileSync("docs/tutorial.md", "utf8");
  cpSync("docs/tutorial", scratch(""), { recursive: true });
  const commands = [...page.matchAll(/^pt-excel (.*)$/gm)].map(([, line]) =>
    line.match(/"[^"]*"|'[^']*'|\S+/g).map((word) => word.replace(/^["']|["']$/g, "")),
  );
  expect(commands.length).toBeGreaterThan(2);
  const printed = commands.map((words) =>
    execFileSync(process.execPath, [resolve("lib/cli.js"), ...words], {
      cwd: scratch(""),
      encoding: "utf8",
      stdio: "pipe",
    }),
  );
  const sheets = await readWorkbook(scratch("plan.xlsx"));
  const numbers = printed.join().replace(/\d+\.\d{3,}/g, (number) => Number(number).toFixed(2));
  const everything = `${numbers} ${sheets.flatMap(({ data }) => data.flat()).join(" ")}`;
  const quoted = [...page.matchAll(/^> (.+)$|\*\*([^*]+)\*\*/gm)].map(([, line, figure]) => line ?? figure);
  expect(quoted.length).toBeGreaterThan(3);
  expect(quoted.filter((text) => !everything.includes(text))).toEqual([]);
});

test("the README's formulas give the results that it shows", () => {
  const page = readFileSync("README.md", "utf8");
  const resultOf = (formula) => new Function("PT", `return ${formula}`)(PT);
  const [, best, table] = /`=(PT\.OPTIMIZE\S+)`.*\n\n((?:\|.*\n)+)/.exec(page);
  const [header, , row] = table.split("\n").map((line) => line.split(/\s*\|\s*/).slice(1, -1));
  const [names, values] = resultOf(best);
  expect([header, row]).toEqual([names, values.map((value) => value.toFixed(2))]);
  const [, own, profit] = /`=(PT\.TPS\S+)` is \*\*([\d.]+)\*\*/.exec(page);
  expect(Number(resultOf(own)).toFixed(2)).toBe(profit);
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

const anchorsIn = (path) =>
  [...readFileSync(path, "utf8").matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each([
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
])("every link in %s leads somewhere", (page) => {
  for (const [, target, anchor] of readFileSync(page, "utf8").matchAll(
    /\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g,
  )) {
    const path = target ? join(dirname(page), target) : page;
    expect(existsSync(path) && path).toBe(path);
    if (anchor) expect(anchorsIn(path)).toContain(anchor);
  }
});
