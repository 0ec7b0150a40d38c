import type { Column } from "./columns";

/** `paper`: the buyer never pays for the goods, as published. `cash`: it pays `w` for each. */
export type Accounting = "paper" | "cash";

export const ACCOUNTINGS: readonly Accounting[] = ["paper", "cash"];

/** One item's checked inputs, keyed by the symbols that users type. `INPUTS` describes each. */
export interface Scenario {
  a: number;
  b: number;
  P: number;
  l: number;
  y0: number;
  delta: number;
  c: number;
  w: number;
  h_b: number;
  h_v: number;
  k_b: number;
  k_v: number;
  K_d: number;
  accounting: Accounting;
  kappa: number;
  t1?: number;
  p_min?: number;
  p_max?: number;
  T_min?: number;
  T_max?: number;
  tau_max?: number;
  tax_rate?: number;
}

export type InputKey = keyof Scenario;
export type NumericKey = Exclude<InputKey, "accounting">;
export type InputValue = Scenario[InputKey];

/** A scenario before checking: inputs that have a default may be left out. */
export type Inputs = Omit<Scenario, "accounting" | "kappa"> & Partial<Scenario>;

export interface InputDefinition<Key extends InputKey = InputKey> extends Column<Key> {
  group: "Demand" | "Spoilage" | "Buyer" | "Vendor" | "Rules and limits";
  allowed: "positive" | "nonNegative" | "share" | "accounting";
  /** What leaving it out means. An input without this is required. */
  ifAbsent?: string;
  help: string;
}

/** A heading made of "price", a word for this end of its range, and words that add nothing. */
function priceLimit(ends: string): RegExp {
  const idle = "selling|retail|shelf|sales|limit|bound|allowed|permitted";
  return new RegExp(`^(?=.*\\bprice\\b)(?=.*\\b(${ends})\\b)((price|${ends}|${idle})( |$))+$`);
}

