import type { Adjacency } from "../../graph/adjacency.js";
import type { Components } from "../../graph/components.js";
import { componentFloors, countPaths } from "../../partition/forest.js";
import type { Links } from "../../partition/links.js";

/** How many paths a partition has above the floor, in each component and in all. */
export class Tally {
  /** The sum of the components' floors. */
  readonly floor: number;
  /** The paths above it. */
  excess = 0;
  readonly #components: Components;
  readonly #componentOf: Int32Array;
  readonly #floors: Int32Array;
  readonly #excesses: Int32Array;

  constructor(graph: Adjacency, components: Components, k: number) {
    const { count, order, starts } = components;
    this.#components = components;
    this.#componentOf = new Int32Array(graph.vertexCount);
    for (let i = 0; i < count; i++) {
      for (let at = starts[i]; at < starts[i + 1]; at++) this.#componentOf[order[at]] = i;
    }
    this.#floors = componentFloors(graph, components, k);
    this.#excesses = new Int32Array(count);
    this.floor = this.#floors.reduce((sum, floor) => sum + floor, 0);
  }

  /** Counts the paths of `links` afresh. */
  count(links: Links): void {
    this.excess = 0;
    countPaths(links, this.#components).forEach((paths, i) => {
      this.excess += this.#excesses[i] = paths - this.#floors[i];
    });
  }

  /** Whether the component of v is still above its floor. */
  isOpen(v: number): boolean {
    return this.#excesses[this.#componentOf[v]] > 0;
  }

  /** Notes that the component of v has one path less. */
  save(v: number): void {
    this.#excesses[this.#componentOf[v]]--;
    this.excess--;
  }
}
