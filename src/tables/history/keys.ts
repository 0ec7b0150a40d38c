// Which columns tell items apart. Headings say where to look, and the data decide.
import { finding } from "../../findings";
import { textOf } from "../cells/cell";
import { RANK } from "../cells/headings";
import { isKey, namesPlace, namesProduct, type KeyKind } from "../layout/keys";
import { isNumber, type Column } from "./column";
import type { Decisions } from "./decisions";
import { crossed, follows, oneGroup, type Groups } from "./groups";
import { KeySample } from "./key-sample";
import { meaningsFor } from "./row-kinds";
import { HEADING } from "./vocabulary";
import { answerIn, CLOCK, TIME_OF_DAY } from "./words";

export interface Keys {
  /** The columns that tell items apart, and further names of an item, such as the description beside its code. */
  keys: Column[];
  labels: Column[];
  /** The lines grouped by those keys. */
  items: Groups;
  /** Whether many sales share their item and date, as till lines do. */
  isTill: boolean;
}

/** An item's name may change on this share of its lines, and still describe it. */
const RENAMED = 0.1;
/** So many unknown columns are tried as keys, and so many at a time. */
const TRIED = { columns: 8, together: 3 };
/** In till lines, a column with more values than this is not taken for stores. */
const MOST_STORES = 200;
/** With this share of the sales merged into others, they are till lines. */
const TILL = 0.1;

const isWords = ({ cells }: Column): boolean => !cells.some(isNumber);

/** The column that names the product, and those that describe it. */
function productColumns(decisions: Decisions, sample: KeySample): Column[] {
  const all = decisions
    .suggested("sku", "item", "name")
    .filter((column) => !column.isOverfull || column.isChosen);
  const first = (role: KeyKind): Column | undefined =>
    all.find((column) => decisions.likely(column) === role);
  // Beside an item's code, "Item" may number the lines of a document.
  const isLineNumber = (column: Column | undefined): boolean =>
    Boolean(first("sku") && column?.cells.every((cell) => /^\d\d?$/.test(textOf(cell))));
  const [sku, name] = [
    first("sku"),
    (isLineNumber(first("item")) ? undefined : first("item")) ?? first("name"),
  ];
  const isUnfit = (code: Column, other: Column): boolean =>
    !code.isChosen &&
    code.cells.length > 0 &&
    (code.slot.rank <= RANK.hint || sample.isSparse(code)) &&
    !sample.isSparse(other) &&
    !follows(sample.of(other), sample.of(code), RENAMED);
  const main = sku && !(name && isUnfit(sku, name)) ? sku : (name ?? all[0]);
  if (all.length === 0) return all;
  const hasBlanks = main.values.some((_, code) => textOf(main.cell(code)) === "");
  const describes = (column: Column): boolean =>
    (column === name && (hasBlanks || sample.isSparse(main))) ||
    follows(sample.of(column), sample.of(main), RENAMED);
  return [main, ...all.filter((column) => column !== main && !isLineNumber(column) && describes(column))];
}

/** Brands, variants and places that have a known heading. In till lines that name customers, a region is theirs. */
function headedKeys(decisions: Decisions, sample: KeySample, products: Column[]): Column[] {
  const [brand, store, channel] = (["brand", "store", "channel"] as const).map((role) =>
    decisions.suggested(role).filter((column, place) => place === 0 || column.isChosen),
  );
  const sure = [...brand, ...store, ...channel, ...decisions.suggested("variant")];
  const hasCustomers = decisions.profile.columns.some(({ phrase }) => HEADING.customer.test(phrase));
  const regions = decisions.suggested("region");
  const isTill =
    sample.merged([...products.slice(0, 1), ...sure, ...regions]) > TILL ||
    decisions.suggested("receipt").length > 0;
  const isOwn = (region: Column): boolean =>
    region.isChosen ||
    !isTill ||
    (store.length > 0 ? follows(sample.of(region), sample.of(store[0])) : !hasCustomers);
  return [...sure, ...regions.filter(isOwn)].filter((column) => !column.isOverfull || column.isChosen);
}

