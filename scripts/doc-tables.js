// The parts of the docs that come from declarations in the code: tables, and the tutorial's files.
const Papa = require("papaparse");
const load = require("./load");

const PAGES = ["docs/functions.md", "docs/own-data.md", "docs/schedule.md"];

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function tables() {
  const { INPUTS, ALLOWED_TEXT } = load("src/model/inputs.ts");
  const { FIGURES } = load("src/model/figures.ts");
  const { FIELD } = load("src/analysis/fields.ts");
  const { TODAY_FIELD } = load("src/analysis/gains.ts");
  const voice = new (load("src/report/kit/wording.ts").Voice)({ period: "period", currency: "$" });
  const fields = (declared) =>
    table(
      ["Field", "Header", "Meaning"],
      Object.entries(declared)
        .filter(([, { meaning }]) => meaning)
        .map(([key, { header, meaning }]) => [`\`${key}\``, header, meaning]),
    );
  const figures = (...groups) =>
    table(
      ["Symbol", "Name", "Unit", "Meaning"],
      FIGURES.filter(({ group }) => groups.includes(group)).map(({ key, name, unit, help }) => [
        `\`${key}\``,
        name,
        voice.unit(unit),
        help,
      ]),
    );
  return {
    inputs: table(
      ["Symbol", "Name", "Unit", "Allowed", "If absent", "Meaning"],
      INPUTS.map(({ key, name, unit, allowed, ifAbsent = "error", help }) => [
        `\`${key}\``,
        name,
        voice.unit(unit),
        ALLOWED_TEXT[allowed],
        ifAbsent,
        help,
      ]),
    ),
    fields: fields(FIELD),
    today: fields(TODAY_FIELD),
    schedule: fields(load("src/results/schedule-fields.ts").SCHEDULE_FIELD),
    figures: figures("Today", "Labels"),
    store: figures("Store", "Truck"),
  };
}

/** Each generated file's path and content. */
module.exports = function generated() {
  const { readFileSync } = require("node:fs");
  const { sampleItems, sampleQuotes } = load("src/plan/sample/items.ts");
  const { sampleSales } = load("src/plan/sample/sales.ts");
  const current = tables();
  const withTables = (text) =>
    text.replace(
      /<!-- (\w+) -->[^]*?<!-- end -->/g,
      (_, name) => `<!-- ${name} -->\n\n${current[name]}\n\n<!-- end -->`,
    );
  const csv = (rows) => `${Papa.unparse(rows, { newline: "\n" })}\n`;
  return {
    ...Object.fromEntries(PAGES.map((page) => [page, withTables(readFileSync(page, "utf8"))])),
    "docs/tutorial/items.csv": csv(sampleItems()),
    "docs/tutorial/quotes.csv": csv(sampleQuotes()),
    "docs/tutorial/sales.csv": csv(sampleSales()),
  };
};

if (require.main === module)
  for (const [path, content] of Object.entries(module.exports()))
    require("node:fs").writeFileSync(path, content);
