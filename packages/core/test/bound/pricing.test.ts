import {
  bruteForceOptimum,
  neighbourSets,
  pick,
  randomDigraph,
  randomGraph,
  randomInt,
  range,
  seededRandom,
} from "@tripath/testkit";
import { expect, it } from "vitest";
import { DENOMINATOR, THIRD } from "../../src/bound/triples/certificate.js";
import { Columns } from "../../src/bound/triples/relaxation/columns.js";
import { CutPool } from "../../src/bound/triples/separation/cut-pool.js";
import { Pricing } from "../../src/bound/triples/pricing/pricing.js";
import { IntegerDual } from "../../src/bound/triples/pricing/integer-dual.js";
import { toNamedGraph } from "../../src/graph/named-graph.js";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The formula of docs/certificates.md, over every path. */
function literalBound(graph, { vertices, values, cuts }, directed) {
  const leads = (a, b) => !directed || graph.edges.some(([x, y]) => x === a && y === b);
  const y = graph.vertices.map((v) => values[vertices.indexOf(v)] ?? THIRD);
  const valueOf = (set) =>
    sum(set.map((v) => y[v])) +
    sum(
      cuts.map((cut) => {
        const onSet = cut.vertices.filter((v) => set.includes(v)).length;
        return cut.weight * Math.ceil(onSet / cut.divisor);
      }),
    );
  const penalties = neighbourSets(graph).map((set, v) => {
    const around = [...set];
    const longer = around.flatMap((a) => [
      [v, a],
      ...around.filter((b) => a !== b && leads(a, v) && leads(v, b)).map((b) => [a, v, b]),
    ]);
    return Math.min(0, DENOMINATOR - Math.max(...[[v], ...longer].map(valueOf)));
  });
  return valueOf(graph.vertices) + sum(penalties);
}

function finish(steps) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

it.each([false, true])(
  "values any prices and cuts as the format does. Directed: %s",
  (directed) => {
    const random = seededRandom(1);
    const sometimes = (chance, value) => (random() < chance ? value : 0);
    for (let i = 0; i < 300; i++) {
      const n = randomInt(random, 2, 13);
      const graph = (directed ? randomDigraph : randomGraph)(random, n, random(), true);
      const adjacency = toNamedGraph({ vertexCount: n, endpoints: graph.edges.flat() }, directed);
      const pool = new CutPool(adjacency);
      const dual = new IntegerDual(n, pool);
      const pricing = new Pricing(adjacency, dual, new Columns(n));
      const optimum = bruteForceOptimum(graph, 3, { directed });
      for (let round = 0; round < 4; round++) {
        const members = Int32Array.from(range(randomInt(random, 1, 6)), () =>
          pick(random, range(n)),
        );
        const price = sometimes(0.7, random());
        pool.admit({ divisor: pick(random, [2, 3]), members: members.sort(), price, idle: 0 });
        pool.index();
        const chance = random();
        dual.round(Float32Array.from(range(n), () => sometimes(chance, 2 * random() - 1)));
        const bound = finish(pricing.run());
        expect(bound).toBe(literalBound(graph, dual.certificate(), directed));
        expect(bound).toBeLessThanOrEqual(optimum * DENOMINATOR);
      }
    }
  },
);
