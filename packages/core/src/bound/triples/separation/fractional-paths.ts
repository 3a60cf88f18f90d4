import { NONE } from "../../../graph/adjacency.js";
import type { Random } from "../../../util/random.js";
import type { Steps } from "../../../run/steps.js";
import { CUTS } from "../parameters.js";

/**
 * The vertices of a window, numbered from 0, and the fractional paths that touch them, roughly
 * from large shares to small. The vertex past the last stands for all those outside.
 */
export interface FractionalPaths {
  /** The component's vertex for each of its own. */
  readonly vertices: Int32Array;
  /** Three vertices for each path. */
  readonly paths: Int32Array;
  readonly shares: Float32Array;
  /** The paths through v, rising, fill `through` from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  readonly through: Int32Array;
}

export class FractionalPathsBuilder {
  readonly #vertices: Int32Array;
  readonly #random: Random;
  readonly #noise: number;
  readonly #paths: Int32Array;
  readonly #shares: Float32Array;
  readonly #ranks: Int32Array;
  #count = 0;

  constructor(vertices: Int32Array, maxPaths: number, random: Random) {
    this.#vertices = vertices;
    this.#random = random;
    this.#noise = 1 - (1 - CUTS.minNoise) * random.fraction();
    this.#paths = new Int32Array(3 * maxPaths);
    this.#shares = new Float32Array(maxPaths);
    this.#ranks = new Int32Array(maxPaths);
  }

  /** Takes a path of the window's vertices, with NONE for one outside, if it counts. */
  add(a: number, b: number, c: number, share: number): void {
    if (share < CUTS.minShare || (a === NONE && b === NONE && c === NONE)) return;
    const outside = this.#vertices.length;
    const p = this.#count++;
    this.#paths[3 * p] = a === NONE ? outside : a;
    this.#paths[3 * p + 1] = b === NONE ? outside : b;
    this.#paths[3 * p + 2] = c === NONE ? outside : c;
    this.#shares[p] = share;
    const blurred = (share < 1 ? share : 1) * (1 - this.#noise * this.#random.fraction());
    this.#ranks[p] = CUTS.ranks * (1 - blurred);
  }

  *build(): Steps<FractionalPaths> {
    const order = groupBy(this.#ranks.subarray(0, this.#count), CUTS.ranks, 1).items;
    const paths = rearranged(this.#paths, order, 3, new Int32Array(3 * order.length));
    const shares = rearranged(this.#shares, order, 1, new Float32Array(order.length));
    yield 2 * CUTS.ranks + 8 * order.length;
    const { starts, items } = groupBy(paths, this.#vertices.length + 1, 3);
    yield 6 * order.length;
    return { vertices: this.#vertices, paths, shares, starts, through: items };
  }
}

/**
 * A stable counting sort of items with `width` keys each. Those with key k begin at `starts[k]`.
 */
function groupBy(keys: Int32Array, keyCount: number, width: number) {
  const starts = new Int32Array(keyCount + 1);
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) starts[keys[i]]++;
  for (let key = 0; key < keyCount; key++) starts[key + 1] += starts[key];
  for (let i = keys.length - 1; i >= 0; i--) items[--starts[keys[i]]] = i / width;
  return { starts, items };
}

/** Fills `target` with the items of `source`, of `width` values each, in the given order. */
function rearranged<Values extends Int32Array | Float32Array>(
  source: Values,
  order: Int32Array,
  width: number,
  target: Values,
): Values {
  for (let p = 0; p < order.length; p++) {
    for (let i = 0; i < width; i++) target[width * p + i] = source[width * order[p] + i];
  }
  return target;
}
