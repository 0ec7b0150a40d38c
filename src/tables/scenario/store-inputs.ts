// The store's inputs among an item's values.
import { InputError } from "../../model/errors";
import { FIGURES, WEEKDAY_KEYS, type FigureKey, type Figures, type ValueKey } from "../../model/figures";
import type { StoreInputs } from "../../store/trial/inputs";
import type { ItemReader, Reading } from "./reading";

export const STORE_KEYS = FIGURES.filter(({ group }) => group === "Store").map(({ key }) => key);

/** All that a trial reads beside the model's inputs. */
const TRIAL_KEYS: readonly FigureKey[] = [
  ...STORE_KEYS,
  "period",
  "p_today",
  "sales_today",
  "T_today",
  "days_today",
  "waste_today",
];

export function isTrialKey(key: ValueKey | undefined): boolean {
  return TRIAL_KEYS.some((known) => known === key);
}

/** What a report uses when the store's inputs in a table bring it a schedule. */
export function isUsedByStore(key: ValueKey, reader: ItemReader): boolean {
  return isTrialKey(key) && (reader.has("k_truck") || STORE_KEYS.some((own) => reader.has(own)));
}

export function hasStoreInputs(figures: Figures): boolean {
  return STORE_KEYS.some((key) => figures[key] !== undefined);
}

/** The figures that have a value, among some keys. */
export function picked(figures: Figures, keys: readonly FigureKey[]): Figures {
  return Object.fromEntries(keys.flatMap((key) => (figures[key] === undefined ? [] : [[key, figures[key]]])));
}

/** Throws an `InputError` if one of them could not be read. */
export function storeInputsOf({ values, unread }: Pick<Reading, "values" | "unread">): StoreInputs {
  const problem = unread.find(({ key }) => isTrialKey(key));
  if (problem) throw new InputError(problem.message);
  // No week is without sales, so seven zeros are figures that are not given.
  const isBlank = WEEKDAY_KEYS.every((key) => !values[key]);
  const keys = TRIAL_KEYS.filter((key) => !(isBlank && key.startsWith("d_")));
  return picked(values, keys) as StoreInputs;
}
