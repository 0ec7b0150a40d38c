import type { Answer } from "../analysis/fields";
import type { HistoryFit } from "../estimate/history";
import { paragraphOf, remarksOf, wordsOf, type Remark } from "../findings";
import { count } from "../findings/phrases";
import { InputError, MESSAGE_LIMIT, ToolkitError } from "../model/errors";
import { isInput, WEEKDAY_KEYS, type ValueKey, type Values } from "../model/figures";
import { isOptional } from "../model/inputs";
import { inWords } from "../model/message";
import { isAmount } from "../tables/cells/amounts";
import { gridOf, isEmptyRow, type Table } from "../tables/cells/cell";
import { historyAnswers, readPairRows, type Pair } from "../tables/choices";
import { readSales, type Sales } from "../tables/history";
import { answersInText, OpenQuestions } from "../tables/history/answers";
import { appliesTo } from "../tables/items/routing";
import { fitted, readingFindings } from "../plan/history";
import { readPlan } from "../plan";
import { mapItems, type Item, type Items } from "../plan/items";
import { argumentReader } from "../tables/scenario/reading";
import { sourceOf } from "../tables/layout/source";
import { spelledOut } from "../tables/scenario/values";
import { attemptTask, mapTask, type Task } from "../tasks/task";

const MOST_HISTORY_CELLS = 1_000_000;

export const FIT_KEYS = [
  "item",
  "price",
  "sales",
  "elasticity",
  "error",
  "lowest",
  "highest",
  "cv",
  ...WEEKDAY_KEYS,
  "periods",
  "notes",
] as const;

const isWeekday = (key: string): key is (typeof WEEKDAY_KEYS)[number] => key.startsWith("d_");

/** A fit in the order of `FIT_KEYS`; undefined where it has no value. */
export function fitRow(fit: HistoryFit): (number | string | undefined)[] {
  return FIT_KEYS.map((key) => (isWeekday(key) ? fit.weekdays?.[WEEKDAY_KEYS.indexOf(key)] : fit[key]));
}

/** Open questions in the few words that a cell's error holds. `argument` is the one that takes the answers. */
function inFewWords({ questions, guesses }: OpenQuestions, argument: string): InputError | undefined {
  const answers = `"${answersInText(guesses).replaceAll('"', '""')}"`;
  const pasting = `${questions.length > 1 ? "these guesses are" : "this guess is"} right, give as ${argument}: ${answers}`;
  const [message] = [
    `${paragraphOf(questions.map(({ about }) => about))} If ${pasting}`,
    `The history leaves ${count(questions.length, "question")} open. If ${pasting}`,
  ].filter(({ length }) => length <= MESSAGE_LIMIT);
  return message ? new InputError(message, "ambiguous") : undefined;
}

/** A formula's `shared` argument: the values for the items, and the history, read with the answers that stand among them. */
export function* withHistory(history: unknown, shared: unknown): Task<{ shared: Pair[]; history?: Sales }> {
  const pairs = readPairRows("shared", shared);
  if (gridOf(history).every(isEmptyRow)) return { shared: pairs };
  const answers = pairs.filter((pair) => appliesTo([sourceOf(gridOf(history))], pair));
  const read = yield* attemptTask(historyIn(history, answers));
  if (read instanceof OpenQuestions)
    throw (
      inFewWords(read, "shared") ??
      new InputError(
        "The history leaves questions open. PT.FITHISTORY lists them; give their answers as shared.",
        "ambiguous",
      )
    );
  if (read instanceof ToolkitError) throw read;
  return { shared: pairs.filter((pair) => !answers.includes(pair)), history: read };
}

function* historyIn(argument: unknown, answers: readonly Pair[]): Task<Sales> {
  const grid = gridOf(argument);
  // Whole columns are often selected, so only the rows in use count.
  let height = grid.length;
  while (height > 0 && isEmptyRow(grid[height - 1])) if (--height % 5000 === 0) yield;
  const cells = height * (grid[0]?.length ?? 0);
  if (cells > MOST_HISTORY_CELLS)
    throw new InputError(
      `The history has ${cells.toLocaleString("en-US")} cells; a formula's limit is 1,000,000. Use Plan many items in the pane, or pt-excel.`,
    );
  return yield* readSales(sourceOf(grid.slice(0, height)), historyAnswers(answers));
}

/**
 * A formula has nowhere else to say what holds for the whole table, so the notes of the first row without an error
 * carry it. A formula that is fed a failed row takes that row's notes for the cause.
 */
export function withRemarks(rows: Table, remarks: readonly Remark[]): Table {
  const first = rows.find((row) => !row.some((cell) => cell instanceof ToolkitError)) ?? rows[0];
  const texts = remarks.map(({ text }) => text).join(" ");
  if (texts)
    first[first.length - 1] = `${String(first[first.length - 1])} For all rows: ${texts}`
      .trim()
      .slice(0, 32_000);
  return rows;
}

export function* historyTable(history: unknown, columns?: unknown): Task<Table> {
  const read = yield* attemptTask(historyIn(history, readPairRows("columns", columns)));
  if (read instanceof OpenQuestions) {
    const error = inFewWords(read, "columns");
    if (error) throw error;
    const rows = read.questions.map(({ about, answers }) => {
      const [guess, ...others] = answers.map((answer) => answer.join("="));
      return [wordsOf(about), guess, others.join(", ")];
    });
    return [
      ["Open question", "Guess: check these, copy them, and give the copy as columns", "Other answers"],
      ...rows,
    ];
  }
  if (read instanceof ToolkitError) throw read;
  const { fits } = yield* fitted(read);
  const rows = mapTask(fits, (fit) => fitRow(fit).map((value) => value ?? fit.problem ?? ""));
  return [[...FIT_KEYS], ...withRemarks(yield* rows, remarksOf(readingFindings(read)))];
}

/**
 * One of an item's `values` as a cell that reads back the same. What could not be read is kept as typed, and
 * a gap is spelt out so that it is not taken for 0. The `first` cell also carries a problem of the whole item.
 */
export function cellFor(
  { table, estimated }: Items,
  item: Item,
  key: ValueKey,
  values: Values,
  first = false,
): Answer {
  const problem = item.garbled.find((candidate) => candidate.key === key || (first && !candidate.key));
  const isNeeded = isInput(key) && !isOptional(key) && !estimated;
  if (!problem) return isNeeded ? (values[key] ?? "missing") : spelledOut(key, values[key]);
  const typed = table.typed(key, item.row);
  // A number whose heading is gone would read back as if all were well.
  return problem.key && !isAmount(typed) ? typed : `${typed} (${inWords(problem.message)})`.trim();
}

export function* estimateTable(
  itemsArgument: unknown,
  historyArgument?: unknown,
  shared?: unknown,
): Task<Table> {
  const { history, ...options } = yield* withHistory(historyArgument, shared);
  const reader = argumentReader(itemsArgument, options);
  const { items } = yield* readPlan({ list: reader, history }, { estimate: true, uses: () => true });
  const rows = mapItems(items, (item, name): Answer[] => {
    const problem = item.problems.length > 0 ? new InputError(item.problems[0].message) : undefined;
    const notes = problem ? [problem.message] : [paragraphOf(item.findings), item.fit?.notes];
    return [
      name,
      ...items.keys.map((key) =>
        problem && isInput(key) ? problem : cellFor(items, item, key, item.values),
      ),
      ...items.labelKeys.map((key) => item.labels[key]),
      notes.filter(Boolean).join(" "),
    ];
  });
  return [["item", ...items.keys, ...items.labelKeys, "notes"], ...withRemarks(yield* rows, items.remarks)];
}
