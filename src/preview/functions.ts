// Stands in for Excel's functions runtime, so that the preview runs the add-in's own functions.js.
import type { FUniver } from "@univerjs/presets";
import type { ICustomFunctionsMetadata, IFunctionParameter } from "custom-functions-metadata";
import { NAMESPACE } from "../results/names";

type Implementation = (...args: unknown[]) => Promise<unknown>;

class FunctionError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

async function loadBundle(): Promise<Map<string, Implementation>> {
  const implementations = new Map<string, Implementation>();
  Object.assign(globalThis, {
    CustomFunctions: {
      associate: (id: string, implementation: Implementation) => implementations.set(id, implementation),
      Error: FunctionError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  await new Promise((onload, onerror) =>
    document.head.append(
      Object.assign(document.createElement("script"), { src: "functions.js", onload, onerror }),
    ),
  );
  return implementations;
}

/** Univer passes a skipped argument as 0. These arguments can never be 0, so it means that they were skipped. */
const NEVER_ZERO = ["swing", "draws"];

/** Univer's arguments as Excel would pass them. */
function shape(parameters: IFunctionParameter[], given: unknown[]): unknown[] {
  return parameters.map(({ name, repeating }, index) => {
    if (repeating) return given.slice(index);
    return given[index] === 0 && NEVER_ZERO.includes(name) ? null : (given[index] ?? null);
  });
}

/** Registers every function with Univer. Its cells cannot hold an error's message, so `onError` gets it. */
export async function registerFunctions(api: FUniver, onError: (message: string) => void): Promise<void> {
  const [implementations, response] = await Promise.all([loadBundle(), fetch("functions.json")]);
  const { functions } = (await response.json()) as ICustomFunctionsMetadata;
  for (const { id, description = "", parameters } of functions) {
    const name = `${NAMESPACE}.${id}`;
    const cellFor = (value: unknown): string | number => {
      // Univer would turn a date into a number, unless it stands in quotes.
      if (typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value)) return `"${value}"`;
      if (!(value instanceof FunctionError)) return value as string | number;
      onError(`${name} gave ${value.code}: ${value.message}`);
      return value.code;
    };
    const answer = async (...given: unknown[]): Promise<string | number | (string | number)[][]> => {
      // A function that throws would stall Univer's recalculation.
      const result = await implementations
        .get(id)?.(...shape(parameters, given))
        .catch((error: unknown) => error);
      if (!Array.isArray(result)) return cellFor(result);
      const table = (result as unknown[][]).map((row) => row.map(cellFor));
      return table.length === 1 && table[0].length === 1 ? table[0][0] : table;
    };
    const functionParameter = parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: "",
      require: parameter.optional ? 0 : 1,
      repeat: parameter.repeating ? 1 : 0,
    }));
    api.getFormula().registerAsyncFunction(name, answer, {
      description: {
        functionName: name,
        functionType: 15,
        description,
        abstract: description,
        functionParameter,
      },
    });
  }
}
