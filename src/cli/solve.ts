import { DEFAULT_FIELDS } from "../analysis/fields";
import { paragraphOf } from "../findings";
import { isFailure, reworded, show, ToolkitError } from "../model/errors";
import { itemName } from "../plan/items";
import { itemAnswers } from "../results/item-answers";
import { readStructure } from "../tables/arguments";
import { Assumptions } from "../plan/assumptions";
import { mapTask } from "../tasks/task";
import { printable, type Printed } from "./output";
import { readItemFile, type TableOptions } from "./read";
import { withProgress } from "./terminal";

const FIELDS = [...DEFAULT_FIELDS, "notes"] as const;

export interface SolveOptions extends TableOptions {
  structure?: string;
  json?: boolean;
}

export async function solveFile(path: string, options: SolveOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  const items = await readItemFile(path, options);
  const failures: string[] = [];
  const assumptions = new Assumptions();
  const solving = mapTask(
    Array.from({ length: items.count }),
    (_, index) => {
      const item = items.item(index);
      const name = itemName(item, index);
      const answers = itemAnswers(item, structure, FIELDS);
      const own = String(answers.pop());
      const notes =
        answers[0] instanceof ToolkitError
          ? [reworded(answers[0], items.headings).message]
          : [own, paragraphOf(item.findings), item.fit?.notes];
      if (isFailure(answers[0])) failures.push(`${show(name)}: ${notes[0]}`);
      assumptions.add(name, item);
      return [name, ...answers, notes.filter(Boolean).join(" ")];
    },
    "Solving",
  );
  const output = printable(["item", ...FIELDS], withProgress(solving), options.json);
  return { output, remarks: [...items.remarks, ...assumptions.remarks], failures };
}
