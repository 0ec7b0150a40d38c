// A command's rows as a table for a person: few columns, rounded and named, with the notes below.
import stringWidth from "string-width";
import { inCommon, paragraphOf, type Finding } from "../findings";
import { WEEKDAY_NAMES } from "../model/figures";
import { decimalsFor, fixedText, formatted, type Kind } from "../report/kit/formats";
import { LEVEL_FIELDS } from "../results/schedule-fields";
import { harmless } from "./terminal";

/** What has no value is null. */
type Row = Record<string, string | number | null>;

/** What each row's notes were made from, where that is known. */
type Findings = readonly (readonly Finding[] | undefined)[];

/** Where the terminal is narrow, the columns of the highest `spare` go first. */
type Shown = [key: string, heading: string, kind: Kind | "ratio", spare: number];

const SHOWN: readonly Shown[] = [
  ["item", "Item", "text", 0],
  ["levels", "Order up to", "text", 0],
  ["from", "Supplier", "text", 2],
  ["arrives", "Arrives", "text", 0],
  ["recent", "Recent sales", "units", 3],
  ["par", "Par", "units", 3],
  ["units", "Units", "units", 0],
  ["cases", "Cases", "units", 0],
  ["value", "Value", "money", 1],
  ["price", "Regular price", "price", 0],
  ["sales", "Regular sales", "units", 0],
  ["elasticity", "Elasticity", "ratio", 0],
  ["margin", "Give or\u00A0take", "ratio", 1],
  ["periods", "Periods fitted", "units", 4],
  ["T", "Cycle time", "time", 0],
  ["p", "Price", "price", 1],
  ["quote", "Quote taken", "text", 3],
  ["shared", "Shared quote", "text", 3],
  ["tau", "Preservation spend", "money", 3],
  ["vendor", "Vendor profit", "money", 6],
  ["buyer", "Buyer profit", "money", 6],
  ["fill", "Availability", "share", 2],
  ["fill_promised", "Availability promised", "share", 5],
  ["waste", "Waste", "share", 2],
  ["waste_promised", "Waste promised", "share", 5],
  ["total", "Profit", "money", 0],
  ["total_promised", "Profit promised", "money", 1],
  ["today", "Profit today", "money", 4],
  ["gain", "Gain", "money", 0],
];

const GAP = "  ";
const WIDEST_TEXT = 30;
const NARROWEST_TEXT = 16;
const NARROWEST_NAME = 20;

interface Column {
  heading: string[];
  cells: string[];
  isText: boolean;
  spare: number;
}

/** A schedule's days with their levels, such as "Mon 420, Thu 515". */
function levelsOf(row: Row): string {
  const days = LEVEL_FIELDS.flatMap((key, day) =>
    typeof row[key] === "number"
      ? `${WEEKDAY_NAMES[day].slice(0, 3)}\u00A0${fixedText(Math.ceil(row[key]), 0)}`
      : [],
  );
  return days.join(", ") + (Number(row.weeks) > 1 ? `, every ${Number(row.weeks)} weeks` : "");
}

/** Some keys mean one thing in a schedule and another in a fit. */
function readable(row: Row): Row {
  return {
    ...row,
    levels: "weeks" in row ? levelsOf(row) : null,
    margin: "elasticity" in row ? row.error : null,
    from: "arrives" in row ? row.supplier : null,
  };
}

function columnOf(rows: readonly Row[], [key, heading, kind, spare]: Shown): Column {
  const values = rows.map((row) => row[key] ?? "");
  const numbers = values.filter((value) => typeof value === "number");
  const whole = kind === "units" && numbers.every(Number.isInteger);
  const decimals = kind === "ratio" ? 2 : whole ? 0 : decimalsFor(kind, numbers);
  const cells = values.map((value) => {
    if (typeof value !== "number" || kind === "text") return harmless(String(value)).replace(/\n/g, " ");
    const text = kind === "share" ? formatted(kind, value) : fixedText(value, decimals);
    return text.replace(/^-(?=[0.]+%?$)/, "");
  });
  const isText = kind === "text";
  return { heading: isText ? ["", heading] : ["", ...heading.split(" ")].slice(-2), cells, isText, spare };
}

