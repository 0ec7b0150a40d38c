import { DAYS_IN, type Period } from "../../model/periods";
import { isCurrency } from "./currencies";
import { memoised } from "./memo";

/** What a heading or a cell says about a number. Whether time multiplies or divides follows from the input. */
export interface Unit {
  period?: Period;
  /** The length of the time stated, which is 28 for "per 4 weeks". */
  days?: number;
  percent?: boolean;
  /** Whether it names money, with or without a currency. */
  money?: boolean;
  currency?: string;
  /** How goods are counted: "unit", "case", or a measure such as "kg". */
  goods?: string;
  perGoods?: boolean;
  /** The 100 of "per 100". */
  batch?: number;
  /** 1000 for thousands, 0.01 for cents. */
  scale?: number;
  /** Whether an amount of money is said to hold tax. */
  tax?: "included" | "excluded";
  /** Per order, delivery or run. */
  perEvent?: boolean;
  /** A word that no input can be measured in, such as cm. */
  foreign?: string;
  /** Words that were not understood. */
  unknown?: string;
}

export const NO_UNIT: Unit = {};

function lookup<T>(entries: [T, string][]): Map<string, T> {
  return new Map(entries.flatMap(([value, words]) => words.split(" ").map((word) => [word, value])));
}

const PERIOD_WORDS = lookup<Period>([
  ["minute", "minute minutes mins"],
  ["hour", "hour hours hourly hr hrs h stunde stunden heure heures"],
  ["day", "day days daily d tag tage tagen jour jours día días dia dias giorno giorni dag dagen dni 日"],
  ["week", "week weeks weekly wk wks w pw woche wochen semaine semaines semana semanas settimane weken 週"],
  ["fortnight", "fortnight fortnights fortnightly"],
  ["month", "month months monthly mo mos mth mths pcm monat monate mois mes meses mese mesi maand maanden"],
  ["quarter", "quarter quarters quarterly qtr"],
  [
    "year",
    "year years yearly annual annually annualised annualized annum yr yrs y pa jahr jahre ans año años anno jaar 年",
  ],
]);
const GOODS_WORDS = lookup([
  ["unit", "unit units each ea piece pieces pc pcs item items"],
  ["case", "case cases cs crate crates outer outers"],
  ["pallet", "pallet pallets"],
  ["box", "box boxes carton cartons ctn pack packs tray trays"],
  ["kg", "kg kgs kilo kilos kilogram kilograms"],
  ["g", "g gram grams"],
  ["tonne", "tonne tonnes ton tons"],
  ["lb", "lb lbs"],
  ["oz", "oz"],
  ["litre", "litre litres liter liters ltr l"],
  ["ml", "ml"],
  ["gallon", "gallon gallons gal"],
]);
const SCALE_WORDS = lookup([
  [1e3, "thousand thousands 000 000s 1000s k"],
  [1e6, "million millions mn"],
  [0.01, "cent cents ct pence ¢"],
]);
const PLAIN_WORDS = lookup<Unit>([
  [{ percent: true }, "% percent percentage pct"],
  [{ money: true }, "money currency value"],
  [{ money: true, currency: "€" }, "euro euros"],
  [{ money: true, currency: "$" }, "dollar dollars"],
  [{ batch: 12 }, "dozen dozens doz"],
  [NO_UNIT, "period periods share fraction ratio multiplier factor calendar"],
]);
const FOREIGN = /^(mm|cm|m|km|m2|m3|inch|inches|ft|feet|metres?|meters?|°|°c|°f|kwh|kw|kcal|date)$/;
const EVENT = /^(order|delivery|run|setup|batch|shipment|drop|cycle)$/;
const PER = /^(per|\/|pro|par|por|a|an|every)$/;
const FILLER = /^(in|of|the|last|past)$/;

const TAX = "vat|tax|taxes|gst|mw ?st|ust|tva|iva|btw|moms";
const TAX_PHRASES = [
  [
    "included",
    "inc|incl|including|includes|inclusive|included|inkl|inclusief|with|con|incluido|inclusa",
    "ttc|brutto|税込|含税",
  ],
  [
    "excluded",
    "ex|exc|excl|excluding|exclusive|excluded|exkl|exclusief|without|before|net|pre|ohne|zzgl|hors|sin|senza",
    "ht|netto|税抜|不含税",
  ],
].map(([tax, marks, words]) => ({
  tax: tax as Unit["tax"],
  phrase: new RegExp(`^((${marks}) (of )?(sales )?(${TAX})|(${TAX}) (${marks})|${words})(?= |$)`),
}));

