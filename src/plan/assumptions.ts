// What holds for single items, summed up for someone who will not read every row's notes.
import type { HistoryFit } from "../estimate/history";
import { NO_QUOTE } from "../estimate/inputs";
import { count, quoted, some } from "../tables/cells/phrases";
import { note, warning, type Remark } from "../tables/layout/source";
import type { Item } from "./items";

const MOST_KINDS = 12;

export function fitRemarks(fits: readonly HistoryFit[]): Remark[] {
  const kinds: [string, (fit: HistoryFit) => boolean][] = [
    ["A weak fit", ({ quality }) => quality === "weak"],
    ["An elasticity borrowed from other items", ({ quality }) => quality === "borrowed"],
    ["No elasticity from the history", ({ quality }) => quality === "none"],
  ];
  const remarks = kinds.flatMap(([text, applies]) => {
    const names = fits.filter(applies).map(({ item }) => quoted(item));
    return names.length > 0 ? [warning(`${text}: ${some(names, 4)}.`)] : [];
  });
  const left = fits.flatMap(({ item, leftOut = [] }) =>
    leftOut.map((text) => warning(`${quoted(item)}: ${text}`)),
  );
  return [
    ...remarks,
    ...(left.length > 5
      ? [
          warning(
            `Rows of the history are left out in ${count(left.length, "place")}; each fit's notes name them.`,
          ),
        ]
      : left),
  ];
}

/** Counts the items' notes as they go by. */
export class Assumptions {
  private readonly kinds = new Map<string, { first: string; items: number }>();
  private readonly fits: HistoryFit[] = [];
  private items = 0;
  private others = 0;

  /** With a table of quotes, an item's lack of a quote of its own is no news. */
  constructor(private readonly quoted = false) {}

  add(name: string, { notes, problems, fit }: Item): void {
    if (fit && (fit.quality !== "good" || fit.leftOut?.length))
      this.fits.push({ ...fit, item: name || fit.item });
    if (problems.length > 0) return;
    this.items++;
    for (const text of notes) {
      if (this.quoted && text === NO_QUOTE) continue;
      const kind = this.kinds.get(text);
      if (kind) kind.items++;
      else if (this.kinds.size < MOST_KINDS) this.kinds.set(text, { first: name, items: 1 });
      else this.others++;
    }
  }

  get remarks(): Remark[] {
    const remarks = [...this.kinds].map(([text, { first, items }]) =>
      note(items === this.items ? text : `${items > 1 ? count(items, "item") : quoted(first)}: ${text}`),
    );
    if (this.others > 0)
      remarks.push(note(`The items' own notes have ${count(this.others, "more assumption")}.`));
    return [...remarks, ...fitRemarks(this.fits)];
  }
}
