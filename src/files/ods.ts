// OpenDocument spreadsheets. SheetJS reads them too, but loses what is hidden, the formats that a whole
// column has and the value of a cell without text, and it fills in repeated cells without a limit.
import { strFromU8 } from "fflate";
import { InputError } from "../model/errors";
import { ErrorValue, UNSAVED } from "../tables/cells/cell";
import type { Parts } from "./archive";
import { OdsStyles } from "./ods-styles";
import { checkSpan, dateText, formatted, hasPassword, type Merge, type SavedSheet } from "./sheet";
import { walkXml, type Attributes, type XmlListener } from "./xml";

/** These hold text or tables that are not the sheet's cells. */
const SKIPPED = /^(draw:|office:annotation$|text:ruby-text$|table:(dde-links|tracked-changes)$)/;
const SPACES = /^text:(s|tab|line-break)$/;
const CELL = /^table:(covered-)?table-cell$/;
const ERROR = /^(#N\/A|#[A-Z/0]+[!?]|Err:\d+)$/;
const DURATION = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
const MOST_COLUMNS = 16_384;
/** A row takes as much memory as this many cells, however few it has. */
const ROW_COST = 8;

function countOf(attributes: Attributes, name: string): number {
  const count = Number(attributes[`table:number-${name}`] ?? 1);
  if (!Number.isInteger(count) || count < 1) throw new Error(`it has ${count} for ${name}`);
  return count;
}

const isHidden = (attributes: Attributes): boolean =>
  (attributes["table:visibility"] ?? "visible") !== "visible";

function daysIn(duration = ""): number {
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = 0] = DURATION.exec(duration) ?? [];
  return sign === undefined
    ? NaN
    : Number(`${sign}1`) * (+days + +hours / 24 + +minutes / 1440 + +seconds / 86_400);
}

/** `text` is what the cell shows, and undefined if it has no paragraph. */
function valueOf(cell: Attributes, text: string | undefined, format: () => string | undefined): unknown {
  const type = cell["office:value-type"];
  const isFormula = cell["table:formula"] !== undefined;
  // Some programs save a formula that has failed as the number 0.
  if (type === "error" || cell["calcext:value-type"] === "error" || (isFormula && ERROR.test(text ?? "")))
    return new ErrorValue(text?.startsWith("#") ? text : "#VALUE!");
  const saved = cell["office:value"];
  const missing = isFormula ? UNSAVED : text;
  switch (type) {
    case "float":
    case "percentage":
    case "currency": {
      // A program that cannot calculate writes 0 for a formula, and nothing to show.
      if (!saved || (isFormula && Number(saved) === 0 && text === undefined)) return missing;
      const plain = {
        float: "General",
        percentage: "0.00%",
        currency: `0.00" ${cell["office:currency"] ?? ""}"`,
      };
      return formatted(Number(saved), format() ?? plain[type]);
    }
    case "date":
      return dateText(cell["office:date-value"] ?? "") || missing;
    case "time":
      return daysIn(cell["office:time-value"]);
    case "boolean":
      return /^(true|1)$/i.test(cell["office:boolean-value"] ?? "");
    default:
      return cell["office:string-value"] ?? text ?? missing;
  }
}

/** One sheet, as its columns, rows and cells go by. A repeat costs nothing unless it has a value. */
class Table {
  private readonly cells: unknown[][] = [];
  private readonly merges: Merge[] = [];
  private readonly columns: Attributes[] = [];
  private readonly hiddenRuns: [first: number, count: number][] = [];
  private rowAttributes: Attributes = {};
  private line: unknown[] = [];
  private row = 0;
  private rows = 1;
  private column = 0;
  private width = ROW_COST;

  /** Since a few bytes can repeat a cell millions of times, the sheets share one limit. */
  constructor(
    private readonly attributes: Attributes,
    private readonly styles: OdsStyles,
    private readonly spanBefore: number,
  ) {}

  get span(): number {
    return this.spanBefore + this.cells.length * this.width;
  }

  addColumns(attributes: Attributes): void {
    const end = Math.min(this.columns.length + countOf(attributes, "columns-repeated"), MOST_COLUMNS);
    while (this.columns.length < end) this.columns.push(attributes);
  }

