import type { Adjacency } from "../../graph/adjacency.js";
import { Subgraphs } from "../../graph/components.js";
import { PAIRED, Partition, SINGLETON } from "../../partition/partition.js";
import { copyPaths, restrictPaths } from "../../partition/transfer.js";
import type { SearchState } from "./state.js";

/**
 * A copy of the paths of a state that lie wholly within a range of its vertices. Taking it and
 * putting it back touches nothing outside the range, so threads can search ranges side by side.
 */
export class Strip implements SearchState {
  readonly graph: Adjacency;
  readonly partition: Partition;
  readonly visits: Float32Array;
  readonly weights: Float32Array;
  readonly #whole: SearchState;
  /** The vertex of the whole state for each vertex of the strip. */
  readonly #vertices: Int32Array;

  constructor(whole: SearchState, from: number, to: number) {
    const vertices = verticesWithin(whole.partition, from, to);
    this.#whole = whole;
    this.#vertices = vertices;
    this.graph = new Subgraphs(whole.graph).on(vertices);
    this.partition = Partition.ofSingletons(vertices.length);
    restrictPaths(whole.partition, vertices, this.graph, this.partition);
    this.visits = new Float32Array(2 * vertices.length);
    this.weights = new Float32Array(vertices.length);
    for (let i = 0; i < vertices.length; i++) {
      this.visits[2 * i] = whole.visits[2 * vertices[i]];
      this.visits[2 * i + 1] = whole.visits[2 * vertices[i] + 1];
      this.weights[i] = whole.weights[vertices[i]];
    }
  }

  putBack(): void {
    const vertices = this.#vertices;
    const { partition, visits } = this.#whole;
    copyPaths(this.partition, vertices, partition);
    for (let i = 0; i < vertices.length; i++) {
      visits[2 * vertices[i]] = this.visits[2 * i];
      visits[2 * vertices[i] + 1] = this.visits[2 * i + 1];
    }
  }
}

function verticesWithin(partition: Partition, from: number, to: number): Int32Array {
  const vertices = new Int32Array(to - from);
  let count = 0;
  for (let v = from; v < to; v++) {
    const role = partition.roles[v];
    const mate = role === SINGLETON ? v : partition.mate(v);
    const third = role <= PAIRED ? v : partition.third(v);
    if (Math.min(mate, third) >= from && Math.max(mate, third) < to) vertices[count++] = v;
  }
  return vertices.subarray(0, count);
}
