// The Replay sheet, of plain values, and the way back from it.
import { InputError, percent, ToolkitError } from "../model/errors";
import type { ItemReplay, Replay } from "../plan/replay";
import { verdictOn, type Verdict } from "../plan/verdict";
import { cellOf, textOf, type Cell, type Grid, type Table } from "../tables/cells/cell";
import { replayGain } from "./headline/sentences";
import { area } from "./kit/description";
import { columnOf, seriesOf } from "./kit/expression";
import type { Kind } from "./kit/formats";
import { numberColumns, SheetBuilder } from "./kit/sheet-builder";
import { COLOUR, STYLE } from "./kit/theme";
import type { Voice } from "./kit/wording";
import { isoDate } from "../model/periods";

const FURTHEST = 10;
const DAY_MS = 86_400_000;
const RAN_OUT = "Days on which the store had run out";
const FOR_ALL = "For all items";
const DAY_HEADER = ["Date", "Day", "Demand", "Sold", "Wasted", "Received"];

const COLUMNS: [key: keyof ItemReplay, header: string, kind: Kind][] = [
  ["fill", "Demand met", "share"],
  ["fill_promised", "Promised", "share"],
  ["waste", "Wasted", "share"],
  ["waste_promised", "Promised", "share"],
  ["total", "Profit", "money"],
  ["total_promised", "Promised", "money"],
  ["gain", "Gain over the books", "money"],
  ["gain_promised", "Promised", "money"],
  ["sold", "Units sold", "units"],
  ["received", "Units received", "units"],
  ["notes", "Notes", "text"],
];

/** Up to format 3 the gain was over a simulated today, and so it is not read. */
const EARLIER_COLUMNS = COLUMNS.filter(([key]) => key !== "gain_promised");

/** In shares of demand and of what is received. An item with no replay comes last. */
function distanceOf({ result }: Replay["rows"][number]): number {
  if (result instanceof ToolkitError) return -1;
  return Math.max(
    Math.abs(result.fill - result.fill_promised),
    Math.abs(result.waste - result.waste_promised),
  );
}

function itemsTable(page: SheetBuilder, heading: string, rows: Replay["rows"], voice: Voice): void {
  if (rows.length === 0) return;
  page.heading(`${heading}, per ${voice.period}`);
  const body: Table = rows.map(({ name, result }) => [
    name,
    ...COLUMNS.map(([key]) => {
      if (result instanceof ToolkitError) return key === "notes" ? result.message : "";
      return result[key] ?? "";
    }),
  ]);
  const table = page.values(page.row, 0, [["Item", ...COLUMNS.map(([, header]) => header)], ...body]);
  page.table(table, ["text", ...COLUMNS.map(([, , kind]) => kind)]);
  page.notes(columnOf(table, COLUMNS.length));
}

export function replaySheet(
  name: string,
  replay: Replay,
  voice: Voice,
): { page: SheetBuilder; verdict: Verdict } {
  const verdict = verdictOn(replay);
  const page = new SheetBuilder(
    name,
    [170, ...numberColumns(10).map((width) => width - 16), 210],
    false,
    voice.currency,
  );
  page.title(
    "Replay",
    "The plan, made again from the earlier sales alone, played on the later ones. It does not follow edits.",
  );
  page.paragraph(verdict.sentence, STYLE.lead);
  if (verdict.count > 0)
    page.paragraph(
      `${verdict.failure ?? "It kept its promise."}${replayGain(verdict, voice)}`,
      verdict.failure ? STYLE.warning : {},
    );
  const estimated =
    replay.ranOut > 0
      ? ` On ${percent(replay.ranOut)} of the days the store had run out, so their demand is an estimate.`
      : "";
  page.paragraph(
    `Levels followed recent sales, and rose for promotions. A replay cannot test a price, so every sale is booked at the regular one: with promotions, profit runs above the promise.${estimated}`,
    STYLE.note,
  );
  const chart = page.reserveChart();

  const rows = [...replay.rows].sort((one, other) => distanceOf(other) - distanceOf(one));
  itemsTable(
    page,
    rows.length > 1 ? "The items furthest from their promise" : "Against the promise",
    rows.slice(0, FURTHEST),
    voice,
  );
  if (replay.notes) page.style(page.values(page.row++, 0, [[FOR_ALL, replay.notes]]), STYLE.note);
  page.heading("Day by day, in units");
  const days = page.values(page.row, 0, [
    DAY_HEADER,
    ...replay.days.map(({ demand, sold, wasted, received }, day) => [
      isoDate(replay.first + day),
      ...[day + 1, demand, sold, wasted, received],
    ]),
  ]);
  page.table(days, ["text", "units", "units", "units", "units", "units"], 22);
  page.style(columnOf(days, 1), { format: "0" });
  page.values(page.row, 0, [[RAN_OUT, "", replay.ranOut]]);
  page.style(area(page.row++, 0, 1, 3), { ...STYLE.note, format: "0.0%" });
  itemsTable(page, "The other items", rows.slice(FURTHEST), voice);
  page.chart(chart, {
    kind: "lines",
    title: "Demand, sales and waste on the replayed days",
    xTitle: `Day, from ${String(days.value[1][0])}`,
    yTitle: "Units",
    series: seriesOf(days, 1, [
      ["Demand", 2, COLOUR.total],
      ["Sold", 3, COLOUR.buyer],
      ["Wasted", 4, COLOUR.vendor],
    ]),
  });
  return { page, verdict };
}

function itemOn([name, ...cells]: Cell[], columns: typeof COLUMNS): Replay["rows"][number] {
  const notes = textOf(cells[columns.length - 1] ?? null);
  const figures = columns.flatMap(([key], column) =>
    typeof cells[column] === "number" && (key !== "gain" || columns === COLUMNS)
      ? [[key, cells[column]]]
      : [],
  );
  const result =
    figures.length > 0
      ? ({ ...Object.fromEntries(figures), notes } as ItemReplay)
      : new InputError(notes, "leftOut");
  return { name: textOf(name), result };
}

/** The replay on such a sheet. Undefined if it has none. */
export function replayOn(grid: Grid): Replay | undefined {
  const replay: Replay = { first: NaN, days: [], rows: [], ranOut: 0, notes: "" };
  let table: typeof COLUMNS | "days" | undefined;
  for (const row of grid.map((cells) => cells.map(cellOf))) {
    if (row.every((cell) => cell === null)) table = undefined;
    else if (row[0] === FOR_ALL && typeof row[1] === "string" && row[1]) replay.notes = row[1];
    else if (row[1] === COLUMNS[0][1]) table = row.includes(COLUMNS[6][1]) ? COLUMNS : EARLIER_COLUMNS;
    else if (row[1] === DAY_HEADER[1]) table = "days";
    else if (Array.isArray(table)) replay.rows.push(itemOn(row, table));
    else if (row[0] === RAN_OUT) replay.ranOut = Number(row[2]);
    else if (table === "days") {
      const [demand, sold, wasted, received] = row.slice(2).map(Number);
      if (replay.days.push({ demand, sold, wasted, received }) === 1)
        replay.first = Date.parse(textOf(row[0])) / DAY_MS;
    }
  }
  return Number.isFinite(replay.first) ? replay : undefined;
}
