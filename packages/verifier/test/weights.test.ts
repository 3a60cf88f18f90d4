import { randomDigraph, randomGraph, randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { boundByWeights } from "../src/trusted/bounds/weights.js";
import { Components } from "../src/trusted/graph.js";
import { graphArgument } from "../src/arguments/graph.js";
import { componentsOf, weightedSum } from "./literal-bounds.js";
import { forSeeds } from "./support.js";

// A report shows the bound by weights only where it beats the floor. This test sees it everywhere.
it.each([false, true])("bounds each component as the formula does. Directed: %s", (directed) => {
  forSeeds(2000, (random) => {
    const n = randomInt(random, 1, 8);
    const graph = directed ? randomDigraph(random, n, 0.3, true) : randomGraph(random, n, 0.4);
    const components = componentsOf(graph);
    const cuts = [...components, ...components].map(({ vertices }) => ({
      divisor: randomInt(random, 2, 4),
      weight: randomInt(random, 0, 3),
      vertices: vertices.flatMap((v) => range(randomInt(random, -2, 2)).map(() => v)),
    }));
    const values = graph.vertices.map(() => randomInt(random, -1, 5));
    const weights = { denominator: 8, default: 0, vertices: graph.vertices, values, cuts };

    const named = graphArgument(graph, { directed });
    const pieces = new Components(named.graph);
    const boundOf = boundByWeights({ ...named, pieceOf: pieces.of }, pieces, weights);
    const expected = components.map(
      (component) => Number(weightedSum(component, weights, directed)) / 8,
    );
    expect(components.map((_, c) => boundOf(c))).toEqual(expected.map((sum) => Math.ceil(sum) + 0));
  });
});
