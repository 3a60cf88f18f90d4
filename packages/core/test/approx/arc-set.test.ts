import { randomInt, seededRandom } from "@tripath/testkit";
import { expect, test } from "vitest";
import { ArcSet } from "../../src/approx/operations/arc-set.js";

test("finds the first member of a range, across runs of absent arcs of every length", () => {
  const random = seededRandom(1);
  const size = 100_000;
  const set = new ArcSet(size);
  const members = new Uint8Array(size).fill(1);
  const someRange = () => {
    const start = randomInt(random, 0, size);
    return [start, Math.min(size, start + Math.floor(size ** random()))];
  };
  for (let round = 0; round < 300; round++) {
    const [from, to] = someRange();
    for (let arc = from; arc < to; arc++) set.delete(arc);
    members.fill(0, from, to);
    const back = randomInt(random, 0, size - 1);
    set.add(back);
    members[back] = 1;
    for (const [start, end] of [someRange(), [from, size], [from, to], [from, back + 1]]) {
      const next = members.indexOf(1, start);
      expect(set.first(start, end)).toBe(next < end ? next : -1);
    }
  }
});
