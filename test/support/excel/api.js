// What the Excel API offers, read from Microsoft's type declarations. office.js itself enforces no
// requirement set, so the stand-in uses this to refuse whatever the manifest does not ask for.
import { readFileSync } from "node:fs";

const declarations = readFileSync(require.resolve("@types/office-js/index.d.ts"), "utf8");
const excel = declarations.slice(
  declarations.indexOf("declare namespace Excel {"),
  declarations.indexOf("declare namespace Word {"),
);
const CLASS = /^ {4}class (\w+)(?:<T>)? extends OfficeExtension\.ClientObject \{([^]*?)^ {4}\}/gm;
const MEMBER = /\/\*\*((?:(?!\*\/)[^])*)\*\/\s+(readonly )?(\w+)(?:\([^\n]*\))?: ([^\n]*);/g;

export const DECLARED_SET = Number(
  /"ExcelApi" MinVersion="1\.(\d+)"/.exec(readFileSync("manifest.xml", "utf8"))[1],
);

const members = new Map();
for (const [, type, body] of excel.matchAll(CLASS)) {
  for (const [, comment, readOnly, name, declared] of body.matchAll(MEMBER)) {
    const key = `${type}.${name}`;
    if (members.has(key)) continue;
    members.set(key, {
      set: Number(/Api set: ExcelApi 1\.(\d+)/.exec(comment)?.[1] ?? Infinity),
      readOnly: Boolean(readOnly),
      type: /^Excel\.(\w+)$/.exec(declared)?.[1],
      choices: declared.match(/(?<=")\w+(?=")/g),
    });
  }
}

/** office.js sends a few members under older names. */
const PUBLIC_NAMES = { Gridlines: "showGridlines" };

export class HostError extends Error {
  /** A `fault` is the add-in's own doing, and fails the test. */
  constructor(code, message, fault = false) {
    super(message);
    Object.assign(this, { code, fault });
  }
}

/** A member by the PascalCase name that office.js sends. Throws if Excel at the declared set lacks it. */
export function memberOf(type, name) {
  const member = members.get(`${type}.${PUBLIC_NAMES[name] ?? name[0].toLowerCase() + name.slice(1)}`);
  if (!member || member.set > DECLARED_SET)
    throw new HostError("ApiNotFound", `${type}.${name} is not in ExcelApi 1.${DECLARED_SET}.`, true);
  return member;
}

export function invalid(message) {
  return new HostError("InvalidArgument", message, true);
}
