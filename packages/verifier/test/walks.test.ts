import { randomGraph, randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { graphArgument } from "../src/arguments/graph.js";
import { bestWalks } from "../src/trusted/bounds/walks.js";
import { forSeeds } from "./support.js";

// A dual shows its walks only where they beat its edges, which long walks seldom do.
it("finds the best of all walks that never turn straight back", () => {
  forSeeds(1000, (random) => {
    const { graph } = graphArgument(randomGraph(random, randomInt(random, 1, 7), 0.4), {});
    const { size, start, neighbours } = graph;
    const y = Float64Array.from(range(size), () => randomInt(random, -2, 9));
    const tolls = Float64Array.from(neighbours, () => randomInt(random, -1, 4));
    const best = (v, from, length) => {
      const arcs = range(length > 1 ? graph.degree(v) : 0).map((i) => start[v] + i);
      const onward = arcs.filter((arc) => neighbours[arc] !== from);
      const gains = onward.map((arc) => best(neighbours[arc], v, length - 1) - tolls[arc]);
      return y[v] + Math.max(0, ...gains);
    };
    const walks = bestWalks(graph, y, tolls);
    for (const length of [5, 1, 4, 2, 3]) {
      const expected = range(size).map((v) => best(v, -1, length));
      expect([...walks(Int32Array.from(range(size)), length)]).toEqual(expected);
    }
  });
});
