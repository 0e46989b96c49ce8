module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.[jt]s$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Jest cannot require ES modules, so these are compiled like our own code.
  transformIgnorePatterns: ["/node_modules/(?!temporal-)"],
  // Generous, because browser tests and LibreOffice share few cores. No test measures time.
  testTimeout: 120_000,
};
