// Tables with a header of one or two rows, and an item or a sale in each row below.
import { isAmount } from "../cells/amounts";
import { cellOf, isEmptyRow, mayBeEmpty, textOf, type Grid } from "../cells/cell";
import { RANK, type Match, type Vocabulary } from "../cells/headings";
import { isKey } from "./keys";
import { DIMENSION, isText, misfits } from "../cells/measures";
import { keysIn, matchOf, slotOf, UNIT_HEADING, type Layout, type Slot } from "./slots";
import { isStated, mergeUnits, parseUnit, type Unit } from "../cells/units";

const SAMPLED_ROWS = 200;

function holdsNumbers(row: readonly unknown[]): boolean {
  return row.map(cellOf).some((cell) => cell !== 0 && isAmount(cell));
}

function isWhollyUnit(text: string): boolean {
  const unit = parseUnit(text);
  return isStated(unit) && !unit.unknown;
}

/**
 * The headings of a row, helped by the row above: "Buyer" over "Holding cost", or "Shelf" over "life".
 * A group's name stands only over its first column, unless its cells were merged.
 */
function headingsOf<Key extends string>(
  grid: Grid,
  row: number,
  vocabulary: Vocabulary<Key>,
): { label: string; match: Match<Key> | undefined }[] {
  const above =
    row > 0 && !holdsNumbers(grid[row - 1]) ? grid[row - 1].map((raw) => textOf(cellOf(raw))) : [];
  const isTitle = new Set(above.filter(Boolean)).size === 1 && above[0] !== "";
  let group = "";
  return Array.from({ length: Math.max(grid[row].length, above.length) }, (_, column) => {
    const own = textOf(cellOf(grid[row][column]));
    const over = isTitle || above[column] === own ? "" : (above[column] ?? "");
    group = over || group;
    let best = { label: own, match: matchOf(own, vocabulary) };
    const longer = own ? (group ? [`${group} ${own}`, `${own} ${group}`] : []) : [over];
    for (const label of longer) {
      const match = matchOf(label, vocabulary);
      // A unit, or a mere pattern, does not reach beyond the cell under it.
      const reaches = match && (over || (!isStated(match.unit) && match.rank > RANK.pattern));
      if (reaches && match.rank > (best.match?.rank ?? -1)) best = { label, match };
    }
    const stated = isWhollyUnit(over) ? over : /[([](.*)[)\]]/.exec(over)?.[1];
    if (!best.match || best.label !== own || !stated || !isWhollyUnit(stated)) return best;
    const unit = mergeUnits(parseUnit(stated), best.match.unit);
    return { label: `${own} (${stated})`, match: { ...best.match, unit } };
  });
}

/** The row whose headings name the most columns. */
export function findHeader<Key extends string>(
  grid: Grid,
  rows: readonly number[],
  vocabulary: Vocabulary<Key>,
): { row: number; keys: Key[] } {
  let best = { row: rows[0], keys: [] as Key[] };
  for (const row of rows) {
    const keys = holdsNumbers(grid[row])
      ? keysIn(grid[row], vocabulary)
      : [...new Set(headingsOf(grid, row, vocabulary).flatMap(({ match }) => match?.key ?? []))];
    if (keys.length > best.keys.length) best = { row, keys };
  }
  return best;
}

/** The row with the most words among those above the numbers. */
export function guessHeaderRow(grid: Grid, rows: readonly number[]): number | undefined {
  let best: number | undefined;
  let most = 1;
  for (const row of rows) {
    const cells = grid[row].map(cellOf);
    if (cells.filter((cell) => cell !== 0 && isAmount(cell)).length >= 2) break;
    const words = cells.filter((cell) => typeof cell === "string").length;
    if (words > most) [best, most] = [row, words];
  }
  return best;
}

