// An item of a table, with what was read and assumed for it.
import type { HistoryFit } from "../estimate/history";
import type { Finding, Remark } from "../findings";
import type { ValueKey, Values } from "../model/figures";
import type { Headings } from "../model/message";
import type { Sales } from "../tables/history";
import type { LabelKey } from "../tables/scenario/labels";
import type { ItemReader, Reading } from "../tables/scenario/reading";
import type { ItemTable } from "../tables/scenario/table";
import type { History, SoldItem } from "./history";

export interface Item extends Reading {
  /** What was assumed for it. */
  findings: Finding[];
  /** What the table and the history gave, before anything was worked out. */
  given: Values;
  /** Its row in the table. */
  row: number;
  /** Its partner in the history, and that one's fit. */
  sold?: SoldItem;
  fit?: HistoryFit;
}

export interface Items {
  table: ItemTable;
  count: number;
  /** Worked out on each call, so that 100,000 items need not be held. */
  item: (index: number) => Item;
  /** The values that items may have, in the order of their declarations. */
  keys: ValueKey[];
  /** Those of them that the table or the history gives. */
  givenKeys: ValueKey[];
  /** The labels that tell with whom an item shares a truck or a quote. */
  labelKeys: LabelKey[];
  estimated: boolean;
  history?: History;
  remarks: Remark[];
  headings: Headings;
}

export interface ItemOptions {
  history?: Sales;
  /** The history is fitted without this day and later ones. */
  until?: number;
  period?: string;
  /** Left out, a table is estimated unless it has all of the model's inputs. */
  estimate?: boolean;
  /** The figures that the caller has a use for, beyond those that go into an estimate. */
  uses?: (key: ValueKey, reader: ItemReader) => boolean;
  /** Whether the caller sets today's policy beside the best one, where a table gives it. */
  comparesToday?: boolean;
}
