import { existsSync, readdirSync, readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { JSDOM } from "jsdom";
import { CATALOGUE } from "../../src/results/catalogue";
import { STRUCTURES } from "../../src/solver/structures";
import { fileFor } from "../support/excel/bridge";

const read = (file) => readFileSync(`dist/${file}`, "utf8");
const gzipped = (file) => gzipSync(read(file)).length;
const metadata = JSON.parse(read("functions.json"));

describe("functions.js", () => {
  test("answers with nothing but CustomFunctions and timers", async () => {
    const functions = {};
    runInNewContext(read("functions.js"), {
      setTimeout,
      CustomFunctions: { associate: (id, work) => (functions[id] = work) },
    });
    expect(Object.keys(functions).sort()).toEqual(Object.keys(CATALOGUE).sort());
    const lives = Array.from({ length: 20_000 }, () => [5]);
    const grid = await functions.GRID(await functions.EXAMPLE(), "l", lives, "b", [[0.3]]);
    expect(grid[19_999][0]).toBeCloseTo(14093.77, 2);
  });

  test("is under 200 KB gzipped", () => expect(gzipped("functions.js")).toBeLessThan(200_000));
});

test("the pane's first load is under 400 KB gzipped, and it names no other origin than Microsoft's for office.js", () => {
  const sources = [...new JSDOM(read("taskpane.html")).window.document.scripts].map((script) =>
    script.getAttribute("src"),
  );
  expect(sources).toEqual([
    "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
    "functions.js",
    expect.stringMatching(/^taskpane\.\w+\.js$/),
  ]);
  expect(["taskpane.html", ...sources.slice(1)].map(gzipped).reduce((sum, size) => sum + size)).toBeLessThan(
    400_000,
  );
});

describe("functions.json", () => {
  test("keeps the released signatures", () => {
    const signatures = metadata.functions.map(
      ({ id, parameters }) =>
        `${id}(${parameters.map(({ name, optional, repeating }) => (optional ? `[${name}]` : repeating ? `${name}...` : name)).join(", ")})`,
    );
    expect(signatures.sort()).toEqual([
      "BREAKDOWN(T, tau, p, scenario, [structure])",
      "BREAKEVEN(scenario, input, field, target, [structure])",
      "CHECK(scenario)",
      "COMPARE(scenario, [structures])",
      "CONTRACT(scenario, [fallback], [vendorShare])",
      "ESTIMATE(items, [history], [shared])",
      "EXAMPLE([name])",
      "FITDEMAND(prices, quantities)",
      "FITHISTORY(history, [columns])",
      "FITPRESERVATION(spends, reductions)",
      "FITSPOILAGE(spoiledShare, T, l)",
      "GRID(scenario, rowInput, rowValues, columnInput, columnValues, [field], [structure])",
      "OPTIMIZE(scenario, [structure], [fields])",
      "ORDER(plan, history, stock, [date], [shared])",
      "REPLAY(items, history, [shared], [days], [quotes])",
      "SCHEDULE(scenario, [structure], [quotes], [fields])",
      "SCHEDULEVIEW(scenario, view, [quotes])",
      "SENSITIVITY(scenario, input, values, [structure], [fields])",
      "SET(scenario, changes...)",
      "SIMULATE(scenario, uncertainty, [draws], [seed], [structure])",
      "STOCK(T, tau, p, scenario, [points])",
      "TORNADO(scenario, [swing], [structure], [field])",
      "TPB(T, tau, p, scenario, [structure])",
      "TPS(T, tau, p, scenario, [structure])",
      "TPV(T, tau, p, scenario, [structure])",
      "TRIAL(levels, tau, p, scenario, [weeks], [quote], [fields])",
    ]);
  });

  test.each(metadata.functions)(
    "$id is described, and its help link lands on its heading",
    ({ id, name, description, helpUrl, parameters }) => {
      expect(name).toBe(id);
      for (const text of [description, ...parameters.map((parameter) => parameter.description)])
        expect(text).toMatch(/^.{10,254}$/);
      expect(read("help.html")).toContain(`id="${new URL(helpUrl).hash.slice(1)}">PT.${id}<`);
    },
  );

  test("offers each function the structures that it takes, for autocomplete", () => {
    for (const { id, parameters } of metadata.functions) {
      for (const { customEnumId } of parameters.filter(({ name }) => name === "structure")) {
        const { values } = metadata.enums.find((list) => list.id === customEnumId);
        expect([id, values.map(({ stringValue }) => stringValue)]).toEqual([
          id,
          id === "SCHEDULE" ? ["integrated", "buyer"] : STRUCTURES,
        ]);
      }
    }
  });

  test("does not have the two flags that together crash Excel 2021", () => {
    expect([metadata.allowCustomDataForDataTypeAny, metadata.allowErrorForDataTypeAny]).toEqual([
      true,
      undefined,
    ]);
  });
});

describe("manifest.xml", () => {
  const { document } = new JSDOM(read("manifest.xml"), { contentType: "application/xml" }).window;
  const all = (name) => [...document.getElementsByTagNameNS("*", name)];
  const children = (element) => [...element.children].map(({ localName }) => localName).join(" ");
  const resource = (id) => document.querySelector(`[id="${id}"]`)?.getAttribute("DefaultValue");

  test.each([
    [
      "OfficeApp",
      "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides",
    ],
    ["VersionOverrides", "Hosts Resources"],
    ["Host", "Runtimes AllFormFactors DesktopFormFactor"],
    ["DesktopFormFactor", "GetStarted FunctionFile ExtensionPoint"],
    ["ExtensionPoint", "Script Page Metadata Namespace"],
    ["Group", "Label Icon Control"],
    ["Control", "Label Supertip Icon Action"],
    ["Resources", "Images Urls ShortStrings LongStrings"],
  ])("%s has its children in order", (name, order) => expect(all(name).map(children)).toContain(order));

  test("every resid resolves, and every text fits", () => {
    for (const element of document.querySelectorAll("[resid]")) {
      const id = element.getAttribute("resid");
      expect([id.length <= 32, resource(id)]).toEqual([true, expect.any(String)]);
    }
    for (const [elements, limit] of [
      [[...all("DisplayName"), ...all("ShortStrings")[0].children], 125],
      [[all("Description")[0], ...all("LongStrings")[0].children], 250],
    ]) {
      for (const element of elements)
        expect(element.getAttribute("DefaultValue").length).toBeLessThanOrEqual(limit);
    }
  });

  test("one long-lived page is the runtime, the functions and the pane", () => {
    const pages = [
      all("Runtime")[0],
      all("FunctionFile")[0],
      all("Page")[0].firstElementChild,
      all("Action")[0].firstElementChild,
    ];
    expect(new Set(pages.map((element) => resource(element.getAttribute("resid"))))).toEqual(
      new Set(["https://localhost:3000/taskpane.html"]),
    );
    expect([all("Runtime")[0].getAttribute("lifetime"), resource("Namespace")]).toEqual(["long", "PT"]);
  });

  test("every address is a built file, and the icons have their stated sizes", () => {
    const addresses = [...document.querySelectorAll("[DefaultValue*='://']")].map((element) =>
      element.getAttribute("DefaultValue"),
    );
    expect(addresses.filter((address) => !existsSync(fileFor(address) ?? ""))).toEqual([]);
    const icons = [
      ...[...document.querySelectorAll("[size]")].map((image) => [
        resource(image.getAttribute("resid")),
        Number(image.getAttribute("size")),
      ]),
      [all("IconUrl")[0].getAttribute("DefaultValue"), 32],
      [all("HighResolutionIconUrl")[0].getAttribute("DefaultValue"), 64],
    ];
    expect(new Set(icons.map(([, size]) => size)).size).toBe(readdirSync("dist/assets").length);
    for (const [address, size] of icons)
      expect([16, 20].map((offset) => readFileSync(fileFor(address)).readUInt32BE(offset))).toEqual([
        size,
        size,
      ]);
  });

  test("has the package's version, since Excel refreshes its cache only when that rises", () => {
    expect(all("Version")[0].textContent).toBe(`${JSON.parse(readFileSync("package.json")).version}.0`);
  });
});
