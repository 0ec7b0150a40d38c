// What was read, in figures that add up to the file and can be held against the till's own report.
import type { Account, Reconciliation } from "../../findings/reading";
import { FATES, type Lines } from "./line-table";
import type { Reading } from "./reading";

/** `span` is the first and the last day on which any store traded. */
export function reconcile(
  reading: Reading,
  { fate, units, paid, priced }: Lines,
  items: number,
  span: [number, number],
): Reconciliation {
  const accounts = new Map(
    FATES.map((reason): [string, Account] => [reason, { reason, rows: 0, units: 0, money: 0 }]),
  );
  let [sold, takings] = [0, 0];
  let account: Account | undefined;
  for (let line = 0; line < fate.length; line++) {
    if (account?.reason !== fate[line]) account = accounts.get(fate[line]) as Account;
    const own = reading.units[line] || 0;
    const money = (reading.takings ? reading.takings.at(line) : priced ? paid[line] * own : 0) || 0;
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
    span: reading.timing.dated ? span : undefined,
    sold,
    takings: priced ? takings : undefined,
    accounts: [...accounts.values()].filter(({ rows }) => rows > 0),
  };
}
