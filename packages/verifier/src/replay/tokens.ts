import type { Partition } from "../trusted/partition.js";
import type { Transfer } from "./report.js";

/** Amounts are in quarters. */
export const TOKEN = 4;
const HALF = 2;
const QUARTER = 1;

/** The most that a path of R may hold after each phase, by its number of vertices. */
export const CAP_AFTER_PHASE_1 = [0, TOKEN, 2 * TOKEN, TOKEN + HALF];
export const CAP = [0, TOKEN, 2 * TOKEN, TOKEN];

/** Each 2-path of Q hands its token to the paths of R that its vertices lie on. */
export function phase1(q: Partition, r: Partition): Transfer<number>[] {
  const transfers: Transfer<number>[] = [];
  for (let p = 0; p < q.count; p++) {
    if (q.length(p) !== 2) continue;
    const source = q.path(p);
    const give = (name: Transfer["case"], v: number, quarters: number) => {
      const destination = r.pathOf[v];
      transfers.push({
        phase: 1,
        case: name,
        source,
        from: null,
        pipe: null,
        destination,
        quarters,
      });
    };
    const [a, b] = source;
    const onShorter = r.lengthAt(a) <= r.lengthAt(b) ? a : b;
    if (r.lengthAt(onShorter) === 1) give("1", onShorter, TOKEN);
    else if (r.lengthAt(onShorter) === 2) give("2", onShorter, TOKEN);
    else for (const v of source) give("3", v, HALF);
  }
  return transfers;
}

/** A path of R whose half token finds no pipe, and the vertices u, v, w that it got as far as. */
export interface DeadEnd {
  path: number;
  vertices: number[];
}

/**
 * Each 3-path of R that holds 3/2 gives up 1/2. All its vertices lie on 2-paths of Q, so one of
 * them, u, has its mate v on another path of R, where w is next to v.
 *
 *     * = * = u - v = w - x        = is an edge of R, and - joins vertices of one path of Q
 */
export function phase2(q: Partition, r: Partition, held: Int32Array) {
  const transfers: Transfer<number>[] = [];
  const deadEnds: DeadEnd[] = [];
  for (let from = 0; from < r.count; from++) {
    if (r.length(from) !== 3 || held[from] !== TOKEN + HALF) continue;
    const [u] = r.path(from).filter((vertex) => r.pathOf[q.mate(vertex)] !== from);
    const v = q.mate(u);
    const [first, middle] = r.path(r.pathOf[v]);
    const w = v === middle ? first : middle;
    if (q.lengthAt(w) !== 3) {
      deadEnds.push({ path: from, vertices: [u, v, w] });
      continue;
    }

    const send = (name: Transfer["case"], x: number, quarters: number) => {
      const [source, pipe] = [
        [u, v],
        [v, w, x],
      ];
      transfers.push({
        phase: 2,
        case: name,
        source,
        from,
        pipe,
        destination: r.pathOf[x],
        quarters,
      });
    };
    const path = q.path(q.pathOf[w]);
    const others = path.filter((x) => x !== w);
    const singleton = others.find((x) => r.lengthAt(x) === 1);
    if (singleton !== undefined) send("1", singleton, HALF);
    else if (w !== path[1]) send("2.1", w === path[0] ? path[2] : path[0], HALF);
    else for (const x of others) send("2.2", x, QUARTER);
  }
  return { transfers, deadEnds };
}

/** The balances of R's paths once the transfers are made. */
export function settle(before: Int32Array, transfers: Transfer[]): Int32Array {
  const after = before.slice();
  for (const { from, destination, quarters } of transfers) {
    if (from !== null) after[from] -= quarters;
    after[destination] += quarters;
  }
  return after;
}