/** The other columns whose values could name something, and follow neither from the date nor from the keys. Words come first. */
function candidatesFor(decisions: Decisions, sample: KeySample, keys: Column[]): Column[] {
  const isName = (column: Column): boolean => {
    const role = decisions.likely(column);
    const { cells, phrase } = column;
    if (
      (role && !isKey(role)) ||
      column.isOverfull ||
      HEADING.notAKey.test(phrase) ||
      HEADING.howSold.test(phrase) ||
      cells.length === 0
    )
      return false;
    const texts = cells.map(textOf);
    const isCode =
      texts.every((text) => /^\d*$/.test(text)) ||
      (column.share(isNumber) < 0.5 && !texts.some((text) => CLOCK.test(text)));
    return isCode && !texts.every((text) => TIME_OF_DAY.test(text));
  };
  const likeness = (column: Column): number =>
    4 * Number(isKey(decisions.likely(column)) || HEADING.name.test(column.phrase)) +
    2 * Number(isWords(column)) +
    Number(HEADING.code.test(column.phrase));
  const items = sample.groupsBy(keys);
  return decisions.open
    .filter((column) => !keys.includes(column) && isName(column) && sample.of(column).count > 1)
    .filter((column) => !follows(sample.of(column), sample.days) && !follows(sample.of(column), items))
    .sort((first, second) => likeness(second) - likeness(first) || first.count - second.count);
}

function* subsets(columns: Column[], size: number): Generator<Column[]> {
  if (size === 0) yield [];
  else
    for (const [place, column] of columns.entries())
      for (const rest of subsets(columns.slice(place + 1), size - 1)) yield [column, ...rest];
}

/** The fewest columns that make item and date unique, whatever they are called. */
function uniqueBy(sample: KeySample, keys: Column[], candidates: Column[]): Column[] {
  const tried = candidates.slice(0, TRIED.columns);
  const isKeyFor = sample.uniquenessTest(keys, tried);
  for (let size = 1; isKeyFor && size <= TRIED.together; size++)
    for (const columns of subsets(tried, size))
      if (
        isKeyFor(
          columns,
          columns.every((one) => isWords(one) || HEADING.code.test(one.phrase)),
        )
      )
        return columns;
  return [];
}

/** The keys that no heading gives away, each with its role. */
function furtherKeys(decisions: Decisions, sample: KeySample, known: Column[]): Map<Column, KeyKind> {
  const found = new Map<Column, KeyKind>();
  const keys = (): Column[] => [...known, ...found.keys()];
  const hasRole = (test: (role: string | undefined) => boolean): boolean =>
    known.some((column) => test(decisions.likely(column))) || [...found.values()].some(test);
  const isHeaded = hasRole(namesProduct);
  const productRole = (column: Column): KeyKind => (isWords(column) ? "name" : "sku");
  if (sample.merged(known) === 0) return found;

  const unique = uniqueBy(sample, known, candidatesFor(decisions, sample, known));
  for (const column of unique.sort((first, second) => second.count - first.count)) {
    const others = [...known, ...unique.filter((other) => other !== column)];
    const isVariety = HEADING.variety.test(column.phrase) || sample.setsPrice(column, others, true);
    found.set(column, !hasRole(namesProduct) ? productRole(column) : isVariety ? "variant" : "store");
  }
  if (unique.length > 0) return found;

  // No columns make the rows unique, so they are till lines. There a product, or its size, shows in the price.
  const recurring = (): Column[] =>
    candidatesFor(decisions, sample, keys()).filter(
      (column) => !sample.isSparse(column) && !HEADING.ofTheSale.test(column.phrase),
    );
  if (!isHeaded) {
    const options = recurring().filter(
      (column) =>
        isWords(column) || HEADING.code.test(column.phrase) || sample.setsPrice(column, known, false),
    );
    const [priced] = options.filter((column) => sample.setsPrice(column, known, false)) as (
      Column | undefined
    )[];
    const all = [...options, ...recurring().filter((column) => !options.includes(column))];
    const product = priced ?? (all[0] as Column | undefined);
    if (product) found.set(product, productRole(product));
    if (product && !priced && (options.length !== 1 || all.length > 1))
      decisions.ask(finding("whichItem"), [
        ...all.map((column) => decisions.answer(productRole(column), column)),
        decisions.answer(undefined, product),
      ]);
  }
  for (const column of recurring())
    if (isWords(column) && sample.setsPrice(column, keys(), true)) found.set(column, "variant");
  if (hasRole(namesPlace) || sample.merged(keys()) <= TILL) return found;

  // Nothing in till lines tells a store from a cashier. An export that lists each store's lines together hints at one.
  const unsure = recurring().filter(
    ({ count, cells }) => count <= MOST_STORES && cells.some((cell) => !(Number(answerIn(cell)) <= 1)),
  );
  const summed: string[] = [];
  for (const column of unsure) {
    if (follows(sample.of(column), sample.groupsBy(keys()))) continue;
    const isListed = sample.comesInRuns(column);
    const roles = isListed
      ? (["store", "variant", undefined] as const)
      : ([undefined, "store", "variant"] as const);
    if (isListed || !isHeaded || decisions.suggested("name", "sku").some(({ isChosen }) => isChosen))
      decisions.ask(
        finding("whichKey", column.label, column.cells.slice(0, 3).map(textOf)),
        roles.map((role) => decisions.answer(role, column)),
      );
    else if (isWords(column) || HEADING.code.test(column.phrase)) summed.push(column.label);
  }
  if (summed.length > 0) decisions.findings.push(finding("summedAcross", summed));
  return found;
}

