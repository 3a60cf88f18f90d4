import { NONE } from "../../../graph/adjacency.js";

/** A term is five integers: its vector, vertex and value, and the next term of each of the two. */
const VECTOR = 0;
const VERTEX = 1;
const VALUE = 2;
const NEXT_OF_VECTOR = 3;
const NEXT_AT_VERTEX = 4;
const TERM = 5;

/** The room for terms, by vertex. Elimination stops when it is used up. */
const TERMS_PER_VERTEX = 200;

/**
 * A sparse basis of the vectors, modulo 2 or 3, that add up to zero on each path imposed so far. It
 * starts with a unit vector for each vertex. Gaussian elimination then merges them, the smaller
 * into the larger, much as Kruskal's algorithm merges trees.
 *
 * A vector that leaves the basis breaks a path, but is still corrected for the later ones where the
 * basis can do that. It is dropped when it has broken too much, or grown too large.
 */
export class NullSpace {
  /** The work done. The caller resets it. */
  work = 0;
  /** For a vector: the sum of its values, reduced. */
  readonly sums: Uint8Array;
  /** For a vector: the vertices where it is not zero. None once it is dropped. */
  readonly sizes: Int32Array;
  /** For a vector: the shares of the paths that it breaks. Zero while it is in the basis. */
  readonly #brokenShares: Float32Array;
  readonly #maxBroken: number;
  readonly #modulus: number;
  readonly #maxSize: number;
  #terms: Int32Array;
  #used = 0;
  readonly #firstOfVector: Int32Array;
  /** The vertex past the last stands for all those outside, and has no terms. */
  readonly #firstAtVertex: Int32Array;
  /** The vectors that meet the path at hand, and for a vector its sum there. Zero between paths. */
  readonly #met: Int32Array;
  #metCount = 0;
  readonly #onPath: Uint8Array;

  constructor(vertexCount: number, modulus: 2 | 3, maxSize: number, maxBroken: number) {
    this.#modulus = modulus;
    this.#brokenShares = new Float32Array(vertexCount);
    this.#maxSize = maxSize;
    this.#maxBroken = maxBroken;
    this.sums = new Uint8Array(vertexCount).fill(1);
    this.sizes = new Int32Array(vertexCount);
    this.#terms = new Int32Array(4 * TERM * vertexCount);
    this.#firstOfVector = new Int32Array(vertexCount).fill(NONE);
    this.#firstAtVertex = new Int32Array(vertexCount + 1).fill(NONE);
    this.#met = new Int32Array(vertexCount);
    this.#onPath = new Uint8Array(vertexCount);
    for (let v = 0; v < vertexCount; v++) this.#add(v, v, 1);
  }

  get isFull(): boolean {
    return this.#used > TERM * TERMS_PER_VERTEX * this.sizes.length;
  }

  /**
   * Imposes the path a-b-c, of this share. Returns the vector that has to leave the basis for it,
   * or NONE. That one adds up to zero on all the paths before, and can still be read.
   */
  impose(a: number, b: number, c: number, share: number): number {
    const { sizes } = this;
    const [met, onPath, modulus] = [this.#met, this.#onPath, this.#modulus];
    this.#metCount = 0;
    this.#meet(a);
    this.#meet(b);
    this.#meet(c);
    let pivot = NONE;
    for (let i = 0; i < this.#metCount; i++) {
      if (onPath[met[i]] % modulus === 0 || this.#brokenShares[met[i]] > 0) continue;
      if (pivot === NONE || sizes[met[i]] < sizes[pivot]) pivot = met[i];
    }
    // Modulo 2 and 3, each value is its own inverse.
    const inverse = pivot === NONE ? 0 : onPath[pivot] % modulus;
    for (let i = 0; i < this.#metCount; i++) {
      const excess = (onPath[met[i]] * inverse) % modulus;
      if (excess !== 0 && met[i] !== pivot) this.#addMultiple(met[i], modulus - excess, pivot);
      if (pivot === NONE && onPath[met[i]] % modulus !== 0) this.#charge(met[i], share);
      onPath[met[i]] = 0;
    }
    if (pivot !== NONE) this.#charge(pivot, share);
    this.work += 8 + 3 * this.#metCount;
    return pivot;
  }

  #charge(vector: number, share: number): void {
    this.#brokenShares[vector] += share;
    if (this.#brokenShares[vector] > this.#maxBroken) this.sizes[vector] = 0;
  }

  /**
   * Writes a vector into `values`, and lists the vertices where it is not zero. Returns how many.
   */
  read(vector: number, vertices: Int32Array, values: Uint8Array): number {
    const terms = this.#terms;
    let count = 0;
    for (let t = this.#firstOfVector[vector]; t !== NONE; t = terms[t + NEXT_OF_VECTOR]) {
      this.work++;
      if (terms[t + VALUE] === 0) continue;
      vertices[count++] = terms[t + VERTEX];
      values[terms[t + VERTEX]] = terms[t + VALUE];
    }
    return count;
  }

  /** Adds up the vectors at v, and unlinks the terms of those that are dropped. */
  #meet(v: number): void {
    const terms = this.#terms;
    let previous = NONE;
    for (let t = this.#firstAtVertex[v]; t !== NONE; t = terms[t + NEXT_AT_VERTEX]) {
      const vector = terms[t + VECTOR];
      this.work += 2;
      if (this.sizes[vector] > 0 && terms[t + VALUE] > 0) {
        if (this.#onPath[vector] === 0) this.#met[this.#metCount++] = vector;
        this.#onPath[vector] += terms[t + VALUE];
        previous = t;
      } else if (previous === NONE) this.#firstAtVertex[v] = terms[t + NEXT_AT_VERTEX];
      else terms[previous + NEXT_AT_VERTEX] = terms[t + NEXT_AT_VERTEX];
    }
  }

  #addMultiple(vector: number, factor: number, source: number): void {
    for (let t = this.#firstOfVector[source]; t !== NONE; t = this.#terms[t + NEXT_OF_VECTOR]) {
      const value = (factor * this.#terms[t + VALUE]) % this.#modulus;
      if (value !== 0) this.#add(vector, this.#terms[t + VERTEX], value);
      this.work += 3;
    }
    this.sums[vector] = (this.sums[vector] + factor * this.sums[source]) % this.#modulus;
    if (this.sizes[vector] > this.#maxSize) this.sizes[vector] = 0;
  }

  #add(vector: number, v: number, value: number): void {
    let terms = this.#terms;
    let t = this.#firstAtVertex[v];
    for (; t !== NONE && terms[t + VECTOR] !== vector; t = terms[t + NEXT_AT_VERTEX]) this.work++;
    if (t === NONE) {
      if (this.#used === terms.length) {
        this.#terms = new Int32Array(2 * terms.length);
        this.#terms.set(terms);
        terms = this.#terms;
      }
      t = this.#used;
      this.#used += TERM;
      terms[t + VECTOR] = vector;
      terms[t + VERTEX] = v;
      terms[t + NEXT_OF_VECTOR] = this.#firstOfVector[vector];
      terms[t + NEXT_AT_VERTEX] = this.#firstAtVertex[v];
      this.#firstOfVector[vector] = this.#firstAtVertex[v] = t;
    }
    const old = terms[t + VALUE];
    terms[t + VALUE] = (old + value) % this.#modulus;
    if (old === 0) this.sizes[vector]++;
    else if (terms[t + VALUE] === 0) this.sizes[vector]--;
  }
}
