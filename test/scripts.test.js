import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import devPort from "../scripts/dev-port";
import { scratchFolder } from "./support/command";

const file = scratchFolder();

test("the development server listens where the manifest points, unless npm says otherwise", () => {
  expect(readFileSync("manifest.xml", "utf8")).toContain(`https://localhost:${devPort({})}/taskpane.html`);
  expect(devPort({ npm_package_config_dev_server_port: "3100" })).toBe(3100);
});

test.each(["soon", "3000x", "0", "70000", "1.5"])("the port %s is refused", (port) =>
  expect(() => devPort({ npm_package_config_dev_server_port: port })).toThrow(`is "${port}"; it must be`),
);

test("a build is repeated only after a change to what it reads or writes", () => {
  const step = ["-e", 'fs.writeFileSync("lib", "made"); console.log("built")'];
  const script = `require(${JSON.stringify(resolve("scripts/build.js"))})([${JSON.stringify(step)}])`;
  const cwd = file("checkout");
  const builds = () =>
    spawnSync(process.execPath, ["-e", script], { cwd, encoding: "utf8" }).stdout === "built\n";
  mkdirSync(`${cwd}/src/model`, { recursive: true });
  writeFileSync(`${cwd}/src/model/one.ts`, "1");
  expect([builds(), builds()]).toEqual([true, false]);
  writeFileSync(`${cwd}/src/model/one.ts`, "2");
  expect([builds(), builds()]).toEqual([true, false]);
  rmSync(`${cwd}/lib`);
  expect(builds()).toBe(true);
});

test("a build of the library that fails says why, without a stack", () => {
  const { status, stderr } = spawnSync(process.execPath, [resolve("scripts/build-library.js")], {
    cwd: file(""),
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: Build failed/m)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
