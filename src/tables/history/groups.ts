// Rows sorted into groups, by which the data show what follows from what.

/** Each row's group, from 0 to `count` - 1. */
export interface Groups {
  codes: Int32Array;
  count: number;
}

/** Up to this many pairs of groups are looked up in a table, which is faster than a map. */
const MOST_TABLED = 1 << 22;

export function oneGroup(rows: number): Groups {
  return { codes: new Int32Array(rows), count: 1 };
}

/** The groups of rows that agree in all of these, numbered as they first appear. */
export function crossed(first: Groups, ...others: readonly Groups[]): Groups {
  return others.reduce((a, b) => {
    const codes = new Int32Array(a.codes.length);
    const table = a.count * b.count <= MOST_TABLED ? new Int32Array(a.count * b.count) : undefined;
    const map = new Map<number, number>();
    let count = 0;
    for (let row = 0; row < codes.length; row++) {
      const pair = a.codes[row] * b.count + b.codes[row];
      let place = table ? table[pair] : map.get(pair);
      if (!place) {
        place = ++count;
        if (table) table[pair] = place;
        else map.set(pair, place);
      }
      codes[row] = place - 1;
    }
    return { codes, count };
  }, first);
}

/** The groups of some rows alone. */
export function among({ codes, count }: Groups, rows: Int32Array): Groups {
  return crossed(oneGroup(rows.length), { codes: rows.map((row) => codes[row]), count });
}

/** The first row of each group, or -1. */
export function firstRows({ codes, count }: Groups): Int32Array {
  const rows = new Int32Array(count).fill(-1);
  for (let row = codes.length - 1; row >= 0; row--) rows[codes[row]] = row;
  return rows;
}

/** How many pairs of rows share a group. */
export function pairsIn({ codes, count }: Groups): number {
  const sizes = new Int32Array(count);
  let pairs = 0;
  for (let row = 0; row < codes.length; row++) pairs += sizes[codes[row]]++;
  return pairs;
}

/**
 * Whether `effect` is functionally dependent on `cause`: it stays the same from each row to the next of its group,
 * but for the share `slack` of them. Where the groups hardly repeat, nothing shows that it does.
 */
export function follows(effect: Groups, cause: Groups, slack = 0): boolean {
  const last = new Int32Array(cause.count).fill(-1);
  let [repeats, changes] = [0, 0];
  for (let row = 0; row < cause.codes.length; row++) {
    const before = last[cause.codes[row]];
    if (before >= 0) repeats++;
    if (before >= 0 && before !== effect.codes[row]) changes++;
    last[cause.codes[row]] = effect.codes[row];
  }
  return 3 * repeats >= cause.codes.length && changes <= slack * repeats;
}

/** The rows of each group, in their order. */
export function rowsByGroup({ codes, count }: Groups): Int32Array[] {
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < codes.length; row++) starts[codes[row] + 1]++;
  for (let code = 0; code < count; code++) starts[code + 1] += starts[code];
  const [next, rows] = [starts.slice(), new Int32Array(starts[count])];
  for (let row = 0; row < codes.length; row++) rows[next[codes[row]]++] = row;
  return Array.from({ length: count }, (_, code) => rows.subarray(starts[code], starts[code + 1]));
}
