// Columns that tell items apart, where the first rows did not show it: a second key of a sorted table, or a size.
import type { Task } from "../../tasks/task";
import { quoted, some } from "../cells/phrases";
import { warning, type Remark } from "../layout/source";
import type { HistoryColumns } from "./columns";
import { FIELD, type Ledger } from "./ledger";
import { phraseOf } from "./vocabulary";

const VARIETY = /\b(type|typ|tipo|kind|grade|class|quality|organic|origin|colou?r|style|option\w*)\b/;

/** Of the pairs of sales of one item and date: how many there are, how many a column parts, and how many differ in price. */
interface Pairs {
  all: number;
  priced: number;
  parted: number[];
  /** Parted, and at different prices. */
  both: number[];
  /** The rows that would still share an item and a date. */
  left: number[];
  leftByAll: number;
}

function* pairsOf(
  ledger: Ledger,
  byItem: readonly Int32Array[],
  dayOf: (line: number) => number,
): Task<Pairs> {
  const { spare } = ledger;
  const [parted, both, left] = [0, 1, 2].map(() => spare.map(() => 0));
  const pairs = { all: 0, priced: 0, parted, both, left, leftByAll: 0 };
  // For each code, the first line of the last day that had it.
  const seen = spare.map(({ codes }) => new Int32Array(codes.size).fill(-1));
  const together = new Map<number, number>();
  for (const lines of byItem) {
    let [before, first] = [-1, -1];
    for (const line of lines) {
      if (!ledger.isSale(line) || !(ledger.read(line, FIELD.quantity) >= 0)) continue;
      if (before < 0 || dayOf(line) !== dayOf(before)) first = before = line;
      const ratio = ledger.read(line, FIELD.price) / ledger.read(before, FIELD.price);
      const differs = Math.abs(ratio - 1) > 0.02;
      let hash = 0;
      for (let part = 0; part < spare.length; part++) {
        const code = ledger.spareCode(line, part);
        hash = (Math.imul(hash, 4099) + code) & 0xfffffff;
        if (seen[part][code] === first) left[part]++;
        seen[part][code] = first;
        if (code === ledger.spareCode(before, part)) continue;
        parted[part]++;
        if (differs) both[part]++;
      }
      if (together.get(hash) === first) pairs.leftByAll++;
      else together.set(hash, first);
      if (line !== first) pairs.all++;
      if (differs) pairs.priced++;
      before = line;
    }
    yield;
  }
  return pairs;
}

/**
 * A spare column that parts the rows of one item and date into different items. That is so if the price goes
 * with the column. If it does not, the rows may be shifts or tills, and are added up with a word on it.
 */
export function* furtherKeys(
  ledger: Ledger,
  columns: HistoryColumns,
  byItem: readonly Int32Array[],
  dayOf: (line: number) => number,
): Task<{ key?: Ledger["spare"][number]; remarks: Remark[] }> {
  const { spare } = ledger;
  if (spare.every(({ slot, codes }) => slot.key ?? codes.size < 2)) return { remarks: [] };
  const { all, priced, parted, both, left, leftByAll } = yield* pairsOf(ledger, byItem, dayOf);
  const parts = [...spare.keys()].filter((part) => parted[part] >= 3 && !spare[part].isMany);
  const isTill = columns.reader.has("receipt");
  const isWords = (part: number): boolean => spare[part].isWords;
  const setsPrice = (part: number): boolean => both[part] >= 0.8 * parted[part] && both[part] >= 0.6 * priced;
  const alone = parts.filter((part) => !isTill && left[part] <= 0.02 * all && 20 * all > ledger.count);
  const jointly = isTill || leftByAll > 0.02 * all ? [] : parts.filter(isWords);
  const isKind = (part: number): boolean =>
    setsPrice(part) || !columns.namesProducts || VARIETY.test(phraseOf(spare[part].slot.label));
  const [found] = [
    ...alone.filter((part) => isWords(part) && isKind(part)),
    ...parts.filter((part) => isWords(part) && setsPrice(part)),
    ...alone.filter((part) => spare[part].isCode && isKind(part)),
    ...(alone.length > 0 ? [] : jointly.filter(isKind)),
  ];
  if (found !== undefined) return { key: spare[found], remarks: [] };
  const names = alone.map((part) => quoted(spare[part].slot.label));
  const hint = `Rows of one item and date differ in ${some(names)}. If that makes them different items, give it the role variant.`;
  return { remarks: names.length > 0 ? [warning(hint)] : [] };
}