/** `sample` has the sales of some whole days. */
export function decideKeys(decisions: Decisions, sample: KeySample): Keys {
  const named = decisions.open.filter((column) => column.isChosen && isKey(column.slot.key));
  // Columns that are named for the role "item" are all the keys there are.
  const isSettled = named.some(({ slot }) => slot.key === "item");
  const [main, ...labels] = isSettled
    ? []
    : (productColumns(decisions, sample) as [Column | undefined, ...Column[]]);
  const known = isSettled
    ? named
    : [...(main ? [main] : []), ...headedKeys(decisions, sample, main ? [main] : [])];
  // Under "Item" beside "Item name" stands a code.
  const isCode = (column: Column): boolean =>
    column === main && labels.some(({ slot }) => slot.key === column.slot.key && slot.key === "item");
  for (const label of labels) decisions.take(label);
  const blank =
    main && labels.length > 0
      ? Int32Array.from(main.values, (_, code) => Number(!textOf(main.cell(code))))
      : undefined;
  // Tills leave the code blank for items that have none, and their name then tells them apart.
  const unnumbered: Groups[] =
    main && blank?.includes(1)
      ? [
          {
            codes: labels[0].names.codes.map((code, line) => (blank[main.codes[line]] ? code + 1 : 0)),
            count: labels[0].names.count + 1,
          },
        ]
      : [];
  const within = new KeySample(sample.rows, unnumbered);
  const further = isSettled ? new Map<Column, KeyKind>() : furtherKeys(decisions, within, known);
  for (const column of known) decisions.take(column, isCode(column) ? "sku" : undefined);
  for (const [column, role] of further) {
    decisions.take(column, role);
    // S and W under "Type" are more likely sales and waste than two items.
    const texts = column.cells.map(textOf);
    if (column.slot.key === "type" && texts.every((text) => text.length <= 3))
      for (const [place, text] of texts.entries())
        decisions.ask(
          finding(
            "whichRowType",
            text,
            column.label,
            column.tallies[column.values.findIndex((_, code) => textOf(column.cell(code)) === text)],
          ),
          [...meaningsFor(text, place === 0 ? "sale" : "waste"), decisions.answer("variant", column)],
        );
  }
  const keys = [...known, ...further.keys()].sort((first, second) => first.slot.index - second.slot.index);
  const items = crossed(oneGroup(decisions.profile.size), ...keys.map(({ names }) => names), ...unnumbered);
  return { keys, labels, items, isTill: within.merged(keys) > TILL };
}
