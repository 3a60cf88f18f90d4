import type { Components, Graph } from "../graph.js";

/**
 * Adds up, over the components, the larger of `also(component)` and the floor: with directions
 * ignored, the optimum of a tree, or else `ceil(vertices / k)` or `ceil(leaves / 2)`. Takes linear time.
 */
export function sumOfBounds(
  graph: Graph,
  components: Components,
  k: number,
  also: (component: number) => number,
): number {
  const open = new Int32Array(graph.size);
  let sum = 0;
  for (let c = 0; c < components.count; c++) {
    let degrees = 0;
    let leaves = 0;
    for (let i = components.start[c]; i < components.start[c + 1]; i++) {
      const degree = graph.degree(components.order[i]);
      degrees += degree;
      if (degree === 1) leaves++;
    }
    const size = components.size(c);
    const isTree = degrees === 2 * (size - 1);
    const floor = isTree
      ? treeOptimum(graph, components, c, k, open)
      : Math.max(Math.ceil(size / k), Math.ceil(leaves / 2));
    sum += isTree && !graph.directed ? floor : Math.max(floor, also(c));
  }
  return sum;
}

/**
 * The fewest paths in a tree, from the leaves up (Yan, Chang, Hedetniemi and Hedetniemi, 1997).
 * A vertex joins the two shortest paths that end at its children if they fit, or else the shortest.
 * `open[v]` becomes the length of the path that ends at v, and stays 0 if v is inside its path.
 */
function treeOptimum(graph: Graph, components: Components, c: number, k: number, open: Int32Array) {
  let paths = 0;
  for (let at = components.start[c + 1] - 1; at >= components.start[c]; at--) {
    const v = components.order[at];
    let shortest = Infinity;
    let second = Infinity;
    for (let i = graph.start[v]; i < graph.end[v]; i++) {
      const length = open[graph.neighbours[i]];
      if (length === 0) continue;
      second = Math.min(second, Math.max(shortest, length));
      shortest = Math.min(shortest, length);
    }
    if (shortest + 1 + second <= k) {
      paths--;
    } else if (shortest + 1 <= k) {
      open[v] = shortest + 1;
    } else {
      open[v] = 1;
      paths++;
    }
  }
  return paths;
}
