import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { scratchFolder } from "../support/command";

const file = scratchFolder();
const SAMPLE = { name: "sample", version: "1.0.0" };

beforeAll(() => {
  file("package.json", JSON.stringify(SAMPLE));
  execFileSync("npm", ["pack"], { cwd: file(""), stdio: "pipe" });
});

/** Installs from a registry on loopback that breaks off its first answers midway. */
async function install(name, breaks) {
  let asked = 0;
  const server = createServer((request, response) => {
    if (request.url.endsWith(".tgz")) return response.end(readFileSync(file("sample-1.0.0.tgz")));
    const dist = { tarball: `${registry}/sample-1.0.0.tgz` };
    const body = JSON.stringify({ name: SAMPLE.name, versions: { [SAMPLE.version]: { ...SAMPLE, dist } } });
    response.setHeader("content-length", body.length);
    if (++asked > breaks) response.end(body);
    else response.write(body.slice(0, 10), () => setTimeout(() => response.destroy(), 300));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const registry = `http://127.0.0.1:${server.address().port}`;
  const home = file(name);
  mkdirSync(home);
  file(`${name}/package.json`, "{}");
  const settings = [`--registry=${registry}`, `--prefix=${home}`, `--cache=${home}/cache`];
  const quiet = ["--no-audit", "--no-update-notifier", "--noproxy=127.0.0.1"];
  const { code = 0, stderr } = await promisify(execFile)(
    resolve(".ci/retry"),
    ["npm", "install", "sample", ...settings, ...quiet],
    { cwd: home, env: { ...process.env, RETRY_PAUSES: "0 0 0" } },
  ).catch((error) => error);
  server.close();
  return { code, stderr, installed: existsSync(`${home}/node_modules/sample/package.json`) };
}

test("an install outlasts answers that break off", async () => {
  const { code, stderr, installed } = await install("flaky", 2);
  expect([code, installed]).toEqual([0, true]);
  expect(stderr).toMatch(/ECONNRESET[^]*trying again/);
});

test("one that keeps failing fails after four tries, with npm's error", async () => {
  const { code, stderr, installed } = await install("broken", Infinity);
  expect([code, installed]).toEqual([1, false]);
  expect(stderr.match(/code ECONNRESET/g)).toHaveLength(4);
});
