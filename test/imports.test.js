import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Linter } from "eslint";
import { parser } from "typescript-eslint";
import config from "../eslint.config";

const { plugins, rules, files } = config.find((part) => part.rules?.["local/no-circles"]);

/** What the rule says of a.ts, which imports b.ts, when b.ts has this text. */
function lint(text) {
  const cwd = mkdtempSync(join(tmpdir(), "imports-"));
  const texts = { a: 'import type { B } from "./b";', b: text, c: 'import "./a";', d: "" };
  for (const [name, code] of Object.entries(texts)) writeFileSync(join(cwd, `${name}.ts`), code);
  const own = { files: ["*.ts"], plugins, rules, languageOptions: { parser } };
  const messages = new Linter({ cwd }).verify(texts.a, own, join(cwd, "a.ts"));
  rmSync(cwd, { recursive: true });
  return messages.map(({ severity, message }) => [severity, message]);
}

test.each([
  ['import type { A } from "./a";', "b.ts > a.ts"],
  ['export * from "./c";', "b.ts > c.ts > a.ts"],
  ['export const load = () => import("./a");', "b.ts > a.ts"],
])("the linter fails on the circle that %s closes", (text, way) =>
  expect(lint(text)).toEqual([[2, `A circle of imports: ${way}`]]),
);

test("it passes files that have none, and covers all of src", () => {
  expect(lint('import "./d";')).toEqual([]);
  expect(files).toEqual(["src/**/*.{ts,tsx}"]);
});
