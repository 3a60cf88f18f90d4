import { optimiseLocally } from "../../approx/approx.js";
import { halfOf, shedSingletons } from "../../approx/shed-singletons.js";
import type { DualBound } from "../../bound/bound.js";
import { mergeDuals } from "../../bound/edges/certificate.js";
import { type PricedDual, raiseEdgesBound } from "../../bound/edges/cutting-planes.js";
import { simpleBound } from "../../bound/floors.js";
import type { Adjacency } from "../../graph/adjacency.js";
import { findComponents } from "../../graph/components.js";
import { sweepUp } from "../../partition/forest.js";
import { greedyPartition } from "../../partition/greedy.js";
import { Links } from "../../partition/links.js";
import { crowns } from "../../reduce/crown.js";
import { smallParts } from "../../reduce/hanging-search.js";
import { hangingTrees } from "../../reduce/hanging-trees.js";
import type { Outcome } from "../../run/problem.js";
import type { Steps } from "../../run/steps.js";
import { seekHamiltonianPath } from "../../search/hamiltonian/search.js";
import { searchLongPaths } from "../../search/long-paths/search.js";
import type { Method } from "../method.js";

/** Clause learning seeks a Hamiltonian path on a graph of up to so many arcs. */
const MAX_ARCS = 100_000;
/** It starts after so much work of the relaxation, and then does so many times that one's work. */
const HEAD_START_PER_ARC = 500;
const SEARCH_SHARE = 8;

/** For k >= 4 and path covers. Every answer has the fewest singletons, and so is within k/2. */
export const longPaths: Method<PricedDual> = {
  start({ graph, k, initial }) {
    const model = greedyPartition(graph);
    const { paths, certificates } = optimiseLocally(graph, model, false);
    const lowerBound = simpleBound(graph, model, k);
    const isForest =
      graph.neighbours.length === 2 * (graph.vertexCount - findComponents(graph).count);
    const guarantee = isForest ? "1" : halfOf(k);
    const finish = (links: Links): Outcome => {
      shedSingletons(links, model);
      return { paths: links.toPathList(), guarantee, lowerBound, certificates };
    };
    const swept = sweepUp(graph, k);
    const given = initial && initial.count <= paths.count ? initial : paths;
    return {
      first: finish(given.count <= swept.countPaths() ? Links.of(given) : swept),
      rules: [crowns(model), hangingTrees(k), smallParts(k)],
      finish,
    };
  },
  search: searchLongPaths,
  bound: raiseBoundOrFindPath,
  merge: mergeDuals,
};

/** While a path cover's bound stays 1, its relaxation takes turns with a search for that one path. */
function* raiseBoundOrFindPath(graph: Adjacency, k: number, best: DualBound<PricedDual>): Steps {
  const arcs = graph.neighbours.length;
  const suits = k >= graph.vertexCount && arcs <= MAX_ARCS;
  const search = seekHamiltonianPath(graph, (links) => (best.found = links.slots));
  let owed = -HEAD_START_PER_ARC * arcs;
  for (const work of raiseEdgesBound(graph, k, best)) {
    yield work;
    for (owed += work; suits && owed > 0 && best.bound <= 1;) {
      const step = search.next();
      if (step.done) break;
      owed -= step.value / SEARCH_SHARE;
      yield step.value;
    }
  }
  if (suits && best.bound <= 1) yield* search;
}
