import type { Graph } from "../trusted/graph.js";
import type { Partition } from "../trusted/partition.js";
import type { Witnesses } from "../trusted/quality.js";
import { Links } from "./links.js";
import type { Replacement } from "../trusted/moves.js";

/**
 * Removes singletons from a copy of the partition until no chain of swaps is left. Returns the
 * first chain as a move on the partition, and the midpoints that block the last singletons.
 * The midpoints are a certificate, which the caller checks: the search need not be trusted.
 *
 * A chain is s, m1, x1, ..., mt, xt, v. The singleton s takes the place of the endpoint x1 at the
 * midpoint m1, x1 that of x2 at m2, and so on. Then xt joins v, which is no 3-path's midpoint:
 *
 *     s . . m1     x1 . . m2     x2 . . v
 *          /  \          /  \
 *         x1   *        x2   *
 *
 * Works in rounds of linear time, as Hopcroft and Karp's matching does. A partition with the fewest
 * singletons takes one round.
 */
export function searchChains(graph: Graph, partition: Partition, k: number): Witnesses {
  const links = new Links(graph.size, partition);
  let first: Replacement | null = null;
  for (;;) {
    const round = new Round(graph, links);
    let improved = false;
    for (const s of round.singletons) {
      const chain = links.degree[s] === 0 ? round.chainFrom(s) : null;
      if (!chain) continue;
      if (partition.count > 0) first ??= replacementFor(partition, chain, k);
      links.apply(chain);
      improved = true;
    }
    if (!improved) return { chain: first, set: round.midpoints };
  }
}

/** Finds chains that share no endpoint, each with as few swaps as its last endpoint allows. */
class Round {
  /** Those that have a neighbour. */
  readonly singletons: Int32Array;
  /** Marks the midpoints that the singletons reach. */
  readonly midpoints: Uint8Array;
  readonly #graph: Graph;
  readonly #links: Links;
  /** One more than the swaps that make a vertex a singleton, or 0 if none do or it was tried. */
  readonly #level: Int32Array;
  /** The vertex that would take an endpoint's place. */
  readonly #replacedBy: Int32Array;

  /** Sets the levels, breadth first from all singletons. */
  constructor(graph: Graph, links: Links) {
    this.#graph = graph;
    this.#links = links;
    this.#replacedBy = new Int32Array(graph.size);
    this.midpoints = new Uint8Array(graph.size);
    const level = (this.#level = new Int32Array(graph.size));
    const queue = new Int32Array(graph.size);
    let length = 0;
    for (let v = 0; v < graph.size; v++) {
      if (links.degree[v] === 0 && graph.degree(v) > 0) level[(queue[length++] = v)] = 1;
    }
    this.singletons = queue.subarray(0, length);

    for (let next = 0; next < length; next++) {
      const x = queue[next];
      for (let i = graph.start[x]; i < graph.end[x]; i++) {
        const v = graph.neighbours[i];
        if (this.midpoints[v] || !links.isMidpoint(v)) continue;
        this.midpoints[v] = 1;
        for (const y of links.bothSides(v)) {
          level[y] = level[x] + 1;
          queue[length++] = y;
        }
      }
    }
  }

  /** Searches depth first, a level at a time. No vertex is tried twice in a round. */
  chainFrom(s: number): number[] | null {
    const level = this.#level;
    const { start, end, neighbours } = this.#graph;
    const stack = [s];
    for (let x = stack.pop(); x !== undefined; x = stack.pop()) {
      if (level[x] === 0) continue;
      const next = level[x] + 1;
      level[x] = 0;
      for (let i = start[x]; i < end[x]; i++) {
        const v = neighbours[i];
        if (!this.#links.isMidpoint(v)) return this.#chain(s, x, v);
        for (const y of this.#links.bothSides(v)) {
          if (level[y] !== next) continue;
          this.#replacedBy[y] = x;
          stack.push(y);
        }
      }
    }
    return null;
  }

  #chain(s: number, last: number, v: number): number[] {
    const chain = [v];
    for (let x = last; x !== s; x = this.#replacedBy[x]) chain.push(x, this.#links.at(x, 0));
    chain.push(s);
    return chain.reverse();
  }
}

/** The paths, of at most k vertices, that a chain leaves in place of those that it passes. */
function replacementFor(partition: Partition, chain: number[], k: number): Replacement {
  const swapped: number[][] = [];
  for (let i = 1; i + 1 < chain.length; i += 2) {
    const path = partition.path(partition.pathOf[chain[i]]);
    swapped.push(path.with(path.indexOf(chain[i + 1]), chain[i - 1]));
  }
  const [x, v] = chain.slice(-2);
  const last = swapped.find((path) => path.includes(v)) ?? partition.path(partition.pathOf[v]);
  if (2 * last.indexOf(v) < last.length - 1) last.reverse();

  // v is now in the second half of its path. x extends the path, or takes v and what follows it.
  const at = last.indexOf(v);
  const fits = at === last.length - 1 && last.length < k;
  const ending = fits ? [[...last, x]] : [last.slice(0, at), [x, ...last.slice(at)]];
  return {
    class: last.length === 1 ? "singleton" : last.length === 2 ? "2-path" : "endpoint",
    added: [...swapped.filter((path) => path !== last), ...ending],
  };
}
