// What was read, in figures that add up to the file and can be held against the till's own report.
import { finding, thatApply, type Finding } from "../../findings";
import type { Account, Reconciliation } from "../../findings/reading";
import { FATES, type Lines } from "./line-table";
import { RANK } from "../cells/headings";
import type { ColumnUse, Reading } from "./reading";
import { AMOUNT_KEYS, HISTORY_WORDS } from "./vocabulary";

type Span = NonNullable<Reconciliation["span"]>;

/** `span` is the first and the last day on which any store traded. */
export function reconcile(reading: Reading, { units }: Lines, items: number, span: Span): Reconciliation {
  const { fate, paid, priced } = reading;
  const accounts = FATES.map((reason): Account => ({ reason, rows: 0, units: 0, money: 0 }));
  let [sold, takings] = [0, 0];
  for (let line = 0; line < fate.length; line++) {
    const account = accounts[FATES.indexOf(fate[line])];
    const own = reading.units[line] || 0;
    const money = (reading.takings ? reading.takings.on(line) : priced ? paid[line] * own : 0) || 0;
    account.rows++;
    account.units += own;
    account.money += money;
    if (fate[line] !== "sale" && fate[line] !== "return") continue;
    sold += units[line] || 0;
    takings += units[line] < 0 ? -Math.abs(money) : Math.abs(money);
  }
  return {
    rows: fate.length,
    noun: reading.decisions.profile.shape.spread ? "cell" : "row",
    items,
    span: reading.timing.dated && span[0] <= span[1] ? span : undefined,
    sold,
    takings: priced ? takings : undefined,
    accounts: accounts.filter(({ rows }) => rows > 0),
  };
}

/** What was made of the rows, beyond what the reconciliation counts. */
export function rowFindings({ decisions: { profile }, types, timing, fate }: Reading): Finding[] {
  const rowsWith = (test: (line: number) => boolean): number[] => [
    ...new Set([...fate.keys()].filter(test).map(profile.rowOf)),
  ];
  const [totals, undated] = (["total", "undated"] as const).map((kind) =>
    fate.includes(kind) ? rowsWith((line) => fate[line] === kind) : [],
  );
  const unseen = new Set(profile.shape.source.hiddenRows);
  const hidden =
    unseen.size > 0 ? rowsWith((line) => fate[line] !== "total" && unseen.has(profile.rowOf(line))) : [];
  return thatApply([
    types.length > 0 && finding("rowTypes", types),
    totals.length > 0 && finding("totalRows", totals),
    undated.length > 0 && finding("undatedRows", undated),
    hidden.length > 0 && finding("hiddenRows", hidden),
    timing.length ? finding("rowLength", timing.length) : finding("noRowLength"),
  ]);
}

/** Which headings were understood loosely, and which columns were passed over. */
export function columnFindings({ columns, decisions: { profile } }: Reading): Finding[] {
  const labelsOf = (test: (column: ColumnUse) => unknown): string[] =>
    columns.filter(test).map(({ label }) => label);
  const loose = columns.flatMap(({ key, rank, label }) =>
    key && rank < RANK.exact ? [[label, HISTORY_WORDS.column[key].name]] : [],
  );
  const unused = labelsOf(({ key, reason }) => !key && !reason);
  const hidden = labelsOf(({ key, index }) => key && profile.shape.source.hiddenColumns?.includes(index));
  const amounts = columns.filter(({ key, unit }) => AMOUNT_KEYS.includes(key) && unit.unknown);
  return thatApply([
    loose.length > 0 && finding("looseHeadings", loose),
    ...columns.map(({ reason }) => reason),
    unused.length > 0 && finding("unusedInHistory", unused),
    ...amounts.map(({ label, unit }) => finding("unknownUnit", label, unit.unknown ?? "")),
    hidden.length > 0 && finding("hiddenColumns", hidden),
  ]);
}
