import { type Adjacency, NONE } from "../graph/adjacency.js";
import { restrictArcs, Subgraphs } from "../graph/components.js";
import { Links } from "../partition/links.js";
import { copyLinks, restrictLinks } from "../partition/transfer.js";
import type { Component } from "./search.js";

/**
 * A copy of the paths of a component that lie wholly within a range of its vertices. Taking it and
 * putting it back touches nothing outside the range, so threads can search ranges side by side.
 */
export class Strip implements Component {
  readonly graph: Adjacency;
  readonly links: Links;
  readonly memory: Float32Array;
  readonly weights: Float32Array;
  readonly #whole: Component;
  /** The component's vertex for each vertex of the strip. */
  readonly #vertices: Int32Array;
  #usage: Float32Array | undefined;

  constructor(whole: Component, from: number, to: number) {
    const vertices = verticesWithin(whole.links, from, to);
    this.#whole = whole;
    this.#vertices = vertices;
    this.graph = new Subgraphs(whole.graph).on(vertices);
    this.links = Links.ofSingletons(vertices.length);
    restrictLinks(whole.links, vertices, this.graph, this.links);
    this.memory = new Float32Array(2 * vertices.length);
    this.weights = new Float32Array(vertices.length);
    for (let i = 0; i < vertices.length; i++) {
      this.memory[2 * i] = whole.memory[2 * vertices[i]];
      this.memory[2 * i + 1] = whole.memory[2 * vertices[i] + 1];
      this.weights[i] = whole.weights[vertices[i]];
    }
  }

  /** Copied on demand, as not every search reads it. */
  get usage(): Float32Array {
    const { graph, usage } = this.#whole;
    return (this.#usage ??= restrictArcs(graph, usage, this.#vertices, this.graph));
  }

  putBack(): void {
    const vertices = this.#vertices;
    const { links, memory } = this.#whole;
    copyLinks(this.links, vertices, links);
    for (let i = 0; i < vertices.length; i++) {
      memory[2 * vertices[i]] = this.memory[2 * i];
      memory[2 * vertices[i] + 1] = this.memory[2 * i + 1];
    }
  }
}

function verticesWithin(links: Links, from: number, to: number): Int32Array {
  const isOutside = (v: number): boolean => v !== NONE && (v < from || v >= to);
  const crosses = new Uint8Array(to - from);
  for (let slot = 2 * from; slot < 2 * to; slot++) {
    let previous = links.slots[slot];
    if (!isOutside(previous)) continue;
    for (let v = slot >> 1; v >= from && v < to; [previous, v] = [v, links.after(v, previous)]) {
      crosses[v - from] = 1;
    }
  }
  const vertices = new Int32Array(to - from);
  let count = 0;
  for (let v = from; v < to; v++) if (!crosses[v - from]) vertices[count++] = v;
  return vertices.subarray(0, count);
}
