// The parts of the site that are not bundles of ours: autocomplete lists, the help page and Univer.
const { readFileSync } = require("node:fs");
const { basename } = require("node:path");
const { build } = require("esbuild");
const { Compilation, sources } = require("webpack");
const load = require("./load");

function accepts(check, value) {
  try {
    check(value);
    return true;
  } catch {
    return false;
  }
}

/** The generator only knows enums that are declared beside each function, so they come from the registries instead. */
function withChoices(json) {
  const { STRUCTURE } = load("src/solver/structures.ts");
  const { EXAMPLES } = load("src/model/examples.ts");
  const { objectiveOf } = load("src/store/schedule.ts");
  const list = (id, entries) => ({
    id,
    type: "string",
    values: entries.map(([name, { description }]) => ({ name, stringValue: name, tooltip: description })),
  });
  const enums = [
    list("Structure", Object.entries(STRUCTURE)),
    list(
      "ScheduleStructure",
      Object.entries(STRUCTURE).filter(([name]) => accepts(objectiveOf, name)),
    ),
    list(
      "Example",
      EXAMPLES.map((example) => [example.id, example]),
    ),
  ];
  const enumOf = { structure: "Structure", fallback: "Structure", name: "Example" };
  const metadata = JSON.parse(json);
  const ownEnums = { "SCHEDULE structure": "ScheduleStructure" };
  for (const { id, parameters } of metadata.functions) {
    for (const parameter of parameters)
      parameter.customEnumId = ownEnums[`${id} ${parameter.name}`] ?? enumOf[parameter.name];
  }
  return JSON.stringify({ ...metadata, enums }, null, 2);
}

/** docs/functions.md, with an anchor for each function's help link. Links to other pages become plain text. */
async function helpPage() {
  const { marked } = await import("marked");
  const body = marked
    .parse(readFileSync("docs/functions.md", "utf8"))
    .replace(
      /<h([23])>(.*?)<\/h\1>/g,
      (_, level, text) =>
        `<h${level} id="${text
          .toLowerCase()
          .replace(/ /g, "-")
          .replace(/[^a-z-]/g, "")}">${text}</h${level}>`,
    )
    .replace(/<a href="[\w-]+\.md[^"]*">(.*?)<\/a>/g, "$1");
  const style =
    "body{max-width:52em;margin:2em auto;padding:0 1em;font:16px/1.5 system-ui,sans-serif}h1,h2,h3{color:#0f5c63}" +
    "table{display:block;overflow:auto;border-collapse:collapse}td,th{padding:.3em .6em;border-bottom:1px solid #d5dee1;text-align:left}pre{white-space:pre-wrap;overflow-wrap:anywhere;padding:.6em;background:#f4f6f7}";
  return `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Preservation Toolkit functions</title><style>${style}</style><main>${body}</main></html>`;
}

/** esbuild bundles Univer in about a second; webpack would take a minute. */
async function univerFiles() {
  const { outputFiles } = await build({
    entryPoints: { univer: "src/preview/univer-bundle.ts" },
    outdir: "dist",
    bundle: true,
    minify: true,
    globalName: "UniverBundle",
    target: "es2022",
    write: false,
    logLevel: "error",
  });
  return outputFiles;
}

module.exports = class SitePlugin {
  apply(compiler) {
    let univer;
    compiler.hooks.thisCompilation.tap("SitePlugin", (compilation) => {
      univer ??= univerFiles();
      compilation.hooks.processAssets.tapPromise(
        { name: "SitePlugin", stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE },
        async (assets) => {
          if (assets["functions.json"])
            compilation.updateAsset(
              "functions.json",
              new sources.RawSource(withChoices(assets["functions.json"].source())),
            );
          compilation.emitAsset("help.html", new sources.RawSource(await helpPage()));
          for (const { path, contents } of await univer)
            compilation.emitAsset(basename(path), new sources.RawSource(Buffer.from(contents)), {
              minimized: true,
            });
        },
      );
    });
  }
};
