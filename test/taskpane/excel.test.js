// The built pane, writing through real office.js.
import { sampleItems, sampleQuotes } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { eventually } from "../support/eventually";
import { AddIn } from "../support/excel/add-in";
import { HostError } from "../support/excel/api";
import { Host } from "../support/excel/host";
import { across, CASH, down } from "../support/scenarios";

const SHEETS = ["Summary", "Inputs", "Comparison", "Sensitivity", "Audit", "Workings"];

let addIn;
let workbook;
async function start(prepare = () => {}) {
  const host = new Host();
  prepare((workbook = host.workbook));
  addIn = await AddIn.start(host);
}
afterEach(() => addIn.close());

const formulasOn = (name) =>
  workbook
    .find(name)
    .cells.flat()
    .flatMap(({ formula }) => formula ?? []);
const calculate = (name, call) =>
  addIn.calculate(
    workbook.find(name),
    formulasOn(name).find((formula) => formula.startsWith(`=PT.${call}(`)),
  );
const totals = async (name) => (await calculate(name, "COMPARE")).slice(1).map((row) => row[6].toFixed(2));

describe("the report", () => {
  test("is live on Inputs, formatted, validated and charted", async () => {
    await start();
    await addIn.createReport("The paper's example", "Next");
    expect(workbook.names).toEqual([...SHEETS, "Sheet1"]);
    expect(workbook.active.Name).toBe("Summary");
    expect(await totals("Comparison")).toEqual(["14051.05", "14677.67", "14169.63"]);
    workbook.find("Inputs").row("Shelf life")[2].value = 5;
    expect((await totals("Comparison"))[0]).toBe("14093.77");

    const inputs = workbook.find("Inputs");
    expect(inputs.row("Name").map(({ value }) => value)).toEqual([
      "Name",
      "Symbol",
      "Value",
      "Unit",
      "Meaning",
    ]);
    expect(inputs.validations.get("C6").Rule).toEqual({ custom: { formula: "=AND(ISNUMBER(C6),C6>0)" } });
    expect(inputs.FreezePanes.called).toMatchObject([{ name: "FreezeRows", given: [3] }]);
    const sensitivity = workbook.find("Sensitivity");
    expect(
      formulasOn("Sensitivity").flatMap(
        (formula) => /^=PT\.SENSITIVITY\(.*?"(\w+)"/.exec(formula)?.[1] ?? [],
      ),
    ).toEqual(["l", "b", "a", "h_b", "y0"]);
    expect(
      sensitivity.ranges
        .filter(({ ConditionalFormats }) => ConditionalFormats)
        .map(({ RowCount, ColumnCount }) => [RowCount, ColumnCount]),
    ).toEqual([[7, 7]]);
    expect(sensitivity.charts).toHaveLength(5);

    const { charts } = workbook.find("Summary");
    expect(charts.map(({ chartType }) => chartType)).toEqual([
      "ColumnClustered",
      "XYScatterLinesNoMarkers",
      "BarClustered",
      "XYScatterLinesNoMarkers",
    ]);
    expect(charts[2].valueAxisSide).toBe("bottom");
    expect(charts[0].Series.items.map(({ Name, x, y }) => [Name, x.Address, y.Address])).toEqual([
      ["Vendor", "Comparison!A4:A6", "Comparison!F4:F6"],
      ["Buyer", "Comparison!A4:A6", "Comparison!G4:G6"],
      ["Total", "Comparison!A4:A6", "Comparison!H4:H6"],
    ]);
  });

  test("takes the optional sheets, each with a chart", async () => {
    await start();
    await addIn.createReport(
      "The paper's example",
      "Correct both",
      "Next",
      "More sheets",
      "Wholesale:",
      "Deal:",
      "Break-even:",
      "Risk:",
    );
    expect(
      ["Wholesale", "Deal", "Break-even", "Risk"].map((name) => workbook.find(name).charts.length),
    ).toEqual([1, 1, 2, 1]);
    const [[[price]], terms, root] = await Promise.all([
      calculate("Wholesale", "OPTIMIZE"),
      calculate("Workings", "CONTRACT"),
      calculate("Break-even", "BREAKEVEN"),
    ]);
    expect([price.toFixed(2), terms[3][1].toFixed(2)]).toEqual(["216.69", "1778.92"]);
    expect(root).toBeCloseTo(0.0034, 4);
    expect(formulasOn("Risk")).toContainEqual(expect.stringMatching(/^=PT\.SIMULATE\(Inputs!/));
  });

  test("has a Schedule sheet for the store's example, live on Inputs", async () => {
    await start();
    await addIn.createReport("Raspberries in a store", "Next");
    expect(workbook.names.slice(0, 4)).toEqual(["Summary", "Schedule", "Orders", "Inputs"]);
    expect(workbook.find("Summary").charts.map(({ Series }) => Series.items.length)).toEqual([2, 3]);
    workbook.find("Inputs").row("Delivery days")[2].value = "Tue Fri";
    const [, days, , quote] = await calculate("Workings", "SCHEDULEVIEW");
    expect([days[2], quote[2]]).toEqual(["Tue Fri", expect.stringMatching(/Sealed pack|Colder store/)]);
  });

  test("can be plain values, with formulas on Audit alone", async () => {
    await start();
    await addIn.createReport("Strawberries", "Next", "Plain values");
    expect(SHEETS.filter((name) => formulasOn(name).length > 0)).toEqual(["Audit"]);
    expect(workbook.find("Comparison").row("Acting together")[7].value).toBeCloseTo(2382.07, 2);
  });

  test.each(["=1+1", "<b>", "007", "a/b'c", "TRUE", "1-2", "'quoted'"])(
    "goes around a sheet name that is taken, and keeps %s as text",
    async (name) => {
      await start(({ Worksheets }) => Worksheets.Add("INPUTS").fill([["mine"]]));
      await addIn.click("Strawberries");
      await addIn.fill("Scenario name", name);
      await addIn.createReport("Next");
      const ending = ` (${name.replace("/", " ")})`;
      expect(workbook.names).toEqual([...SHEETS.map((title) => title + ending), "Sheet1", "INPUTS"]);
      expect(workbook.find("INPUTS").writes).toBe(0);
      expect(workbook.find(`Inputs${ending}`).row("Scenario name")[2]).toEqual({ value: name });
      expect((await totals(`Comparison${ending}`))[0]).toBe("2382.07");
    },
  );
});

describe("a failure says what to do, and leaves no sheet behind", () => {
  const prepare = async () => {
    await start(({ active }) => active.fill([["mine"]]));
    await addIn.click("The paper's example", "Next");
  };
  /** Runs `disturb` at the first action of this name. */
  const at = (action, disturb) => {
    addIn.host.beforeAction = (name) => {
      if (name !== action) return;
      addIn.host.beforeAction = () => {};
      disturb();
    };
  };
  async function expectFailure(message, names = ["Sheet1"]) {
    await addIn.click("Create report");
    await addIn.sees(message);
    expect(workbook.names).toEqual(names);
    expect(workbook.find("Sheet1").cells).toEqual([[{ value: "mine" }]]);
  }

  test("a protected workbook", async () => {
    await prepare();
    workbook.Protection.Protected = true;
    await expectFailure("Choose Review > Protect Workbook");
  });

  test("a cell in edit mode, and trying again then works", async () => {
    await prepare();
    const stopEditing = addIn.host.startEditing();
    await expectFailure("Press Enter or Esc");
    stopEditing();
    await addIn.createReport();
    expect(workbook.names).toEqual([...SHEETS, "Sheet1"]);
  });

  test("edit mode that starts half way", async () => {
    await prepare();
    let stopEditing;
    at("Formulas", () => (stopEditing = addIn.host.startEditing()));
    await addIn.click("Create report");
    await addIn.sees("will be removed as soon as Excel allows");
    stopEditing();
    await eventually(() => expect(workbook.names).toEqual(["Sheet1"]));
  });

  test("a name that a co-author takes meanwhile", async () => {
    await prepare();
    at("Name", () => workbook.Worksheets.Add("Audit").fill([["theirs"]]));
    await expectFailure("A sheet name was taken", ["Sheet1", "Audit"]);
    expect(workbook.find("Audit").cells).toEqual([[{ value: "theirs" }]]);
  });

  test.each(["Name", "Position", "Values", "Formulas"])("a sync that fails at %s", async (action) => {
    await prepare();
    at(action, () => {
      throw new HostError("GeneralException", "Something went wrong.");
    });
    await expectFailure(/Excel could not finish.*try again/);
  });

  test("a sync that fails after some of the sheets were added", async () => {
    await prepare();
    addIn.host.beforeAction = () => {
      if (workbook.sheets.length < 4) return;
      addIn.host.beforeAction = () => {};
      throw new HostError("GeneralException", "Something went wrong.");
    };
    await expectFailure("Excel could not finish");
  });

  test("Cancel", async () => {
    await prepare();
    let press;
    const execute = addIn.host.execute.bind(addIn.host);
    addIn.host.execute = async (body, flags) => {
      if (body.includes('"Formulas"')) await (press ??= addIn.click("Cancel"));
      return execute(body, flags);
    };
    await expectFailure("Cancelled. No sheet was added.");
  });
});

describe("a colleague's workbook", () => {
  test("a copy to share is solved from the inputs as they stand, and touches no live sheet", async () => {
    await start();
    await addIn.createReport("The paper's example", "Next");
    workbook.find("Inputs").row("Shelf life")[2].value = 5;
    const writes = SHEETS.map((name) => workbook.find(name).writes);
    await addIn.click("Make a copy to share");
    await addIn.sees("They need no add-in");
    expect(workbook.find("Comparison (copy)").row("Acting together")[7].value).toBeCloseTo(14093.77, 2);
    expect(SHEETS.flatMap((name) => formulasOn(`${name} (copy)`)).join()).not.toContain("PT.");
    expect(SHEETS.map((name) => workbook.find(name).writes)).toEqual(writes);
  });

  test("hand-made scenarios are found and compared", async () => {
    await start(({ Worksheets }) => {
      Worksheets.Add("Base").fill([["Our plan"], ...down(CASH)]);
      Worksheets.Add("Longer life").fill(down({ ...CASH, l: 5 }));
    });
    await addIn.click("Compare side by side");
    await addIn.sees("Added Scenarios");
    const [base, longer] = await Promise.all(
      ["Base", "Longer life"].map((name) =>
        addIn.calculate(workbook.find("Scenarios"), workbook.find("Scenarios").row(name)[1].formula),
      ),
    );
    expect(base[0][6]).toBeCloseTo(9165.99, 2);
    expect(longer[0][6]).toBeGreaterThan(base[0][6]);
  });

  test("Repair formulas enters the broken ones again, and names protected sheets", async () => {
    const broken = (formula) => ({ formula, value: "#NAME?", failed: true });
    const others = [
      { formula: "=PT.EXAMPLE()", value: "a" },
      broken("=OTHER(1)"),
      "=_xldudf_PT_EXAMPLE()",
      "007",
    ];
    await start(({ active, Worksheets }) => {
      active.fill([
        [
          broken("=PT.EXAMPLE()"),
          { formula: "='C:\\Tools\\ATPVBAEN.XLAM'!_xldudf_PT_CHECK(A1:B14)", value: "fine" },
        ],
        others,
      ]);
      Worksheets.Add("Locked").fill([[broken("=PT.EXAMPLE()")]]).Protection.Protected = true;
    });
    await addIn.click("If something is not working", "Repair formulas");
    await addIn.sees(/Repaired 2 formulas.*protected sheets: Locked/);
    expect(workbook.active.cells[0].map(({ formula }) => formula)).toEqual([
      "=PT.EXAMPLE()",
      "=PT.CHECK(A1:B14)",
    ]);
    expect(workbook.active.writes).toBe(2);
  });
});

describe("a portfolio", () => {
  test("is live, with names as text and a gap that is not taken for 0", async () => {
    await start(({ active }) =>
      active.fill(across({ item: "007", ...CASH }, { item: "=1+1", ...CASH, c: "" })),
    );
    await addIn.click("Plan many items");
    await addIn.find("button", "Create portfolio");
    await addIn.click("Use the selected cells", "Create portfolio");
    await addIn.sees("Your report is ready");
    expect(
      workbook
        .find("Items")
        .cells.slice(3)
        .map(([name]) => name),
    ).toEqual([{ value: "007" }, { value: "=1+1" }]);
    const [good, bad] = await calculate("Items", "OPTIMIZE");
    expect(good[6]).toBeCloseTo(9165.99, 2);
    expect(bad[8]).toMatch(/Unit cost.*missing/);
  });

  test("from an item list and a history is live, and its total is checked", async () => {
    await start(({ active }) => active.fill(sampleItems()));
    workbook.Worksheets.Add("Sales").fill(sampleSales());
    await addIn.click("Plan many items", "Create portfolio");
    await addIn.sees(/the total profit on Portfolio comes to 80\d\.\d\d, as it should/);
    expect(formulasOn("Items")).toEqual([expect.stringMatching(/^=PT\.OPTIMIZE\(PT\.ESTIMATE\(/)]);
    expect(workbook.names).toEqual([
      "Portfolio",
      "Schedule",
      "Orders",
      "Deliveries",
      "Replay",
      "Items",
      "Demand",
      "Agreed",
      "Workings",
      "As planned",
      "Sheet1",
      "Sales",
    ]);
  });

  test("with trucks and a shared quote has Deliveries and Investment, with their charts", async () => {
    await start(({ active }) => active.fill(sampleItems()));
    workbook.Worksheets.Add("Sales").fill(sampleSales());
    workbook.Worksheets.Add("Offers").fill(sampleQuotes());
    await addIn.click("Plan many items", "Create portfolio");
    await addIn.sees("is ready");
    const [deliveries, investment] = ["Deliveries", "Investment"].map((name) => workbook.find(name));
    expect([deliveries.charts.length, investment.charts.length]).toEqual([2, 1]);
    expect(investment.cells[2][0].value).toMatch(/^Take "Cold room".* pays back its 9,000 in \d+ months/);
  });

  test.each([
    [1900, 25_569],
    [1904, 24_107],
  ])("has the same weekdays from a history whose dates count from %i", async (year, epoch) => {
    const fitted = async (dateOf) => {
      await start((book) => Object.assign(book, { date1904: year === 1904 }).active.fill(sampleItems()));
      const [header, ...rows] = sampleSales();
      workbook.Worksheets.Add("Sales").fill([
        header,
        ...rows.map(([date, ...rest]) => [dateOf(date), ...rest]),
      ]);
      await addIn.click("Plan many items", "Create portfolio");
      await addIn.sees("is ready");
      return workbook.find("Items").cells.map((line) => line.map((cell) => !cell.formula && cell.value));
    };
    const fromText = await fitted((date) => date);
    addIn.close();
    expect(await fitted((date) => Date.parse(date) / 86_400_000 + epoch)).toEqual(fromText);
  });

  test.each([
    [713, "as it should"],
    [714, "written as plain values"],
  ])("of %i items gives no function more cells than Excel on the web takes", async (count, outcome) => {
    await start(({ active }) => active.fill(across(...Array(count).fill(CASH))));
    await addIn.click("Plan many items", "Use the selected cells", "Create portfolio");
    await addIn.sees(outcome);
  });

  test("sees hidden rows and columns and percent formats, in the table around one selected cell", async () => {
    const item = { ...CASH, delta: undefined, "Defect rate (%)": { value: 0.008, format: "0.0%" } };
    await start(({ active }) =>
      Object.assign(active.fill(across(item, item)), {
        hiddenRows: [2],
        hiddenColumns: [1],
        selected: [1, 1, 1, 1],
      }),
    );
    await addIn.click("Plan many items", "Use the selected cells");
    await addIn.sees("Hidden rows are included: row 3");
    expect(addIn.text).toContain('"b" is hidden, and read all the same');
    expect(addIn.text).not.toContain("read as fractions");
  });

  test("of 20,000 items is read and written in requests that Excel on the web accepts", async () => {
    await start(({ active }) =>
      active.fill(
        across(...Array.from({ length: 20_000 }, (_, index) => ({ item: `No. ${index}`, ...CASH }))),
      ),
    );
    await addIn.click("Plan many items", "Use the selected cells", "Create portfolio");
    await addIn.sees("written as plain values");
    expect(workbook.find("Portfolio").row("Profit")[1].value / 20_000).toBeCloseTo(9165.99, 2);
    expect(addIn.host.oversized).toBe(0);
    expect(workbook.find("Items").cells[20_002][7].value).toBeCloseTo(9165.99, 2);
  });
});
