import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { text } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { createCA, createCert } from "mkcert";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/node";
import { csv, ptExcel, scratchFolder, startServer } from "../support/command";
import { across, CASH, down } from "../support/scenarios";

const file = scratchFolder();
const scenario = file("scenario.csv", csv(down(CASH)));
const items = file(
  "items.csv",
  csv(across({ item: "=1+1", ...CASH }, { item: "@bad", ...CASH, l: 0 }, { item: "007", ...CASH, w: 0 })),
);
const failure = (message) => ({ status: 1, stderr: expect.stringMatching(message) });

describe("solve", () => {
  test("prints a row per item; a bad one fails alone; names cannot become formulas", () => {
    const result = ptExcel("solve", items);
    expect(result).toMatchObject(failure(/^pt-excel: "@bad": Shelf life/));
    const [header, first, bad, last] = Papa.parse(result.stdout.trim()).data;
    expect(header).toEqual(["item", "T", "tau", "p", "vendor", "buyer", "total", "notes"]);
    expect([first[0], Number(first[6]).toFixed(2)]).toEqual(["'=1+1", "9165.99"]);
    expect(bad).toEqual(["'@bad", ...Array(6).fill(""), expect.stringMatching(/Shelf life/)]);
    expect([last[0], Number(last[4]) < 0]).toEqual(["007", true]);
  });

  test("warnings go to stderr and leave the exit code 0", () => {
    expect(ptExcel("solve", "test/fixtures/tables/total-blank.csv")).toMatchObject({
      status: 0,
      stderr: "pt-excel: warning: Totals are passed over: row 4.\n",
    });
  });

  test("prints JSON for a structure", () => {
    const { status, stdout } = ptExcel("solve", scenario, "--structure", "vendor", "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      0,
      [{ item: "Item 1", total: expect.closeTo(8730.367, 3), notes: "" }],
    ]);
  });

  test.each([
    [["solve", "no-such.csv"], /no such file: no-such\.csv/],
    [["solve", "test"], /folder/],
    [["solve", scenario, "--structure", "king"], /--structure is "king"/],
    [["solve", "test/fixtures/tables/erp.csv"], /Time between deliveries are missing.*--set/],
    [["solve", scenario, "--set", "60"], /as in "Ordering cost=60"/],
    [["solve", scenario, "--column", "colour=a"], /role "colour" is no input/],
    [["fit", scenario], /no known heading/],
    [["fit", file("endless.csv", `Price,Units\n${"1,1\n".repeat(2_100_000)}`)], /limit of 2,000,000 rows/],
    [["report", "--out", "report.pdf"], /\.xlsx/],
    [["report", "--out", file("no/such.xlsx")], /folder exists/],
    [["report", "--out", file("x.xlsx"), "--add", "deal"], /cash accounting/],
    [["site", "--url", "http://example.org", "--out", file("site")], /https/],
    [["preview", "--port", "high"], /number from 0/],
  ])("%j fails with its cause", (args, message) =>
    expect(ptExcel(...args)).toMatchObject({ ...failure(message), stdout: "" }),
  );
});

describe("report", () => {
  const sheetsOf = async (path) =>
    Object.fromEntries((await readWorkbook(path)).map(({ sheet, data }) => [sheet, data]));

  test("writes values, charts, validation and a colour scale, and no formula of ours", async () => {
    const out = file("paper.xlsx");
    expect(ptExcel("report", "--out", out).status).toBe(0);
    const sheets = await sheetsOf(out);
    expect(Object.keys(sheets)).toEqual([
      "Summary",
      "Inputs",
      "Comparison",
      "Sensitivity",
      "Audit",
      "Workings",
    ]);
    expect(sheets.Comparison.slice(3, 6).map((row) => row[7].toFixed(2))).toEqual([
      "14051.05",
      "14677.67",
      "14169.63",
    ]);
    const parts = unzipSync(readFileSync(out));
    const xml = (sheet) => strFromU8(parts[`xl/worksheets/sheet${sheet}.xml`]);
    expect([1, 2, 3, 4, 5, 6].filter((sheet) => xml(sheet).includes("<f>"))).toEqual([5]);
    expect(xml(5)).not.toContain("PT.");
    expect(xml(2)).toContain("<dataValidation ");
    expect(xml(4)).toContain("<colorScale>");
    expect(strFromU8(parts["xl/charts/chart3.xml"])).toMatch(/<c:overlap val="100"\/>.*<c:catAx>.*maxMin/);
  });

  test("a report is a valid input, keeps its analyses, and is never written over by itself", async () => {
    const [first, second] = [file("first.xlsx"), file("second.xlsx")];
    ptExcel("report", scenario, "--out", first, "--add", "all", "--currency", "CHF");
    expect(ptExcel("solve", first).stdout).toBe(ptExcel("solve", scenario).stdout);
    expect(ptExcel("report", first, "--out", second).stdout).toMatch(/Wholesale, Deal, Break-even, Risk/);
    expect(await sheetsOf(second)).toEqual(await sheetsOf(first));
    expect(ptExcel("report", first, "--out", first)).toMatchObject(failure(/input file/));
  });

  test("a long portfolio of like items, which packs best, is not taken for a zip bomb", () => {
    const [list, out] = [file("long.csv", csv(across(...Array(30_000).fill(CASH)))), file("long.xlsx")];
    ptExcel("report", list, "--out", out);
    expect(ptExcel("solve", out).stdout).toBe(ptExcel("solve", list).stdout);
  });

  test("many items give a portfolio, with names as text", async () => {
    const out = file("portfolio.xlsx");
    expect(ptExcel("report", items, "--out", out)).toMatchObject(failure(/no plan for 1 item/));
    const { Portfolio, Items } = await sheetsOf(out);
    expect(Items.slice(3).map(([name]) => name)).toEqual(["=1+1", "@bad", "007"]);
    expect(Portfolio.find(([label]) => label === "Profit")[1]).toBeCloseTo(2 * 9165.988, 2);
    expect(ptExcel("solve", out).stdout).toBe(ptExcel("solve", items).stdout);
  });
});

