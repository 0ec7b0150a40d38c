import { solve } from "../../src/solver/structures";
import { down, paper, PAPER } from "../support/scenarios";
import { builtFunctions, line, longestBlock, medians, peakMegabytes } from "./measure";

const spread = (count, low, high) =>
  Array.from({ length: count }, (_, index) => low + ((high - low) * index) / (count - 1));

export async function run() {
  const { GRID } = builtFunctions();
  const grid = (size) => () => GRID(down(PAPER), "l", [spread(size, 1, 5)], "y0", [spread(size, 0.01, 0.03)]);
  const scenarios = spread(100, 1, 5).flatMap((l) => spread(100, 0.01, 0.03).map((y0) => paper({ l, y0 })));
  const time = await medians(9, {
    bare: () => scenarios.map((scenario) => solve(scenario).total),
    small: grid(100),
    large: grid(316),
  });

  console.log("PT.GRID, through dist/functions.js");
  line("100 x 100: milliseconds", time.small);
  line("100 x 100 over its 10,000 bare solves", time.small / time.bare, "(1.2 or less)");
  line("316 x 316 over 100 x 100", time.large / time.small, "(11 or less)");
  line("longest block, milliseconds", await longestBlock(grid(316)), "(about 100 or less)");
  line("peak memory of the process, MB", peakMegabytes(), "(200 or less)");
}
