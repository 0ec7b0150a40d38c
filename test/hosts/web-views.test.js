import { readdirSync, readFileSync } from "node:fs";
import { browserslist } from "../../package.json";
import { tooNewIn } from "../support/web-views";

const read = (file) => readFileSync(`dist/${file}`, "utf8");

/** The scripts that the pane's page names, and those that they load later, which they know by their hashes. */
function addInScripts() {
  const scripts = readdirSync("dist").filter((file) => file.endsWith(".js"));
  const first = scripts.filter((file) => read("taskpane.html").includes(`"${file}"`));
  const loaders = first.map(read).join();
  return [...first, ...scripts.filter((file) => loaders.includes(`"${file.split(".")[1]}"`))];
}

/** Newer features that React or Chart.js uses only after asking whether they exist. */
const ASKED_FOR = ["navigation", "navigator.connection", "reportError", "setImmediate", "OffscreenCanvas"];

test("the add-in's scripts, with their dependencies, use nothing that a supported web view lacks", () => {
  const scripts = addInScripts();
  expect(scripts.length).toBeGreaterThan(2);
  const found = scripts.flatMap((file) =>
    tooNewIn(read(file))
      .filter((feature) => !ASKED_FOR.includes(feature))
      .map((feature) => `${file}: ${feature}`),
  );
  expect(found).toEqual([]);
});

test.each([
  ["/(?<!a)b/", "a lookbehind"],
  ["new RegExp(`${x}(?<=a)`)", "a lookbehind"],
  ['new RegExp("a", "gd")', "the flags gd"],
  ["x.at(-1)", ".at()"],
  ["x?.toSorted()", ".toSorted()"],
  ["Object.hasOwn(x, y)", "Object.hasOwn"],
  ["window.structuredClone(x)", "structuredClone"],
  ["AbortSignal.timeout(1)", "AbortSignal.timeout"],
  ["new DecompressionStream(x)", "DecompressionStream"],
])("the check finds %s", (code, feature) => expect(tooNewIn(code)).toEqual([feature]));

test.each(["class A { static {} }", "/a/v"])("the check refuses %s", (code) =>
  expect(() => tooNewIn(code)).toThrow(SyntaxError),
);

test("the docs name the web views that the add-in is built for", () => {
  const docs = readFileSync("docs/deployment.md", "utf8").toLowerCase();
  expect(browserslist.filter((view) => !docs.includes(view))).toEqual([]);
});
