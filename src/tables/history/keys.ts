// Which columns tell items apart. Headings say where to look, and the data decide.
import { finding } from "../../findings";
import { textOf } from "../cells/cell";
import { RANK } from "../cells/headings";
import { isKey, namesPlace, namesProduct, type KeyKind } from "../layout/keys";
import { meaningAnswers } from "./answers";
import { isNumber, type Column } from "./column";
import type { Decisions } from "./decisions";
import { follows } from "./groups";
import type { KeySample } from "./key-sample";
import { HEADING } from "./vocabulary";
import { answerIn, NO_NAME } from "./words";

export interface Keys {
  /** The columns that tell items apart, and further names of an item, such as the description beside its code. */
  keys: Column[];
  labels: Column[];
  /** Whether many sales share their item and date, as till lines do. */
  isTill: boolean;
}

/** A name may be corrected on this share of an item's lines, or part this share of the sales from others of their date. */
const RENAMED = { lines: 0.1, parted: 0.02 };
/** So many unknown columns are tried as keys, and so many at a time. */
const TRIED = { columns: 8, together: 3 };
/** In till lines, a column with more values or more blanks than this names no stores. */
const STORES = { most: 200, blank: 0.05 };
/** With this share of the sales merged into others, they are till lines. */
const TILL = 0.1;

const isWords = ({ cells }: Column): boolean => !cells.some(isNumber);
const isName = (column: Column): boolean => isWords(column) || HEADING.code.test(column.phrase);
const productRole = (column: Column): KeyKind => (isWords(column) ? "name" : "sku");
const keysOf = ({ roles }: Decisions): Column[] =>
  [...roles.keys()].filter((column) => isKey(roles.get(column)));
const has = ({ roles }: Decisions, test: (role: string) => boolean): boolean =>
  [...roles.values()].some(test);

/** Takes the column that names the product, and returns those that describe it. */
function takeProduct(decisions: Decisions, sample: KeySample): Column[] {
  const code = decisions.first("sku");
  // Beside an item's code, "Item" may number the lines of a document.
  const isLineNumber = ({ cells }: Column): boolean =>
    Boolean(code) && cells.every((cell) => /^\d\d?$/.test(textOf(cell)));
  const names = [...decisions.suggested("item"), ...decisions.suggested("name")].filter(
    (one) => !isLineNumber(one),
  );
  const name = names.find(Boolean);
  const isDoubtful =
    code && !code.isChosen && (code.slot.rank <= RANK.hint || sample.isSparse(code)) && code.blankShare === 0;
  const main =
    isDoubtful && name && !sample.isSparse(name) && !sample.follows(name, [code], RENAMED.lines)
      ? name
      : (code ?? name);
  if (!main) return [];
  const describes = (column: Column): boolean =>
    (sample.isSparse(main) || sample.follows(column, [main], RENAMED.lines)) &&
    sample.merged([main]) - sample.merged([main, column]) <= RENAMED.parted;
  const labels = names.filter((column) => column !== main && describes(column));
  // Under "Item" beside "Item name" stands a code.
  decisions.take(main, labels[0]?.slot.key === "item" && main.slot.key === "item" ? "sku" : undefined);
  // Tills leave the code blank for items that have none, and their name then tells them apart.
  if (name && name !== main && main.blankShare > 0 && !labels.includes(name)) decisions.take(name);
  return labels;
}

/** Brands, variants and places under a known heading. In till lines that name customers, a region is theirs. */
function takeHeaded(decisions: Decisions, sample: KeySample): void {
  const store = decisions.first("store");
  for (const role of ["brand", "store", "channel"] as const) decisions.take(decisions.first(role));
  decisions.takeAll("variant");
  const regions = decisions.suggested("region");
  const hasCustomers = decisions.columns.some(({ phrase }) => HEADING.customer.test(phrase));
  const isTill = decisions.first("receipt") ?? sample.merged([...keysOf(decisions), ...regions]) > TILL;
  for (const region of regions)
    if (!isTill || (store ? sample.follows(region, [store]) : !hasCustomers)) decisions.take(region);
}

/** The open columns that could name something, and follow neither from the date nor from the keys. The likeliest come first. */
function candidates(decisions: Decisions, sample: KeySample): Column[] {
  const mayName = (column: Column): boolean => {
    const [role, texts] = [decisions.likely.get(column), column.cells.map(textOf)];
    const isCode =
      texts.every((text) => /^\d*$/.test(text)) ||
      column.share((cell) => isNumber(cell) || NO_NAME.test(textOf(cell))) < 0.5;
    return (
      (!role || (isKey(role) && role !== "region")) &&
      isCode &&
      !HEADING.notAKey.test(column.phrase) &&
      !HEADING.howSold.test(column.phrase)
    );
  };
  const likeness = (column: Column): number =>
    4 * Number(decisions.likely.has(column) || HEADING.name.test(column.phrase)) +
    Number(isWords(column)) +
    Number(isName(column));
  return decisions.open
    .filter((column) => mayName(column) && sample.by(column).count > 1)
    .filter(
      (column) => !follows(sample.by(column), sample.days) && !sample.follows(column, keysOf(decisions)),
    )
    .sort((first, second) => likeness(second) - likeness(first) || first.count - second.count);
}

