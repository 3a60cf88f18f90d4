/** The most vertices of a part that a certificate may ask the verifier to solve. */
export function maxPartSize(k: number): number {
  return k === 3 ? 16 : 12;
}

/** Solves the induced subgraphs of a part, and the vertex that it hangs at. Sets are bit masks. */
export class SmallGraph {
  /** The vertices that may follow each vertex on a path. */
  readonly successors: Int32Array;
  /** The vertex sets of all paths of at most k vertices, from short to long. */
  readonly paths: number[] = [];
  /** For a set: the vertices at which a path on exactly that set can end. */
  readonly ends: Int32Array;
  /** The steps taken since the last `clear`. */
  work = 0;
  readonly #k: number;
  /** The paths with the same lowest vertex form a list, from long to short, that ends with 0. */
  readonly #longestPath: Int32Array;
  readonly #nextPath: Int32Array;
  /** For a solved set: its optimum, which is never 0, and one path of an optimal partition. */
  readonly #optimum: Uint8Array;
  readonly #firstPath: Int32Array;
  readonly #solved: number[] = [];

  constructor(k: number) {
    const size = maxPartSize(k) + 1;
    this.#k = Math.min(k, size);
    this.successors = new Int32Array(size);
    this.#longestPath = new Int32Array(size);
    this.ends = new Int32Array(1 << size);
    this.#nextPath = new Int32Array(1 << size);
    this.#optimum = new Uint8Array(1 << size);
    this.#firstPath = new Int32Array(1 << size);
  }

  clear(): void {
    for (const path of this.paths) this.ends[path] = 0;
    for (const set of this.#solved) this.#optimum[set] = 0;
    this.work = this.paths.length = this.#solved.length = 0;
    this.successors.fill(0);
    this.#longestPath.fill(0);
  }

  /** Call once `successors` are set for the vertices below `vertexCount`. */
  listPaths(vertexCount: number): void {
    const { paths, ends } = this;
    for (let v = 0; v < vertexCount; v++) this.#addPath(0, 1 << v);
    for (let i = 0; i < paths.length && size(paths[i]) < this.#k; i++) {
      let next = 0;
      for (let left = ends[paths[i]]; left; left &= left - 1) next |= this.successors[lowest(left)];
      for (next &= ~paths[i]; next; next &= next - 1) this.#addPath(paths[i], next & -next);
    }
  }

  /** The fewest paths that partition `set`. Tries those through its lowest vertex, longest first. */
  optimum(set: number): number {
    if (set === 0 || this.#optimum[set] > 0) return this.#optimum[set];
    const floor = Math.ceil(size(set) / this.#k);
    let best = size(set) + 1;
    let path = this.#longestPath[lowest(set)];
    for (; path !== 0 && best > floor; path = this.#nextPath[path], this.work++) {
      if (path & ~set || 1 + this.optimum(set ^ path) >= best) continue;
      best = 1 + this.optimum(set ^ path);
      this.#firstPath[set] = path;
    }
    this.#solved.push(set);
    return (this.#optimum[set] = best);
  }

  /** One path of an optimal partition of `set`, which is not empty. */
  firstPath(set: number): number {
    this.optimum(set);
    return this.#firstPath[set];
  }

  /** The vertices of `path` in order, backwards from `last`, which is one of its ends. */
  trace(path: number, last = lowest(this.ends[path])): number[] {
    const vertices = [last];
    for (let left = path ^ (1 << last); left; left ^= 1 << last) {
      let before = this.ends[left];
      while (!((this.successors[lowest(before)] >> last) & 1)) before &= before - 1;
      vertices.push((last = lowest(before)));
    }
    return vertices;
  }

  #addPath(start: number, end: number): void {
    const path = start | end;
    if (this.ends[path] === 0) {
      this.paths.push(path);
      this.#nextPath[path] = this.#longestPath[lowest(path)];
      this.#longestPath[lowest(path)] = path;
    }
    this.ends[path] |= end;
    this.work += 2;
  }
}

/** The lowest vertex of a set. */
function lowest(set: number): number {
  return 31 - Math.clz32(set & -set);
}

function size(set: number): number {
  let count = 0;
  for (; set; set &= set - 1) count++;
  return count;
}
