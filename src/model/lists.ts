export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let place = 0; place < values.length; place++) total += values[place];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

/** The elements by their key, in the order in which each key first occurs. */
export function byKey<T, Key>(list: Iterable<T>, keyOf: (element: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const element of list) {
    const key = keyOf(element);
    if (!groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return groups;
}

export function groupedBy<T>(list: Iterable<T>, keyOf: (element: T) => unknown): T[][] {
  return [...byKey(list, keyOf).values()];
}

/** How often each value occurs. */
export function frequencies<T>(list: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of list) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}
