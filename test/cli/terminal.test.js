import { withProgress } from "../../src/cli/terminal";

function written(isTTY) {
  const [was, texts] = [process.stderr.isTTY, []];
  let now = 0;
  jest.spyOn(Date, "now").mockImplementation(() => (now += 300));
  jest.spyOn(process.stderr, "write").mockImplementation((text) => texts.push(text));
  process.stderr.isTTY = isTTY;
  try {
    withProgress([{ step: "Fitting", share: 0.25 }, undefined, { step: "Fitting", share: 0.5 }].values());
    return texts;
  } finally {
    process.stderr.isTTY = was;
    jest.restoreAllMocks();
  }
}

test("progress shows on a terminal and is cleared, and stays out of a pipe", () => {
  expect(written(true)).toEqual(["\rFitting: 25%\x1B[K", "\rFitting: 50%\x1B[K", "\r\x1B[K"]);
  expect(written(false)).toEqual([]);
});
