import { distance } from "fastest-levenshtein";
import type { Column } from "../../model/columns";
import { memoised } from "./memo";
import { isStated, mergeUnits, NO_UNIT, parseUnit, splitUnit, wordsOf, type Unit } from "./units";

/** How surely a heading means a column; see `Column`. A user's own choice is the surest. */
export const RANK = { content: 0, pattern: 1, hint: 2, alias: 3, exact: 4, chosen: 5 };

export interface Match<Key> {
  key: Key;
  rank: number;
  unit: Unit;
}

const GREEK: Record<string, string> = { δ: "delta", κ: "kappa", τ: "tau" };
const BRACKETS = /\(([^()]*(?:\(s\)[^()]*)?)\)|\[([^\]]*)\]/g;
const SHORT_FOR: Record<string, string> = {
  max: "maximum",
  min: "minimum",
  qty: "quantity",
  no: "number",
  nr: "number",
  num: "number",
  "#": "number",
  desc: "description",
  costs: "cost",
  cs: "case",
  "/": "per",
};
/** Words that leave a heading's meaning as it is. */
const IDLE_WORD = /^(avg|average|mean|current|today|todays|actual|est|estimated|typical|expected)$/;

/** A name without its unit in brackets, spaces, underscores and trailing marks. Subscripts become plain characters. */
function bare(text: string): string {
  return text
    .slice(0, 120)
    .normalize("NFKC")
    .replace(BRACKETS, "")
    .replace(/[\s\p{Cf}_{}'’.-]+/gu, "")
    .replace(/[:*=]+$/, "");
}

/** The form in which names are compared. */
export function normalise(text: string): string {
  return bare(text)
    .toLowerCase()
    .replace(/[δκτ]/g, (letter) => GREEK[letter]);
}

/** Whether this is a small p, which beside the production rate P means the price. */
export function isSmallP(text: string): boolean {
  return bare(text) === "p";
}

function spelledOut(words: readonly string[]): string[] {
  return words
    .map((word) => word.toLowerCase())
    .filter((word) => !IDLE_WORD.test(word))
    .map((word) => (Object.keys(SHORT_FOR).includes(word) ? SHORT_FOR[word] : word));
}

function outsideBrackets(text: string): string[] {
  return wordsOf(text.slice(0, 200).normalize("NFKC").replace(BRACKETS, " "));
}

function isNear(text: string, spelling: string, required: boolean): boolean {
  const typed = normalise(text);
  if (typed.replace(/o/g, "0").replace(/l/g, "1") === spelling) return true;
  // Any two short symbols are close. That is a help only where the input is missing anyway.
  if (spelling.length < 4)
    return required && spelling.length > 1 && typed.length > 1 && distance(typed, spelling) === 1;
  // "Tax" and "Max" are words of their own, not slips for T_max.
  if (spelling.length === 4 && (typed[0] !== spelling[0] || (typed.length < 4 && !text.includes("_"))))
    return false;
  const edits = distance(typed, spelling);
  const swapped = edits === 2 && [...typed].sort().join() === [...spelling].sort().join();
  return swapped || edits <= (spelling.length < 8 ? 1 : 2);
}

/** The columns that one kind of table can have, and how to know them by their headings. */
export class Vocabulary<Key extends string> {
  readonly column: Record<Key, Column<Key>>;
  private readonly known = new Map<string, { key: Key; rank: number }>();

  constructor(readonly columns: readonly Column<Key>[]) {
    this.column = Object.fromEntries(columns.map((column) => [column.key, column])) as typeof this.column;
    const learn = (rank: number, namesOf: (column: Column<Key>) => readonly string[] | undefined): void => {
      for (const column of columns)
        for (const name of namesOf(column) ?? []) this.known.set(normalise(name), { key: column.key, rank });
    };
    learn(RANK.hint, ({ hints }) => hints);
    learn(RANK.alias, ({ aliases }) => aliases);
    learn(RANK.exact, ({ key }) => this.spellingsOf(key));
  }

  /** The column that a heading names, with the unit that it states. */
  readonly match = memoised((text): Match<Key> | undefined => {
    const found = this.outside(text);
    const qualifier = found?.unit.unknown;
    if (!found || !qualifier) return found;
    // Brackets may finish the name, as in "Price (max)" and "Holding cost (vendor)".
    const longer = this.outside(`${qualifier} ${text}`);
    return longer && longer.rank > RANK.hint
      ? { ...longer, unit: { ...longer.unit, unknown: undefined } }
      : found;
  });

  private outside(text: string): Match<Key> | undefined {
    const whole = /^\d/.test(text) ? undefined : this.known.get(normalise(text));
    if (whole) return { ...whole, unit: this.unitInBrackets(text, whole.key) };
    const words = outsideBrackets(text);
    const plain = this.named(words);
    if (plain) return { ...plain, unit: this.unitInBrackets(text, plain.key) };

    // In "Weekly unit cost" and "Units per week" a word of the name looks like a unit, so it is tried both ways.
    const nameWord = words.findIndex(
      (word, index) => /^(units?|items?)$/i.test(word) && !/^(per|\/|in)$/i.test(words[index - 1] ?? ""),
    );
    const kept = splitUnit(words.map((word, index) => (index === nameWord ? `_${word}` : word)));
    const found = this.named(kept.rest) ?? this.named(splitUnit(words).rest) ?? this.patterned(words, text);
    return found && { ...found, unit: mergeUnits(kept.unit, this.unitInBrackets(text, found.key)) };
  }

  /** The unit in a heading that is known to mean this column, whatever its other words. */
  unitOf(text: string, key: Key): Unit {
    const match = this.match(text);
    if (match?.key === key) return match.unit;
    return mergeUnits(splitUnit(outsideBrackets(text)).unit, this.unitInBrackets(text, key));
  }

  /** The column among `candidates` that an unknown name is probably a slip for. */
  nearMiss<Some extends Key>(
    text: string,
    candidates: readonly Some[],
    isRequired: (key: Some) => boolean,
  ): Some | undefined {
    const typed = normalise(text);
    const closeness = (key: Some): number =>
      Math.min(
        ...this.spellingsOf(key)
          .map(normalise)
          .filter((spelling) => isNear(text, spelling, isRequired(key)))
          .map((spelling) => distance(typed, spelling)),
      );
    return candidates
      .filter((key) => Number.isFinite(closeness(key)))
      .sort((first, second) => closeness(first) - closeness(second))[0];
  }

  private spellingsOf(key: Key): string[] {
    const { name, spellings = [] } = this.column[key];
    return [key, name, ...spellings];
  }

  /** Once words are taken away, a letter or two that remain are no symbol. */
  private named(words: readonly string[]): { key: Key; rank: number } | undefined {
    const name = normalise(spelledOut(words).join(""));
    return name.length > 2 ? this.known.get(name) : undefined;
  }

  private patterned(words: readonly string[], text: string): { key: Key; rank: number } | undefined {
    const phrases = text.length < 60 ? [words, wordsOf(text)].map((some) => spelledOut(some).join(" ")) : [];
    const column = this.columns.find(({ pattern }) => phrases.some((phrase) => pattern?.test(phrase)));
    return column && { key: column.key, rank: RANK.pattern };
  }

  /** Brackets that repeat the symbol or the name, as in "Shelf life (l)", state no unit. */
  private unitInBrackets(text: string, key: Key): Unit {
    const unit = [...text.slice(0, 200).normalize("NFKC").matchAll(BRACKETS)]
      .map((match) => match[1] ?? match[2])
      .filter((inside) => {
        const repeats = this.known.get(normalise(inside));
        return !(repeats?.key === key && repeats.rank > RANK.hint) && !isSmallP(inside);
      })
      .map(parseUnit)
      .reduce(mergeUnits, NO_UNIT);
    return isStated(unit) ? unit : NO_UNIT;
  }
}
