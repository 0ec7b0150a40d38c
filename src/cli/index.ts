#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Command, InvalidArgumentError, Option } from "commander";
import { count } from "../findings/phrases";
import { InputError, listOf, type InputErrorKind } from "../model/errors";
import { STRUCTURES } from "../solver/structures";
import type { Pair } from "../tables/choices";
import { OpenQuestions } from "../tables/history/answers";
import { fitFile, listFile } from "./fit";
import { asCsv, asFile, asJson, asText, type Printed } from "./output";
import { orderFile } from "./order";
import { replayFile } from "./replay";
import { writeReport, type ReportOptions } from "./report";
import { scheduleFile } from "./schedule";
import { serveAddIn, servePreview, type ServeOptions } from "./server";
import { writeSite } from "./site";
import { solveFile } from "./solve";
import { asOptions, fail, failEach, tell } from "./terminal";
import { checkOut, writeOut } from "./write";

// By default the heap may grow to four times what is in use before garbage is collected.
setFlagsFromString("--heap-growing-percent=25");

const ROOT = join(__dirname, "..");
const BUILT = join(ROOT, "dist");
const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { version: string };

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "There is no such file",
  EISDIR: "That is a folder, not a file",
  EACCES: "Permission is denied",
};

const HINTS: Partial<Record<InputErrorKind, string>> = {
  missing:
    'Use --set "NAME=VALUE" for a value that all items share, or --column "ROLE=HEADING" to say what a column is.',
  ambiguous: 'Use --column "ROLE=HEADING", as in --column "price=Net price".',
  noTable: 'Use --column "ROLE=HEADING" to say what a column is.',
};

interface Formats {
  csv?: boolean;
  json?: boolean;
  out?: string;
  notes?: boolean;
}

function port(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError("It must be a number from 0 to 65535.");
  return Number(text);
}

function threads(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError("It must be a number from 1 to 99.");
  return Number(text);
}

function days(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 7 or more.");
  return Number(text);
}

/** Collects a repeatable option of the form NAME=VALUE. */
function pair(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write a name, "=" and a value, as in "Ordering cost=60".');
  return [...earlier, [name.trim(), value.trim()]];
}

function formatted(table: Printed, { csv, json }: Formats): string {
  const { isTTY, columns } = process.stdout;
  // A terminal that does not know its width says 0.
  return json ? asJson(table) : isTTY && !csv ? asText(table, columns || 80) : asCsv(table);
}

/** A command that makes a table from a file, and prints it or writes it to --out. */
function printing<Options>(
  name: string,
  tableOf: (file: string, options: Options) => Promise<Printed>,
): Command {
  return program
    .command(name)
    .addOption(new Option("--csv", "print CSV on a terminal too, as in a pipe or a file").conflicts("json"))
    .option("--json", "print JSON")
    .addOption(
      new Option("--out <file>", "write a .csv or .xlsx file for Excel instead").conflicts(["csv", "json"]),
    )
    .action(async (file: string, options: Options & Formats) => {
      const { out, ...others } = options;
      if (out !== undefined)
        await checkOut(out, [".csv", ".xlsx"], [file, ...Object.values<unknown>(others)]);
      const table = await tableOf(file, options);
      if (out !== undefined) await writeOut(out, asFile(table, out, name));
      const wrote = `Wrote ${out}: ${count(table.rows.length, "item")}.`;
      tell(out === undefined ? formatted(table, options) : wrote, table.remarks, options.notes);
      failEach(table.failures);
    });
}

function withFileOptions(command: Command): Command {
  return command
    .option("--sheet <name>", "the sheet to read, if several hold such a table")
    .option(
      "--encoding <name>",
      "the code page of a text file that is not Unicode, Windows-1252 or Shift-JIS",
    )
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, if no number in the file tells").choices([
        "point",
        "comma",
      ]),
    )
    .option("--column <role=heading>", 'what a column is, as in "price=Net price" (repeatable)', pair)
    .option("--notes", "on a terminal, also print what was assumed or passed over");
}

function withTableOptions(command: Command): Command {
  return withFileOptions(command)
    .option("--history <file>", "a sales history, for prices, sales and elasticities")
    .option("--history-sheet <name>", "its sheet, if several hold a history")
    .option(
      "--period <name>",
      "day, week, month or year: the period of the results, and of inputs with no unit",
    )
    .option(
      "--set <name=value>",
      'a value for what the table lacks, as in "Ordering cost=60" (repeatable)',
      pair,
    );
}

function withScheduleOptions(command: Command): Command {
  return withTableOptions(command)
    .option("--quotes <file>", "a table of preservation offers to choose among")
    .option("--threads <number>", "how many items to schedule at once (default: one for each core)", threads);
}

const program = new Command("pt-excel")
  .description("Preservation Toolkit: the best price, delivery cycle and preservation spend.")
  .version(version);

