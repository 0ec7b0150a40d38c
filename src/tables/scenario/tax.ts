// Tax in the amounts of a table. Shelf prices stay as customers see them, and costs become net.
import { finding, type Finding } from "../../findings";
import { quoted } from "../../findings/phrases";
import { INPUT } from "../../model/inputs";
import type { ValueKey, Values } from "../../model/figures";
import type { Slot } from "../layout/slots";

const PRICES: readonly unknown[] = [
  "p_today",
  "p_min",
  "p_max",
  "p_step",
  "p_ending",
  "p_lowest",
  "p_highest",
];

/** A gap between two prices that a rate of tax could explain. */
const TAXED = { least: 1.03, most: 1.28 };

export class Tax {
  /** The first column that is said to include tax, which then needs a rate. */
  readonly gross: Slot | undefined;
  private readonly netPrice: Slot | undefined;
  private readonly grossCosts: Slot[];
  /** Which of the table and the history alone says that its prices are without tax. */
  private readonly loneNet: "table" | "history" | undefined;

  /** `otherPrice` is a history's column of prices, which counts where the table has none. */
  constructor(
    private readonly slots: readonly Slot[],
    otherPrice?: Slot,
  ) {
    const price = slots.find(({ key }) => key === "p_today") ?? otherPrice;
    this.gross = [price, ...slots].find((slot) => slot?.key && slot.unit.tax === "included");
    this.netPrice = price?.unit.tax === "excluded" ? price : undefined;
    if (otherPrice && Boolean(this.netPrice) !== (otherPrice.unit.tax === "excluded"))
      this.loneNet = this.netPrice ? "table" : "history";
    this.grossCosts = slots.filter(
      ({ key, unit }) => key && unit.tax === "included" && !PRICES.includes(key),
    );
  }

  get question(): string {
    return `${quoted(this.gross?.label ?? "")} includes tax, and profits must not. Give ${INPUT.tax_rate.name}, such as 20%, or 0% where there is none.`;
  }

  /** Takes the tax out of an item's costs. Returns whether it has the rate that it needs. */
  apply(values: Values): boolean {
    const { tax_rate: tax } = values;
    if (tax === undefined) return !this.gross;
    const amounts = values as Record<string, number | undefined>;
    for (const key of new Set(this.grossCosts.map((slot) => slot.key as ValueKey)))
      amounts[key] &&= amounts[key] / (1 + tax);
    if (this.netPrice) values.tax_rate = undefined;
    return true;
  }

  /** What turns the history's `price` into one like the item's own. Without a rate, the gap between them is the tax. */
  fromHistory({ tax_rate: tax, p_today: own }: Values, price: number): number {
    if (!this.loneNet || !own) return 1;
    if (this.loneNet === "history" && tax !== undefined) return 1 + tax;
    const gap = this.loneNet === "history" ? own / price : price / own;
    return gap > TAXED.least && gap < TAXED.most ? own / price : 1;
  }

  get findings(): Finding[] {
    if (!this.slots.some(({ key }) => key === "tax_rate")) return [];
    return [
      this.netPrice ? finding("netPrices", this.netPrice.label) : finding("grossPrices"),
      ...this.grossCosts.map(({ label }) => finding("taxTakenOut", label)),
    ];
  }
}
