import { optimiseLocally } from "../../approx/approx.js";
import { halfOf, shedSingletons } from "../../approx/shed-singletons.js";
import { mergeDuals } from "../../bound/edges/certificate.js";
import { type PricedDual, raiseEdgesBound } from "../../bound/edges/cutting-planes.js";
import { simpleBound } from "../../bound/floors.js";
import { findComponents } from "../../graph/components.js";
import { sweepUp } from "../../partition/forest.js";
import { greedyPartition } from "../../partition/greedy.js";
import { Links } from "../../partition/links.js";
import { crowns } from "../../reduce/crown.js";
import { smallParts } from "../../reduce/hanging-search.js";
import { hangingTrees } from "../../reduce/hanging-trees.js";
import type { Outcome } from "../../run/problem.js";
import { searchLongPaths } from "../../search/long-paths/search.js";
import type { Method } from "../method.js";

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
  bound: raiseEdgesBound,
  merge: mergeDuals,
};
