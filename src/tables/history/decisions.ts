// The record of what is decided about a history's columns. A column gets its role once, and keeps it.
import { finding, type Finding } from "../../findings";
import type { InputError } from "../../model/errors";
import { DIMENSION } from "../cells/measures";
import { roleAnswer, type Answer, type Answers, type Question } from "./answers";
import type { Column } from "./column";
import type { Profile } from "./profile";
import { suggestionsFor, type Suggestion } from "./suggestions";
import { HISTORY_WORDS, roleName, type HistoryKey } from "./vocabulary";

export class Decisions {
  readonly roles = new Map<Column, HistoryKey>();
  /** Why a column is not what its heading says. */
  readonly reasons = new Map<Column, Finding>();
  readonly findings: Finding[] = [];
  /** The reading goes on by each question's first answer, so that all are asked together. */
  readonly questions: Question[] = [];
  /** What no answer can mend. */
  readonly problems: InputError[] = [];
  private readonly suggestions: Map<Column, Suggestion>;

  constructor(
    readonly profile: Profile,
    readonly answers: Answers,
  ) {
    this.suggestions = suggestionsFor(profile.columns, answers);
    for (const [column, why] of this.suggestions) if (typeof why === "object") this.reasons.set(column, why);
  }

  /** The columns on which nothing is decided yet. */
  get open(): Column[] {
    return this.profile.columns.filter(
      (column) =>
        !this.roles.has(column) && !this.reasons.has(column) && !(column.isChosen && !column.slot.key),
    );
  }

  /** The role that a column's heading or cells suggest. */
  likely(column: Column): HistoryKey | undefined {
    const suggestion = this.suggestions.get(column);
    return typeof suggestion === "string" ? suggestion : undefined;
  }

  /** The open columns that may have one of these roles, the surest heading first, and empty columns last. */
  suggested(...roles: HistoryKey[]): Column[] {
    return this.open
      .filter((column) => roles.some((role) => role === this.likely(column)))
      .sort((first, second) => this.sureness(second) - this.sureness(first));
  }

  /** The columns that have been given one of these roles. */
  having(...roles: HistoryKey[]): Column[] {
    return [...this.roles].filter(([, role]) => roles.includes(role)).map(([column]) => column);
  }

  /** Gives a column its role: by default, the one that was suggested. */
  take<Found extends Column | undefined>(column: Found, role = column && this.likely(column)): Found {
    if (!column || !role) return column;
    if (this.roles.has(column)) throw new Error(`The column ${column.label} already has a role.`);
    this.roles.set(column, role);
    return column;
  }

  takeAll(...roles: HistoryKey[]): Column[] {
    return this.suggested(...roles).map((column) => this.take(column));
  }

  /** The surest of some columns for one role. Those that fit as well, and differ, are for the user to choose between. */
  surest(role: HistoryKey, columns = this.suggested(role)): Column | undefined {
    const [first, ...others] = columns as [Column | undefined, ...Column[]];
    if (!first) return undefined;
    const differs = (other: Column): boolean =>
      String(other.cells as unknown[]) !== String(first.cells as unknown[]);
    const rivals = [
      first,
      ...others.filter((other) => this.sureness(other) === this.sureness(first) && differs(other)),
    ];
    if (rivals.length > 1)
      this.ask(
        finding(
          "whichColumn",
          roleName(role),
          rivals.map(({ label }) => label),
        ),
        rivals.map((column) => this.answer(role, column)),
      );
    return first;
  }

  ask(about: Finding, answers: Answer[]): void {
    this.questions.push({ about, answers });
  }

  answer(role: HistoryKey | undefined, { slot }: Column): Answer {
    return roleAnswer(
      role,
      slot,
      this.profile.columns.map((column) => column.slot),
    );
  }

  /** A time that has no place, as in "Price last week", makes a heading less sure than any other. */
  private sureness(column: Column): number {
    const { rank, unit, key } = column.slot;
    if (column.isChosen) return rank;
    const isMistimed = key && unit.days && DIMENSION[HISTORY_WORDS.column[key].unit].time === 0;
    return rank - (isMistimed ? 10 : 0) - (column.cells.length === 0 ? 20 : 0);
  }
}
