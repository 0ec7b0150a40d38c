import { show } from "../model/errors";
import { FIT_KEYS, fitRow } from "../results/estimate-tables";
import { finding, remarksOf } from "../findings";
import { filledList } from "../plan/filled-list";
import { filledListReport } from "../report/filled-list";
import { fitFindings, readingFindings } from "../plan/history";
import type { Printed } from "./output";
import { readHistoryFile, type FileOptions } from "./read";

/** A formula's spill leaves these out, since a wider one could be blocked in a sheet that works. */
const TODAY = ["fill", "waste", "days"] as const;

export async function fitFile(path: string, options: FileOptions): Promise<Printed> {
  const history = await readHistoryFile(path, options);
  const { fits } = history;
  const rows = fits.map((fit) => [
    ...fitRow(fit).slice(0, -1),
    fit.findings ?? fit.notes,
    ...TODAY.map((key) => fit[key]),
  ]);
  return {
    header: [...FIT_KEYS, ...TODAY],
    rows,
    remarks: remarksOf([...readingFindings(history), ...fitFindings(fits)]),
    failures: fits.flatMap(({ item, problem }) => (problem ? `${show(item)}: ${problem.message}` : [])),
  };
}

export async function listFile(path: string, options: FileOptions): Promise<Printed> {
  const history = await readHistoryFile(path, options);
  const list = filledList(history);
  const remarks = remarksOf([...readingFindings(history), finding("leftToType", list.toType)]);
  return { ...list, remarks, failures: [], workbook: filledListReport(list) };
}
