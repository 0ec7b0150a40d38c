// What holds for single items, summed up for someone who will not read every row's notes.
import type { HistoryFit } from "../estimate/history";
import { NO_QUOTE } from "../estimate/inputs";
import { count, quoted, some } from "../tables/cells/phrases";
import { note, warning, type Remark } from "../tables/layout/source";
import { fitRemarks } from "./history";
import { itemName, type Item, type Items } from "./items";

const MOST_KINDS = 12;

/** Counts the items' notes as they go by. */
export class Assumptions {
  private readonly kinds = new Map<string, { first: string; items: number }>();
  private readonly fits: HistoryFit[] = [];
  /** The names of the items that are left out, by the reason. */
  private readonly leftOut = new Map<string, string[]>();
  private items = 0;
  private others = 0;

  /** With a table of quotes, an item's lack of a quote of its own is no news. */
  constructor(private readonly quoted = false) {}

  add(name: string, { notes, problems, fit }: Item): void {
    if (fit && (fit.quality !== "good" || fit.leftOut?.length))
      this.fits.push({ ...fit, item: name || fit.item });
    const [problem] = problems;
    if (problem?.kind === "leftOut" && !this.leftOut.get(problem.message)?.push(quoted(name)))
      this.leftOut.set(problem.message, [quoted(name)]);
    if (problem) return;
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
    for (const [why, names] of this.leftOut) remarks.push(warning(`${some(names)}: ${why}`));
    return [...remarks, ...fitRemarks(this.fits)];
  }
}

/** What was assumed for all the items, summed up. */
export function remarksOn(items: Items, quoted: boolean): Remark[] {
  const assumptions = new Assumptions(quoted);
  for (let index = 0; index < items.count; index++) {
    const item = items.item(index);
    assumptions.add(itemName(item, index), item);
  }
  return assumptions.remarks;
}
