const { buildSync } = require("esbuild");

/** Runs a module of the project, TypeScript or not, and returns its exports. */
module.exports = function load(file) {
  const [{ text }] = buildSync({
    entryPoints: [file],
    bundle: true,
    packages: "external",
    platform: "node",
    write: false,
  }).outputFiles;
  const loaded = { exports: {} };
  new Function("module", "require", text)(loaded, require);
  return loaded.exports;
};
