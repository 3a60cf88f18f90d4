import { NONE } from "../graph/adjacency.js";
import { PathList } from "./path-list.js";

/** Paths of any length, as the edges that they use. Every change takes constant time. */
export class Links {
  /** Two slots a vertex, for its neighbours on its path. An empty slot holds NONE. */
  readonly slots: Int32Array;

  constructor(slots: Int32Array) {
    this.slots = slots;
  }

  static ofSingletons(vertexCount: number): Links {
    return new Links(new Int32Array(2 * vertexCount).fill(NONE));
  }

  static of({ vertices, starts, count }: PathList): Links {
    const links = Links.ofSingletons(vertices.length);
    for (let i = 0; i < count; i++) {
      for (let at = starts[i] + 1; at < starts[i + 1]; at++) {
        links.link(vertices[at - 1], vertices[at]);
      }
    }
    return links;
  }

  get vertexCount(): number {
    return this.slots.length / 2;
  }

  copy(): Links {
    return new Links(this.slots.slice());
  }

  countPaths(): number {
    const { slots } = this;
    let ends = 0;
    for (let slot = 0; slot < slots.length; slot++) if (slots[slot] === NONE) ends++;
    return ends / 2;
  }

  /** Visits each edge of each path once. */
  forEachLink(visit: (u: number, v: number) => void): void {
    const { slots } = this;
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot] > slot >> 1) visit(slot >> 1, slots[slot]);
    }
  }

  degree(v: number): number {
    return Number(this.slots[2 * v] !== NONE) + Number(this.slots[2 * v + 1] !== NONE);
  }

  has(u: number, v: number): boolean {
    return this.slots[2 * u] === v || this.slots[2 * u + 1] === v;
  }

  /** The vertex that follows v when coming from `previous`, which is NONE at an end. */
  after(v: number, previous: number): number {
    return this.slots[2 * v] + this.slots[2 * v + 1] - previous;
  }

  /** Joins the ends of two different paths. */
  link(u: number, v: number): void {
    this.#replace(u, NONE, v);
    this.#replace(v, NONE, u);
  }

  unlink(u: number, v: number): void {
    this.#replace(u, v, NONE);
    this.#replace(v, u, NONE);
  }

  /** The paths in order of their lower end, each starting there. */
  toPathList(): PathList {
    const { vertexCount } = this;
    const list = new PathList(vertexCount);
    const listed = new Uint8Array(vertexCount);
    for (let end = 0; end < vertexCount; end++) {
      if (listed[end] || this.degree(end) === 2) continue;
      for (let v = end, previous = NONE; v !== NONE;) {
        list.push(v);
        listed[v] = 1;
        const next = this.after(v, previous);
        previous = v;
        v = next;
      }
      list.endPath();
    }
    return list;
  }

  #replace(v: number, old: number, fresh: number): void {
    this.slots[this.slots[2 * v] === old ? 2 * v : 2 * v + 1] = fresh;
  }
}

/** Whether a path has more than three vertices. */
export function hasLongPath({ starts, count }: PathList): boolean {
  for (let i = 0; i < count; i++) if (starts[i + 1] - starts[i] > 3) return true;
  return false;
}
