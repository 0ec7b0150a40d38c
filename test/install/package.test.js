// Installs the package as a user would, outside the checkout. It needs the npm registry.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { EXAMPLES } from "../../src/model/examples";
import { csv, scratchFolder, startServer } from "../support/command";
import { across, CASH } from "../support/scenarios";

const file = scratchFolder();
/** Without the settings that npm hands down from this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(legacy|local|prefix))/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function packed() {
  run(".", "npm", "pack", "--pack-destination", file(""));
  return file(`preservation-toolkit-${JSON.parse(readFileSync("package.json")).version}.tgz`);
}

/** A repository of the working tree as it stands, committed or not. */
function repository() {
  const root = file("repository");
  for (const name of run(".", "git", "ls-files", "-coz", "--exclude-standard").split("\0").filter(existsSync))
    cpSync(name, join(root, name));
  run(root, "git", "init");
  run(root, "git", "add", ".");
  run(root, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Snapshot");
  return `git+${pathToFileURL(root)}`;
}

describe.each([
  ["pack", packed],
  ["git", repository],
])("installed from %s", (name, source) => {
  const home = file(name);
  const command = join(home, "node_modules/.bin/pt-excel");

  beforeAll(() => {
    mkdirSync(home);
    file(`${name}/package.json`, "{}");
    run(home, resolve(".ci/retry"), "npm", "install", "--prefer-offline", source());
  }, 900_000);

  test("it brings no build tool", () => {
    const tools = [
      "typescript",
      "webpack",
      "esbuild",
      "jest",
      "eslint",
      "react",
      "@univerjs",
      "@microsoft/office-js",
      "office-addin-debugging",
    ];
    expect(tools.filter((tool) => existsSync(join(home, "node_modules", tool)))).toEqual([]);
  });

  test("solve, report and site work", () => {
    const items = file(`${name}/items.csv`, csv(across(...EXAMPLES.slice(1, 4).map(({ inputs }) => inputs))));
    expect(
      JSON.parse(run(home, command, "solve", items, "--json")).map(({ total }) => total.toFixed(2)),
    ).toEqual(["2382.07", "3459.52", "3074.25"]);
    run(home, command, "report", "--out", "report.xlsx");
    expect(run(home, command, "solve", "report.xlsx")).toContain("14051.04");
    const tutorial = (name) => `node_modules/preservation-toolkit/docs/tutorial/${name}.csv`;
    expect(
      run(home, command, "report", tutorial("items"), "--history", tutorial("sales"), "--out", "plan.xlsx"),
    ).toContain("Demand");
    expect(run(home, command, "schedule", items, "--threads", "2")).toMatch(/^item,days,.*\n.*,Mon /);
    run(home, command, "site", "--url", "https://example.org/pt", "--out", "site");
    expect(readFileSync(join(home, "site/manifest.xml"), "utf8")).toContain(
      "https://example.org/pt/functions.json",
    );
  });

  test("preview serves the page and all that it loads", async () => {
    const { url, stop } = await startServer(["preview"], command);
    try {
      const files = [...(await (await fetch(url)).text()).matchAll(/(?:src|href)="(.*?)"/g)].map(
        ([, path]) => path,
      );
      expect(files).toContain("univer.js");
      for (const path of [...files, "functions.js"])
        expect((await fetch(url + path, { method: "HEAD" })).status).toBe(200);
    } finally {
      await stop();
    }
  });

  test("the library loads both ways, with its types", () => {
    const use = `console.log(optimize(${JSON.stringify(CASH)}, "vendor").total.toFixed(3));`;
    expect(
      run(
        home,
        "node",
        file(`${name}/use.cjs`, `const { optimize } = require("preservation-toolkit"); ${use}`),
      ),
    ).toBe("8730.367\n");
    const esm = `import { optimize } from "preservation-toolkit"; ${use}`;
    expect(run(home, "node", file(`${name}/use.mjs`, esm))).toBe("8730.367\n");
    const typed = file(`${name}/use.mts`, `${esm}\n// @ts-expect-error\noptimize({ a: "many" });`);
    expect(
      run(
        home,
        "node",
        require.resolve("typescript/bin/tsc"),
        "--noEmit",
        "--strict",
        "--module",
        "nodenext",
        typed,
      ),
    ).toBe("");
  });
});
