/** Union-find with path halving. The caller says which name a merged set keeps. */
export class DisjointSets {
  /** The next vertex on the way to the one that names the set. */
  readonly #up: Int32Array;

  /** Starts with every vertex in a set of its own. */
  constructor(vertexCount: number) {
    this.#up = new Int32Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) this.#up[v] = v;
  }

  /** The vertex that names the set of v. */
  find(v: number): number {
    const up = this.#up;
    while (up[v] !== v) v = up[v] = up[up[v]];
    return v;
  }

  /** Puts the set named `name` into the set named `kept`. */
  attach(name: number, kept: number): void {
    this.#up[name] = kept;
  }

  /** Gives v a set of its own again. The rest of its old set must be isolated before it is used. */
  isolate(v: number): void {
    this.#up[v] = v;
  }
}
