// The built add-in in a Node DOM, on Microsoft's own office.js, against the stand-in host.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { eventually } from "../eventually";
import { bridgeScript, fileFor, PANE_URL } from "./bridge";
import { Host } from "./host";

export { errorValue, METADATA } from "./functions";

class LocalFiles extends ResourceLoader {
  fetch(url) {
    const file = fileFor(url);
    return Object.assign(file ? readFile(file) : Promise.reject(new Error(`The add-in asked for ${url}.`)), {
      abort() {},
    });
  }
}

export class AddIn {
  errors = [];

  static async start(host = new Host()) {
    const addIn = new AddIn(host);
    await host.functionsReady;
    await addIn.sees("Start from an example");
    return addIn;
  }

  constructor(host) {
    this.host = host;
    this.workbook = host.workbook;
    const virtualConsole = new VirtualConsole().on("jsdomError", (error) =>
      this.errors.push(error.detail ?? error),
    );
    const beforeParse = (window) => {
      window.executeInHost = (body, flags) => host.execute(body, flags);
      host.functions.post = (kind, message) => window.sendFromHost(kind, message);
      window.eval(bridgeScript({ locale: host.workbook.language.locale }));
      // WebKit before Safari 16.4 cannot compile a lookbehind.
      window.RegExp = new Proxy(window.RegExp, {
        construct(RegExp, [pattern, flags]) {
          if (/\(\?<[=!]/.test(pattern)) throw new SyntaxError("Invalid regular expression: invalid group.");
          return new RegExp(pattern, flags);
        },
      });
      // jsdom has no layout and no canvas. The browser tests cover what is drawn.
      window.ResizeObserver = class {
        observe() {}
        unobserve() {}
        disconnect() {}
      };
      window.HTMLCanvasElement.prototype.getContext = () => null;
    };
    const options = {
      url: PANE_URL,
      runScripts: "dangerously",
      resources: new LocalFiles(),
      pretendToBeVisual: true,
      virtualConsole,
      beforeParse,
    };
    this.window = new JSDOM(readFileSync("dist/taskpane.html"), options).window;
  }

  call(name, ...given) {
    return this.host.functions.call(name, ...given);
  }

  send(name, parameterValues) {
    return this.host.functions.send(name, parameterValues);
  }

  /** What a formula gives on this sheet as it stands, through the functions runtime. */
  calculate(sheet, formula) {
    return this.workbook.calculator.evaluate(formula.slice(1), sheet);
  }

  /** Makes the page's timers run a hundred times as fast, for a test that waits for it to give up. */
  hurry() {
    const { setTimeout } = this.window;
    this.window.setTimeout = (work, delay = 0, ...given) => setTimeout(work, delay / 100, ...given);
  }

  enabled(selector, text) {
    const element = [...this.window.document.querySelectorAll(selector)].find(({ textContent }) =>
      textContent.startsWith(text),
    );
    if (!element || element.getAttribute("aria-disabled") === "true")
      throw new Error(`No ${selector} "${text}" in: ${this.text}`);
    return element;
  }

  find(selector, text) {
    return eventually(() => this.enabled(selector, text));
  }

  get text() {
    return this.window.document.body.textContent;
  }

  sees(text) {
    return eventually(() => expect(this.text).toMatch(text));
  }

  /** The pane draws what one click did before the next looks for its button, which that may have disabled. */
  async click(...names) {
    for (const name of names) {
      await eventually(() => this.enabled("button, label", name).click());
      await new Promise((drawn) => setTimeout(drawn));
    }
  }

  async fill(label, text) {
    const { control } = await this.find("label", label);
    // React only notices a value that is set past its own tracking.
    Object.getOwnPropertyDescriptor(this.window.HTMLInputElement.prototype, "value").set.call(control, text);
    control.dispatchEvent(new this.window.Event("input", { bubbles: true }));
  }

  async createReport(...steps) {
    await this.click(...steps, "Create report");
    await this.sees("Your report is ready");
  }

  /** Closes the page, and fails the test if the add-in threw or misused the API. */
  close() {
    this.window.close();
    expect([...this.errors, ...this.host.faults]).toEqual([]);
  }
}