/** "incl. VAT" and the like at the start of some words, and how many words it takes. */
function taxPhrase(words: readonly string[]): { tax: Unit["tax"]; length: number } | undefined {
  const text = words.join(" ").toLowerCase();
  for (const { tax, phrase } of TAX_PHRASES) {
    const [found] = phrase.exec(text) ?? [];
    if (found) return { tax, length: found.split(" ").length };
  }
  return undefined;
}

/** A text as words and signs. Names such as ShelfLifeDays and sales_per_wk are taken apart. */
export function wordsOf(text: string): string[] {
  return (
    text
      .slice(0, 200)
      .normalize("NFKC")
      .replace(/\bp\. ?([aw])\b\.?/gi, "p$1")
      .replace(/\(s\)|['’]s\b/gi, "")
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .match(/\b[A-Z]{1,2}\p{Sc}|\p{Sc}|°[CF]?|\bm[23]\b|0{3}s|\d+(?:[.,]\d+)?s?|\p{L}+|[%/#]/gu) ?? []
  );
}

/** What one word says. `count` is a number just before it, and `per` whether "per" led up to it. */
function unitOfWord(word: string, per: boolean, count: number | undefined): Unit | undefined {
  const lower = word.toLowerCase();
  // A lone letter is a unit only where nothing else can be meant.
  const period = lower.length > 1 || per || !/[wy]/.test(lower) ? PERIOD_WORDS.get(lower) : undefined;
  if (period) return { period, days: (count ?? 1) * DAYS_IN[period] };
  const goods = GOODS_WORDS.get(lower);
  if (goods && (per || count === undefined)) return { goods, perGoods: per, ...(count && { batch: count }) };
  if (count !== undefined) return undefined;
  const scale = SCALE_WORDS.get(lower);
  if (scale) return scale < 1 ? { scale, money: true } : per ? { batch: scale } : { scale };
  if (isCurrency(word)) return { money: true, currency: word };
  if (per && EVENT.test(lower)) return { perEvent: true };
  return FOREIGN.test(lower) ? { foreign: word } : PLAIN_WORDS.get(lower);
}

/** Takes the words that state a unit out of a text, and returns the others. */
export function splitUnit(words: readonly string[]): { unit: Unit; rest: string[] } {
  const unit: Unit = {};
  const rest: string[] = [];
  for (let start = 0; start < words.length;) {
    const taxed = taxPhrase(words.slice(start, start + 4));
    if (taxed) {
      unit.tax = taxed.tax;
      start += taxed.length;
      continue;
    }
    const per = PER.test(words[start].toLowerCase());
    let end = per ? start + 1 : start;
    const count = /^[1-9][\d.,]*$/.test(words[end] ?? "")
      ? Number(words[end++].replace(/,(?=\d{3}$)/, "").replace(",", "."))
      : undefined;
    const found = end < words.length ? unitOfWord(words[end], per, count) : undefined;
    if (found) {
      // Two times in one unit, as in "weekly sales per year", cannot both be applied.
      if (found.days && unit.days && found.days !== unit.days) unit.foreign = words.join(" ");
      Object.assign(unit, found);
      start = end + 1;
      // "A case of 12" says its own size.
      const size = found.goods && words[start]?.toLowerCase() === "of" ? Number(words[start + 1]) : 0;
      if (size > 0) start += 2;
      if (size > 0 || (found.batch && found.goods === "box"))
        Object.assign(unit, { goods: "unit", batch: size || found.batch });
    } else if (per && count) {
      unit.batch = count;
      start = end;
    } else {
      if (!FILLER.test(words[start].toLowerCase())) rest.push(words[start]);
      start++;
    }
  }
  return { unit, rest };
}

/** A text that should be nothing but a unit. */
export const parseUnit = memoised((text): Unit => {
  const words = wordsOf(text.replace(/^\W*([wy])\W*$/i, "per $1").replace(/^in\.?$/, "inch"));
  const { unit, rest } = splitUnit(words);
  if (rest.length > 0) unit.unknown = rest.join(" ");
  return isStated(unit) ? unit : NO_UNIT;
});

export function isStated(unit: Unit): boolean {
  return Object.keys(unit).length > 0;
}

/** Both units together. Where they differ, the nearer one counts. */
export function mergeUnits(farther: Unit, nearer: Unit): Unit {
  return nearer === NO_UNIT ? farther : farther === NO_UNIT ? nearer : { ...farther, ...nearer };
}

/** "weeks" and "Daily" as periods. */
export function periodNamed(text: string): Period | undefined {
  const { period, days, unknown } = parseUnit(text);
  return period && days === DAYS_IN[period] && !unknown ? period : undefined;
}
