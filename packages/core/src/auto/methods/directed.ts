import { coverMostVertices, planSingletons } from "../../approx/directed-singletons.js";
import { mergeDuals } from "../../bound/edges/certificate.js";
import { type PricedDual, raiseEdgesBound } from "../../bound/edges/cutting-planes.js";
import type { ComponentCertificate } from "../../bound/triples/certificate.js";
import { NONE } from "../../graph/adjacency.js";
import { matchTailsToHeads } from "../../matching/tails-to-heads.js";
import { orient } from "../../partition/orient.js";
import { Partition } from "../../partition/partition.js";
import type { PathList } from "../../partition/path-list.js";
import { cutIntoPaths } from "../../partition/successors.js";
import { crowns } from "../../reduce/crown.js";
import type { Outcome } from "../../run/problem.js";
import { searchDirected } from "../../search/directed/search.js";
import type { Method } from "../method.js";
import { triples } from "./triples.js";

/**
 * For directed graphs and k >= 3. It starts from a matching of tails to heads, which is optimal
 * unless it has a cycle or too long a path. Every other answer has the fewest singletons, and so is
 * within k/2.
 */
export const directed: Method<PricedDual> = {
  start({ graph, k, initial }) {
    const { mates, hallSet } = matchTailsToHeads(graph);
    const matched = cutIntoPaths(mates, k);
    const hall = { vertices: Array.from(hallSet) };
    let hallBound = 0;
    for (let v = 0; v < mates.length; v++) if (mates[v] === NONE) hallBound++;
    if (matched.count === hallBound) {
      const first = {
        paths: matched,
        guarantee: "1",
        lowerBound: hallBound,
        certificates: { hall },
      };
      return { first, rules: [], finish: () => first };
    }

    const plan = planSingletons(graph, k);
    const finish = (paths: PathList): Outcome => {
      const outcome = plan.finish(paths);
      if (hallBound <= outcome.lowerBound) return outcome;
      return { ...outcome, lowerBound: hallBound, certificates: { hall, ...outcome.certificates } };
    };
    return {
      first: finish(initial && initial.count <= matched.count ? initial : matched),
      rules: [
        crowns(Partition.of(plan.model), (rest) => Partition.of(coverMostVertices(rest).model)),
      ],
      finish: (links) => finish(orient(graph, links.toPathList())),
    };
  },
  search: searchDirected,
  bound: raiseEdgesBound,
  merge: mergeDuals,
};

/** For k = 3, cuts on whole paths are stronger than cuts on edges. */
export const directedTriples: Method<ComponentCertificate> = {
  ...triples,
  start: directed.start,
  search: searchDirected,
};
