import { ANSWERS_LABEL } from "../../kept-answers";
import { plansAlone } from "../../../estimate/inputs";
import { spelledOut, UNSET, ZERO, zeroDiffersFromUnset } from "../../../tables/scenario/values";
import {
  ACCOUNTINGS,
  inputsShownFor,
  isOptional,
  RANGES,
  type InputDefinition,
  type InputKey,
  type Scenario,
} from "../../../model/inputs";
import { area, numberRule, type Area, type Validation } from "../../kit/description";
import { cellAt, slice, type Expression, type Range } from "../../kit/expression";
import type { Outline } from "../outline";
import { aboutBlock } from "../../format";
import { LABEL, settingsOf, type Setting } from "../settings";
import { SheetBuilder } from "../../kit/sheet-builder";
import { COLOUR, STYLE } from "../../kit/theme";
import type { Voice } from "../../kit/wording";
import { remarksBlock } from "../../kit/remarks";
import { quotesBlock, restrictFigures, spanning, storeRows } from "./store-inputs";

const VALUE = 2;

/** The cells of the Inputs sheet, for other sheets to refer to. */
export interface InputCells {
  page: SheetBuilder;
  /** Names, symbols and values: the `scenario` argument. */
  scenario: Range;
  /** The same down to the store's inputs and today's policy, and the table of quotes, where the report has them. */
  store?: Range;
  quotes?: Range;
  input: (key: InputKey) => Expression;
  setting: (label: string) => Expression;
}

export function validationOf({ key, name, allowed }: InputDefinition, cell: Area): Validation {
  const must = `${name} must be ${RANGES[allowed].text}`;
  if (allowed === "accounting") return { area: cell, message: `${must}.`, choices: ACCOUNTINGS };
  if (zeroDiffersFromUnset(key))
    return numberRule(cell, `${name} must be above 0, or the word ${ZERO} or ${UNSET}.`, [">0"], UNSET, ZERO);
  const tests = { positive: [">0"], nonNegative: [">=0"], share: [">=0", "<1"] }[allowed];
  // Other sheets multiply kappa, so it has to stay a number.
  if (!isOptional(key) || key === "kappa") return numberRule(cell, `${must}.`, tests);
  return numberRule(cell, `${must}, or ${UNSET}.`, tests, UNSET);
}

function settingValidation({ limits }: Setting, cell: Area): Validation {
  if (!limits) return numberRule(cell, "Type a number.", []);
  const [low, high] = limits;
  if (high === undefined) return numberRule(cell, `Type a number, ${low} or more.`, [`>=${low}`]);
  return numberRule(cell, `Type a number from ${low} to ${high}.`, [`>=${low}`, `<=${high}`]);
}

function styleRows(page: SheetBuilder, rows: Range): void {
  const values = area(rows.row, VALUE, rows.rows);
  page.style(rows, STYLE.row);
  page.style(values, STYLE.input);
  page.style(area(rows.row, VALUE + 1, rows.rows, 2), { ...STYLE.note, indent: true });
  page.wrapNotes(
    area(rows.row, VALUE + 2, rows.rows),
    rows.value.map((row) => row[VALUE + 2]),
  );
  page.row = rows.row + rows.rows;
}

export function inputsSheet(
  name: string,
  scenario: Scenario,
  outline: Outline,
  voice: Voice,
  live: boolean,
): InputCells {
  const settings = settingsOf(outline);
  // A setting's label runs on into the column of symbols.
  const names = Math.max(200, ...settings.map(({ label }) => 6.6 * label.length - 80));
  const page = new SheetBuilder(
    name,
    [Math.round(names), 80, 90, 200, Math.max(300, 630 - Math.round(names))],
    live,
  );
  page.title(
    "Inputs",
    live
      ? `Edit the yellow cells; every other sheet follows${outline.store ? ", but for Orders and Agreed" : ""}.`
      : "This report holds plain values. Editing the yellow cells changes only the Audit sheet.",
  );
  page.style(page.values(2, 0, [["Name", "Symbol", "Value", "Unit", "Meaning"]]), STYLE.header);
  page.style(area(2, VALUE), { align: "right" });
  page.style(area(2, VALUE + 1, 1, 2), { indent: true });
  page.sheet.frozenRows = 3;

  const alone = plansAlone(scenario);
  const isIdle = ({ group }: InputDefinition): boolean => alone && group === "Vendor";
  const helpOn = (input: InputDefinition): string =>
    !isIdle(input)
      ? input.help
      : input.key === "c"
        ? "The buyer plans alone, so this follows the wholesale price."
        : "The buyer plans alone, so this has no effect.";
  const shown = inputsShownFor([scenario]);
  const rowOf = (key: InputKey): number => shown.findIndex((input) => input.key === key);
  const rows = page.values(
    3,
    0,
    shown.map((input) => [
      input.name,
      input.key,
      spelledOut(input.key, scenario[input.key]),
      voice.unit(input.unit),
      helpOn(input),
    ]),
  );
  styleRows(page, rows);
  if (alone) page.cells(rows.row + rowOf("c"), VALUE, [[cellAt(rows, rowOf("w"), VALUE)]]);
  for (const { key } of shown.filter(isIdle))
    page.style(area(rows.row + rowOf(key), 0, 1, VALUE + 1), { ...STYLE.note, fill: COLOUR.white });
  shown.forEach((input, index) =>
    page.sheet.validations.push(validationOf(input, area(rows.row + index, VALUE))),
  );

  const blocks = [rows];
  if (outline.store) {
    page.heading(LABEL.store);
    const figures = page.values(page.row, 0, storeRows(outline.store, voice));
    styleRows(page, figures);
    restrictFigures(page, figures, VALUE);
    blocks.push(figures);
  }

  const settingCells = new Map<string, Expression>();
  if (settings.length > 0) {
    page.heading("Settings of the analyses");
    const list = page.values(
      page.row,
      0,
      settings.map(({ label, value, unit, help }) => [label, "", value, voice.unit(unit), help]),
    );
    styleRows(page, list);
    // Today's price and cycle come first.
    if (outline.today) blocks.push(slice(list, 0, 0, 2, list.columns));
    settings.forEach((setting, index) => {
      const cell = area(list.row + index, VALUE);
      if (setting.unit === "share") page.style(cell, { format: "0.0%" });
      page.sheet.validations.push(settingValidation(setting, cell));
      settingCells.set(setting.label, cellAt(list, index, VALUE));
    });
  }

  const quotes = quotesBlock(page, outline.store?.quotes ?? []);

  aboutBlock(page, [
    [LABEL.name, outline.name],
    [LABEL.period, outline.store ? "" : outline.period],
    [LABEL.currency, outline.currency],
    [ANSWERS_LABEL, outline.answers ?? ""],
    [LABEL.wholesale, outline.wholesale ? "yes" : ""],
  ]);
  remarksBlock(page, outline.remarks ?? []);

  return {
    page,
    scenario: slice(rows, 0, 0, rows.rows, VALUE + 1),
    store: outline.store && spanning(blocks, VALUE + 1),
    quotes,
    input: (key) => cellAt(rows, rowOf(key), VALUE),
    setting: (label) => {
      const cell = settingCells.get(label);
      if (!cell) throw new Error(`The outline has no setting "${label}".`);
      return cell;
    },
  };
}
