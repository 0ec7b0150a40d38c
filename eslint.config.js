const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");
const noCircles = require("./scripts/no-circles");

/** Each folder of src/ imports only from those before it. */
const LAYERS = [
  "model",
  "findings",
  "tasks",
  "solver",
  "store",
  "estimate",
  "analysis",
  "tables",
  "plan",
  "results",
  "functions",
  "report",
  "files",
  "hosts",
  "taskpane",
  "preview",
  "cli",
  "library",
];

/** So does each part of these folders. */
const PARTS = {
  store: ["trial", "search", "today"],
  tables: ["cells", "layout", "scenario", "history", "quotes", "items", "orders"],
  report: ["kit", "scenario", "portfolio"],
};

function importsAfter(own, order) {
  return order.slice(order.indexOf(own) + 1).map((name) => ({
    regex: `^(\\.\\./)+${name}(/|$)`,
    message: `${own} comes before ${name}.`,
  }));
}

function layerRule(layer, more = []) {
  return { "no-restricted-imports": ["error", { patterns: [...importsAfter(layer, LAYERS), ...more] }] };
}

const OFFICE_RULES = [
  "call-sync-after-load",
  "call-sync-before-read",
  "load-object-before-read",
  "no-empty-load",
  "test-for-null-using-isNullObject",
];

module.exports = typescript.config(
  { ignores: ["dist", "lib", "coverage", "test-results"] },
  js.configs.recommended,
  { files: ["*.js", "scripts/*.js"], languageOptions: { sourceType: "commonjs", globals: globals.node } },
  {
    files: ["test/**/*.js"],
    languageOptions: {
      globals: {
        ...globals.node,
        ...globals.jest,
        ...globals.browser,
        univerAPI: "readonly",
        axe: "readonly",
      },
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": reactHooks },
    rules: {
      ...reactHooks.configs.recommended.rules,
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // An interface may be asynchronous where one of its implementations need not wait.
      "@typescript-eslint/require-await": "off",
      // CustomFunctions.Error, which Excel expects a function to throw, does not extend Error.
      "@typescript-eslint/only-throw-error": ["error", { allow: ["Error"] }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { local: { rules: { "no-circles": noCircles } } },
    rules: { "local/no-circles": "error" },
  },
  ...LAYERS.map((layer) => ({ files: [`src/${layer}/**/*.{ts,tsx}`], rules: layerRule(layer) })),
  ...Object.entries(PARTS).flatMap(([layer, parts]) =>
    parts.map((part) => ({
      files: [`src/${layer}/${part}/**/*.ts`],
      rules: layerRule(layer, importsAfter(part, parts)),
    })),
  ),
  {
    files: ["src/model/*.ts"],
    rules: layerRule("model", [{ regex: "^[^.]", message: "The model has no dependencies." }]),
  },
  {
    files: ["src/taskpane/**/*.{ts,tsx}"],
    ignores: ["src/taskpane/index.ts"],
    rules: {
      ...layerRule("taskpane", [
        { regex: "/hosts/(?!workbook$)", message: "The pane knows only the Workbook interface." },
      ]),
      "no-restricted-globals": ["error", "Excel", "Office"],
    },
  },
  {
    files: ["src/hosts/excel/*.ts"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(OFFICE_RULES.map((rule) => [`office-addins/${rule}`, "error"])),
  },
);
