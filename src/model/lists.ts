export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** In the order in which each key first occurs. */
export function groupedBy<T>(list: readonly T[], keyOf: (element: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const element of list) {
    const key = keyOf(element);
    if (!groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return [...groups.values()];
}
