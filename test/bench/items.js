import { builtFunctions, scaling } from "./measure";

export function run() {
  const { OPTIMIZE } = builtFunctions();
  return scaling("PT.OPTIMIZE over a table, through dist/functions.js", (table) => {
    const invocation = {};
    return { done: OPTIMIZE(table, null, null, invocation), cancel: () => invocation.onCanceled() };
  });
}
