export default {
  files: ["test/**/*.test.ts", "property-tests/**/*.test.ts", "!test/browser/**", "!test/engines/**"],
  extensions: { ts: "module" },
  nodeArguments: ["--import=tsx"],
  workerThreads: false,
  timeout: "5m",
};
