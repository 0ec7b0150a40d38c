// Tax in the amounts of a table. Shelf prices stay as customers see them, and costs become net.
import { INPUT } from "../../model/inputs";
import type { ValueKey, Values } from "../../model/figures";
import { quoted } from "../cells/phrases";
import type { Slot } from "../layout/slots";
import { note, warning, type Remark } from "../layout/source";

const PRICES: readonly unknown[] = [
  "p_today",
  "p_min",
  "p_max",
  "p_step",
  "p_ending",
  "p_lowest",
  "p_highest",
];

export class Tax {
  /** The first column that is said to include tax, which then needs a rate. */
  readonly gross: Slot | undefined;
  private readonly netPrice: Slot | undefined;
  private readonly grossCosts: Slot[];

  /** `otherPrice` is a history's column of prices, which counts where the table has none. */
  constructor(
    private readonly slots: readonly Slot[],
    otherPrice?: Slot,
  ) {
    const price = slots.find(({ key }) => key === "p_today") ?? otherPrice;
    this.gross = [price, ...slots].find((slot) => slot?.key && slot.unit.tax === "included");
    this.netPrice = price?.unit.tax === "excluded" ? price : undefined;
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

  get remarks(): Remark[] {
    if (!this.slots.some(({ key }) => key === "tax_rate")) return [];
    return [
      this.netPrice
        ? warning(
            `${quoted(this.netPrice.label)} is without tax, so all prices are taken and given without it.`,
          )
        : note("Shelf prices are taken to include tax at the rate given. Profits are net of it."),
      ...this.grossCosts.map(({ label }) => note(`The tax is taken out of ${quoted(label)}.`)),
    ];
  }
}
