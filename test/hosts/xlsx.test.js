// What the .xlsx writer saves, as SheetJS and zlib read it.
import { inflateRawSync } from "node:zlib";
import { read } from "@e965/xlsx";
import { writeXlsx } from "../../src/hosts/xlsx";
import { InfeasibleError, InputError } from "../../src/model/errors";
import { createScenario } from "../../src/model/scenario";
import { addressOf, area } from "../../src/report/kit/description";
import { SheetBuilder } from "../../src/report/kit/sheet-builder";
import { finish } from "../../src/tasks/task";
import { FULL_OUTLINE, reportOn, valuesOf } from "../support/reports";
import { CASH } from "../support/scenarios";

function fileOf(fill, columns = 1) {
  const page = new SheetBuilder("R&D's", Array(columns).fill(100), true);
  fill(page);
  return finish(writeXlsx({ title: "<Title>", sheets: [page.sheet] }));
}
const cellsOf = (...given) => read(fileOf(...given)).Sheets["R&D's"];

test("every value and formula of a full report is saved as it is", () => {
  const report = reportOn(createScenario(CASH), FULL_OUTLINE, { live: false });
  const { Sheets } = read(finish(writeXlsx(report)));
  for (const sheet of report.sheets) {
    const cell = (row, column) => Sheets[sheet.name][addressOf(area(row, column))];
    const expected = valuesOf(sheet).map((line) =>
      line.map((value) => (value instanceof Error ? "error" : value === 0 ? 0 : value)),
    );
    const saved = (y, x) => (cell(y, x)?.t === "e" ? "error" : (cell(y, x)?.v ?? ""));
    expect(expected.map((line, y) => line.map((_, x) => saved(y, x)))).toEqual(expected);
    const formulas = sheet.blocks.filter(({ formula }) => formula);
    expect(formulas.map(({ row, column }) => `=${cell(row, column).f}`)).toEqual(
      formulas.map(({ formula }) => formula),
    );
  }
});

test.each(["=1+1", "007", " a ", "<b>&amp;\"'", "_x0041_", "bell\u0007", "two\nlines", "\uFFFF", "🍓"])(
  "the text %j stays as it is",
  (text) => {
    const { A1 } = cellsOf((page) => page.values(0, 0, [[text]]));
    expect([A1.t, A1.v, A1.f]).toEqual(["s", text, undefined]);
  },
);

test("a text is cut to what a cell holds", () => {
  expect(cellsOf((page) => page.values(0, 0, [["x".repeat(40_000)]])).A1.v).toHaveLength(32_767);
});

test("failures are error cells, and a formula keeps a value of any type", () => {
  const values = [1e-300, "007", new InfeasibleError("No."), new InputError("No."), NaN];
  const cells = cellsOf((page) => {
    page.values(0, 0, [values]);
    page.cells(1, 0, [values.map((value) => ({ text: 'IF(1<2,A1,"&")', value }))]);
  }, values.length);
  for (const row of [1, 2]) {
    expect(
      [..."ABCDE"].map((letter) => cells[letter + row]).map(({ t, v, w }) => (t === "e" ? w : v)),
    ).toEqual([1e-300, "007", "#N/A", "#VALUE!", "#NUM!"]);
  }
  expect(cells.C2.f).toBe('IF(1<2,A1,"&")');
});

test("a later block lies over an earlier one, wherever each starts", () => {
  const cells = cellsOf((page) => {
    page.values(1, 0, [["under"]]);
    page.values(0, 0, [["first"], ["over"], ["last"]]);
    page.values(2, 0, [["again"]]);
  });
  expect([cells.A1.v, cells.A2.v, cells.A3.v]).toEqual(["first", "over", "again"]);
});

test("a long sheet unpacks whole, by the sizes that come before each file", () => {
  const rows = Array.from({ length: 20_000 }, (_, row) => [`🍓 ${row}`, Math.sin(row)]);
  const bytes = Buffer.from(fileOf((page) => page.values(0, 0, rows), 2));
  let at = 0;
  while (bytes.readUInt32LE(at) === 0x04034b50) {
    const start = at + 30 + bytes.readUInt16LE(at + 26);
    const end = start + bytes.readUInt32LE(at + 18);
    expect(inflateRawSync(bytes.subarray(start, end)).length).toBe(bytes.readUInt32LE(at + 22));
    at = end;
  }
  expect(bytes.readUInt32LE(at)).toBe(0x02014b50);
  const { A20000, B20000 } = read(bytes).Sheets["R&D's"];
  expect([A20000.v, B20000.v]).toEqual(rows[19_999]);
});

test("a sheet that is too long is refused by name", () => {
  expect(() => fileOf((page) => page.values(1_048_576, 0, [[1]]))).toThrow(/R&D's.*1,048,576 rows/);
});
