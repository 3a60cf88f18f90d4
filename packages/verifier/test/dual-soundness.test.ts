import {
  bruteForceCheapest,
  bruteForceOptimum,
  graphOf,
  pick,
  randomInt,
  randomTree,
  range,
  shuffled,
} from "@tripath/testkit";
import { expect, it } from "vitest";
import { verify } from "../src/index.js";
import { boundByDual } from "../src/trusted/bounds/dual.js";
import { graphArgument } from "../src/arguments/graph.js";
import { climb, literalBounds, randomDual } from "./literal-dual.js";
import { ALL_SEEDS, alone, forSeeds } from "./support.js";

/** A connected graph with a few cycles. If it is directed, some of them are 2-cycles. */
function randomProblem(random) {
  const n = randomInt(random, 2, 8);
  const any = () => randomInt(random, 0, n - 1);
  const extra = range(randomInt(random, 0, 4)).map(() => [any() >> 1, any()]);
  const { vertices, edges } = graphOf(n, [...randomTree(random, n).edges, ...extra]);
  const k = pick(random, [1, 2, 3, 4, 5, Infinity, Infinity]);
  if (random() < 0.5) return { graph: { vertices, edges }, k, directed: false };
  const arcs = edges.flatMap((edge) =>
    random() < 0.25 ? [edge, edge.toReversed()] : [shuffled(random, edge)],
  );
  return { graph: { vertices, edges: arcs }, k, directed: true };
}

/** The verifier's own bound on `price * paths + cost` before it rounds: what a cheat would climb. */
function scorer({ graph, k, directed, costs }) {
  const named = graphArgument(graph, { directed, costs });
  const whole = { ...named, pieceOf: new Int32Array(named.graph.size) };
  return (dual, price) => {
    const costOf = (arc) => (named.graph.costs?.[arc] ?? 0) * dual.denominator;
    const bound = boundByDual(whole, dual, Math.min(k, named.graph.size), price, costOf);
    return bound(Int32Array.from(graph.vertices));
  };
}

function literal(problem, dual, price) {
  const { byEdges, byWalks } = literalBounds(problem.graph, problem, dual, price);
  return byWalks !== null && byWalks > byEdges ? byWalks : byEdges;
}

it("computes both bounds as they are defined", () => {
  forSeeds(500, (random) => {
    const problem = randomProblem(random);
    const costs = problem.graph.edges.map(() => randomInt(random, -2, 2));
    const dual = randomDual(random, problem.graph, problem.directed);
    const price = randomInt(random, 0, 30);
    expect(scorer({ ...problem, costs })(dual, price)).toBe(
      literal({ ...problem, costs }, dual, price),
    );
  });
});

it("proves no more paths than brute force finds, with duals that are tuned to", () => {
  let raised = 0;
  forSeeds(250, (random) => {
    const problem = randomProblem(random);
    const { graph, k, directed } = problem;
    const score = scorer(problem);
    const dual = climb(random, randomDual(random, graph, directed), 150, (next) => score(next, 6));
    const proves = (kernel) =>
      verify(graph, { k, directed, paths: alone(graph), certificates: { kernel } }).certificates[0]
        .proves;
    const [floor, tuned] = [proves({ reductions: [] }), proves({ reductions: [], dual })];
    expect(score(dual, 6)).toBeLessThanOrEqual(6 * bruteForceOptimum(graph, k, { directed }));
    expect(tuned).toBe(Math.max(floor, Math.ceil(Number(literal(problem, dual, 6)) / 6)));
    if (tuned > floor) raised++;
  });
  if (ALL_SEEDS) expect(raised).toBeGreaterThan(10);
});

it("proves no higher cost than brute force finds, with duals that are tuned to", () => {
  let tight = 0;
  forSeeds(250, (random) => {
    const { graph, k, directed } = randomProblem(random);
    const costs = graph.edges.map(() => randomInt(random, -2, 3));
    const problem = { graph, k, directed, costs };
    const least = bruteForceCheapest(graph, k, problem);
    const scoreOf = scorer(problem);
    const score = (dual) => scoreOf(dual, dual.price) - BigInt(dual.price * least.paths);
    const start = { ...randomDual(random, graph, directed), decimals: 1, price: 12 };
    const cost = climb(random, start, 150, score);
    // The bound speaks of the number of paths, whether or not they are valid.
    const document = {
      k,
      directed,
      paths: range(least.paths).map(() => []),
      certificates: { cost },
    };
    const { costBound } = verify(graph, document, { costs: costs.map((tenths) => tenths / 10) });
    expect(costBound).toBeLessThanOrEqual(least.cost / 10);
    expect(costBound).toBe(Math.ceil(Number(score(cost)) / 6) / 10 + 0);
    if (costBound === least.cost / 10) tight++;
  });
  if (ALL_SEEDS) expect(tight).toBeGreaterThan(50);
});
