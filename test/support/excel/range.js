import { addressOf } from "../../../src/report/kit/description";
import { HostError, invalid } from "./api";
import { localFormula } from "./languages";
import { Validation } from "./validation";

let formulasEntered = 0;

/** What a cell holds after Excel has read an entry as if it were typed. */
function typed(entry, sheet) {
  if (typeof entry !== "string") return { value: entry };
  if (entry.startsWith("'")) return { value: entry.slice(1) };
  if (/^[=+-]/.test(entry) && Number.isNaN(Number(entry))) {
    const code = entry.replace(/"(?:[^"]|"")*"/g, "");
    const texts = entry.match(/"(?:[^"]|"")*"/g) ?? [];
    if (entry.length > 8192 || texts.some((text) => text.length > 257))
      throw invalid("The formula is too long.");
    for (const [, quoted, plain] of code.matchAll(/'((?:[^']|'')+)'!|(\w+)!/g)) {
      if (!sheet.workbook.find(plain ?? quoted.replaceAll("''", "'")))
        throw invalid(`${entry} refers to a sheet that does not exist.`);
    }
    return { formula: entry, value: "#BUSY!", failed: true, entered: ++formulasEntered };
  }
  if (/^(true|false)$/i.test(entry)) return { value: entry.toLowerCase() === "true" };
  if (entry.trim() !== "" && !Number.isNaN(Number(entry))) return { value: Number(entry) };
  if (/^\d{4}-\d\d-\d\d$/.test(entry))
    return { value: Date.parse(entry) / 86_400_000 + (sheet.workbook.date1904 ? 24_107 : 25_569) };
  return { value: /^\d+[-/]\d+/.test(entry) ? 46_000 : entry };
}

export class Range {
  type = "Range";

  constructor(sheet, row, column, rows, columns) {
    if (
      row < 0 ||
      column < 0 ||
      rows < 1 ||
      columns < 1 ||
      row + rows > 1_048_576 ||
      column + columns > 16_384
    )
      throw invalid("The range is off the sheet.");
    Object.assign(this, { sheet, RowIndex: row, ColumnIndex: column, RowCount: rows, ColumnCount: columns });
    this.area = { row, column, rows, columns };
    sheet.ranges.push(this);
  }

  get Address() {
    return `${this.sheet.Name}!${addressOf(this.area)}`;
  }

