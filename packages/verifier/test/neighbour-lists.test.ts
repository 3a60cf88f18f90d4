import { randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { listNeighbours } from "../src/trusted/neighbour-lists.js";
import { forSeeds } from "./support.js";

it("lists each vertex's neighbours once and in order, whether they are few or many", () => {
  forSeeds(200, (random) => {
    const size = randomInt(random, 1, 70);
    const any = () => randomInt(random, 0, size - 1);
    const edges = range(randomInt(random, 0, 300)).map(() => [any() >> 3, any()]);
    const { start, end, neighbours } = listNeighbours(size, edges.flat());
    const arcs = new Set(edges.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
    const expected = range(size).map((v) =>
      range(size).filter((u) => u !== v && arcs.has(`${v} ${u}`)),
    );
    expect(range(size).map((v) => [...neighbours.subarray(start[v], end[v])])).toEqual(expected);
  });
});
