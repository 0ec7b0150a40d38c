// A page on a fake clock, on which work takes time only by saying so.
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";

const [{ text: BUNDLE }] = buildSync({
  entryPoints: ["src/tasks/task.ts"],
  bundle: true,
  globalName: "tasks",
  write: false,
}).outputFiles;

class Page {
  time = 0;
  /** The start of each millisecond of work. */
  worked = [];
  events = [];

  constructor({ hidden = false, excel = true } = {}) {
    const later = (time, run) => this.events.push({ time, run });
    const clock = () => this.time;
    const context = createContext({
      ...(excel && { Office: {} }),
      document: { hidden },
      Date: { now: clock },
      // A hidden page's timers fire on the next full second.
      setTimeout: (run, delay) =>
        later(hidden ? 1000 * Math.ceil((this.time + delay + 1) / 1000) : this.time + delay, run),
      MessageChannel: class {
        port1 = { close() {} };
        port2 = { postMessage: () => later(clock(), () => this.port1.onmessage()) };
      },
    });
    // Two copies, as the pane and the functions have.
    this.bundles = [0, 1].map(() => runInContext(`${BUNDLE};tasks`, context));
  }

  *work(milliseconds) {
    for (let done = 0; done < milliseconds; done++) {
      this.worked.push(this.time++);
      yield done / milliseconds;
    }
  }

  start(milliseconds, bundle = 0, control = undefined) {
    return this.bundles[bundle].runTask(this.work(milliseconds), control);
  }

  async run(promise) {
    let ended = false;
    const result = promise.catch((error) => error).finally(() => (ended = true));
    for (;;) {
      await new Promise(setImmediate);
      if (ended) return result;
      const { time, run } = this.events.sort((one, other) => one.time - other.time).shift();
      this.time = Math.max(this.time, time);
      run();
    }
  }

  /** The largest share of any 5 seconds that went to work. */
  get peak() {
    let [most, first] = [0, 0];
    this.worked.forEach((time, last) => {
      while (this.worked[first] <= time - 5000) first++;
      most = Math.max(most, last - first + 1);
    });
    return most / 5000;
  }
}

const many = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

describe.each([
  ["in view", false, 1.25],
  ["hidden", true, 1.5],
])("with the pane %s", (_, hidden, mostSlowing) => {
  test.each([
    ["one long task", (page) => page.start(30_000)],
    ["tasks of both bundles at once", (page) => many(6, (index) => page.start(5000, index % 2))],
    ["a flood of calls that are each too short to pause", (page) => many(1000, () => page.start(30))],
    [
      "short calls one after another",
      async (page) => {
        for (let call = 0; call < 1000; call++) await page.start(30);
      },
    ],
  ])("%s: Excel's limit of 90% of a core is kept", async (_, job) => {
    const page = new Page({ hidden });
    await page.run(job(page));
    expect(page.worked).toHaveLength(30_000);
    expect(page.peak).toBeLessThan(0.85);
    expect(page.time).toBeLessThan(mostSlowing * 30_000);
  });

  test("short work never rests, however often it comes", async () => {
    const page = new Page({ hidden });
    for (let call = 0; call < 5; call++, page.time += 1000) await page.run(page.start(3500));
    expect(page.time).toBe(5 * 4500);
  });
});

test("outside Excel nothing rests", async () => {
  const page = new Page({ excel: false });
  await page.run(page.start(30_000));
  expect(page.time).toBe(30_000);
});

test("a task that is cancelled while it rests does no more", async () => {
  const page = new Page();
  const signal = {
    get aborted() {
      return page.time > 4500;
    },
  };
  expect((await page.run(page.start(30_000, 0, { signal }))).name).toBe("Cancelled");
  expect(page.worked).toHaveLength(4000);
});
