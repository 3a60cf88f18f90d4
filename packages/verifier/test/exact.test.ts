import { randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { sumOver } from "../src/trusted/bounds/exact.js";
import { forSeeds } from "./support.js";

it("adds without rounding, far past the whole numbers that a double holds", () => {
  forSeeds(100, (random) => {
    const terms = range(50).map(() => randomInt(random, -1, 3) * 2 ** 51 + randomInt(random, 0, 9));
    const exact = terms.reduce((sum, term) => sum + BigInt(term), 0n);
    expect(sumOver(Int32Array.from(terms.keys()), (i) => terms[i])).toBe(exact);
  });
});
