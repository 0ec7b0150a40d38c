// What a company knows beside the model's inputs. None of these changes the paper's optimum by itself.
import type { Column } from "./columns";
import { show } from "./errors";
import { INPUT, labelOf, RANGES, type InputKey, type Scenario } from "./inputs";
import { naming, type Mention, type Message } from "./message";

export const WEEKDAY_KEYS = ["d_mon", "d_tue", "d_wed", "d_thu", "d_fri", "d_sat", "d_sun"] as const;
export const WEEKDAY_NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

export interface FigureDefinition<Key extends string = FigureKey> extends Column<Key> {
  group: "Today" | "Store" | "Truck" | "Labels";
  /** Absent for a text. */
  allowed?: keyof typeof RANGES;
  help: string;
}

// prettier-ignore
const definitions = [
  {
    key: "p_today", name: "Today's price", group: "Today", unit: "money per unit", allowed: "positive",
    aliases: ["Selling price", "Sell price", "Sales price", "Retail price", "Shelf price", "Regular price", "Unit selling price", "Unit retail"],
    hints: ["Price", "Unit price", "List price", "Sale price", "Retail", "RSP", "RRP", "ASP"],
    help: "What the buyer's customers pay.",
  },
  {
    key: "sales_today", name: "Today's sales", group: "Today", unit: "units per period", allowed: "positive",
    aliases: ["Units sold", "Quantity sold", "Sold", "Unit sales", "Sales units", "Sales volume", "Sales quantity", "Rate of sale"],
    hints: ["Sales", "Demand", "Volume", "Units", "Movement", "Velocity"],
    help: "What sells at that price.",
  },
  {
    key: "elasticity", name: "Price elasticity", group: "Today", unit: "multiplier", allowed: "any",
    aliases: ["Elasticity of demand", "Price elasticity of demand", "Demand elasticity", "Own price elasticity"],
    help: "The percent by which sales fall when the price rises by 1%, such as 1.5. Without it the price is held.",
  },
  {
    key: "p_change", name: "Largest price change", group: "Today", unit: "share", allowed: "nonNegative",
    aliases: ["Maximum price change", "Price change limit", "Allowed price change", "Maximum price move"],
    help: "How far the price may move from today's, either way. The default is 10%.",
  },
  {
    key: "p_lowest", name: "Lowest price observed", group: "Labels", unit: "money per unit", allowed: "positive",
    help: "Notes warn of a best price below this.",
  },
  {
    key: "p_highest", name: "Highest price observed", group: "Labels", unit: "money per unit", allowed: "positive",
    help: "Notes warn of a best price above this.",
  },
  {
    key: "T_today", name: "Time between deliveries", group: "Today", unit: "periods", allowed: "positive",
    aliases: ["Today's cycle time", "Today's cycle", "Between deliveries", "Between orders", "Time between orders", "Delivery interval", "Order interval", "Delivery cycle", "Order cycle", "Replenishment cycle", "Review period"],
    help: "How often the buyer takes a delivery today.",
  },
  {
    key: "deliveries_today", name: "Deliveries per period", group: "Today", unit: "deliveries per period", allowed: "positive",
    aliases: ["Deliveries"],
    help: "Another way to give the time between deliveries, as in Deliveries per week.",
  },
  {
    key: "days_today", name: "Today's delivery days", group: "Today", unit: "text",
    aliases: ["Delivery days today", "Delivery days now", "Delivered on", "Delivery pattern", "Delivery schedule"],
    spellings: ["Current delivery days", "Actual delivery days"],
    help: "Another way to give it, such as Tue Fri.",
  },
  {
    key: "waste_today", name: "Share that spoils today", group: "Today", unit: "share", allowed: "share",
    aliases: ["Waste", "Wastage", "Waste rate", "Waste share", "Spoilage", "Spoilage rate", "Spoilage share", "Share that spoils", "Share wasted"],
    hints: ["Shrink", "Shrinkage", "Shrink rate", "Write-off", "Write-offs", "Loss rate"],
    help: "The part of each delivery that is thrown away, such as 8%.",
  },
  {
    key: "quote_cost", name: "Quoted cost", group: "Today", unit: "money per period", allowed: "positive",
    aliases: ["Preservation quote", "Quote cost", "Quote"],
    help: "For better cooling or packaging. Leave it empty if you have no quote.",
  },
  {
    key: "quote_removes", name: "Spoilage that it removes", group: "Today", unit: "share", allowed: "share",
    aliases: ["Spoilage removed", "Spoilage reduction", "Waste reduction", "Removes"],
    help: "The share of the spoilage rate that the quote removes, such as 40%.",
  },
  {
    key: "fill_today", name: "Today's availability", group: "Store", unit: "share", allowed: "portion",
    aliases: ["Availability", "On-shelf availability", "Fill rate"],
    help: "The share of demand that is met today.",
  },
  {
    key: "unsold_today", name: "Waste that is unsold", group: "Store", unit: "share", allowed: "portion",
    aliases: ["Unsold at its date", "Unsold share of waste", "Share of waste that is unsold", "Share of waste unsold"],
    help: "The share of today's waste that reaches its date unsold. The rest spoils early.",
  },
  {
    key: "stock_ledger", name: "Mean stock in the ledger", group: "Store", unit: "units", allowed: "nonNegative",
    help: "Filled in from recorded deliveries and waste. With it, today's figures and the spoilage scale stand as given.",
  },
  {
    key: "cv", name: "Demand variability", group: "Store", unit: "multiplier", allowed: "nonNegative",
    aliases: ["Coefficient of variation", "Variability"],
    help: "How far a day's demand strays from what is expected: its standard deviation over the mean.",
  },
  {
    key: "window", name: "Days of recent sales", group: "Store", unit: "days", allowed: "positive",
    help: "Levels follow the mean sales of this many days. A history chooses 7, 14 or 28.",
  },
  ...WEEKDAY_KEYS.map((key, day) => ({
    key, name: `${WEEKDAY_NAMES[day]} demand`, group: "Store", unit: "multiplier", allowed: "nonNegative",
    help: "Relative to the other weekdays; 0 is a day without sales.",
  }) as const),
  {
    key: "lead", name: "Lead time", group: "Store", unit: "days", allowed: "nonNegative",
    aliases: ["Supplier lead time", "Delivery lead time", "Order lead time"],
    help: "The whole days from order to delivery.",
  },
  {
    key: "days", name: "Delivery days", group: "Store", unit: "text",
    aliases: ["Allowed delivery days", "Delivery days that are allowed", "Allowed days"],
    help: "The weekdays on which a delivery may come, such as Mon Wed Fri or Mon-Sat.",
  },
  {
    key: "pack", name: "Case pack", group: "Store", unit: "units", allowed: "nonNegative",
    aliases: ["Units per case", "Case size", "Case quantity", "Quantity per case", "Pieces per case", "Items per case", "Order multiple"],
    help: "The units in a case.",
  },
  {
    key: "q_min", name: "Minimum order", group: "Store", unit: "units", allowed: "nonNegative",
    aliases: ["MOQ", "Minimum order quantity"],
    help: "The least that can be ordered.",
  },
  {
    key: "fresh", name: "Share picking freshest", group: "Store", unit: "share", allowed: "portion",
    help: "The share of demand that takes the freshest stock; the rest takes the oldest.",
  },
  {
    key: "fill_min", name: "Least availability", group: "Store", unit: "share", allowed: "portion",
    aliases: ["Minimum availability", "Target availability", "Availability target", "Minimum fill rate", "Target fill rate"],
    help: "The share of demand that must be met.",
  },
  {
    key: "p_step", name: "Price step", group: "Store", unit: "money per unit", allowed: "nonNegative",
    help: "Shelf prices are the ending plus a whole number of steps.",
  },
  {
    key: "p_ending", name: "Price ending", group: "Store", unit: "money per unit", allowed: "nonNegative",
    help: "Such as 0.09, with a step of 0.10.",
  },
  {
    key: "k_truck", name: "Truck cost", group: "Truck", unit: "money per delivery", allowed: "nonNegative",
    aliases: ["Drop charge", "Drop cost", "Drop fee", "Cost per drop", "Cost of a drop", "Cost per truck", "Truck charge", "Lorry cost"],
    help: "What the buyer pays each day that a supplier's truck comes, however many items it carries.",
  },
  {
    key: "period", name: "Period", group: "Labels", unit: "text", aliases: ["Time unit"],
    help: "day, week, month or year. Inputs are converted to it, or taken in it if they state no unit.",
  },
  {
    key: "currency", name: "Currency", group: "Labels", unit: "text",
    help: "Names the money in reports. Nothing is converted.",
  },
  {
    key: "demand_fit", name: "Demand fit", group: "Labels", unit: "text",
    help: "Where the elasticity came from: given, good, weak, borrowed or none.",
  },
] as const satisfies readonly FigureDefinition<string>[];