export function acrossLayout<Key extends string>(
  grid: Grid,
  headerRow: number,
  vocabulary: Vocabulary<Key>,
): Layout<Key> {
  const headings = headingsOf(grid, headerRow, vocabulary);
  const sample = grid.slice(headerRow + 1, headerRow + 1 + SAMPLED_ROWS).filter((row) => !isEmptyRow(row));
  const slots = headings.flatMap(({ label, match }, index) =>
    label || sample.some((row) => !mayBeEmpty(cellOf(row[index])))
      ? [slotOf(index, label || `Column ${index + 1}`, match)]
      : [],
  );
  const hasUnitRow = readUnitRow(grid[headerRow + 1] ?? [], slots, vocabulary);
  const unitColumns = findUnitColumns(hasUnitRow ? sample.slice(1) : sample, slots, vocabulary);
  return {
    direction: "across",
    headerRow,
    firstRow: headerRow + (hasUnitRow ? 2 : 1),
    slots: slots.filter(({ index }) => !unitColumns.includes(index)),
  };
}

/** Adds a row of units to the slots, if this is one. A row that names an item is an item, however unreadable. */
function readUnitRow<Key extends string>(
  row: readonly unknown[],
  slots: Slot<Key>[],
  vocabulary: Vocabulary<Key>,
): boolean {
  const textIn = ({ index }: Slot): string => textOf(cellOf(row[index]));
  const measured = slots.filter(
    (slot) => slot.key && !isText(vocabulary.column[slot.key].unit) && textIn(slot),
  );
  const named = slots.filter(({ key }) => isKey(key)).map(textIn);
  const units = measured.filter((slot) => isWhollyUnit(textIn(slot)));
  if (measured.some((slot) => isAmount(textIn(slot)) && !isWhollyUnit(textIn(slot)))) return false;
  const unnamed = named.every((name) => name === "" || name === "-" || UNIT_HEADING.test(name));
  const wordsOnly = unnamed && (measured.length > 2 || units.length > 0);
  if (!wordsOnly && !(units.length >= 2 && 2 * units.length > measured.length)) return false;
  for (const slot of measured) slot.unit = mergeUnits(slot.unit, parseUnit(textIn(slot)));
  return true;
}

/** Ties each column of units to the numbers that it describes, by its heading or as their right neighbour. */
function findUnitColumns<Key extends string>(
  sample: Grid,
  slots: Slot<Key>[],
  vocabulary: Vocabulary<Key>,
): number[] {
  return slots.flatMap((slot, place) => {
    const bare = UNIT_HEADING.test(slot.label) || /^per$/i.test(slot.label);
    const [, stem] = /^(.{1,80}?)[ _]*\(?(?:units?|uom|basis|period|currency)\)?$/i.exec(slot.label) ?? [];
    const texts = sample.map((row) => textOf(cellOf(row[slot.index]))).filter(Boolean);
    if (!(bare || stem) || texts.some(isAmount) || !texts.some(isWhollyUnit)) return [];
    const units = texts.filter(isWhollyUnit).map(parseUnit);
    const suits = (other: Slot<Key> | undefined): boolean => {
      const measure = other?.key ? vocabulary.column[other.key].unit : "text";
      const { time } = DIMENSION[measure];
      const fits = (unit: Unit): boolean =>
        !misfits(measure, { perGoods: true, ...unit }) && (unit.period ? time !== 0 : time <= 0);
      return !isText(measure) && units.every(fits);
    };
    const key = bare ? undefined : vocabulary.match(stem)?.key;
    const named = slots.find((other) => other !== slot && key && other.key === key);
    // Days and weeks that stand apart belong to the one length of time that has no unit.
    const spans = slots.filter(
      (other) => other.key && vocabulary.column[other.key].unit === "periods" && !other.unit.days,
    );
    const owner = bare ? [slots[place - 1], spans.length === 1 ? spans[0] : undefined].find(suits) : named;
    if (!owner?.key || isText(vocabulary.column[owner.key].unit)) return [];
    owner.unitColumn = slot.index;
    return [slot.index];
  });
}
