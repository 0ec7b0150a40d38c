// Excel's half of calling a custom function.
import { readFileSync } from "node:fs";

export const METADATA = JSON.parse(readFileSync("dist/functions.json", "utf8"));

const MESSAGE = { invoke: 1000, cancel: 1001 };
const PAYLOAD_LIMIT = 5_000_000;
const FLAG = { cancelable: 1, richData: 8 };
const ERROR_CODE = { 1: "#N/A", 7: "#VALUE!" };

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

export class Functions {
  /** The names that Excel knows. */
  registered = new Set(METADATA.functions.map(({ id }) => id));
  calls = new Map();
  /** Hands a message to the page. Until it is set, no call is ever answered. */
  post = () => {};

  /** Calls a function as a cell would. A failure resolves to `{ error, message }`; `cancel` is on the promise. */
  call(name, ...given) {
    const { parameters } = METADATA.functions.find(({ id }) => id === name);
    return this.send(name, marshal(parameters, given));
  }

  send(functionName, parameterValues) {
    const invocationId = this.calls.size + 1;
    const cancelable = METADATA.functions.find(({ id }) => id === functionName).options?.cancelable;
    const flags = FLAG.richData | (cancelable ? FLAG.cancelable : 0);
    const result = new Promise((resolve) => this.calls.set(invocationId, resolve));
    const message = JSON.stringify({ invocationId, functionName, parameterValues, flags });
    const isTooLarge = (json = "") => Buffer.byteLength(json) > PAYLOAD_LIMIT;
    if (isTooLarge(message)) return Promise.resolve({ error: "#CALC!" });
    this.post(MESSAGE.invoke, message);
    return Object.assign(
      result.then(({ failed, errorCode, value }) =>
        isTooLarge(JSON.stringify(value))
          ? { error: "#BUSY!" }
          : failed
            ? { error: ERROR_CODE[errorCode], message: value }
            : value,
      ),
      { cancel: () => this.post(MESSAGE.cancel, JSON.stringify({ invocationId })) },
    );
  }
}
