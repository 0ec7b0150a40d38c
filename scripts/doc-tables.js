// The parts of the docs that come from declarations in the code: tables, and the tutorial's files.
const Papa = require("papaparse");
const withFunctions = require("./doc-functions");
const load = require("./load");

const PAGES = ["docs/functions.md", "docs/own-data.md", "docs/schedule.md"];

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const code = (key) => `\`${key}\``;

/** A table of symbols. Seven rows from Monday to Sunday become one. */
function bySymbol(header, rows) {
  const folded = rows.flatMap(([key, name, ...rest]) => {
    if (/^(d_)?(tue|wed|thu|fri|sat|sun)$/.test(key)) return [];
    return /^(d_)?mon$/.test(key)
      ? [[`${code(key)} to ${code(key.replace("mon", "sun"))}`, name.replace("Monday", "Weekday"), ...rest]]
      : [[code(key), name, ...rest]];
  });
  return table(header, folded);
}

function tables() {
  const { INPUTS, RANGES } = load("src/model/inputs.ts");
  const { FIGURES } = load("src/model/figures.ts");
  const { FIELD } = load("src/analysis/fields.ts");
  const { TODAY_FIELD } = load("src/analysis/gains.ts");
  const { listOf } = load("src/model/errors.ts");
  const voice = new (load("src/report/kit/wording.ts").Voice)({ period: "period", currency: "$" });
  // The pages say once which fields come on request, and that amounts are per period.
  const meaningOf = ({ header, meaning }) =>
    meaning === "Per period" ? header : `${header}: ${meaning[0].toLowerCase()}${meaning.slice(1)}`;
  const fields = (declared, describe = meaningOf) =>
    bySymbol(
      ["Field", "Meaning"],
      Object.entries(declared)
        .filter(([, { meaning }]) => meaning)
        .map(([key, field]) => [key, describe(field).replace(". Only on request.", "")]),
    );
  const named = (name, unit) =>
    ["text", "multiplier", "paper or cash"].includes(unit) || name.toLowerCase().includes(unit)
      ? name
      : `${name} (${unit})`;
  const inputs = (declared) =>
    bySymbol(
      ["Symbol", "Name", "Meaning"],
      declared.map(({ key, name, unit, help }) => [key, named(name, voice.unit(unit)), help]),
    );
  const figures = (...groups) => inputs(FIGURES.filter(({ group }) => groups.includes(group)));
  const those = (test) =>
    listOf(
      INPUTS.filter(test).map(({ key }) => code(key)),
      "and",
    );
  const rule = (kind) => `${those(({ allowed }) => allowed === kind)} must be ${RANGES[kind].text}`;
  const optional = those(({ ifAbsent }) => ifAbsent !== undefined);
  const defaults = INPUTS.filter(({ key }) => ["kappa", "accounting"].includes(key)).map(
    ({ key, ifAbsent }) => `${code(key)} is ${ifAbsent}`,
  );
  return {
    inputs: `${inputs(INPUTS)}

${rule("positive")}; ${rule("share")}; and the other numbers ${RANGES.nonNegative.text}. You may leave out ${optional}. By default ${listOf(defaults, "and")}.`,
    fields: fields(FIELD),
    today: fields(TODAY_FIELD, ({ meaning }) => meaning),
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
    withFunctions(text, table).replace(
      /<!-- (?!syntax|result|end)(\w+) -->[^]*?<!-- end -->/g,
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