describe("site", () => {
  test("points the manifest and the help links at the host, and can be run again", () => {
    const out = file("site");
    for (const url of ["https://old.example.org", "https://example.org/r&d/pt"])
      expect(ptExcel("site", "--url", url, "--out", out).status).toBe(0);
    const [manifest, metadata] = ["manifest.xml", "functions.json"].map((name) =>
      readFileSync(`${out}/${name}`, "utf8"),
    );
    expect(manifest + metadata).not.toMatch(/localhost|old\.example/);
    expect(metadata).toContain("https://example.org/r&d/pt/help.html#");
    const files = [...manifest.matchAll(/"https:\/\/example\.org\/r&amp;d\/pt\/(.*?)"/g)].map(
      ([, name]) => name,
    );
    expect(files).toContain("taskpane.html");
    expect(files.filter((name) => !existsSync(`${out}/${name}`))).toEqual([]);
  });

  test("does not overwrite someone else's files", () => {
    mkdirSync(file("theirs"));
    const page = file("theirs/index.html", "mine");
    expect(ptExcel("site", "--url", "https://example.org", "--out", file("theirs"))).toMatchObject(
      failure(/index\.html/),
    );
    expect(readFileSync(page, "utf8")).toBe("mine");
  });
});

describe("the servers", () => {
  function get(url, path, options = {}) {
    const request = url.startsWith("https") ? httpsRequest : httpRequest;
    return new Promise((resolve, reject) => {
      request(url, { path, family: 4, ...options }, async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
      )
        .on("error", reject)
        .end();
    });
  }

  test("preview serves the built files alone, on one loopback address", async () => {
    const { url, stop } = await startServer(["preview"]);
    try {
      expect((await get(url, "/")).body).toContain("Preservation Toolkit preview");
      expect((await get(url, "/functions.json")).headers["access-control-allow-origin"]).toBe("*");
      for (const path of ["/../package.json", "/%2e%2e/package.json", "/..%2flib/cli.js", "/%"])
        expect((await get(url, path)).status).toBe(404);
      expect((await get(url, "/", { method: "POST" })).status).toBe(405);
      await expect(get(url, "/", { hostname: "127.0.0.2", timeout: 2000 })).rejects.toThrow();
      expect(ptExcel("preview", "--port", new URL(url).port)).toMatchObject(failure(/in use/));
    } finally {
      await stop();
    }
  });

  test("serve uses HTTPS, with a manifest for its own port", async () => {
    const ca = await createCA({
      organization: "Test",
      countryCode: "US",
      state: "Test",
      locality: "Test",
      validity: 1,
    });
    const { cert, key } = await createCert({ ca, domains: ["localhost"], validity: 1 });
    const { url, stop } = await startServer([
      "serve",
      "--cert",
      file("cert.pem", cert),
      "--key",
      file("key.pem", key),
    ]);
    try {
      expect((await get(url, "/manifest.xml", { ca: ca.cert })).body).toContain(`"${url}taskpane.html"`);
      expect(await get(url, "/functions.json", { ca: ca.cert })).toMatchObject({
        status: 200,
        headers: { "access-control-allow-origin": "*" },
      });
    } finally {
      await stop();
    }
  });
});