export const INPUTS: readonly InputDefinition[] = [
  {
    key: "a",
    name: "Demand scale",
    group: "Demand",
    unit: "units per period",
    allowed: "positive",
    help: "What would sell if the price were zero. Demand is a − b × price.",
  },
  {
    key: "b",
    name: "Price sensitivity",
    group: "Demand",
    unit: "units per period, per money",
    allowed: "positive",
    help: "The sales lost when the price rises by 1.",
  },
  {
    key: "l",
    name: "Shelf life",
    // Without a unit of time these would be dates.
    pattern: /^(best before|use by|expiry|expires?)\b.*\b(days|weeks|months)$/,
    spellings: ["l_m"],
    // prettier-ignore
    aliases: ["Product life", "Storage life", "Shelf life on delivery", "Remaining shelf life", "Days to expiry", "Time to expiry", "Best before period"],
    hints: ["Life", "Lifetime"],
    group: "Spoilage",
    unit: "periods",
    allowed: "positive",
    help: "The time from delivery to expiry. No cycle can be longer.",
  },
  {
    key: "y0",
    name: "Preservation effectiveness",
    spellings: ["y"],
    group: "Spoilage",
    unit: "per money a period",
    allowed: "nonNegative",
    help: "Spending 1 ÷ y0 each period halves the spoilage rate. 0 means that none is available.",
  },
  {
    key: "kappa",
    name: "Spoilage scale",
    group: "Spoilage",
    unit: "multiplier",
    allowed: "positive",
    ifAbsent: "1",
    help: "Scales the spoilage rate to the loss that you really see. The paper uses 1.",
  },
  {
    key: "K_d",
    name: "Spoilage cost",
    aliases: ["Disposal cost", "Cost of spoilage", "Waste disposal cost", "Deterioration cost"],
    group: "Spoilage",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "What a spoiled unit costs the buyer, on top of any payment for it.",
  },
  {
    key: "w",
    name: "Wholesale price",
    // prettier-ignore
    aliases: ["Purchase price", "Purchase cost", "Purchasing price", "Buying price", "Buy price", "Cost price", "Supplier price", "Vendor price", "Wholesale cost", "Transfer price", "Unit purchase price"],
    hints: ["Cost", "Landed cost", "Standard cost", "Item cost", "Net cost", "COGS"],
    group: "Buyer",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "What the vendor charges the buyer for a unit.",
  },
  {
    key: "h_b",
    name: "Buyer holding cost",
    aliases: ["Buyer's holding cost", "Retailer holding cost", "Buyer carrying cost"],
    // prettier-ignore
    hints: ["Holding cost", "Carrying cost", "Storage cost", "Holding rate", "Inventory holding cost", "Inventory carrying cost"],
    group: "Buyer",
    unit: "money per unit per period",
    allowed: "nonNegative",
    help: "The buyer's cost of keeping a unit in stock for one period.",
  },
  {
    key: "k_b",
    name: "Ordering cost",
    // prettier-ignore
    aliases: ["Order cost", "Delivery cost", "Cost per order", "Cost per delivery", "Delivery fee", "Delivery charge", "Buyer ordering cost", "Fixed order cost"],
    group: "Buyer",
    unit: "money per delivery",
    allowed: "positive",
    help: "The buyer's fixed cost of each delivery.",
  },
  {
    key: "P",
    name: "Production rate",
    aliases: ["Production capacity", "Vendor capacity", "Supplier capacity"],
    group: "Vendor",
    unit: "units per period",
    allowed: "positive",
    help: "The vendor's output while it is producing, defectives included.",
  },
  {
    key: "delta",
    name: "Defect rate",
    aliases: ["Defective rate", "Reject rate", "Defect", "Defects", "Defective"],
    group: "Vendor",
    unit: "share",
    allowed: "share",
    help: "The highest share of output that is defective. The average is half of it.",
  },
  {
    key: "c",
    name: "Unit cost",
    // prettier-ignore
    aliases: ["Production cost", "Manufacturing cost", "Cost per unit", "Vendor unit cost", "Vendor cost", "Unit production cost"],
    group: "Vendor",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "The vendor's cost of making a unit, good or defective.",
  },
  {
    key: "h_v",
    name: "Vendor holding cost",
    aliases: ["Vendor's holding cost", "Supplier holding cost", "Vendor carrying cost"],
    group: "Vendor",
    unit: "money per unit per period",
    allowed: "nonNegative",
    help: "The vendor's cost of keeping a unit in stock for one period.",
  },
  {
    key: "k_v",
    name: "Setup cost",
    aliases: ["Changeover cost", "Vendor setup cost", "Cost per run"],
    group: "Vendor",
    unit: "money per run",
    allowed: "nonNegative",
    help: "The vendor's fixed cost of each production run.",
  },
  {
    key: "accounting",
    name: "Accounting",
    group: "Rules and limits",
    unit: "paper or cash",
    allowed: "accounting",
    ifAbsent: "paper",
    help: "Under cash the buyer pays for the goods. Under paper, as published, it never does.",
  },
  {
    key: "t1",
    name: "Fixed production delay",
    group: "Rules and limits",
    unit: "periods",
    allowed: "nonNegative",
    ifAbsent: "follows from the delivery size",
    help: "Fixes the vendor's idle time when one party leads. It only serves to reproduce the paper.",
  },
  {
    key: "p_min",
    name: "Lowest price",
    pattern: priceLimit("minimum|lowest|lower|floor"),
    // prettier-ignore
    aliases: ["Minimum price", "Minimum selling price", "Lowest selling price", "Price floor", "Floor price", "Price minimum"],
    group: "Rules and limits",
    unit: "money per unit",
    allowed: "nonNegative",
    ifAbsent: "no limit",
    help: "The selling price may not go below this.",
  },
  {
    key: "p_max",
    name: "Highest price",
    pattern: priceLimit("maximum|highest|upper|cap|ceiling"),
    // prettier-ignore
    aliases: ["Maximum price", "Maximum selling price", "Highest selling price", "Maximum retail price", "Price cap", "Price ceiling", "Ceiling price", "Price limit", "Price maximum"],
    group: "Rules and limits",
    unit: "money per unit",
    allowed: "positive",
    ifAbsent: "no limit",
    help: "The selling price may not go above this.",
  },
  {
    key: "T_min",
    name: "Shortest cycle",
    // prettier-ignore
    aliases: ["Minimum cycle", "Minimum cycle time", "Shortest cycle time", "Minimum time between deliveries", "Minimum between deliveries"],
    group: "Rules and limits",
    unit: "periods",
    allowed: "nonNegative",
    ifAbsent: "no limit",
    help: "Deliveries are at least this far apart.",
  },
  {
    key: "T_max",
    name: "Longest cycle",
    // prettier-ignore
    aliases: ["Maximum cycle", "Maximum cycle time", "Longest cycle time", "Maximum time between deliveries", "Maximum between deliveries"],
    group: "Rules and limits",
    unit: "periods",
    allowed: "positive",
    ifAbsent: "no limit",
    help: "Deliveries are at most this far apart.",
  },
  {
    key: "tau_max",
    name: "Preservation budget",
    // prettier-ignore
    aliases: ["Maximum preservation spend", "Maximum preservation", "Preservation cap", "Preservation limit"],
    group: "Rules and limits",
    unit: "money per period",
    allowed: "nonNegative",
    ifAbsent: "no limit",
    help: "The most that may be spent on preservation.",
  },
  {
    key: "tax_rate",
    name: "Tax rate",
    // prettier-ignore
    aliases: ["VAT rate", "Rate of VAT", "Rate of tax", "Sales tax rate", "GST rate", "MwSt-Satz", "Steuersatz", "Taux de TVA", "Tipo de IVA", "Aliquota IVA", "BTW-tarief"],
    hints: ["VAT", "Tax", "Sales tax", "GST", "MwSt", "USt", "TVA", "IVA", "BTW"],
    group: "Rules and limits",
    unit: "share",
    allowed: "share",
    ifAbsent: "no tax",
    help: "The VAT in shelf prices, as a share of the net price. Profits are net of it.",
  },
];

export const INPUT = Object.fromEntries(INPUTS.map((input) => [input.key, input])) as Record<
  InputKey,
  InputDefinition
>;

export const NUMERIC_INPUTS = INPUTS.filter(
  (input): input is InputDefinition<NumericKey> => input.key !== "accounting",
);

/** The inputs that a report lists: all, but tax only where there is any. */
export function inputsShownFor(scenarios: readonly Partial<Scenario>[]): readonly InputDefinition[] {
  return INPUTS.filter(({ key }) => key !== "tax_rate" || scenarios.some(({ tax_rate }) => tax_rate));
}

/** The ranges of inputs and of figures. No number is a kind of accounting. */
export const RANGES = {
  positive: { text: "above 0", allows: (value: number) => value > 0 },
  nonNegative: { text: "0 or more", allows: (value: number) => value >= 0 },
  share: { text: "from 0 to below 1", allows: (value: number) => value >= 0 && value < 1 },
  portion: { text: "from 0 to 1", allows: (value: number) => value >= 0 && value <= 1 },
  any: { text: "of either sign", allows: () => true },
  accounting: { text: "paper or cash", allows: () => false },
};

export function isOptional(key: InputKey): boolean {
  return INPUT[key].ifAbsent !== undefined;
}

/** "Shelf life (l)": how a message names an input. */
export function labelOf(key: InputKey): string {
  return key === "accounting" ? INPUT[key].name : `${INPUT[key].name} (${key})`;
}
