const MOST_REMEMBERED = 5000;

/** Remembers a reader's results, since tables repeat their texts. It starts afresh when full. */
export function memoised<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const result = known.get(text);
    if (result !== undefined || known.has(text)) return result as T;
    if (known.size >= MOST_REMEMBERED) known.clear();
    const fresh = read(text);
    known.set(text, fresh);
    return fresh;
  };
}
