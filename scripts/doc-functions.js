// The parts of docs/functions.md that come from the functions themselves: their syntax, and their examples' results.
const { readdirSync, readFileSync } = require("node:fs");
const load = require("./load");

const SHOWN = { rows: 16, columns: 9 };

/** Each function's description, syntax and arguments, from the comment that Excel's own tips are made from. */
function syntaxes() {
  const sources = readdirSync("src/functions").map((name) => readFileSync(`src/functions/${name}`, "utf8"));
  const comments = sources.join("").matchAll(/^ \* (.+)\n \* @customfunction (\w+)\n([^]*?)\): /gm);
  return Object.fromEntries(
    [...comments].map(([, description, name, rest]) => {
      const parameters = [...rest.matchAll(/@param (\S+) (.+)/g)];
      const names = parameters.map(([, word]) => (rest.includes(`...${word}`) ? `${word}...` : word));
      const list = parameters.map(([, word, text]) => `- \`${word}\`: ${text}`).join("\n");
      return [name, `${description}\n\n\`PT.${name}(${names.join(", ")})\`\n\n${list}`];
    }),
  );
}

/** A formula's result. It may hold texts, numbers, array constants, omitted arguments and calls of PT functions. */
function evaluate(formula, call) {
  const tokens = formula.match(/"(?:[^"]|"")*"|PT\.[A-Z]+\(|-?[\d.]+%?|./g).slice(1);
  const listUntil = (end) => {
    const rows = [[]];
    for (let mark = ","; mark !== end; mark = tokens.shift()) {
      if (mark === ";" && end === "}") rows.push([]);
      else if (mark !== ",") throw new Error(`${formula} has ${mark} where a comma must be.`);
      rows.at(-1).push([",", ")"].includes(tokens[0]) ? undefined : value());
    }
    if (rows.some(({ length }) => length !== rows[0].length)) throw new Error(`${formula} has ragged rows.`);
    return rows;
  };
  const value = () => {
    const token = tokens.shift();
    if (token === "{") return listUntil("}");
    if (token.startsWith("PT.")) return call(token.slice(3, -1), listUntil(")")[0]);
    if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
    if (!/\d/.test(token)) throw new Error(`${formula} has ${token} where a value must be.`);
    return token.endsWith("%") ? parseFloat(token) / 100 : Number(token);
  };
  const result = value();
  if (tokens.length > 0) throw new Error(`${formula} goes on after its end.`);
  return result;
}

function shown(cell) {
  if (typeof cell === "object") throw cell;
  if (typeof cell !== "number" || Number.isInteger(cell)) return String(cell).replace(/[|_*]/g, "\\$&");
  return Math.abs(cell) >= 1 ? cell.toFixed(2) : String(Number(Number(cell.toFixed(9)).toPrecision(3)));
}

/** As it spills from A1. */
function resultText(result, table) {
  const cells = (Array.isArray(result) ? result : [[result]]).map((row) => row.map(shown));
  if (cells.length === 1 && cells[0].length === 1) return `Result: ${cells[0][0]}`;
  const sizes = { rows: cells.length, columns: cells[0].length };
  const cut = Object.keys(SHOWN).filter((way) => sizes[way] > SHOWN[way]);
  const part = cut.map((way) => `the first ${SHOWN[way]} of ${sizes[way]} ${way}`).join(" and ");
  const rows = cells.slice(0, SHOWN.rows).map((row, index) => [index + 1, ...row.slice(0, SHOWN.columns)]);
  return `Result${part && ` (${part})`}:\n\n${table([..." ABCDEFGHI"].slice(0, rows[0].length), rows)}`;
}

/** The page with each `syntax` part filled in for its heading, and each `result` part for the formula above it. */
module.exports = function withFunctions(page, table) {
  if (!page.includes("<!-- syntax -->")) return page;
  const { CATALOGUE } = load("src/results/catalogue.ts");
  const { finish, settle } = load("src/tasks/task.ts");
  const call = (name, given) => finish(settle(CATALOGUE[name](...given)));
  const syntax = syntaxes();
  return page
    .replace(
      /^(### PT\.(\w+)\s+<!-- syntax -->)[^]*?(?=<!-- end -->)/gm,
      (_, start, name) => `${start}\n\n${syntax[name]}\n\n`,
    )
    .replace(
      /^((=PT\..+)\n```\s+<!-- result -->)[^]*?(?=<!-- end -->)/gm,
      (_, start, formula) => `${start}\n\n${resultText(evaluate(formula, call), table)}\n\n`,
    );
};
