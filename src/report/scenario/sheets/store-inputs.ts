// The store's inputs and the quotes on the Inputs sheet.
import { FIGURE, rangeText } from "../../../model/figures";
import { isPeriod } from "../../../model/periods";
import type { Quote } from "../../../store/trial/inputs";
import type { Table } from "../../../tables/cells/cell";
import { QUOTES_LABEL } from "../../../tables/layout/down";
import { quotesTable } from "../../../tables/quotes";
import { UNSET } from "../../../tables/scenario/values";
import { area, numberRule } from "../../kit/description";
import { rangeOf, slice, type Range } from "../../kit/expression";
import { OUTLINED_FIGURES, type StoreOutline } from "../outline";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import type { Voice } from "../../kit/wording";

/** Rows of name, symbol, value, unit and meaning. A schedule needs the period to know the days of life. */
export function storeRows({ figures }: StoreOutline, voice: Voice): Table {
  const rows = OUTLINED_FIGURES.map((key) => {
    const { name, unit, help } = FIGURE[key];
    return [name, key, figures[key] ?? UNSET, unit === "text" ? "" : voice.unit(unit), help];
  });
  const period = isPeriod(voice.period) ? voice.period : "day";
  return [
    ...rows,
    [
      FIGURE.period.name,
      "period",
      period,
      "",
      "The period of every input on this sheet. It converts nothing.",
    ],
  ];
}

/** Formats and validates the cells of those rows. */
export function restrictFigures(page: SheetBuilder, rows: Range, column: number): void {
  OUTLINED_FIGURES.forEach((key, index) => {
    const [figure, cell] = [FIGURE[key], area(rows.row + index, column)];
    if (figure.unit === "share") page.style(cell, { format: "0.0%" });
    if (!figure.allowed) return;
    const top = figure.allowed === "share" ? ["<1"] : figure.allowed === "portion" ? ["<=1"] : [];
    const message = `${figure.name} must be ${rangeText(figure)}, or ${UNSET}.`;
    page.sheet.validations.push(numberRule(cell, message, [">=0", ...top], UNSET));
  });
}

/** One range over the first columns of several blocks. The headings between them have no values. */
export function spanning(blocks: readonly Range[], columns: number): Range {
  const [first] = blocks;
  const value: Table = [];
  for (const block of blocks) {
    while (value.length < block.row - first.row) value.push(Array<string>(columns).fill(""));
    value.push(...slice(block, 0, 0, block.rows, columns).value);
  }
  return rangeOf({ ...first, rows: value.length, columns, value });
}

/** The `quotes` argument, if there are any. */
export function quotesBlock(page: SheetBuilder, quotes: readonly Quote[]): Range | undefined {
  if (quotes.length === 0) return undefined;
  page.heading(QUOTES_LABEL);
  const table = page.values(page.row, 0, quotesTable(quotes));
  page.table(table, []);
  page.style(slice(table, 0, 1, 1, 3), { align: "right" });
  page.style(slice(table, 1, 1, quotes.length, 4), STYLE.input);
  page.style(slice(table, 1, 3, quotes.length, 1), { format: "0%" });
  page.style(slice(table, 0, 4, table.rows, 1), { indent: true });
  for (let row = 1; row < table.rows; row++) {
    for (let column = 1; column < table.columns; column++) {
      const tests = column === 3 ? [">=0", "<=1"] : [">=0"];
      const message = column === 3 ? "Type a share from 0% to 100%." : "Type a number, 0 or more.";
      page.sheet.validations.push(numberRule(area(table.row + row, column), message, tests));
    }
  }
  return table;
}