function askItem(decisions: Decisions, columns: Column[]): void {
  const answers = columns.map((column) => decisions.answer(productRole(column), column));
  decisions.ask(finding("whichItem"), [...answers, decisions.answer(undefined, columns[0])]);
}

function subsets(columns: Column[], size: number): Column[][] {
  if (size === 0) return [[]];
  return columns.flatMap((column, place) =>
    subsets(columns.slice(place + 1), size - 1).map((rest) => [column, ...rest]),
  );
}

/** Takes the fewest columns that make item and date unique, whatever they are called. Returns whether there are any. */
function takeUnique(decisions: Decisions, sample: KeySample): boolean {
  const [keys, tried] = [keysOf(decisions), candidates(decisions, sample).slice(0, TRIED.columns)];
  const sets = Array.from({ length: TRIED.together }, (_, size) => subsets(tried, size + 1)).flat();
  const unique = sets.find((columns) => sample.makeUnique(columns, keys, columns.every(isName))) ?? [];
  unique.sort((first, second) => second.count - first.count);
  if (unique.length > 1 && !has(decisions, namesProduct)) askItem(decisions, unique);
  for (const column of unique) {
    const others = [...keys, ...unique.filter((other) => other !== column)];
    const isVariety = HEADING.variety.test(column.phrase) || sample.setsPrice(column, others, true);
    decisions.take(
      column,
      !has(decisions, namesProduct) ? productRole(column) : isVariety ? "variant" : "store",
    );
    // S and W under "Type" are more likely sales and waste than two items.
    const texts = column.slot.key === "type" ? column.cells.map(textOf) : [];
    for (const [place, text] of texts.every(({ length }) => length <= 3) ? texts.entries() : []) {
      const answers = [
        ...meaningAnswers(text, place === 0 ? "sale" : "waste"),
        decisions.answer("variant", column),
      ];
      decisions.ask(finding("whichRowType", text, column.label), answers);
    }
  }
  return unique.length > 0;
}

/** In till lines a product, or its size, shows in the price. Nothing there tells a store from a cashier. */
function takeFromTill(decisions: Decisions, sample: KeySample): void {
  const recurring = (): Column[] =>
    candidates(decisions, sample).filter(
      (column) => !sample.isSparse(column) && !HEADING.ofTheSale.test(column.phrase),
    );
  const options = has(decisions, namesProduct) ? [] : recurring();
  const priced = options.find((column) => sample.setsPrice(column, keysOf(decisions), false));
  const product = priced ?? options.find(isName) ?? options.find(Boolean);
  if (product && !priced && !HEADING.name.test(product.phrase) && (options.length > 1 || !isName(product)))
    askItem(decisions, [...new Set([product, ...options])]);
  decisions.take(product, product && productRole(product));
  for (const column of recurring())
    if (isWords(column) && sample.setsPrice(column, keysOf(decisions), true))
      decisions.take(column, "variant");
  if (has(decisions, namesPlace) || sample.merged(keysOf(decisions)) <= TILL) return;

  // What follows from the item and its units describes the item, or is an amount.
  const sold = [...decisions.roles].flatMap(([one, role]) => (isKey(role) || role === "quantity" ? one : []));
  for (const column of recurring()) {
    const { count, blankShare, cells, label } = column;
    const isFlag = cells.every((cell) => Number(answerIn(cell)) <= 1);
    if (count > STORES.most || blankShare > STORES.blank || isFlag || sample.follows(column, sold)) continue;
    // An export that lists each value's lines together hints at stores.
    const isListed = sample.comesInRuns(column, decisions.first("receipt"));
    const about = finding("whichKey", label, cells.slice(0, 3).map(textOf));
    if (isListed)
      return decisions.askRole(about, decisions.take(column, "store"), ["store", "variant", undefined]);
    decisions.askRole(about, column, [undefined, "store", "variant"]);
  }
}

/** A `warehouse` is a store that no column of the file names. */
export function decideKeys(
  decisions: Decisions,
  sample: KeySample,
  isTimed: boolean,
  warehouse?: Column,
): Keys {
  const named = decisions.open.filter(({ isChosen, slot }) => isChosen && isKey(slot.key));
  // With the role "item", the columns that are named are all the keys there are.
  const isSettled = named.some(({ slot }) => slot.key === "item");
  const labels = isSettled ? [] : takeProduct(decisions, sample);
  for (const column of named)
    if (!decisions.roles.has(column) && !labels.includes(column)) decisions.take(column);
  if (!isSettled) {
    if (warehouse && sample.by(warehouse).count > 1) decisions.take(warehouse, "store");
    takeHeaded(decisions, sample);
  }
  for (const label of labels) decisions.take(label);
  const merged = (): number => sample.merged(keysOf(decisions).filter((column) => !labels.includes(column)));
  if (!isSettled && merged() > 0 && !(isTimed && takeUnique(decisions, sample)))
    takeFromTill(decisions, sample);
  const keys = keysOf(decisions).filter((column) => !labels.includes(column));
  return {
    keys: keys.sort((first, second) => first.slot.index - second.slot.index),
    labels,
    isTill: merged() > TILL,
  };
}
