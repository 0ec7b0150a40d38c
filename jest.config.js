const SEPARATE = ["sweeps", "browser", "libreoffice", "validity", "install"];

const jsc = {
  target: "es2022",
  transform: { useDefineForClassFields: false, react: { runtime: "automatic" } },
};
const common = {
  transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc }] },
  roots: ["<rootDir>/test"],
  // In Jest's sandbox each look-up of a global is slow, and the numerical code makes many.
  sandboxInjectedGlobals: [
    "Math",
    "Number",
    "Array",
    "Object",
    "Float64Array",
    "Int32Array",
    "Map",
    "Set",
    "String",
  ],
};

module.exports = {
  testTimeout: 300_000,
  projects: [
    {
      ...common,
      displayName: "node",
      testPathIgnorePatterns: SEPARATE.map((name) => `<rootDir>/test/${name}/`),
    },
    ...SEPARATE.map((name) => ({
      ...common,
      displayName: name,
      testMatch: [`<rootDir>/test/${name}/*.test.js`],
    })),
  ],
};