program
  .command("preview")
  .description("serve the browser preview on this machine")
  .option("--port <number>", "the port (default: 8080, or any free one)", port)
  .option("--no-open", "do not open a browser")
  .action(async (options: { port?: number; open: boolean }) => {
    const url = await servePreview(BUILT, options.port);
    console.log(`The preview is at ${url} (Ctrl+C stops it)`);
    // The address is printed, so a machine without a browser loses nothing.
    if (options.open && process.stdout.isTTY)
      await (await import("open")).default(url).catch(() => undefined);
  });

program
  .command("serve")
  .description("serve the add-in over HTTPS on localhost, for sideloading")
  .option("--port <number>", "the port", port, 3000)
  .option("--cert <file>", "a certificate for localhost (default: Microsoft's development certificate)")
  .option("--key <file>", "its private key")
  .action(async (options: ServeOptions) => {
    const url = await serveAddIn(BUILT, options);
    console.log(
      `The add-in is at ${url} (Ctrl+C stops it)\nSave ${url}manifest.xml and sideload it in Excel.`,
    );
  });

program
  .command("site")
  .description("write the static site and its manifest, for any HTTPS host")
  .requiredOption("--url <url>", "the address at which the folder will be served")
  .requiredOption("--out <dir>", "the folder to write")
  .action(async ({ url, out }: { url: string; out: string }) => {
    const base = await writeSite(BUILT, url, out);
    console.log(
      `Wrote ${out}. Serve it at ${base}, with Access-Control-Allow-Origin: * on functions.json, and deploy its manifest.xml.`,
    );
  });

withFileOptions(printing("fit", fitFile))
  .description("print each item's price elasticity, regular price and sales")
  .argument("<history>", "a CSV, TSV, Excel or .ods file of sales");

withFileOptions(printing("list", listFile))
  .description("make an item list from a sales history, with what is left to type empty (yellow in an .xlsx)")
  .argument("<history>", "a CSV, TSV, Excel or .ods file of sales");

withTableOptions(printing("solve", solveFile))
  .description("print the best policy for each item")
  .argument("<file>", "a CSV, TSV, Excel or .ods file of inputs, or an item list")
  .option("--structure <name>", listOf(STRUCTURES, "or"), "integrated");

withScheduleOptions(printing("schedule", scheduleFile))
  .description("print each item's best delivery days, order-up-to levels, price and preservation")
  .argument("<file>", "a CSV, TSV, Excel or .ods file of inputs, or an item list")
  .option("--structure <name>", "integrated or buyer", "integrated");

withScheduleOptions(printing("replay", replayFile))
  .description(
    "plan from a daily history's earlier days, and print what the plan would have done on the later ones",
  )
  .argument("<file>", "a CSV, TSV, Excel or .ods file with an item list")
  .option("--structure <name>", "integrated or buyer", "integrated")
  .option("--days <number>", "how many of the last days to replay (default: a quarter, from 28 to 91)", days);

withScheduleOptions(printing("order", orderFile))
  .description("print this morning's order for each item, from recent sales and a count of the stock")
  .argument("<report>", "a report with schedules, or an item list, which is planned first")
  .requiredOption("--stock <file>", "a table of Item and On hand, and optionally On order and Lift")
  .option("--stock-sheet <name>", "its sheet, if several hold such a table")
  .option("--date <date>", "the day of the order (default: the day after the history's last)");

withScheduleOptions(program.command("report"))
  .description("write the report on one item, or the portfolio of many, as a workbook")
  .argument(
    "[file]",
    "a CSV, TSV, Excel or .ods file of inputs, or an item list (default: the paper's example)",
  )
  .requiredOption("--out <file>", "the .xlsx file to write")
  .option(
    "--add <sheets>",
    "more sheets: wholesale, deal, break-even, risk, all (those four) or schedule, separated by commas",
  )
  .option("--no-schedule", "leave the schedules out")
  .option("--no-replay", "leave out the replay that 12 weeks of daily sales bring")
  .option("--currency <sign>", "the currency in the sentences")
  .action(async (file: string | undefined, options: ReportOptions & Formats) => {
    const { sheets, failures, unscheduled = 0, remarks = [] } = await writeReport(file, options);
    const names = sheets.map(({ name }) => name);
    tell(`Wrote ${options.out}: ${listOf(names, "and")}.`, remarks, options.notes);
    if (failures)
      fail(`There is no plan for ${count(failures, "item")}: the notes on the sheet Items say why.`);
    else if (unscheduled)
      console.error(
        `Warning: There is no schedule for ${count(unscheduled, "item")}: the notes on the sheet Schedule say why.`,
      );
  });

program.parseAsync().catch((error: unknown) => {
  const { code = "", path = "", message } = error as NodeJS.ErrnoException;
  if (error instanceof OpenQuestions) return fail(error.asked((guesses) => `add:\n  ${asOptions(guesses)}`));
  const hint = error instanceof InputError ? HINTS[error.kind] : undefined;
  fail(
    code in FILE_ERRORS
      ? `${FILE_ERRORS[code]}${path && `: ${path}`}`
      : [message, hint].filter(Boolean).join(" "),
  );
});
