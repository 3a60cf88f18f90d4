import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hardExactCover } from "@tripath/testkit";
import { ROOT, run, step, watchWorkers } from "./workspace.js";

/** Tries each separately loaded part of the `tripath` that npm has installed in `folder`. */
export async function checkCommand(folder) {
  const bin = join(folder, "node_modules/.bin/tripath");
  const tripath = (line) => run(folder, bin, line.split(" "));
  const threadsOf = (line) => watchWorkers(folder, bin, line.split(" "));
  // Whether the thread for Ctrl-C starts on a small graph depends on the clock.
  const workersOf = (line) => threadsOf(line).filter((name) => name !== "signal-thread.js");
  copyFileSync(join(ROOT, "examples/us-states.csv"), join(folder, "states.csv"));

  await step("tripath solves, verifies and draws", () => {
    tripath("solve states.csv -o answer.graphml");
    assert.match(tripath("verify states.csv answer.graphml --require optimal"), /^VERIFIED/m);
    assert.match(tripath("draw states.csv answer.graphml -o -"), /<\/svg>/);
  });

  await step("tripath solves on threads, with the same result as on one", () => {
    tripath("generate unit-disk -n 5000 -o large.gr");
    assert.deepEqual(workersOf("solve large.gr -k 5 --threads 2 -o two.json"), ["worker.js"]);
    assert.deepEqual(workersOf("solve large.gr -k 5 --threads 1 -o one.json"), []);
    const [one, two] = ["one.json", "two.json"].map((file) => readFileSync(join(folder, file)));
    assert.ok(one.equals(two), "the results differ");
  });

  await step("tripath solves exactly, on HiGHS", () => {
    // HiGHS is asked only about a graph that auto leaves open.
    hardExactCover(({ edges }) => {
      writeFileSync(join(folder, "hard.txt"), edges.map((edge) => `${edge.join(" ")}\n`).join(""));
      return !JSON.parse(tripath("solve hard.txt --json")).optimal;
    });
    assert.deepEqual(workersOf("solve hard.txt -a exact --threads 1 -o exact.json"), [
      "highs-worker.js",
    ]);
    assert.ok(JSON.parse(readFileSync(join(folder, "exact.json"), "utf8")).optimal);
  });
}
