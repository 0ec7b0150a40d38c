import { readdirSync } from "node:fs";
import { buildSync } from "esbuild";

/** What each file of src/ imports, at once or on demand. esbuild drops the imports of types. */
function importGraph() {
  const files = readdirSync("src", { recursive: true }).filter((file) => /\.tsx?$/.test(file));
  const { inputs } = buildSync({
    stdin: {
      contents: files.map((file) => `import ${JSON.stringify(`./${file}`)};`).join(""),
      resolveDir: "src",
    },
    bundle: true,
    packages: "external",
    platform: "node",
    metafile: true,
    write: false,
  }).metafile;
  return Object.fromEntries(
    Object.entries(inputs).map(([file, { imports }]) => [file, imports.map(({ path }) => path)]),
  );
}

function circlesIn(graph) {
  const [circles, seen] = [[], new Set()];
  const visit = (file, trail) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const next of graph[file] ?? []) visit(next, [...trail, file]);
  };
  for (const file of Object.keys(graph)) visit(file, []);
  return circles;
}

test("no files import each other in a circle", () => {
  const graph = importGraph();
  expect(graph["src/preview/opening.ts"]).toContain("src/preview/open.ts");
  expect(circlesIn(graph)).toEqual([]);
});

test("the check finds a circle", () =>
  expect(circlesIn({ a: ["b", "d"], b: ["c"], c: ["d", "b"], d: [] })).toEqual(["b > c > b"]));
