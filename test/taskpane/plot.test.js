import { describe as words } from "../../src/taskpane/components/plot";

const plot = (kind, x, y) => ({ kind, title: "Title", yTitle: "Profit", series: [{ name: "Total", x, y }] });

test.each([
  [plot("columns", ["A", "B", "C"], [1500, null, -2]), "Profit. Total: A 1,500.00; C -2.00."],
  [
    { ...plot("lines", [0, 1, 2], [5, 9, 7]), xTitle: "Spend" },
    "Up: Profit. Across: Spend. Total: from 5.00 at 0.00 to 7.00 at 2.00; highest 9.00 at 1.00.",
  ],
  [plot("lines", [0, 1], [null, null]), "There are no figures to draw."],
])("a plot in words: %#", (given, text) => expect(words(given)).toBe(`Chart: Title. ${text}`));
