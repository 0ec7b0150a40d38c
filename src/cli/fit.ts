import { show } from "../model/errors";
import { FIT_KEYS, fitRow } from "../results/estimate-tables";
import { fitRemarks } from "../plan/history";
import { printable, type Printed } from "./output";
import { readHistoryFile, type FileOptions } from "./read";

export interface FitOptions extends FileOptions {
  json?: boolean;
}

export async function fitFile(path: string, options: FitOptions): Promise<Printed> {
  const { items, remarks } = await readHistoryFile(path, options);
  const fits = items.map(({ fit }) => fit);
  return {
    output: printable(FIT_KEYS, fits.map(fitRow), options.json),
    remarks: [...remarks, ...fitRemarks(fits)],
    failures: fits.flatMap(({ item, problem }) => (problem ? `${show(item)}: ${problem.message}` : [])),
  };
}
