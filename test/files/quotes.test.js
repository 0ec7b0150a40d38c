import { readFileSync } from "node:fs";
import fc from "fast-check";
import { readSheets } from "../../src/files";

async function rowsOf(text) {
  const [sheet] = await readSheets(Buffer.from(text));
  return [...sheet.batches()].flatMap(({ rows }) => rows);
}

test("the export with stray quotation marks keeps its names", async () => {
  const rows = await rowsOf(readFileSync("test/fixtures/exports/stray-quote.csv"));
  expect(rows.slice(1).map((row) => [row[0], row[1], row.length])).toEqual([
    ['"Gala" apples', "2", 8],
    ['Pizza 12"', "5", 8],
  ]);
});

describe.each([",", ";", "\t", "|"])("between fields parted by %j", (delimiter) => {
  const parted = (text) => text.replaceAll(",", delimiter);
  test.each([
    ['"Gala" apples', '"Gala" apples'],
    ['"Gala apples', '"Gala apples'],
    ['"Pizza 12""', 'Pizza 12"'],
    ['"The "Best" pie"', 'The "Best" pie'],
    ['"Pizza 12" thin, large"', 'Pizza 12" thin, large'],
    ['"Figs,\n""dried"""', 'Figs,\n"dried"'],
  ])("%j is a name, and takes no other row with it", async (written, name) => {
    const text = `"Fresh" range\nItem,Price,Size\n${written},2,1\nFigs,3,1\nPizza 9",4,1\n"Plums",5,"1"`;
    expect((await rowsOf(parted(text))).slice(2)).toEqual([
      [parted(name), "2", "1"],
      ["Figs", "3", "1"],
      ['Pizza 9"', "4", "1"],
      ["Plums", "5", "1"],
    ]);
  });
});

test("marks in two fields of a row do not join them, however far down", async () => {
  const rows = await rowsOf(`Item,Price,Size\n${'"Gala" apples,2,12"\n'.repeat(10_000)}`);
  expect([rows.length, new Set(rows.slice(1).map(JSON.stringify))]).toEqual([
    10_001,
    new Set([JSON.stringify(['"Gala" apples', "2", '12"'])]),
  ]);
});

test("a row that fits the table in no reading is refused", () =>
  expect(rowsOf('Item,Price,Size,Cost\nFigs,1,2,3\n"Gala" apples,2,12"\n')).rejects.toThrow(
    /Row 3 has a quotation mark/,
  ));

test("properly quoted text reads back as it was", () => {
  const field = fc.string({ unit: fc.constantFrom("a", " ", ",", '"', "\n"), maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(field, field, field), { maxLength: 6 }), async (body) => {
      const rows = [["Item", "Price", "Cost"], ...body];
      const written = (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      expect(await rowsOf(rows.map((row) => `${row.map(written)}\n`).join(""))).toEqual(rows);
    }),
    { numRuns: 500, examples: [[[[",", ",\n", ",,"]]]] },
  );
});
