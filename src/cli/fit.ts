import { show } from "../model/errors";
import { FIT_KEYS, fitRow } from "../results/estimate-tables";
import { fitRemarks } from "../plan/history";
import type { Printed } from "./output";
import { readHistoryFile, type FileOptions } from "./read";

/** A formula's spill leaves these out, since a wider one could be blocked in a sheet that works. */
const TODAY = ["fill", "waste", "days"] as const;

export async function fitFile(path: string, options: FileOptions): Promise<Printed> {
  const { items, remarks } = await readHistoryFile(path, options);
  const fits = items.map(({ fit }) => fit);
  const rows = fits.map((fit) => [
    ...fitRow(fit).slice(0, -1),
    fit.findings ?? fit.notes,
    ...TODAY.map((key) => fit[key]),
  ]);
  return {
    header: [...FIT_KEYS, ...TODAY],
    rows,
    remarks: [...remarks, ...fitRemarks(fits)],
    failures: fits.flatMap(({ item, problem }) => (problem ? `${show(item)}: ${problem.message}` : [])),
  };
}