function widthOf({ heading, cells, isText }: Column, widestText: number): number {
  const width = [...heading, ...cells].reduce((widest, text) => Math.max(widest, stringWidth(text)), 0);
  return isText ? Math.min(width, widestText) : width;
}

/** Lines of at most `width`, broken at spaces, and inside a word only if it is longer. */
function wrapped(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (lines[last] && stringWidth(`${lines[last]} ${word}`) <= width) lines[last] += " ";
    else if (lines[last]) lines.push("");
    for (const piece of stringWidth(word) > width ? [...word] : [word]) {
      if (stringWidth(lines[lines.length - 1] + piece) > width) lines.push("");
      lines[lines.length - 1] += piece;
    }
  }
  return lines;
}

/** The columns that fit, and their widths. Text is wrapped before any column is left out. */
function fitted(columns: readonly Column[], room: number): [readonly Column[], number[]] {
  const full = columns.map((column) => widthOf(column, WIDEST_TEXT));
  let widths = full;
  for (let widest = WIDEST_TEXT; widest >= NARROWEST_TEXT; widest--) {
    widths = full.map((width, index) =>
      columns[index].isText ? Math.min(width, Math.max(widest, index === 0 ? NARROWEST_NAME : 0)) : width,
    );
    if (widths.reduce((sum, width) => sum + GAP.length + width) <= room) return [columns, widths];
  }
  const most = Math.max(...columns.map(({ spare }) => spare));
  const kept = columns.filter(({ spare }) => spare < most);
  return most === 0 ? [columns, widths] : fitted(kept, room);
}

/** Each item's notes. What all items have in common is said once. */
function notesOf(rows: readonly Row[], findings: Findings): string[] {
  const { common, own } = inCommon(findings.map((list) => list ?? []));
  const notes = rows.map(({ item, notes: text }, index) => {
    const list = findings[index];
    return [item, list ? paragraphOf(own(list)) : text];
  });
  return [["All items", paragraphOf(common)], ...notes]
    .filter(([, said]) => said)
    .map(([name, said]) => harmless(`${name}: ${said}`));
}

export function tableFor(given: readonly Row[], findings: Findings, room: number): string {
  const rows = given.map(readable);
  const has = (key: string): boolean => rows.some((row) => (row[key] ?? "") !== "");
  const isZero = (key: string): boolean => rows.every((row) => !row[key]);
  // Without a vendor, the buyer's profit is the total.
  const idle = [
    ...(isZero("vendor") ? ["vendor", "buyer"] : []),
    ...(isZero("tau") && (has("quote") || has("shared")) ? ["tau"] : []),
  ];
  const shown = SHOWN.filter(([key]) => key === "item" || (has(key) && !idle.includes(key)));
  const [columns, widths] = fitted(
    shown.map((column) => columnOf(rows, column)),
    room,
  );
  const line = (texts: readonly string[]): string =>
    texts
      .map((text, index) => {
        const padding = " ".repeat(Math.max(0, widths[index] - stringWidth(text)));
        return columns[index].isText ? text + padding : padding + text;
      })
      .join(GAP)
      .trimEnd();
  const body = rows.flatMap((_, row) => {
    const cells = columns.map(({ cells: all }, index) =>
      stringWidth(all[row]) > widths[index] ? wrapped(all[row], widths[index]) : [all[row]],
    );
    const height = Math.max(...cells.map(({ length }) => length));
    return Array.from({ length: height }, (__, y) => line(cells.map((lines) => lines[y] ?? "")));
  });
  const headings = [0, 1].map((y) => line(columns.map(({ heading }) => heading[y]))).filter(Boolean);
  const notes = notesOf(rows, findings).map((note) => wrapped(note, room - 2).join("\n  "));
  return [
    [...headings, line(widths.map((width) => "-".repeat(width))), ...body],
    notes,
    ["--csv prints every column, unrounded."],
  ]
    .filter((part) => part.length > 0)
    .map((part) => part.join("\n").replace(/\u00A0/g, " "))
    .join("\n\n");
}
