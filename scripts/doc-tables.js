// The tables of inputs and fields in docs/functions.md, from the declarations that the code uses.
const load = require("./load");

function table(header, rows) {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

module.exports = function withTables(text) {
  const { INPUTS, ALLOWED_TEXT } = load("src/model/inputs.ts");
  const { FIELD } = load("src/analysis/fields.ts");
  const tables = {
    inputs: table(
      ["Symbol", "Name", "Unit", "Allowed", "If absent", "Meaning"],
      INPUTS.map(({ key, name, unit, allowed, ifAbsent = "error", help }) => [
        `\`${key}\``,
        name,
        unit,
        ALLOWED_TEXT[allowed],
        ifAbsent,
        help,
      ]),
    ),
    fields: table(
      ["Field", "Header", "Meaning"],
      Object.entries(FIELD).map(([key, { header, meaning }]) => [`\`${key}\``, header, meaning]),
    ),
  };
  return text.replace(
    /<!-- (\w+) -->[^]*?<!-- end -->/g,
    (_, name) => `<!-- ${name} -->\n\n${tables[name]}\n\n<!-- end -->`,
  );
};

if (require.main === module) {
  const { readFileSync, writeFileSync } = require("node:fs");
  writeFileSync("docs/functions.md", module.exports(readFileSync("docs/functions.md", "utf8")));
}
