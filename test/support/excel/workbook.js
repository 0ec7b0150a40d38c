// The state of the stand-in for Excel. Members in PascalCase are those that office.js asks for.
import { HostError, invalid } from "./api";
import { Calculator } from "./calculator";
import { LANGUAGES } from "./languages";
import { Range } from "./range";

let lastId = 0;

/** Like Excel, it starts with a series guessed from its range. */
function newChart(charts, chartType, source) {
  const items = [];
  const Add = (Name) => {
    const series = {
      type: "ChartSeries",
      Name,
      SetValues: (range) => void (series.y = range),
      SetXAxisValues: (range) => void (series.x = range),
      Delete: () => void items.splice(items.indexOf(series), 1),
    };
    items.push(series);
    return series;
  };
  Add("Series1").SetValues(source);
  return {
    type: "Chart",
    Delete() {
      charts.splice(charts.indexOf(this), 1);
    },
    chartType,
    Id: `{chart-${++lastId}}`,
    /** Where a bar chart's value axis lies: at its first category, unless it is told to cross at the last. */
    get valueAxisSide() {
      const { ReversePlotOrder = false, Position } = this.Axes.CategoryAxis;
      return ReversePlotOrder === (Position === "Maximum") ? "bottom" : "top";
    },
    Series: { type: "ChartSeriesCollection", items, Add, GetItemAt: (index) => items[index] },
  };
}

class Worksheet {
  type = "Worksheet";
  Id = `{sheet-${++lastId}}`;
  Protection = { type: "WorksheetProtection", Protected: false };
  Visibility = "Visible";
  Tables = {
    type: "TableCollection",
    items: [],
  };
  cells = [];
  /** Every range that was asked for, with whatever was set on it. */
  ranges = [];
  /** Those that were given a number format, in order. */
  formatted = [];
  /** The validation of each range that has one, by its address. */
  validations = new Map();
  writes = 0;
  charts = [];
  Charts = {
    type: "ChartCollection",
    items: this.charts,
    Add: (chartType, source) => this.charts[this.charts.push(newChart(this.charts, chartType, source)) - 1],
    GetItem: (id) => this.charts.find(({ Id }) => Id === id),
  };

  constructor(workbook, name) {
    this.workbook = workbook;
    this.Name = name;
  }

  get Name() {
    return this.name;
  }

  set Name(name) {
    this.workbook.checkStructure();
    if (!/^[^:\\/?*[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name))
      throw invalid(`"${name}" cannot name a sheet.`);
    if (this.workbook.find(name))
      throw new HostError("ItemAlreadyExists", "A resource with the same name already exists.");
    this.name = name;
  }

  set Position(position) {
    const { sheets } = this.workbook;
    sheets.splice(position, 0, ...sheets.splice(sheets.indexOf(this), 1));
  }

  cell(row, column) {
    return this.cells[row]?.[column];
  }

  put(row, column, cell) {
    (this.cells[row] ??= [])[column] = cell;
    this.writes++;
  }

  /** Fills the sheet as a user or a saved file would have: with values, or with `{ formula, value }`. */
  fill(rows) {
    this.cells = rows.map((line) => line.map((cell) => (typeof cell === "object" ? cell : { value: cell })));
    return this;
  }

  addTable(Name, indexes, ShowTotals = false) {
    const GetRange = () => new Range(this, ...indexes);
    this.Tables.items.push({ type: "Table", Id: `{table-${++lastId}}`, Name, ShowTotals, GetRange });
  }

  row(label) {
    return this.cells.find((line) => line?.[0]?.value === label);
  }

  GetRangeByIndexes(...indexes) {
    return new Range(this, ...indexes);
  }

  GetUsedRangeOrNullObject() {
    return new Range(this, 0, 0, 1_048_576, 16_384).GetUsedRangeOrNullObject();
  }

  Activate() {
    this.workbook.active = this;
  }

  Delete() {
    this.workbook.checkStructure();
    this.workbook.sheets.splice(this.workbook.sheets.indexOf(this), 1);
  }
}

export class Workbook {
  type = "Workbook";
  sheets = [];
  language = LANGUAGES.English;
  date1904 = false;
  Functions = {
    type: "Functions",
    Date: (year, month, day) => ({
      type: "FunctionResult",
      Value: Date.UTC(year, month - 1, day) / 86_400_000 + (this.date1904 ? 24_107 : 25_569),
    }),
  };
  Protection = { type: "WorkbookProtection", Protected: false };
  /** office.js asks the workbook for a sheet's Table. */
  Tables = {
    type: "TableCollection",
    GetItem: (id) => this.sheets.flatMap(({ Tables }) => Tables.items).find(({ Id }) => Id === id),
  };
  Worksheets = {
    type: "WorksheetCollection",
    items: this.sheets,
    Add: (name) => this.sheets[this.sheets.push(new Worksheet(this, name)) - 1],
    GetActiveWorksheet: () => this.active,
    GetItem: (key) => {
      const sheet = this.find(key);
      if (!sheet) throw new HostError("ItemNotFound", "The requested resource doesn't exist.");
      return sheet;
    },
  };

  constructor(functions) {
    this.calculator = new Calculator(this, functions);
    const workbook = this;
    this.Application = {
      type: "Application",
      CalculationMode: "Automatic",
      get DecimalSeparator() {
        return workbook.language.decimal;
      },
      get CultureInfo() {
        return { type: "CultureInfo", Name: workbook.language.locale };
      },
    };
    this.active = this.Worksheets.Add("Sheet1");
  }

  get names() {
    return this.sheets.map(({ Name }) => Name);
  }

  find(key) {
    return this.sheets.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase());
  }

  checkStructure() {
    if (this.Protection.Protected)
      throw new HostError("AccessDenied", "The workbook's structure is protected.");
  }

  /** Unless a test says otherwise, whole columns are selected, as people often do. */
  GetSelectedRange() {
    return new Range(this.active, ...(this.active.selected ?? [0, 0, 1_048_576, 50]));
  }
}
