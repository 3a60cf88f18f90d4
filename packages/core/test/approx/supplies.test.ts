import { randomInt, range, seededRandom } from "@tripath/testkit";
import { expect, test } from "vitest";
import { Supplies } from "../../src/approx/operations/supplies.js";
import { Partition } from "../../src/partition/partition.js";

const PATHS = 14;
const pathOf = (v) => v >> 1;

test("whichever two 2-paths are ruled out, a kept supply survives if any does", () => {
  const random = seededRandom(1);
  const partition = Partition.ofSingletons(2 * PATHS);
  for (const path of range(PATHS)) partition.setPair(2 * path, 2 * path + 1);
  const kept = new Supplies(partition);
  // Low numbers are the most likely by far, so a few 2-paths are in most supplies.
  const vertex = () => Math.floor(2 * PATHS * random() ** 4);

  for (let trial = 0; trial < 500; trial++) {
    const offers = range(randomInt(random, 1, 60))
      .map(() => [vertex(), vertex()])
      .filter(([s, h]) => pathOf(s) !== pathOf(h))
      .sort((a, b) => Math.min(...a) - Math.min(...b));
    kept.clear();
    for (const [s, h] of offers) kept.offer(s, h);
    expect(kept.count).toBeLessThanOrEqual(7);

    const ruledOut = range(4).flatMap((a) => range(PATHS).map((b) => [a, b]));
    const survives = (out) => offers.some((pair) => pair.every((v) => !out.includes(pathOf(v))));
    expect(ruledOut.map(([a, b]) => kept.avoiding(2 * a, 2 * b + 1) >= 0)).toEqual(
      ruledOut.map(survives),
    );
  }
});
