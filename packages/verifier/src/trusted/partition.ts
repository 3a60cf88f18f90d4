/** Paths over the vertices 0 to `size - 1`, as they were given: valid or not. */
export class Partition {
  readonly count: number;
  /** Path p is `vertices[start[p]]` up to `vertices[start[p + 1] - 1]`. An unknown id is -1. */
  readonly start: Int32Array;
  readonly vertices: Int32Array;
  /** The first path that each vertex is on, or -1. */
  readonly pathOf: Int32Array;

  private constructor(size: number, start: Int32Array, vertices: Int32Array) {
    this.count = start.length - 1;
    this.start = start;
    this.vertices = vertices;
    this.pathOf = new Int32Array(size).fill(-1);
    for (let p = this.count - 1; p >= 0; p--) {
      for (let i = start[p]; i < start[p + 1]; i++) {
        if (vertices[i] >= 0) this.pathOf[vertices[i]] = p;
      }
    }
  }

  static from<T>(size: number, paths: readonly (readonly T[])[], vertexOf: (id: T) => number) {
    const start = new Int32Array(paths.length + 1);
    for (let p = 0; p < paths.length; p++) start[p + 1] = start[p] + paths[p].length;
    const vertices = new Int32Array(start[paths.length]);
    let i = 0;
    for (const path of paths) for (const id of path) vertices[i++] = vertexOf(id);
    return new Partition(size, start, vertices);
  }

  length(p: number): number {
    return this.start[p + 1] - this.start[p];
  }

  path(p: number): number[] {
    const path = new Array<number>(this.length(p));
    for (let i = 0; i < path.length; i++) path[i] = this.vertices[this.start[p] + i];
    return path;
  }

  /** The number of vertices on v's path. */
  lengthAt(v: number): number {
    return this.length(this.pathOf[v]);
  }

  /** The other vertex of v's 2-path. */
  mate(v: number): number {
    const i = this.start[this.pathOf[v]];
    return this.vertices[i] === v ? this.vertices[i + 1] : this.vertices[i];
  }

  /** How many paths have this many vertices. */
  countOfLength(length: number): number {
    let count = 0;
    for (let p = 0; p < this.count; p++) if (this.length(p) === length) count++;
    return count;
  }
}
