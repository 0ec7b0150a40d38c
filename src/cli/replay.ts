import { finding, remarksOf, type Remark } from "../findings";
import { InputError, isFailure, show } from "../model/errors";
import { remarksOn } from "../plan/assumptions";
import { replayOf } from "../plan/replay";
import { verdictOn } from "../plan/verdict";
import { replayInWords } from "../report/headline/sentences";
import { Voice } from "../report/kit/wording";
import { REPLAY_KEYS, replayRow } from "../results/replay-table";
import { readStructure } from "../tables/arguments";
import type { Printed } from "./output";
import { threadPool } from "./pool";
import { readTables, type TableOptions } from "./read";
import { withProgress } from "./terminal";

export async function replayFile(path: string, options: TableOptions & { days?: number }): Promise<Printed> {
  const { days, period, threads } = options;
  const structure = readStructure(options.structure, "--structure");
  const { history, ...tables } = await readTables(path, options);
  if (!history) throw new InputError("A replay needs daily sales. Give them with --history.");
  const replaying = replayOf(
    { ...tables, history },
    { days, period, structure, runner: threadPool(threads) },
  );
  const replay = withProgress(replaying);
  const verdict = verdictOn(replay);
  const voice = new Voice({ period: replay.items.table.period ?? "day", currency: "" });
  const remarks: Remark[] = [
    ...replay.remarks,
    ...remarksOn(replay.items, Boolean(tables.quotes)),
    ...replay.forAll,
    ...remarksOf(replay.ranOut > 0 ? [finding("ranOutOverall", replay.ranOut)] : []),
    { level: verdict.failure ? "Warning" : "Note", text: replayInWords(verdict, voice), leads: true },
  ];
  const failures = replay.rows.flatMap(({ name, result }) =>
    isFailure(result) ? `${show(name)}: ${result.message}` : [],
  );
  return { header: REPLAY_KEYS, rows: replay.rows.map(replayRow), remarks, failures };
}
