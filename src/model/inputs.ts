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
}

export type InputKey = keyof Scenario;
export type NumericKey = Exclude<InputKey, "accounting">;
export type InputValue = Scenario[InputKey];

/** A scenario before checking: inputs that have a default may be left out. */
export type Inputs = Omit<Scenario, "accounting" | "kappa"> & Partial<Scenario>;

export type Allowed = "positive" | "nonNegative" | "share" | "accounting";

export interface InputDefinition<Key extends InputKey = InputKey> {
  key: Key;
  name: string;
  /** Other ways to write it, beyond case, spacing and Greek letters. */
  spellings?: readonly string[];
  group: "Demand" | "Spoilage" | "Buyer" | "Vendor" | "Rules and limits";
  /** `money` and `period` stand for the user's own currency and period. */
  unit: string;
  allowed: Allowed;
  /** What leaving it out means. An input without this is required. */
  ifAbsent?: string;
  help: string;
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
    spellings: ["l_m"],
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
    group: "Spoilage",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "What a spoiled unit costs the buyer, on top of any payment for it.",
  },
  {
    key: "w",
    name: "Wholesale price",
    group: "Buyer",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "What the vendor charges the buyer for a unit.",
  },
  {
    key: "h_b",
    name: "Buyer holding cost",
    group: "Buyer",
    unit: "money per unit per period",
    allowed: "nonNegative",
    help: "The buyer's cost of keeping a unit in stock for one period.",
  },
  {
    key: "k_b",
    name: "Ordering cost",
    group: "Buyer",
    unit: "money per delivery",
    allowed: "positive",
    help: "The buyer's fixed cost of each delivery.",
  },
  {
    key: "P",
    name: "Production rate",
    group: "Vendor",
    unit: "units per period",
    allowed: "positive",
    help: "The vendor's output while it is producing, defectives included.",
  },
  {
    key: "delta",
    name: "Defect rate",
    group: "Vendor",
    unit: "share",
    allowed: "share",
    help: "The highest share of output that is defective. The average is half of it.",
  },
  {
    key: "c",
    name: "Unit cost",
    group: "Vendor",
    unit: "money per unit",
    allowed: "nonNegative",
    help: "The vendor's cost of making a unit, good or defective.",
  },
  {
    key: "h_v",
    name: "Vendor holding cost",
    group: "Vendor",
    unit: "money per unit per period",
    allowed: "nonNegative",
    help: "The vendor's cost of keeping a unit in stock for one period.",
  },
  {
    key: "k_v",
    name: "Setup cost",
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
    group: "Rules and limits",
    unit: "money per unit",
    allowed: "nonNegative",
    ifAbsent: "no limit",
    help: "The selling price may not go below this.",
  },
  {
    key: "p_max",
    name: "Highest price",
    group: "Rules and limits",
    unit: "money per unit",
    allowed: "positive",
    ifAbsent: "no limit",
    help: "The selling price may not go above this.",
  },
  {
    key: "T_min",
    name: "Shortest cycle",
    group: "Rules and limits",
    unit: "periods",
    allowed: "nonNegative",
    ifAbsent: "no limit",
    help: "Deliveries are at least this far apart.",
  },
  {
    key: "T_max",
    name: "Longest cycle",
    group: "Rules and limits",
    unit: "periods",
    allowed: "positive",
    ifAbsent: "no limit",
    help: "Deliveries are at most this far apart.",
  },
  {
    key: "tau_max",
    name: "Preservation budget",
    group: "Rules and limits",
    unit: "money per period",
    allowed: "positive",
    ifAbsent: "no limit",
    help: "The most that may be spent on preservation.",
  },
];

export const INPUT = Object.fromEntries(INPUTS.map((input) => [input.key, input])) as Record<
  InputKey,
  InputDefinition
>;

export const NUMERIC_INPUTS = INPUTS.filter(
  (input): input is InputDefinition<NumericKey> => input.key !== "accounting",
);

export const ALLOWED_TEXT: Record<Allowed, string> = {
  positive: "above 0",
  nonNegative: "0 or more",
  share: "from 0 to below 1",
  accounting: "paper or cash",
};

export function isOptional(key: InputKey): boolean {
  return INPUT[key].ifAbsent !== undefined;
}

/** "Shelf life (l)": how a message names an input. */
export function labelOf(key: InputKey): string {
  return key === "accounting" ? INPUT[key].name : `${INPUT[key].name} (${key})`;
}
