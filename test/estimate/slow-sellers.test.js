import { readExport } from "../support/exports";

test("a slow seller whose regression runs away still gets its row", async () => {
  const { fits } = await readExport("slow-seller-crash");
  expect(fits.map(({ item, sales, problem }) => [item, sales > 0, problem])).toEqual([
    ["Bread", true, undefined],
    ["Mango", true, undefined],
  ]);
});
