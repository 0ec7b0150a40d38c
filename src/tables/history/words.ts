// What the words in a history's cells mean: yes and no, and the types of row.
import { cellOf, ErrorValue } from "../cells/cell";
import { anyOf, wordsFor, type Term } from "../cells/languages";
import { memoised } from "../cells/memo";
import { numberIn } from "../cells/numbers";
import type { Movement } from "./line-table";
import { phraseOf } from "./vocabulary";

const among = (english: string, term: Term): RegExp =>
  new RegExp(`\\b(?:${english})\\b|${anyOf(wordsFor(term))}`);

/** In this order, so that a "Sales return" is a return and a "Return to vendor" is neither. */
// prettier-ignore
const MOVEMENT_WORDS: [Movement, RegExp][] = [
  ["void", among("void|voided|cancel\\w*|deleted|aborted|failed|declined|draft", "void")],
  ["other", /\b(?:(vendor|supplier|purchase) returns?|returns?(ed)? to (vendor|supplier)|rtv|no sale)\b/],
  ["waste", among("wast\\w+|spoil\\w*|expired|expiry|out of (date|code)|shrink\\w*|write ?offs?|written off|scrap\\w*|damage\\w*|dispos\\w+|discard\\w*|dump\\w*|binned|thrown|breakage|loss|donat\\w+|negative adj\\w*", "waste")],
  ["return", among("returns?|returned|refunds?|refunded|credit (note|memo)", "return")],
  ["clearance", among("clearance|mark ?downs?|marked down|reduced|rtc|yellow sticker", "clearance")],
  ["sale", /\b(?:sales? (receipt|delivery|shipment))\b/],
  ["delivery", among("deliver\\w+|purchases?|purchased|receipts?|receiv\\w+|goods in|stock in|transfer in|grn|inbound|restock\\w*|replenish\\w*|production|output", "delivered")],
  ["other", among("transfers?|adj\\w*|counts?|stock ?take|inventory|correction|opening|closing|balance|consumption|samples?|staff meal|theft", "other")],
  ["sale", among("sales?|sold|sell|payment", "sale")],
];
/** These fit a sale, but do not show that their column holds types of row. */
const ORDINARY =
  /\b(?:units|quantity|qty|regular|normal|standard|full|promo\w*|paid|completed?|invoice|order|shipment|pos|cash|card|credit|debit|online|wallet|retail)\b/;

export const plainMovement = memoised((text): Movement | undefined => {
  const phrase = phraseOf(text);
  return /partially refunded/.test(phrase)
    ? "sale"
    : MOVEMENT_WORDS.find(([, words]) => words.test(phrase))?.[0];
});

/** What a type of row means; undefined if that is not known. A status says nothing of deliveries: a delivered order is a sale. */
export function movementOf(text: string, isStatus: boolean): Movement | undefined {
  const movement = plainMovement(text);
  if (isStatus) return movement === undefined || movement === "delivery" ? "sale" : movement;
  return movement ?? (ORDINARY.test(phraseOf(text)) ? "sale" : undefined);
}

/** What a move to or from each kind of place is. Any other place is the shop's own. */
const PARTNERS: [words: RegExp, to: Movement, from: Movement][] = [
  [among("customers?|clients?|kunden?|clientes?|clienti|klanten", "sale"), "sale", "return"],
  [
    /\b(vendors?|suppliers?|lieferant(en)?|fournisseurs?|proveedor(es)?|fornitori|leveranciers?|production)\b/,
    "other",
    "delivery",
  ],
  [among("scrap\\w*|wast\\w+|bin|spoil\\w*|expired|ausschuss|rebut|desecho", "waste"), "waste", "other"],
  [among("inventory|adjustments?", "other"), "other", "other"],
];

/** What a move of goods between two places is, and whether it ends in the shop. Undefined if neither place tells. */
export function moveBetween(from: string, to: string): { movement: Movement; comesIn: boolean } | undefined {
  const [source, target] = [from, to].map((place) => PARTNERS.find(([words]) => words.test(phraseOf(place))));
  return target ? { movement: target[1], comesIn: false } : source && { movement: source[2], comesIn: true };
}

const only = (english: string, ...terms: Term[]): RegExp =>
  new RegExp(`^(?:${[english, ...terms.flatMap((term) => wordsFor(term))].join("|")})$`, "i");
const YES = only("y|yes|t|true|x|✓", "yes");
const NO = only("n|no|f|false|none|-|–", "no");
export const NOT_GIVEN = /^(n\/?a|nan|null|none|\.)$/i;

/** The words by which a cell says the same whatever its heading: "Closed" under Open, say. */
export const STATES = {
  stock: [
    only("in[ _-]?stock|available|low([ _-]stock)?|ok"),
    only("out([ _-]of[ _-]stock)?|oos|sold[ _-]?out|stock[ _-]?out|unavailable", "soldOut"),
  ],
  store: [only("open|trading", "open"), only("closed|shut", "closed")],
} as const;

/** "Closed" in place of a day's sales. */
export const saysShut = (cell: unknown): boolean =>
  typeof cell === "string" && STATES.store[1].test(cell.trim());

/** A time or a part of the day, or an amount in a currency that is not known. No item is called so. */
export const NO_NAME =
  /^(morning|noon|midday|afternoon|evening|night|breakfast|lunch|dinner|[ap]m|\d\d?:\d\d.*|\D{0,3}\d+[.,]\d\d)$/i;

const NO_PROMOTION = /^(null|n\/?a|regular|normal|base|no ?promo\w*|off)$/i;

/** 0 or 1, or a share between them such as that of a week on display. Any name is that of a promotion. */
export function promotionIn(raw: unknown): number {
  const [cell, answer = 0] = [cellOf(raw), answerIn(raw)];
  if (Number.isNaN(answer)) return Number(typeof cell === "string" && !NO_PROMOTION.test(cell));
  return Math.min(1, Math.abs(answer));
}

/** The time of day at which a shelf ran out. */
export const CLOCK = /^\d{1,2}:\d\d(:\d\d)?( ?[ap]m)?$/i;

/** 1 for yes, 0 for no, or a cell's own number; undefined if it is blank, and NaN if it is none of these. */
export function answerIn(raw: unknown): number | undefined {
  const cell = cellOf(raw);
  if (typeof cell === "string") return answerOf(cell);
  return cell === null ? undefined : cell instanceof ErrorValue ? NaN : Number(cell);
}

const answerOf = memoised((text): number | undefined => {
  if (NO.test(text)) return 0;
  if (NOT_GIVEN.test(text)) return undefined;
  return YES.test(text)
    ? 1
    : (numberIn(
        text,
        () => "",
        () => ".",
      ) ?? NaN);
});
