import type { FWorkbook } from "@univerjs/preset-sheets-core";
import type { FUniver, IWorkbookData } from "@univerjs/presets";
import { createStore, del, get, update, type UseStore } from "idb-keyval";

/** One edit sets off many changes; the workbook is saved once those have paused. */
const SETTLE_MS = 400;

/** Saving copies every cell, and the page stands still meanwhile. */
const MOST_CELLS = 1_000_000;

const TEXT = {
  fresh: "Your work is kept in this browser.",
  saving: "Saving…",
  saved: "Saved in this browser.",
  refused: "Not saved: this browser refuses storage. Download what you want to keep.",
  full: "Not saved: this browser's storage is full. Download what you want to keep.",
  large: "Not saved: the workbook has over 1,000,000 cells. Download what you want to keep.",
  overtaken: "Not saved: another tab has saved its own workbook. Reload to see that one.",
  unreadable: "The saved workbook could not be read, so this is a new one.",
};

type State = keyof typeof TEXT;

interface Saved {
  /** New at every save, so that a tab can tell that another has saved since. */
  stamp: string;
  workbook: IWorkbookData;
}

class Overtaken extends Error {}

function isWhole(workbook: Partial<IWorkbookData> | undefined): workbook is IWorkbookData {
  const { sheetOrder, sheets } = workbook ?? {};
  return Array.isArray(sheetOrder) && sheetOrder.length > 0 && sheetOrder.every((id) => sheets?.[id]);
}

function cellsIn(workbook: FWorkbook): number {
  return workbook
    .getSheets()
    .flatMap((worksheet) => Object.values(worksheet.getSheet().getCellMatrix().getMatrix()) as object[])
    .reduce((sum, row) => sum + Object.keys(row).length, 0);
}

/** Keeps the preview's workbook in IndexedDB. No failure of storage stops the page: `onState` is told instead. */
export class WorkbookStorage {
  private state: State = "fresh";
  private stamp: string | undefined;
  private timer: number | undefined;
  private opened: UseStore | undefined;
  private stopped = false;
  /** Two copies of the site on one host each have their own workbook. */
  private readonly key = new URL(".", location.href).pathname;

  constructor(private readonly onState: (text: string, failed: boolean) => void) {}

  /** The workbook as it was last saved, if there is one. */
  async restore(): Promise<IWorkbookData | undefined> {
    try {
      const saved = await get<Partial<Saved>>(this.key, this.store);
      this.stamp = saved?.stamp;
      const workbook = isWhole(saved?.workbook) ? saved.workbook : undefined;
      this.show(workbook ? "saved" : saved ? "unreadable" : "fresh");
      return workbook;
    } catch {
      this.show("refused");
      return undefined;
    }
  }

  /** Saves after every change from now on. */
  follow(api: FUniver): void {
    let unsaved = false;
    let saving = Promise.resolve(this.state);
    const save = async (): Promise<void> => {
      this.timer = undefined;
      // One save at a time, or the second would take the first for another tab's.
      const state = await (saving = saving.then(() => this.save(api)));
      if (this.timer !== undefined) return;
      unsaved = state !== "saved";
      this.show(state);
    };
    api.addEvent(api.Event.CommandExecuted, ({ type, id, options }) => {
      // Results of formulas are marked as local, and are worked out again on loading. A `doc` is the cell editor.
      if (type !== api.Enum.CommandType.MUTATION || options?.onlyLocal || /^(doc|formula)\./.test(id)) return;
      if (!unsaved) this.show("saving");
      unsaved = true;
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => void save(), SETTLE_MS);
    });
    window.addEventListener("beforeunload", (event) => {
      if (unsaved && !this.stopped) event.preventDefault();
    });
  }

  /** Forgets the saved workbook, and saves no more. */
  async clear(): Promise<void> {
    this.stopped = true;
    try {
      await del(this.key, this.store);
    } catch {
      // Storage that refuses to be opened holds nothing to forget.
    }
  }

  private get store(): UseStore {
    return (this.opened ??= createStore("preservation-toolkit", "workbooks"));
  }

  private async save(api: FUniver): Promise<State> {
    const open = api.getActiveWorkbook();
    if (!open || this.stopped) return this.state;
    if (cellsIn(open) > MOST_CELLS) return "large";
    const workbook = open.save();
    const stamp = Math.random().toString(36).slice(2);
    const replace = (old: Partial<Saved> | undefined): Saved => {
      if (old && old.stamp !== this.stamp) throw new Overtaken();
      return { stamp, workbook };
    };
    try {
      await update(this.key, replace, this.store);
      this.stamp = stamp;
      return "saved";
    } catch (error) {
      if (error instanceof Overtaken) return "overtaken";
      return (error as Error | null)?.name === "QuotaExceededError" ? "full" : "refused";
    }
  }

  private show(state: State): void {
    this.state = state;
    this.onState(TEXT[state], !["fresh", "saving", "saved"].includes(state));
  }
}
