import { show } from "../model/errors";
import { FIT_KEYS, fitRow } from "../results/estimate-tables";
import { fitRemarks } from "../plan/history";
import { printable, type Printed } from "./output";
import { readHistoryFile, type FileOptions } from "./read";

export interface FitOptions extends FileOptions {
  json?: boolean;
}

/** A formula's spill leaves these out, since a wider one could be blocked in a sheet that works. */
const TODAY = ["fill", "waste", "days"] as const;

export async function fitFile(path: string, options: FitOptions): Promise<Printed> {
  const { items, remarks } = await readHistoryFile(path, options);
  const fits = items.map(({ fit }) => fit);
  const rows = fits.map((fit) => [...fitRow(fit), ...TODAY.map((key) => fit[key])]);
  return {
    output: printable([...FIT_KEYS, ...TODAY], rows, options.json),
    remarks: [...remarks, ...fitRemarks(fits)],
    failures: fits.flatMap(({ item, problem }) => (problem ? `${show(item)}: ${problem.message}` : [])),
  };
}
