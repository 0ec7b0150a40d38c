// What was assumed, converted or noticed on the way to a result. Code passes findings on as values and may branch
// on their kinds. Their words stand in this folder alone, and are made when they are shown.
import { inWords, type Message } from "../model/message";
import type { Area } from "./area";
import { ESTIMATE } from "./estimate";
import { HISTORY } from "./history";
import { OPTIMUM } from "./optimum";
import { ORDERS } from "./orders";
import { count, quoted } from "./phrases";
import { READING } from "./reading";
import { REPLAY } from "./replay";
import { SCHEDULE } from "./schedule";
import { TABLES } from "./tables";
import { TODAY } from "./today";

export const AREAS = [
  TABLES,
  HISTORY,
  READING,
  ESTIMATE,
  OPTIMUM,
  SCHEDULE,
  TODAY,
  REPLAY,
  ORDERS,
] as const satisfies Area[];

type WordsIn<Areas> = Areas extends readonly [infer First extends Area, ...infer Rest]
  ? First["warnings"] & First["notes"] & WordsIn<Rest>
  : unknown;
type Catalogue = WordsIn<typeof AREAS>;
export type FindingKind = keyof Catalogue;

/** Plain data, so that it can be handed to another thread. */
export interface Finding {
  kind: FindingKind;
  level: "Warning" | "Note";
  figures: readonly unknown[];
  /** Among the findings on a whole list: the name of the item that it holds for, or how many it holds for. */
  item?: string | number;
  /** The table that it is about, where that is not the list. */
  table?: "History" | "Quotes";
}

/** A finding in words, as reports keep it and the library returns it. */
export interface Remark {
  level: Finding["level"];
  text: string;
  /** Whether it is a note that belongs with the result, and is never folded away. */
  leads?: boolean;
}

const LEADING: readonly FindingKind[] = ["historyRead", "historyLeftOut", "leftToType"];

const WARNINGS = Object.assign({}, ...AREAS.map(({ warnings }) => warnings)) as Partial<Catalogue>;
const CATALOGUE = Object.assign({}, WARNINGS, ...AREAS.map(({ notes }) => notes)) as Catalogue;

export function finding<Kind extends FindingKind>(
  kind: Kind,
  ...figures: Parameters<Catalogue[Kind]>
): Finding {
  return { kind, level: kind in WARNINGS ? "Warning" : "Note", figures };
}

/** The findings in a list of `condition && finding(…)`. */
export function thatApply(candidates: readonly (Finding | false | undefined)[]): Finding[] {
  return candidates.filter((candidate) => typeof candidate === "object");
}

export function isWarning({ level }: Pick<Finding, "level">): boolean {
  return level === "Warning";
}

/** Equal for two findings of one kind with the same figures. */
export function identityOf({ kind, figures }: Finding): string {
  return figures.length > 0 ? kind + JSON.stringify(figures) : kind;
}

/** The findings that all of several items have, and a way to leave those out of one item's. */
export function inCommon(lists: readonly (readonly Finding[])[]): {
  common: Finding[];
  own: (list: readonly Finding[]) => Finding[];
} {
  const has = (list: readonly Finding[], one: Finding): boolean =>
    list.some((other) => other.kind === one.kind && identityOf(other) === identityOf(one));
  const common = lists.length > 1 ? lists[0].filter((one) => lists.every((list) => has(list, one))) : [];
  return { common, own: (list) => list.filter((one) => !has(common, one)) };
}

export function wordsOf({ kind, figures, item, table }: Finding): string {
  const words = inWords((CATALOGUE[kind] as (...all: unknown[]) => Message)(...figures));
  const subject = typeof item === "number" ? count(item, "item") : item === undefined ? table : quoted(item);
  return subject ? `${subject}: ${words}` : words;
}

export function sentencesOf(findings: readonly Finding[]): string[] {
  return findings.map(wordsOf);
}

/** As one cell of notes. */
export function paragraphOf(findings: readonly Finding[]): string {
  return sentencesOf(findings).join(" ");
}

export function remarksOf(findings: readonly Finding[]): Remark[] {
  return findings.map((one) => ({
    level: one.level,
    text: wordsOf(one),
    ...(LEADING.includes(one.kind) && { leads: true }),
  }));
}