type Declared = (typeof definitions)[number];
export type FigureKey = Declared["key"];
export type Figures = {
  [Entry in Declared as Entry["key"]]?: Entry["unit"] extends "text" ? string : number;
};

/** All that a table can say about an item. */
export type Values = Partial<Scenario> & Figures;
export type ValueKey = InputKey | FigureKey;

export const FIGURES: readonly FigureDefinition[] = definitions;
export const FIGURE = Object.fromEntries(FIGURES.map((figure) => [figure.key, figure])) as Record<
  FigureKey,
  FigureDefinition
>;

export function isInput(key: string): key is InputKey {
  return key in INPUT;
}

export function isFigure(key: string): key is FigureKey {
  return key in FIGURE;
}

export function definitionOf(key: ValueKey): Column<ValueKey> & { help: string } {
  return isInput(key) ? INPUT[key] : FIGURE[key];
}

/** How a message names an input or a figure. */
export function titleOf(key: ValueKey): string {
  return isInput(key) ? labelOf(key) : FIGURE[key].name;
}

/** An input or a figure in a message. Where the user has no heading for it, it reads "Shelf life (l)". */
export function mention(
  key: ValueKey,
  label = isInput(key) ? labelOf(key) : `${FIGURE[key].name} (${key})`,
): Mention {
  return { key, label };
}

/** The same, without a figure's symbol. */
export function titled(key: ValueKey): Mention {
  return mention(key, titleOf(key));
}

export function rangeText({ allowed }: FigureDefinition): string {
  return allowed ? RANGES[allowed].text : "text";
}

/** Why a number cannot be this figure. */
export function figureProblem(key: FigureKey, value: number): Message | undefined {
  const { allowed = "any", unit } = FIGURE[key];
  const hint = ` For a percentage, type ${show(value)}%.`;
  // A change of 15 would allow any price at all, where 15% was meant.
  if (key === "p_change" && value > 2)
    return naming`${titled(key)} is ${show(value)}; it must be at most 200%.${hint}`;
  if (RANGES[allowed].allows(value)) return undefined;
  return naming`${titled(key)} is ${show(value)}; it must be ${RANGES[allowed].text}.${unit === "share" && value >= 1 && value <= 100 ? hint : ""}`;
}

/** The values of `demand_fit` that a new price should not be trusted on. */
export const WEAK_FITS = ["weak", "borrowed"];
