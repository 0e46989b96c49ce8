module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.[jt]s$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Jest cannot require ES modules, so these are compiled like our own code.
  transformIgnorePatterns: ["/node_modules/(?!temporal-)"],
  // Generous, because browser tests and LibreOffice share few cores. No test measures time.
  testTimeout: 120_000,
  // Jest keeps some of each test file in memory. In one process that adds up to more than its heap.
  workerIdleMemoryLimit: "700MB",
};
