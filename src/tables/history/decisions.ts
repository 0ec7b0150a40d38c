// The record of what is decided about a history's columns. A column gets its role once, and keeps it.
import { finding, type Finding } from "../../findings";
import type { InputError, ToolkitError } from "../../model/errors";
import { DIMENSION } from "../cells/measures";
import { roleAnswer, type Answer, type Answers, type Question } from "./answers";
import { filledColumns } from "./blanks";
import type { Column } from "./column";
import type { Profile } from "./profile";
import { suggestionsFor } from "./suggestions";
import { HISTORY_WORDS, roleName, type HistoryKey } from "./vocabulary";

/** What a column that is read says of its lines' items, by the cells' codes: which fail them, and their currency. */
export interface Checks {
  codes: Int32Array;
  bad?: Map<number, (line: number) => ToolkitError>;
  currencies?: Map<number, string>;
}

export class Decisions {
  /** The profile's, with blank labels filled. */
  readonly columns: Column[] = [];
  readonly roles = new Map<Column, HistoryKey>();
  /** Why a column is not what its heading says. */
  readonly reasons = new Map<Column, Finding>();
  readonly checks: Checks[] = [];
  readonly findings: Finding[] = [];
  /** The reading goes on by each question's first answer, so that all are asked together. */
  readonly questions: Question[] = [];
  /** What no answer can mend. */
  readonly problems: InputError[] = [];
  /** The role that a column's heading or cells suggest. */
  readonly likely = new Map<Column, HistoryKey>();

  constructor(
    readonly profile: Profile,
    readonly answers: Answers,
  ) {
    const suggestions = suggestionsFor(profile.columns, answers);
    const filled = filledColumns(profile.columns, (column) =>
      [suggestions.get(column)].find((role) => typeof role === "string"),
    );
    for (const [own, suggestion] of suggestions) {
      const column = filled.get(own) ?? own;
      this.columns.push(column);
      if (typeof suggestion === "string") this.likely.set(column, suggestion);
      else if (suggestion) this.reasons.set(column, suggestion);
    }
    const labels = [...filled.keys()].map(({ label }) => label);
    if (labels.length > 0) this.findings.push(finding("blanksRepeat", labels));
  }

  /** The columns on which nothing is decided yet. */
  get open(): Column[] {
    const isIgnored = ({ isChosen, slot }: Column): boolean => isChosen && !slot.key;
    return this.columns.filter((one) => !this.roles.has(one) && !this.reasons.has(one) && !isIgnored(one));
  }

  /** The open columns that may have one of these roles, the surest heading first, and empty columns last. */
  suggested(...roles: HistoryKey[]): Column[] {
    return this.open
      .filter((column) => roles.some((role) => role === this.likely.get(column)))
      .sort((first, second) => sureness(second) - sureness(first));
  }

  first(...roles: HistoryKey[]): Column | undefined {
    return this.suggested(...roles)[0];
  }

  /** Gives a column its role: by default, the one that was suggested. */
  take<Found extends Column | undefined>(column: Found, role = column && this.likely.get(column)): Found {
    if (column && this.roles.has(column)) throw new Error(`The column ${column.label} already has a role.`);
    if (column && role) this.roles.set(column, role);
    return column;
  }

  takeAll(...roles: HistoryKey[]): Column[] {
    return this.open
      .filter((column) => this.suggested(...roles).includes(column))
      .map((one) => this.take(one));
  }

  /** The surest of some columns for one role. Those that fit as well, and differ, are for the user to choose between. */
  surest(role: HistoryKey, columns = this.suggested(role)): Column | undefined {
    const texts = (column: Column): string => JSON.stringify(column.cells.map(String));
    const isRival = (other: Column): boolean =>
      sureness(other) === sureness(columns[0]) && texts(other) !== texts(columns[0]);
    const rivals = columns.filter((other, place) => place === 0 || isRival(other));
    const [labels, answers] = [rivals.map(({ label }) => label), rivals.map((one) => this.answer(role, one))];
    if (rivals.length > 1) this.ask(finding("whichColumn", roleName(role), labels), answers);
    return columns[0];
  }

  ask(about: Finding, answers: Answer[]): void {
    this.questions.push({ about, answers });
  }

  /** Asks which of some roles a column has. No role is to ignore it. */
  askRole(about: Finding, column: Column, roles: (HistoryKey | undefined)[]): void {
    this.questions.push({ about, answers: roles.map((role) => this.answer(role, column)) });
  }

  answer(role: HistoryKey | undefined, { slot }: Column): Answer {
    const slots = this.columns.map((column) => column.slot);
    return roleAnswer(role, slot, slots);
  }
}

/** A time that has no place, as in "Price last week", makes a heading less sure than any other. */
function sureness({ slot: { rank, unit, key }, isChosen, cells }: Column): number {
  const isMistimed = key && unit.days && DIMENSION[HISTORY_WORDS.column[key].unit].time === 0;
  return isChosen ? rank : rank - (isMistimed ? 10 : 0) - (cells.length === 0 ? 20 : 0);
}
