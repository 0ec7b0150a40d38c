// What a user says about a history, and the questions that it leaves open.
import { wordsOf, type Finding } from "../../findings";
import { count } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import type { DateOrder } from "../cells/dates";
import type { Choice } from "../layout/reader";
import type { Movement } from "./line-table";
import type { Slot } from "../layout/slots";
import { roleName, type HistoryKey } from "./vocabulary";

/** A role and a heading, or a setting and its value, as a user writes them. */
export type Answer = readonly [name: string, value: string];

/** In one text, as a formula takes them and a report keeps them. */
export function answersInText(answers: readonly Answer[]): string {
  return answers.map((answer) => answer.join("=")).join("; ");
}

/** Answers, with what they mean. */
export interface Answers {
  given: readonly Answer[];
  choices: readonly Choice<HistoryKey>[];
  /** What types of row mean, by their text in lower case. */
  meanings: ReadonlyMap<string, Movement>;
  order?: DateOrder;
  /** The hours for which a store is open in a day. */
  hours?: number;
  /** The units that each row stands for, where no column has them. */
  unitsPerRow?: number;
  /** Whether each item has a column of its own. */
  itemColumns?: boolean;
}

export const NO_ANSWERS: Answers = { given: [], choices: [], meanings: new Map() };

/** Gives a column a role, or has it ignored. It is called by its heading, or by its place if that stands twice. */
export function roleAnswer(
  role: HistoryKey | undefined,
  { label, index }: Slot,
  all: readonly Slot[],
): Answer {
  const twins = all.filter((other) => other.label.toLowerCase() === label.toLowerCase());
  return [roleName(role), twins.length > 1 ? `Column ${index + 1}` : label];
}

/** Says what a type of row means. */
export function meaningAnswer(text: string, movement: Movement): Answer {
  return [`${movement === "other" ? "ignore" : movement} rows`, text];
}

/** The usual meanings of a type of row, with the likeliest first. */
export function meaningAnswers(text: string, guess: Movement): Answer[] {
  const movements = new Set<Movement>([guess, "sale", "waste", "delivery", "other"]);
  return [...movements].map((movement) => meaningAnswer(text, movement));
}

export interface Question {
  about: Finding;
  /** The likeliest comes first. */
  answers: Answer[];
}

/** All that must be answered before a history can be read. */
export class OpenQuestions extends InputError {
  constructor(readonly questions: readonly Question[]) {
    super("", "ambiguous");
    this.message = this.asked((guesses) => `give these as columns: ${JSON.stringify(guesses)}`);
  }

  get guesses(): Answer[] {
    return this.questions.map(({ answers }) => answers[0]);
  }

  /** A line for each question. `pasting` says how to give the likeliest answers, in the front end that asks. */
  asked(pasting: (guesses: Answer[]) => string): string {
    const lines = this.questions.map(
      ({ about, answers }) =>
        `  ${wordsOf(about)} Answers: ${answers.map((one) => one.join("=")).join(", ")}`,
    );
    return [
      `The history leaves ${count(lines.length, "question")} open. The first answer to each is a guess.`,
      ...lines,
      `If the guesses are right, ${pasting(this.guesses)}`,
    ].join("\n");
  }
}
