import { defineConfig } from "vitest/config";

// Every mutant runs these tests, so those that say little about Steps 1 and 2 stay out.
export default defineConfig({
  test: {
    include: ["test/approx/{operations,approx,arc-set,supplies,fewest-singletons}.test.ts"],
    testNamePattern: /^(?!is within 4\/3 on every graph)/,
    isolate: false,
    testTimeout: 120_000,
  },
});