  startRow(attributes: Attributes): void {
    this.rowAttributes = attributes;
    [this.line, this.column, this.rows] = [[], 0, countOf(attributes, "rows-repeated")];
    if (isHidden(attributes)) this.hiddenRuns.push([this.row, this.rows]);
  }

  addCells(cell: Attributes, text: string | undefined): void {
    const { row, rows, column: first } = this;
    this.column += countOf(cell, "columns-repeated");
    if (valueOf(cell, text, () => undefined) === undefined) return;
    this.width = Math.max(this.width, this.column);
    checkSpan(this.spanBefore + (row + rows) * this.width);
    const inherited = "table:default-cell-style-name";
    for (let column = first; column < this.column; column++) {
      const style =
        cell["table:style-name"] ?? this.rowAttributes[inherited] ?? this.columns[column]?.[inherited];
      this.line[column] = valueOf(cell, text, () => this.styles.formatOf(style));
    }
    const [down, across] = [countOf(cell, "rows-spanned"), countOf(cell, "columns-spanned")];
    if (down * across > 1)
      this.merges.push({ s: { r: row, c: first }, e: { r: row + rows + down - 2, c: first + across - 1 } });
  }

  endRow(): void {
    if (this.line.length > 0)
      for (let step = 0; step < this.rows; step++) this.cells[this.row + step] = this.line;
    this.row += this.rows;
  }

  finished(): SavedSheet {
    const { cells, merges, attributes } = this;
    return {
      name: attributes["table:name"] ?? "",
      hidden: this.styles.hidesSheet(attributes["table:style-name"]),
      cells,
      merges,
      hiddenRows: this.hiddenRuns.flatMap(([first, count]) =>
        Array.from({ length: Math.min(count, cells.length - first) }, (_, step) => first + step),
      ),
      hiddenColumns: this.columns
        .slice(0, this.width)
        .flatMap((column, index) => (isHidden(column) ? [index] : [])),
    };
  }
}

class Content implements XmlListener {
  readonly sheets: SavedSheet[] = [];
  isSpreadsheet = false;
  private table?: Table;
  private span = 0;
  private date1904 = false;
  private cell: Attributes = {};
  private shown?: string;
  private inParagraph = false;

  constructor(private readonly styles: OdsStyles) {}

  open(name: string, attributes: Attributes): void {
    if (name === "office:spreadsheet") this.isSpreadsheet = true;
    else if (!this.isSpreadsheet) this.styles.open(name, attributes);
    else if (name === "table:null-date") this.date1904 = attributes["table:date-value"] === "1904-01-01";
    else if (name === "table:table") this.table = new Table(attributes, this.styles, this.span);
    else if (name === "table:table-column") this.table?.addColumns(attributes);
    else if (name === "table:table-row") this.table?.startRow(attributes);
    else if (CELL.test(name)) [this.cell, this.shown] = [attributes, undefined];
    else if (SPACES.test(name)) this.text(name === "text:line-break" ? "\n" : " ");
    else if (name === "text:p") {
      this.shown = this.shown === undefined ? "" : `${this.shown}\n`;
      this.inParagraph = true;
    }
  }

  text(text: string): void {
    if (this.inParagraph) this.shown += text;
    else this.styles.text(text);
  }

  close(name: string): void {
    if (!this.isSpreadsheet) this.styles.close(name);
    else if (name === "text:p") this.inParagraph = false;
    else if (CELL.test(name)) this.table?.addCells(this.cell, this.shown);
    else if (name === "table:table-row") this.table?.endRow();
    else if (name === "table:table" && this.table) {
      this.sheets.push({ ...this.table.finished(), date1904: this.date1904 });
      this.span = this.table.span;
    }
  }
}

export function odsSheets(parts: Parts): SavedSheet[] {
  const manifest = parts["META-INF/manifest.xml"] as Uint8Array | undefined;
  if (manifest && strFromU8(manifest).includes(":encryption-data")) throw hasPassword();
  const styles = new OdsStyles();
  if (parts["styles.xml"]?.length) walkXml(parts["styles.xml"], styles);
  const content = new Content(styles);
  walkXml(parts["content.xml"], content, SKIPPED);
  if (!content.isSpreadsheet)
    throw new InputError(
      "The file is an OpenDocument file, but no spreadsheet. Save the table as .ods, .xlsx or CSV.",
    );
  return content.sheets;
}
