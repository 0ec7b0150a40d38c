import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { mapTask, runTask, type Control } from "../../tasks/task";
import { repairedFormula } from "../repair";
import {
  area,
  type Area,
  type Block,
  type Place,
  type Report,
  type Sheet,
} from "../../report/kit/description";
import { cellOf, isEmptyRow } from "../../tables/cells/cell";
import { HEAD, nothingSelected, SEARCHED, type Workbook } from "../workbook";
import type {
  HostFacts,
  Inspection,
  Renaming,
  Repairs,
  Selection,
  Shown,
  TableHead,
  TableName,
} from "../workbook";
import { chartsOn } from "./charts";
import { finishSheet } from "./finish";
import { cellData, sheetData } from "./sheet-data";
import { tableIn, usedArea, valuesIn } from "./values";

/** The spreadsheet of the preview. */
export class UniverWorkbook implements Workbook {
  constructor(
    private readonly api: FUniver,
    private readonly version: string,
    readonly download: Workbook["download"],
  ) {}

  private get workbook(): NonNullable<ReturnType<FUniver["getActiveWorkbook"]>> {
    const workbook = this.api.getActiveWorkbook();
    if (!workbook) throw new Error("The spreadsheet has not loaded. Reload the page.");
    return workbook;
  }

  private sheetNamed(name: string): FWorksheet {
    const worksheet = this.workbook.getSheetByName(name);
    if (!worksheet) throw new Error(`The sheet ${name} has been renamed or deleted.`);
    return worksheet;
  }

  async sheetNames(): Promise<string[]> {
    return this.workbook.getSheets().map((sheet) => sheet.getSheetName());
  }

  async readCorners(only?: readonly string[]): ReturnType<Workbook["readCorners"]> {
    await this.commitEdit();
    return this.workbook
      .getSheets()
      .filter((sheet) => only?.includes(sheet.getSheetName()) ?? true)
      .map((sheet) => ({ name: sheet.getSheetName(), cells: valuesIn(sheet, SEARCHED) }));
  }

  async readSelection(): Promise<Selection> {
    await this.commitEdit();
    const worksheet = this.workbook.getActiveSheet();
    const range = worksheet.getActiveRange();
    if (!range) throw nothingSelected();
    const used = usedArea(worksheet);
    const [row, column] = [range.getRow(), range.getColumn()];
    const selected =
      range.getHeight() * range.getWidth() === 1
        ? used
        : area(
            row,
            column,
            Math.min(range.getHeight(), used.rows - row),
            Math.min(range.getWidth(), used.columns - column),
          );
    const selection = tableIn(worksheet, selected);
    if (selection.cells.every(isEmptyRow)) throw nothingSelected();
    return selection;
  }

  async findTables(): Promise<TableHead[]> {
    await this.commitEdit();
    return this.workbook.getSheets().flatMap((worksheet) => {
      const { rows, columns } = usedArea(worksheet);
      const corner = area(0, 0, Math.min(rows, HEAD.rows), Math.min(columns, HEAD.columns));
      const [name, head] = [worksheet.getSheetName(), tableIn(worksheet, corner).cells];
      return worksheet.isSheetHidden() || head.every(isEmptyRow) ? [] : { name, sheet: name, head };
    });
  }

  async readTable({ name, sheet }: TableName): Promise<Selection> {
    await this.commitEdit();
    const worksheet = this.sheetNamed(sheet);
    return { ...tableIn(worksheet, usedArea(worksheet)), table: name };
  }

  async addReport({ sheets }: Report, control?: Control): Promise<string[]> {
    await this.commitEdit();
    const { workbook } = this;
    const styles = workbook.getWorkbook().getStyles();
    const dataOf = (sheet: Sheet): ReturnType<typeof sheetData> =>
      sheetData(sheet, (style) => styles.setValue(style) as string);
    const data = await runTask(mapTask(sheets, dataOf), control);
    if (sheets.some(({ name }) => workbook.getSheetByName(name)))
      throw new Error("A sheet name has just been taken. Try again.");
    const added: FWorksheet[] = [];
    try {
      sheets.forEach(({ name }, index) =>
        added.push(workbook.insertSheet(name, { index, sheet: data[index] })),
      );
      sheets.forEach((sheet, index) => finishSheet(this.api, added[index], sheet));
      workbook.setActiveSheet(added[0]);
      return [];
    } catch (error) {
      for (const worksheet of added) workbook.deleteSheet(worksheet);
      throw error;
    }
  }

  async writeCells(sheet: string, blocks: readonly Block[]): Promise<void> {
    await this.commitEdit();
    for (const { row, column, values } of blocks)
      this.sheetNamed(sheet)
        .getRange(row, column, values.length, values[0].length)
        .setValues(values.map((line) => line.map((value) => ({ v: null, f: null, ...cellData(value) }))));
  }

  async readCells(places: readonly Place[]): Promise<Shown> {
    const cells = places.map((place) =>
      valuesIn(this.sheetNamed(place.sheet), place).map((line) => line.map(cellOf)),
    );
    return { cells, manual: false };
  }

  async inspect(sheet: string, cells: readonly Area[]): Promise<Inspection> {
    const worksheet = this.sheetNamed(sheet);
    const statuses = await Promise.all(
      cells.map(({ row, column }) => worksheet.getRange(row, column).getValidatorStatus()),
    );
    return {
      series: chartsOn(this.workbook, worksheet).map(({ series }) => series.map(({ name }) => name)),
      valid: statuses.map(([[status]]) => status === this.api.Enum.DataValidationStatus.VALID),
    };
  }

  async removeSheets(names: readonly string[]): Promise<void> {
    await this.commitEdit();
    for (const worksheet of this.workbook.getSheets())
      if (names.includes(worksheet.getSheetName())) this.workbook.deleteSheet(worksheet);
  }

  async renameSheets(renamings: readonly Renaming[]): Promise<void> {
    await this.commitEdit();
    for (const { from, to } of renamings) this.workbook.getSheetByName(from)?.setName(to);
  }

  async describeHost(): Promise<HostFacts> {
    // Univer is set up in English, whatever the browser's language.
    return {
      host: "The preview, on Univer",
      version: this.version,
      language: navigator.language,
      locale: "en-US",
      decimalSeparator: ".",
    };
  }

  async repairFormulas(): Promise<Repairs> {
    await this.commitEdit();
    const repairs = this.workbook.getSheets().flatMap((worksheet) => {
      const found: (() => void)[] = [];
      worksheet
        .getSheet()
        .getCellMatrix()
        .forValue((row, column, cell) => {
          const formula = repairedFormula(cell?.f, cell?.v);
          if (formula) found.push(() => worksheet.getRange(row, column).setValue({ f: formula, v: null }));
        });
      return found;
    });
    for (const repair of repairs) repair();
    return { repaired: repairs.length, locked: [] };
  }

  /** What is being typed counts, and is not lost when another sheet comes to the front. */
  private async commitEdit(): Promise<void> {
    if (this.workbook.isCellEditing()) await this.workbook.endEditingAsync(true);
  }
}
