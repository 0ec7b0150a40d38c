export const NAMESPACE = "PT";

// prettier-ignore
export const FUNCTION_NAMES = [
  "TPS", "TPB", "TPV", "BREAKDOWN", "STOCK", "OPTIMIZE", "COMPARE", "SENSITIVITY", "GRID", "TORNADO", "EXAMPLE",
  "SET", "CHECK", "FITDEMAND", "FITSPOILAGE", "FITPRESERVATION", "FITHISTORY", "ESTIMATE", "BREAKEVEN", "CONTRACT", "SIMULATE",
  "SCHEDULE", "TRIAL", "SCHEDULEVIEW", "REPLAY",
] as const;

export type FunctionName = (typeof FUNCTION_NAMES)[number];
