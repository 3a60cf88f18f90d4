import { type Adjacency, BOTH, IN, OUT } from "../../../graph/adjacency.js";
import { Random } from "../../../util/random.js";
import { DENOMINATOR, THIRD } from "../certificate.js";
import type { Columns } from "../relaxation/columns.js";
import { Shortlist } from "./shortlist.js";
import { each, type Steps } from "../../../run/steps.js";
import type { IntegerDual } from "./integer-dual.js";
import { COLUMNS } from "../parameters.js";

/** A path of more than this value may soon matter, and is worth a column. */
const PROMISING = DENOMINATOR - COLUMNS.maxReducedCost * THIRD;

/**
 * Finds the most valuable paths at every centre. The best of each give the bound that the dual values
 * prove, and the promising ones become the relaxation's columns.
 */
export class Pricing {
  readonly #graph: Adjacency;
  readonly #dual: IntegerDual;
  readonly #columns: Columns;
  readonly #random = new Random(0);
  readonly #heaviest = new Shortlist(COLUMNS.heaviestEnds);
  readonly #paths = new Shortlist(COLUMNS.enough);
  /** The arcs to try at the centre at hand, and its value alone. */
  readonly #ends: number[] = [];
  #alone = 0;

  constructor(graph: Adjacency, dual: IntegerDual, columns: Columns) {
    this.#graph = graph;
    this.#dual = dual;
    this.#columns = columns;
  }

  /**
   * Revises the columns, and lowers the weight of each centre until none of its paths is overvalued.
   * Returns the exact bound, over `DENOMINATOR` and not yet rounded up.
   */
  *run(): Steps<number> {
    const dual = this.#dual;
    const columns = this.#columns;
    const isFirst = columns.count === 0;
    columns.revise(isFirst ? COLUMNS.enough : COLUMNS.maxNew);
    yield columns.count / 2;
    yield* each(this.#graph.vertexCount, (v) => {
      dual.work = 0;
      if (isFirst || !this.#isNeutral(v)) dual.lower(v, Math.max(0, this.#price(v) - DENOMINATOR));
      else columns.keep(v, this.#isFull);
      const { offsets } = this.#graph;
      return 4 + offsets[v + 1] - offsets[v] + columns.held + dual.work;
    });
    columns.finish();
    return dual.total;
  }

  /**
   * Whether v and its neighbours weigh a third and lie in no cut: then no path here is overvalued.
   */
  #isNeutral(v: number): boolean {
    const { offsets, neighbours } = this.#graph;
    const { weights, inCut } = this.#dual;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (weights[neighbours[arc]] !== THIRD || inCut[neighbours[arc]]) return false;
    }
    return weights[v] === THIRD && !inCut[v];
  }

  /** Revises the columns of v, and returns the highest value of a path with centre v. */
  #price(v: number): number {
    const columns = this.#columns;
    const paths = this.#paths;
    this.#alone = this.#dual.push(v);
    const best = this.#tryPaths(v);
    columns.keep(v, this.#isPromising);
    this.#dual.pop(v);
    for (let i = 0, added = 0; i < paths.size; i++) {
      const isUrgent = paths.values[i] > DENOMINATOR && added < COLUMNS.maxNew;
      if (!isUrgent && columns.held >= COLUMNS.enough) break;
      if (columns.add(v, paths.firsts[i], paths.seconds[i])) added++;
    }
    this.#dual.work += 20 + paths.size * (4 + columns.held / 2);
    return best;
  }

  /**
   * With v on the path: shortlists the promising ways to complete it, and returns the best value.
   */
  #tryPaths(v: number): number {
    const dual = this.#dual;
    const { absent } = this.#columns;
    const paths = this.#paths;
    const { neighbours, directions } = this.#graph;
    const ends = this.#chooseEnds(v);
    let best = this.#alone;
    paths.size = 0;
    if (best > PROMISING) paths.offer(best, absent, absent);
    for (let i = 0; i < ends.length; i++) {
      const a = neighbours[ends[i]];
      const pair = this.#alone + dual.push(a);
      for (let j = 0; j <= i; j++) {
        if (directions && j < i && (directions[ends[i]] | directions[ends[j]]) !== BOTH) continue;
        const b = j < i ? neighbours[ends[j]] : absent;
        const value = pair + dual.gain(b);
        if (value > best) best = value;
        if (value > PROMISING) paths.offer(value, Math.min(a, b), Math.max(a, b));
      }
      dual.pop(a);
    }
    return best;
  }

  /** The arcs to the neighbours in cuts, and to the heaviest others of each direction. */
  #chooseEnds(v: number): number[] {
    const { offsets, neighbours, directions } = this.#graph;
    const ends = this.#ends;
    ends.length = 0;
    const isChoice = offsets[v + 1] - offsets[v] > COLUMNS.heaviestEnds;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!isChoice || this.#dual.inCut[neighbours[arc]]) ends.push(arc);
    }
    if (isChoice) this.#addHeaviest(v, OUT);
    if (isChoice && directions) this.#addHeaviest(v, IN);
    return ends;
  }

  /** Ties fall at random, to spread the columns. */
  #addHeaviest(v: number, direction: number): void {
    const { offsets, neighbours, directions } = this.#graph;
    const { weights, inCut } = this.#dual;
    const heaviest = this.#heaviest;
    heaviest.size = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = neighbours[arc];
      if (inCut[u] || (directions && !(directions[arc] & direction))) continue;
      heaviest.offer(weights[u] + this.#random.fraction(), arc, arc);
    }
    for (let i = 0; i < heaviest.size; i++) {
      const arc = heaviest.firsts[i];
      if (direction === OUT || !this.#ends.includes(arc)) this.#ends.push(arc);
    }
    this.#dual.work += 3 * (offsets[v + 1] - offsets[v]);
  }

  readonly #isFull = (_low: number, high: number): boolean => high !== this.#columns.absent;

  readonly #isPromising = (low: number, high: number): boolean => {
    if (this.#columns.held >= COLUMNS.plenty) return false;
    const dual = this.#dual;
    const value = this.#alone + dual.push(low) + dual.gain(high);
    dual.pop(low);
    return value > PROMISING;
  };
}
