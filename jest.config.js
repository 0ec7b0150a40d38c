const SEPARATE = ["browser", "libreoffice", "validity", "install"];

const jsc = {
  target: "es2022",
  transform: { useDefineForClassFields: false, react: { runtime: "automatic" } },
};
const common = { transform: { "\\.[jt]sx?$": ["@swc/jest", { jsc }] }, roots: ["<rootDir>/test"] };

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