  /** `pick` also gets the cell's row and column. */
  read(pick) {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, y) =>
      Array.from({ length: columns }, (_, x) =>
        pick(this.sheet.cell(row + y, column + x) ?? { value: "" }, row + y, column + x),
      ),
    );
  }

  write(entries) {
    const { row, column } = this.area;
    if (this.sheet.Protection.Protected) throw new HostError("AccessDenied", "The sheet is protected.");
    for (const line of entries) this._ValidateArraySize(entries.length, line.length);
    entries.forEach((line, y) =>
      line.forEach((entry, x) => {
        if (entry === null) throw invalid("null leaves a cell as it was, which a report never means to do.");
        this.sheet.put(row + y, column + x, typed(entry, this.sheet));
      }),
    );
  }

  get Values() {
    const { words } = this.sheet.workbook.language;
    return this.read(({ value, failed }) => (failed ? (words[value] ?? value) : value));
  }

  /** Asking for these sets the cells calculating. */
  get ValueTypes() {
    const { sheet, area } = this;
    for (let row = area.row; row < area.row + area.rows; row++) {
      for (let column = area.column; column < area.column + area.columns; column++)
        if (sheet.cell(row, column)?.entered) sheet.workbook.calculator.demand(sheet, row, column);
    }
    const types = { number: "Double", string: "String", boolean: "Boolean" };
    return this.read(({ value, failed }) =>
      failed ? "Error" : value === "" ? "Empty" : types[typeof value],
    );
  }

  set Values(entries) {
    this.write(entries);
  }

  get Formulas() {
    return this.read(({ formula, value }) => formula ?? value);
  }

  set Formulas(entries) {
    this.write(entries);
  }

  get FormulasLocal() {
    return this.read(({ formula, value }) => (formula ? localFormula(formula, this.sheet.workbook) : value));
  }

  get DataValidation() {
    const { validations } = this.sheet;
    const address = addressOf(this.area);
    if (!validations.has(address)) validations.set(address, new Validation(this));
    return validations.get(address);
  }

  Clear() {
    const { row, column, rows, columns } = this.area;
    for (const line of this.sheet.cells.slice(row, row + rows))
      for (let x = column; line && x < column + columns; x++) delete line[x];
  }

  /** A cell's own format, or else the last that was set on a range around it. */
  get NumberFormatLocal() {
    const { formatted } = this.sheet;
    const around = (y, x) =>
      formatted.findLast(
        ({ area: { row, column, rows, columns } }) =>
          y >= row && y < row + rows && x >= column && x < column + columns,
      );
    return this.read(({ format }, y, x) => format ?? around(y, x)?.format ?? "General");
  }

  /** Here the machine's own currency, whichever it is, reads as a bare $. */
  get NumberFormat() {
    const { currency } = this.sheet.workbook.language;
    return this.NumberFormatLocal.map((line) =>
      line.map((format) =>
        format.includes("[$") ? format : format.replace(`"${currency}"`, currency).replace(currency, "$"),
      ),
    );
  }

  set NumberFormat(format) {
    this.format = format;
    this.sheet.formatted.push(this);
  }

  get ColumnHidden() {
    const hidden = new Set(this.GetColumnProperties().map(({ columnHidden }) => columnHidden));
    return hidden.size > 1 ? null : hidden.has(true);
  }

  GetColumnProperties() {
    return Array.from({ length: this.ColumnCount }, (_, column) => ({
      columnHidden: Boolean(this.sheet.hiddenColumns?.includes(this.ColumnIndex + column)),
    }));
  }

  /** null if some of its rows are hidden and some are not. */
  get RowHidden() {
    const hidden = new Set(this.GetRowProperties().map(({ rowHidden }) => rowHidden));
    return hidden.size > 1 ? null : hidden.has(true);
  }

  GetRowProperties() {
    return Array.from({ length: this.RowCount }, (_, row) => ({
      rowHidden: Boolean(this.sheet.hiddenRows?.includes(this.RowIndex + row)),
    }));
  }

  /** The tests' sheets hold one block of cells. */
  GetSurroundingRegion() {
    return this.sheet.GetUsedRangeOrNullObject();
  }

  Merge() {
    if (
      this.Values.flat()
        .slice(1)
        .some((value) => value !== "")
    )
      throw invalid("Merging would lose a cell.");
  }

  GetCell(row, column) {
    return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex + column, 1, 1);
  }

  // office.js writes a large block in runs of rows, with these three.
  _ValidateArraySize(rows, columns) {
    if (rows !== this.RowCount || columns !== this.ColumnCount)
      throw invalid("The array does not match the range.");
  }

  GetRow(row) {
    return new Range(this.sheet, this.RowIndex + row, this.ColumnIndex, 1, this.ColumnCount);
  }

  GetBoundingRect(below) {
    return new Range(
      this.sheet,
      this.RowIndex,
      this.ColumnIndex,
      below.RowIndex - this.RowIndex + below.RowCount,
      this.ColumnCount,
    );
  }

  GetLastCell() {
    return this.GetCell(this.RowCount - 1, this.ColumnCount - 1);
  }

  GetUsedRangeOrNullObject() {
    const { row, column, rows, columns } = this.area;
    let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
    this.sheet.cells.forEach((line, y) =>
      line.forEach(({ value }, x) => {
        if (value === "" || y < row || y >= row + rows || x < column || x >= column + columns) return;
        [top, left, bottom, right] = [
          Math.min(top, y),
          Math.min(left, x),
          Math.max(bottom, y),
          Math.max(right, x),
        ];
      }),
    );
    return bottom < 0 ? null : new Range(this.sheet, top, left, bottom - top + 1, right - left + 1);
  }
}
