import { NONE } from "../graph/adjacency.js";

/** A list for each vertex: that of v fills `entries` from `offsets[v]` up to `offsets[v + 1]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly entries: Int32Array;
}

export interface BipartiteMatching {
  /** For each left vertex: its right vertex, or NONE. */
  readonly mates: Int32Array;
  /** The smallest set of left vertices that outnumbers its neighbours by as many as are unmatched. */
  readonly hallSet: Int32Array;
}

const UNREACHABLE = 2 ** 30;

/**
 * A maximum matching between the vertices that have the `neighbours` lists, and `rightCount` others.
 * It is Goldberg and Tarjan's push-relabel method, with the double push: an unmatched right vertex
 * takes the neighbour that is nearest to an unmatched left one, and displaces its mate. Takes O(nm)
 * at worst, but a few dozen passes are usual.
 */
export function matchBipartite(neighbours: Lists, rightCount: number): BipartiteMatching {
  const matcher = new PushRelabel(neighbours, rightCount);
  for (;;) {
    const done = matcher.push(rightCount + neighbours.entries.length);
    const hallSet = matcher.relabel();
    if (done) return { mates: matcher.leftMates, hallSet };
  }
}

class PushRelabel {
  readonly leftMates: Int32Array;
  readonly #rightMates: Int32Array;
  readonly #left: Lists;
  readonly #right: Lists;
  /** For a left vertex: at most the matched edges on an alternating path to an unmatched one. */
  readonly #labels: Int32Array;
  /** The unmatched right vertices that may still be matched. */
  #active: Int32Array;
  readonly #queue: Int32Array;

  constructor(left: Lists, rightCount: number) {
    const leftCount = left.offsets.length - 1;
    this.leftMates = new Int32Array(leftCount).fill(NONE);
    this.#rightMates = new Int32Array(rightCount).fill(NONE);
    this.#left = left;
    this.#right = transpose(left, rightCount);
    this.#labels = new Int32Array(leftCount);
    this.#active = new Int32Array(rightCount);
    for (let r = 0; r < rightCount; r++) this.#active[r] = r;
    this.#queue = new Int32Array(leftCount);
  }

  /** Pushes from every active vertex in turn, for about so much work. True if none is left. */
  push(allowance: number): boolean {
    const { offsets, entries } = this.#right;
    const [leftMates, rightMates] = [this.leftMates, this.#rightMates];
    const [labels, active] = [this.#labels, this.#active];
    let count = active.length;
    for (let work = 0; count > 0 && work < allowance;) {
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const r = active[i];
        let nearest = NONE;
        let lowest = UNREACHABLE;
        let second = UNREACHABLE;
        for (let at = offsets[r], end = offsets[r + 1]; at < end; at++) {
          const label = labels[entries[at]];
          if (label >= second) continue;
          second = Math.max(label, lowest);
          if (label < lowest) nearest = entries[at];
          lowest = Math.min(label, lowest);
        }
        work += 1 + offsets[r + 1] - offsets[r];
        if (nearest === NONE) continue;
        const displaced = leftMates[nearest];
        leftMates[nearest] = r;
        rightMates[r] = nearest;
        labels[nearest] = second + 1;
        if (displaced === NONE) continue;
        rightMates[displaced] = NONE;
        active[kept++] = displaced;
      }
      count = kept;
    }
    this.#active = active.subarray(0, count);
    return count === 0;
  }

  /** Makes the labels exact, by breadth-first search. Returns the left vertices that it reaches. */
  relabel(): Int32Array {
    const { offsets, entries } = this.#left;
    const [leftMates, rightMates] = [this.leftMates, this.#rightMates];
    const [labels, queue] = [this.#labels, this.#queue];
    let tail = 0;
    for (let v = 0; v < labels.length; v++) {
      labels[v] = leftMates[v] === NONE ? 0 : UNREACHABLE;
      if (leftMates[v] === NONE) queue[tail++] = v;
    }
    for (let head = 0; head < tail; head++) {
      const v = queue[head];
      for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
        const u = rightMates[entries[at]];
        if (u === NONE || labels[u] < UNREACHABLE) continue;
        labels[u] = labels[v] + 1;
        queue[tail++] = u;
      }
    }
    return queue.subarray(0, tail);
  }
}

/** For each of `count` entries: the vertices that list it. */
function transpose(lists: Lists, count: number): Lists {
  const offsets = new Int32Array(count + 1);
  const entries = new Int32Array(lists.entries.length);
  for (let at = 0; at < entries.length; at++) offsets[lists.entries[at]]++;
  for (let r = 0; r < count; r++) offsets[r + 1] += offsets[r];
  for (let v = lists.offsets.length - 2, at = entries.length - 1; v >= 0; v--) {
    for (; at >= lists.offsets[v]; at--) entries[--offsets[lists.entries[at]]] = v;
  }
  return { offsets, entries };
}
