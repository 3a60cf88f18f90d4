import assert from "node:assert/strict";
import { solve, solveAsync } from "@tripath/core";
import { unitDisk } from "@tripath/core/generate";

const { paths, optimal } = solve({
  vertices: ["z"],
  edges: [
    ["a", "b"],
    ["b", "c"],
  ],
});
assert.deepEqual([paths.length, optimal], [2, true]);

// Threads start once a search has lasted a while.
const large = unitDisk({ vertices: 5_000 });
const result = await solveAsync(large, { k: 5, threads: 2 });
assert.equal(result.paths.flat().length, large.vertexCount);
