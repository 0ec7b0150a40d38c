// Which sheet of a workbook holds the table.
import { finding } from "../findings";
import { attempt, InputError, listOf, show, ToolkitError } from "../model/errors";
import type { Grid } from "../tables/cells/cell";
import type { Answers } from "../tables/history/answers";
import { firstReading } from "../tables/history/reading";
import type { ReaderOptions } from "../tables/layout/reader";
import { itemReader, missingInputs } from "../tables/scenario/reading";
import type { Source } from "../tables/layout/source";
import { MOST_ITEMS, tooManyItems } from "../tables/layout/sizes";
import type { ItemKey } from "../tables/scenario/vocabulary";
import type { SheetSource } from "./sheet";

/** A sheet with this score or more holds a whole table; below it, the score counts known headings. */
const WHOLE = 1000;

function namesOf(sheets: readonly SheetSource[]): string {
  return listOf(
    sheets.map(({ name }) => show(name)),
    "and",
  );
}

/** The one sheet that scores best; failing that, the one that comes nearest, for its error. */
function chooseSheet(
  sheets: readonly SheetSource[],
  wanted: string | undefined,
  option: string,
  scoreOf: (sheet: SheetSource) => number,
): SheetSource {
  if (sheets.length === 1 && (wanted === undefined || sheets[0].name === "")) return sheets[0];
  const searched = sheets.filter(
    ({ name }) => wanted === undefined || name.toLowerCase() === wanted.toLowerCase(),
  );
  if (sheets.length === 0) throw new InputError("The workbook has no sheet of cells.");
  if (searched.length === 0)
    throw new InputError(`There is no sheet ${show(wanted ?? "")}. The workbook has ${namesOf(sheets)}.`);
  const scores = searched.map((sheet) => attempt(() => scoreOf(sheet)));
  const best = Math.max(...scores.filter((score) => typeof score === "number"));
  if (scores.every((score) => score instanceof ToolkitError))
    throw (scores as InputError[]).find(({ kind }) => kind !== "noTable") ?? (scores[0] as InputError);
  const leaders = searched.filter((_, index) => scores[index] === best);
  if (leaders.length > 1 && best >= WHOLE)
    throw new InputError(`Several sheets hold such a table. Choose one with ${option}: ${namesOf(leaders)}.`);
  const [sheet] = leaders;
  const rivals = searched.filter((other, index) => other !== sheet && Number(scores[index]) >= WHOLE);
  if (!sheet.hidden && rivals.length === 0) return sheet;
  const told = finding("chosenSheet", sheet.name, sheet.hidden, option);
  return { ...sheet, findings: [...(sheet.findings ?? []), told] };
}

/** A table with all of the model's inputs comes before an item list. */
export function chooseItemSheet(
  sheets: readonly SheetSource[],
  wanted?: string,
  options: ReaderOptions<ItemKey> = {},
): SheetSource {
  return chooseSheet(sheets, wanted, "--sheet", (sheet) => {
    const reader = itemReader(sheet.head, options);
    if (missingInputs(reader).length === 0) return 2 * WHOLE;
    const own = reader.known.filter(({ shared }) => !shared).map(({ key }) => key);
    return own.includes("l") && (own.includes("w") || own.includes("c")) ? WHOLE : own.length;
  });
}

export function chooseHistorySheet(
  sheets: readonly SheetSource[],
  wanted: string | undefined,
  option: string,
  answers?: Answers,
): SheetSource {
  return chooseSheet(sheets, wanted, option, (sheet) => {
    const { isHistory, priced, decisions } = firstReading(sheet, answers);
    return isHistory ? (priced ? 2 * WHOLE : WHOLE) : decisions.roles.size;
  });
}

/** All rows of a table of items. Refuses one that is too long as soon as that shows. */
export function itemRowsOf(source: Source): Grid {
  const grid: (readonly unknown[])[] = [];
  let filled = 0;
  for (const { rows } of source.batches()) {
    for (const row of rows) {
      const empty = row.every((raw) => raw === "" || raw === null);
      // There is room for titles, headings and totals beside the items.
      if (!empty && ++filled > 1.2 * MOST_ITEMS) throw tooManyItems();
      grid.push(empty ? [] : row);
    }
  }
  return grid.length > 0 ? grid : [[]];
}
