// Finds what a script uses that the oldest supported web views lack, by MDN's compatibility data.
import { readFileSync } from "node:fs";
import { parse } from "acorn";
import { full } from "acorn-walk";
import { browserslist } from "../../package.json";

const { api, javascript } = JSON.parse(readFileSync(require.resolve("@mdn/browser-compat-data"), "utf8"));

/** All of this edition's syntax works in every supported web view, except a lookbehind. */
const EDITION = 2020;
const LOOKBEHIND = /\(\?<[=!]/;
const GLOBAL_OBJECTS = ["window", "self", "globalThis"];

function isSupported({ __compat: { support } }) {
  return browserslist.every((view) => {
    const [browser, version] = view.split(" ");
    return [support[browser]]
      .flat()
      .some(
        ({ version_added: added, flags, prefix, alternative_name: alias }) =>
          added && !flags && !prefix && !alias && parseFloat(added.replace("≤", "")) <= Number(version),
      );
  });
}

const membersOf = (owner) =>
  Object.entries(owner).filter(([name, data]) => name !== "__compat" && data.__compat);
const lacking = (entries) => entries.filter(([, data]) => !isSupported(data)).map(([name]) => name);

const owners = [...membersOf(javascript.builtins), ...membersOf(api)];
const instances = { navigator: api.Navigator, document: api.Document, crypto: api.Crypto };

/** Such as `structuredClone`, `Object.hasOwn` and `crypto.randomUUID`. */
const NEW_NAMES = new Set([
  ...lacking([...owners, ...membersOf(api.Window)]),
  ...[...owners, ...Object.entries(instances)].flatMap(([owner, data]) =>
    lacking(membersOf(data)).map((name) => `${owner}.${name.replace(/_static$/, "")}`),
  ),
]);

/** Such as `at`. What a method is called on is unknown, so only names that no older object has can be told. */
const NEW_METHODS = new Set(
  ["Array", "String", "TypedArray", "Map", "Set", "Promise"].flatMap((owner) =>
    lacking(membersOf(javascript.builtins[owner])),
  ),
);
for (const [, data] of membersOf(javascript.builtins))
  for (const [name, member] of membersOf(data)) if (isSupported(member)) NEW_METHODS.delete(name);

function nameOf(node) {
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression" || node.computed) return undefined;
  const owner = nameOf(node.object);
  return GLOBAL_OBJECTS.includes(owner) ? node.property.name : `${owner}.${node.property.name}`;
}

/** The features in a minified script that are too new. Syntax that is too new throws. */
export function tooNewIn(code) {
  const found = new Set();
  full(parse(code, { ecmaVersion: EDITION }), (node) => {
    // A pattern may also be a text, and the minimizer turns one that is too new into a text.
    const text = node.regex?.pattern ?? node.value?.cooked ?? node.value;
    if (typeof text === "string" && LOOKBEHIND.test(text)) found.add("a lookbehind");
    // The minimizer's own names have one or two letters.
    if (NEW_NAMES.has(nameOf(node)) && nameOf(node).length > 2) found.add(nameOf(node));
    if (!node.callee) return;
    const flags = nameOf(node.callee) === "RegExp" && node.arguments[1]?.value;
    if (flags && /[dv]/.test(flags)) found.add(`the flags ${flags}`);
    // None of these methods takes options, as a library's own `findLast` does.
    if (node.arguments[0]?.type === "ObjectExpression") return;
    const method = !node.callee.computed && node.callee.property?.name;
    if (NEW_METHODS.has(method) && !NEW_NAMES.has(nameOf(node.callee))) found.add(`.${method}()`);
  });
  return [...found].sort();
}
