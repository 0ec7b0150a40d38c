import type { Workbook } from "../hosts/workbook";
import { messageOf } from "../model/errors";

/**
 * Opens the files that are picked with `input`, or dropped anywhere on the page, one after another.
 * Choosing a code page tries those again that were last refused.
 */
export function offerOpening(
  workbook: Workbook,
  input: HTMLInputElement,
  codePage: HTMLSelectElement,
  tell: (text: string, failed: boolean) => void,
): void {
  let refused: File[] = [];
  const open = async (files: readonly File[]): Promise<void> => {
    const told: string[] = [];
    refused = [];
    for (const file of files) {
      tell(`Opening ${file.name}…`, false);
      try {
        told.push(await (await import("./open")).openFile(workbook, file, codePage.value));
      } catch (error) {
        refused.push(file);
        told.push(`${file.name} was not opened. ${messageOf(error)}`);
      }
    }
    tell(told.join(" "), refused.length > 0);
    // The pane looks for scenarios again when it gets the focus.
    window.dispatchEvent(new Event("focus"));
  };
  let queue = Promise.resolve();
  const enqueue = (list: FileList | File[] | null | undefined): void => {
    const files = [...(list ?? [])];
    if (files.length > 0) queue = queue.then(() => open(files));
  };
  input.addEventListener("change", () => {
    enqueue(input.files);
    input.value = "";
  });
  codePage.addEventListener("change", () => enqueue(refused.splice(0)));
  // Taken on the way down, before the spreadsheet or the browser would open the file in their own way.
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") enqueue(event.dataTransfer.files);
  };
  window.addEventListener("dragover", onDrag, true);
  window.addEventListener("drop", onDrag, true);
}
