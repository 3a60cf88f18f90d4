import { defineConfig } from "vitest/config";

// Every mutant runs these tests, so the slow ones on large inputs and on the replay stay out.
export default defineConfig({
  test: {
    exclude: ["**/node_modules", "test/{large,replay,render,input,trusted}.test.ts"],
    env: { TRIPATH_FEW_SEEDS: "1" },
    isolate: false,
    testTimeout: 120_000,
  },
});
