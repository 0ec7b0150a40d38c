import { near, read, readExport } from "../support/exports";

test("week 53 of a retail calendar is not week 1", async () => {
  expect((await readExport("week-53")).fit).toMatchObject({ elasticity: near(1.8, 0.01), periods: 21 });
  const weeks = [2020, 2021, 2022].flatMap((year) =>
    Array.from({ length: 53 }, (_, week) => [year, week + 1, 4, 70]),
  );
  expect(read([["Year", "Week", "Price", "Units"], ...weeks]).fit).toMatchObject({ periods: 159, sales: 10 });
});
