// As much calculation as following a figure needs: our functions, references, constants and BUILT_IN.
// Any other formula stays busy. To spare the tests' time, a cell is calculated only once it is asked about.
import { errorValue } from "./functions";

const CALL = /^([A-Z.]+)\((.*)\)$/s;
const REFERENCE = /^(?:'((?:[^']|'')+)'!|(\w+)!)?\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?$/;
const NEVER = new Promise(() => {});

const BUILT_IN = {
  IF: (condition, yes, no) => (condition.error ? condition : condition ? yes : no),
  ISERROR: (value) => Boolean(value.error),
  ISBLANK: (value) => value === "",
  NA: () => ({ error: "#N/A" }),
  // Reports use it with one criterion, which any number meets.
  SUMIF: (among, _, values = among) => {
    const [tested, added] = [among, values].map((range) => [range].flat(2));
    return tested.reduce((sum, cell, index) => sum + (typeof cell === "number" ? added[index] : 0), 0);
  },
};

const columnOf = (letters) =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;

/** The arguments of a call, or undefined if its brackets do not belong together. */
function split(list) {
  const parts = [""];
  let depth = 0;
  for (const token of list.match(/"[^"]*"|'[^']*'|./gs) ?? []) {
    depth += Number("({".includes(token)) - Number(")}".includes(token));
    if (depth < 0) return undefined;
    if (token === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return list === "" ? [] : parts;
}

/** An error is `{ error }` while it is calculated with, and a marked text in a cell. */
function stored(value) {
  const code = value.error ?? value.code;
  return code ? { value: code, failed: true } : { value };
}

function sent(value) {
  if (Array.isArray(value)) return value.map(sent);
  const code = value?.error ?? value?.code;
  return code ? errorValue(code) : value;
}

export class Calculator {
  /** Excel on the web is reported to give a function no more. */
  mostCells = 10_000;
  /** Excel on the web once gave a function only the first value of a call inside it. */
  nestsFirstValueOnly = false;

  constructor(workbook, functions) {
    Object.assign(this, { workbook, functions });
  }

  /** Calculates a cell, or else the formulas above and to the left of it, any of which may spill into it. */
  async demand(sheet, row, column) {
    for (let y = row; y >= 0 && !(y < row && sheet.cell(row, column)); y--) {
      for (let x = column; x >= 0; x--) {
        const cell = sheet.cell(y, x);
        if (cell?.entered) await (cell.calculated ??= this.calculate(sheet, y, x));
        if (sheet.cell(row, column)) return;
      }
    }
  }

  async calculate(sheet, row, column) {
    const cell = sheet.cell(row, column);
    const result = await this.evaluate(cell.formula.slice(1), sheet, cell.entered);
    const table = Array.isArray(result) ? result : [[result === "" ? 0 : result]];
    const places = table.flatMap((line, y) => line.map((value, x) => [row + y, column + x, value]));
    const blocked = places.slice(1).some(([y, x]) => (sheet.cell(y, x)?.value ?? "") !== "");
    Object.assign(cell, { failed: false }, stored(blocked ? { error: "#SPILL!" } : table[0][0]));
    for (const [y, x, value] of blocked ? [] : places.slice(1))
      (sheet.cells[y] ??= [])[x] = { ...stored(value), from: cell.entered };
  }

  /** In manual calculation a formula is calculated once, as it is entered, and so sees nothing that came later. */
  async read(sheet, row, column, entered) {
    await this.demand(sheet, row, column);
    const cell = sheet.cell(row, column) ?? { value: "" };
    if (this.workbook.Application.CalculationMode === "Manual" && (cell.entered ?? cell.from) > entered)
      return "";
    return cell.failed ? { error: cell.value } : cell.value;
  }

  async evaluate(text, sheet, entered = Infinity) {
    if (text === "") return null;
    if (/^"(?:[^"]|""|"&")*"$/.test(text))
      return text.slice(1, -1).replace(/""|"&"/g, (mark) => (mark === '""' ? '"' : ""));
    if (!Number.isNaN(Number(text))) return Number(text);
    if (REFERENCE.test(text)) {
      const [, quoted, plain, left, top, right = left, bottom = top] = REFERENCE.exec(text);
      const name = plain ?? quoted?.replaceAll("''", "'");
      const owner = name ? this.workbook.find(name) : sheet;
      const rows = [];
      for (let row = top - 1; row < bottom; row++) {
        rows.push([]);
        for (let column = columnOf(left); column <= columnOf(right); column++)
          rows.at(-1).push(await this.read(owner, row, column, entered));
      }
      return text.includes(":") ? rows : rows[0][0];
    }
    const [, name, list = ")"] = CALL.exec(text) ?? [];
    const parts = split(list);
    if (!parts || !(name in BUILT_IN || name.startsWith("PT."))) return NEVER;
    const given = await Promise.all(parts.map((part) => this.evaluate(part, sheet, entered)));
    if (name in BUILT_IN) return BUILT_IN[name](...given);
    const isCut = (index) => this.nestsFirstValueOnly && parts[index].startsWith("PT.");
    return this.call(
      name.slice(3),
      given.map((value, index) => (isCut(index) ? [value].flat(2)[0] : value)),
    );
  }

  call(name, given) {
    if (!this.functions.registered.has(name) || this.workbook.language.refusesFunctions)
      return { error: "#NAME?" };
    if (given.flat(2).length > this.mostCells) return { error: "#CALC!" };
    return this.functions.call(name, ...given.map(sent));
  }
}
