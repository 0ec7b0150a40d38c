// The built add-in in a Node DOM, on Microsoft's own office.js, against the stand-in host.
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { JSDOM, ResourceLoader, VirtualConsole } from "jsdom";
import { eventually } from "../eventually";
import { bridgeScript, fileFor, PANE_URL } from "./bridge";
import { Host } from "./host";

export const METADATA = JSON.parse(readFileSync("dist/functions.json", "utf8"));

const MESSAGE = { invoke: 1000, cancel: 1001 };
const FLAG = { cancelable: 1, richData: 8 };
const ERROR_CODE = { 1: "#N/A", 7: "#VALUE!" };

class LocalFiles extends ResourceLoader {
  fetch(url) {
    const file = fileFor(url);
    return Object.assign(file ? readFile(file) : Promise.reject(new Error(`The add-in asked for ${url}.`)), {
      abort() {},
    });
  }
}

/** An error value in an argument, as Excel sends it to functions that take custom data. */
export function errorValue(code) {
  return { value: JSON.stringify({ type: "Error", basicType: "Error", basicValue: code }) };
}

/** Arguments as Excel sends them for this metadata: null if omitted, a matrix where one is declared. */
function marshal(parameters, given) {
  return parameters.map(({ repeating, dimensionality }, index) => {
    const value = repeating ? given.slice(index) : (given[index] ?? null);
    return dimensionality === "matrix" && value !== null && !Array.isArray(value) ? [[value]] : value;
  });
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
      window.eval(bridgeScript());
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

  /** Calls a function as a cell would. A failure resolves to `{ error, message }`; `cancel` is on the promise. */
  call(name, ...given) {
    const { parameters } = METADATA.functions.find(({ id }) => id === name);
    return this.send(name, marshal(parameters, given));
  }

  send(functionName, parameterValues) {
    const { calls } = this.host;
    const invocationId = calls.size + 1;
    const cancelable = METADATA.functions.find(({ id }) => id === functionName).options?.cancelable;
    const flags = FLAG.richData | (cancelable ? FLAG.cancelable : 0);
    const result = new Promise((resolve) => calls.set(invocationId, resolve));
    this.window.sendFromHost(
      MESSAGE.invoke,
      JSON.stringify({ invocationId, functionName, parameterValues, flags }),
    );
    return Object.assign(
      result.then(({ failed, errorCode, value }) =>
        failed ? { error: ERROR_CODE[errorCode], message: value } : value,
      ),
      { cancel: () => this.window.sendFromHost(MESSAGE.cancel, JSON.stringify({ invocationId })) },
    );
  }

  /** Calculates a cell whose formula is one call on ranges and constants, through the functions runtime. */
  calculate(sheet, formula) {
    const [, name, list] = /^=PT\.(\w+)\((.*)\)$/.exec(formula);
    const given = list.match(/"[^"]*"|(?:'(?:[^']|'')*'|[^,])+/g).map((text) => {
      if (text.startsWith('"')) return text.slice(1, -1);
      const [, owner, ...corners] = /^(?:'?(.*?)'?!)?\$([A-Z])\$(\d+)(?::\$([A-Z])\$(\d+))?$/.exec(text);
      const [left, top, right = left, bottom = top] = corners.map(
        (part) => part && (Number(part) || part.charCodeAt(0) - 64) - 1,
      );
      const { Values } = (owner ? this.workbook.find(owner.replaceAll("''", "'")) : sheet).GetRangeByIndexes(
        top,
        left,
        bottom - top + 1,
        right - left + 1,
      );
      return corners[2] ? Values : Values[0][0];
    });
    return this.call(name, ...given);
  }

  find(selector, text) {
    return eventually(() => {
      const element = [...this.window.document.querySelectorAll(selector)].find(({ textContent }) =>
        textContent.startsWith(text),
      );
      if (!element || element.getAttribute("aria-disabled") === "true")
        throw new Error(`No ${selector} "${text}" in: ${this.text}`);
      return element;
    });
  }

  get text() {
    return this.window.document.body.textContent;
  }

  sees(text) {
    return eventually(() => expect(this.text).toMatch(text));
  }

  async click(...names) {
    for (const name of names) (await this.find("button, label", name)).click();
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
