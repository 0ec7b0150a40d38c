// What holds for single items, summed up for someone who will not read every row's notes.
import type { HistoryFit } from "../estimate/history";
import { finding, identityOf, remarksOf, type Finding, type Remark } from "../findings";
import { inWords } from "../model/message";
import { fitRemarks } from "./history";
import { itemName, type Item, type Items } from "./items";

const MOST_KINDS = 12;

/** Counts the items' findings as they go by. */
export class Assumptions {
  private readonly kinds = new Map<string, { found: Finding; first: string; items: number }>();
  private readonly fits: HistoryFit[] = [];
  /** The names of the items that are left out, by the reason. */
  private readonly leftOut = new Map<string, string[]>();
  private items = 0;
  private others = 0;

  /** With a table of quotes, an item's lack of a quote of its own is no news. */
  constructor(private readonly quoted = false) {}

  add(name: string, { findings, problems: [problem], fit }: Item): void {
    if (fit && (fit.quality !== "good" || fit.leftOut?.length))
      this.fits.push({ ...fit, item: name || fit.item });
    const why = problem?.kind === "leftOut" && inWords(problem.message);
    if (why && !this.leftOut.get(why)?.push(name)) this.leftOut.set(why, [name]);
    if (problem) return;
    this.items++;
    for (const found of findings) {
      if (this.quoted && found.kind === "noQuote") continue;
      const kind = this.kinds.get(identityOf(found));
      if (kind) kind.items++;
      else if (this.kinds.size < MOST_KINDS)
        this.kinds.set(identityOf(found), { found, first: name, items: 1 });
      else this.others++;
    }
  }

  get remarks(): Remark[] {
    const findings = [...this.kinds.values()].map(({ found, first, items }) =>
      items === this.items ? found : { ...found, item: items > 1 ? items : first },
    );
    if (this.others > 0) findings.push(finding("moreAssumptions", this.others));
    for (const [why, names] of this.leftOut) findings.push(finding("leftOut", names, why));
    return [...remarksOf(findings), ...fitRemarks(this.fits)];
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
