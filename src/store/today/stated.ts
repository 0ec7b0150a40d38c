// What the store says of today, checked.
import { InputError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming } from "../../model/message";
import { checked, wholeDays, type Store } from "../trial/inputs";

/** Units are per period. */
export interface Stated {
  p: number;
  sales?: number;
  waste?: number;
  /** The share of that waste which reaches its date unsold. Absent where nothing tells. */
  unsold?: number;
  fill?: number;
  /** The mean units on hand, where the figures come from a ledger. */
  stock?: number;
}

export function statedIn({ given, life, scenario: { a, b } }: Store, p: number): Stated {
  if (checked(mention("p_today"), p) >= a / b)
    throw new InputError(
      naming`${mention("p_today")} is ${show(p)}; it must be below ${show(a / b)}, where demand ends.`,
    );
  const figure = (
    key: `${"sales" | "waste" | "unsold" | "fill"}_today` | "stock_ledger",
    most?: number,
  ): number | undefined => given[key] && checked(mention(key), given[key], most);
  return {
    p,
    sales: figure("sales_today") || undefined,
    waste: figure("waste_today", 1),
    unsold: figure("unsold_today", 1) ?? (wholeDays(life) === 1 ? 1 : undefined),
    fill: figure("fill_today", 1) || undefined,
    stock: figure("stock_ledger"),
  };
}
