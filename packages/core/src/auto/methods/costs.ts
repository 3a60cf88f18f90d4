import { type PricedDual, raiseCostBound } from "../../bound/edges/cutting-planes.js";
import { searchCosts } from "../../search/costs/search.js";
import type { Stage } from "../method.js";

/** For every k, directed or not. The whole graph is one component, as its paths share one limit. */
export const costs: Stage<PricedDual> = {
  search: searchCosts,
  bound: (graph, k, best, paths) => raiseCostBound(graph, k, paths, best),
};
