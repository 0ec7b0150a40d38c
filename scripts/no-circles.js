// A lint rule against files that import each other in a circle, for types too.
const { existsSync, readFileSync } = require("node:fs");
const { dirname, relative, resolve } = require("node:path");
const { preProcessFile } = require("typescript");

const ENDINGS = [".ts", ".tsx", "/index.ts", "/index.tsx"];

/** The project's own files that a file imports, each with the place of the import. */
function importsOf(file, text = readFileSync(file, "utf8")) {
  return preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const paths = fileName.startsWith(".")
      ? ENDINGS.map((end) => resolve(dirname(file), fileName) + end)
      : [];
    const path = paths.find(existsSync);
    return path ? [{ path, pos }] : [];
  });
}

const known = new Map();

/** The files on a way of imports from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  if (!known.has(file)) known.set(file, importsOf(file));
  for (const { path } of known.get(file)) {
    const way = wayTo(goal, path, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

module.exports = {
  meta: { type: "problem", schema: [] },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const seen = new Set();
      known.set(filename, importsOf(filename, sourceCode.text));
      for (const { path, pos } of known.get(filename)) {
        const way = wayTo(filename, path, seen)?.map((file) => relative(cwd, file));
        if (way)
          report({
            loc: sourceCode.getLocFromIndex(pos),
            message: `A circle of imports: ${way.join(" > ")}`,
          });
      }
    },
  }),
};
