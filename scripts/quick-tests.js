// Jest's filter for `npm run test:quick`.
const { readFileSync } = require("node:fs");

/** A path into what the build writes, or a helper that runs it. */
const NEEDS_BUILD = /["'`/](dist|lib)["'`/]|\b(ptExcel|startServer)\b|\/excel\/(add-in|host|functions)"/;

function isQuick(path) {
  const source = readFileSync(path, "utf8");
  return (
    !/[\\/]test[\\/]advice[\\/]/.test(path) && !source.startsWith("// @slow") && !NEEDS_BUILD.test(source)
  );
}

module.exports = (paths) => ({ filtered: paths.filter(isQuick) });
