import { componentSizes, Graph, type IndexedGraph } from "@tripath/core";

/** What `tripath info` says of a graph's shape, with directions set aside. */
export function statisticsOf({ vertexCount, endpoints }: IndexedGraph) {
  const graph = new Graph({ vertexCount, endpoints });
  const sizes = componentSizes(graph);
  const facts = {
    components: sizes.length,
    largestComponent: sizes.reduce((most, size) => Math.max(most, size), 0),
    isolated: 0,
    leaves: 0,
    largestDegree: 0,
  };
  for (let v = 0; v < vertexCount; v++) {
    const degree = graph.offsets[v + 1] - graph.offsets[v];
    if (degree === 0) facts.isolated++;
    if (degree === 1) facts.leaves++;
    facts.largestDegree = Math.max(facts.largestDegree, degree);
  }
  return facts;
}

export function rangeOf(costs: Float64Array): { least: number; most: number } | undefined {
  if (costs.length === 0) return undefined;
  return {
    least: costs.reduce((a, b) => Math.min(a, b)),
    most: costs.reduce((a, b) => Math.max(a, b)),
  };
}
