import { bruteForceOptimum, pick, randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { graphArgument } from "../src/arguments/graph.js";
import { examine } from "../src/trusted/examine.js";
import { searchSingletons } from "../src/witnesses/singletons.js";
import { alone, forSeeds, graphOfWalks, smallGraph } from "./support.js";

it("confirms nothing false, whatever the search for witnesses returns", () => {
  forSeeds(1000, (random) => {
    const graph = smallGraph(random, 8);
    const directed = random() < 0.4;
    const named = graphArgument(graph, { directed });
    const k = randomInt(random, 1, 4);
    const optimum = bruteForceOptimum(graph, k, { directed });
    const any = () => randomInt(random, 0, graph.vertices.length - 1);
    const guess = () => ({
      set: Uint8Array.from(graph.vertices, () => Number(random() < 0.3)),
      hall: Uint8Array.from(graph.vertices, () => Number(random() < 0.5)),
      chain: pick(random, [null, { class: "singleton", added: [range(2).map(any)] }]),
    });
    const document = { k, paths: alone(graph), optimal: false };
    const facts = examine(named, document, k, guess);
    const honest = examine(named, document, k, searchSingletons);
    expect(facts.lowerBound).toBeLessThanOrEqual(optimum);
    expect(facts.upperBound).toBeGreaterThanOrEqual(optimum);
    if (facts.claims.optimal) expect(facts.paths).toBeGreaterThan(optimum);
    if (facts.checks["fewest-singletons"]) expect(honest.chain).toBeNull();
  });
});

it("takes a chain only if its paths are in the graph", () => {
  const graph = graphOfWalks([0, 1, 2]);
  const taken = (path) => {
    const chain = { class: "singleton", added: [path] };
    const search = () => ({ set: new Uint8Array(3), chain });
    return examine(graphArgument(graph, {}), { paths: alone(graph) }, 3, search).chain;
  };
  expect(taken([0, 1]).added).toEqual([[0, 1]]);
  expect(taken([0, 2])).toBeNull();
});
