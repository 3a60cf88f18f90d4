import { NONE } from "../../graph/adjacency.js";
import { ENDPOINT, PAIRED } from "../../partition/partition.js";
import type { Run } from "../../run/run.js";
import type { Holes } from "./holes.js";
import type { SearchState } from "./state.js";

const WORK_PER_VERTEX = 4;
const WORK_PER_ARC = 3;
/** In a random graph, h trees meet after about sqrt(nh) steps in all. This is the work of a step. */
const WORK_PER_STEP = 8;

/**
 * Brings holes together, however far apart. Each short path grows a breadth-first tree of the places
 * that it can move to, by taking from a 3-path and so ejecting a rest of its own size:
 *
 *     b - a ... v - w - z   =>   b - a - v   w - z         a ... v - w - z   =>   a - v - w   z
 *                                                          a ... v, w - v - z   =>   a - v - w   z
 *
 * No 3-path is in two trees, so where the rests of two touch, both chains of moves can be made.
 */
export class EjectionChains {
  readonly #state: SearchState;
  /** The vertices of the trees. Lasts for one `grow`, as does all below. */
  readonly #queue: Int32Array;
  #queued = 0;
  /** For a vertex of a root or a rest: the root. For another queued vertex: itself. Else NONE. */
  readonly #root: Int32Array;
  /** From w and z of the picture to v, from v to a, and from a root to NONE. */
  readonly #back: Int32Array;
  /** For a root: whether its tree has yet to meet another. */
  readonly #growing: Uint8Array;
  /** The meetings of the last `grow`. */
  #met = 0;

  constructor(state: SearchState) {
    const n = state.graph.vertexCount;
    this.#state = state;
    this.#queue = new Int32Array(n);
    this.#root = new Int32Array(n).fill(NONE);
    this.#back = new Int32Array(n);
    this.#growing = new Uint8Array(n);
  }

  /** Joins `holes` until that saves paths, or until no more meet. Returns the paths saved. */
  *gather(holes: Holes): Run<number> {
    for (;;) {
      const saved = yield* this.#grow(holes);
      if (saved > 0 || this.#met === 0) return saved;
    }
  }

  /**
   * Grows trees from `holes` until half of them have met, or gives up. It goes on t times as long
   * once in t calls, so that every distance gets its share of the work. Returns the paths saved.
   */
  *#grow(holes: Holes): Run<number> {
    const { graph, partition, random, budget } = this.#state;
    const { offsets, neighbours } = graph;
    const [queue, root, growing] = [this.#queue, this.#root, this.#growing];
    const trees = this.#plantAll(holes.vertices);
    const steps = Math.sqrt(trees * graph.vertexCount) / random.fraction();
    const end = budget.spent + WORK_PER_STEP * steps;
    let saved = 0;
    this.#met = 0;
    for (let head = 0; head < this.#queued && 4 * this.#met < trees; head++) {
      const a = queue[head];
      if (!growing[root[a]]) continue;
      for (let arc = offsets[a]; arc < offsets[a + 1]; arc++) {
        const v = neighbours[arc];
        if (root[v] === NONE && partition.roles[v] < ENDPOINT) this.#plant(v);
        if (root[v] === NONE) this.#enter(a, v);
        else if (root[v] !== root[a] && growing[root[v]]) {
          saved += this.#join(a, v, holes);
          break;
        }
      }
      budget.spend(WORK_PER_ARC * (offsets[a + 1] - offsets[a]));
      if (budget.spent > end || budget.exhausted) break;
      if (budget.isPauseDue()) yield;
    }
    this.#clear();
    return saved;
  }

  #plantAll(vertices: Int32Array): number {
    const { roles } = this.#state.partition;
    let trees = 0;
    for (const v of vertices) {
      if (roles[v] >= ENDPOINT || this.#root[v] !== NONE) continue;
      this.#plant(v);
      trees++;
    }
    return trees;
  }

  #plant(v: number): void {
    const { partition } = this.#state;
    this.#push(v, v, NONE);
    if (partition.roles[v] === PAIRED) this.#push(partition.mate(v), v, NONE);
    this.#growing[v] = 1;
  }

  #enter(a: number, v: number): void {
    const { partition } = this.#state;
    const root = this.#root[a];
    const isPair = partition.roles[root] === PAIRED;
    const isEnd = partition.roles[v] === ENDPOINT;
    if (isPair && !isEnd) return;
    const w = partition.mate(v);
    this.#push(v, v, a);
    this.#push(w, isEnd && !isPair ? w : root, v);
    this.#push(partition.third(v), root, v);
  }

  #push(v: number, root: number, back: number): void {
    this.#queue[this.#queued++] = v;
    this.#root[v] = root;
    this.#back[v] = back;
    this.#state.budget.spend(WORK_PER_VERTEX);
  }

  #clear(): void {
    while (this.#queued > 0) {
      const v = this.#queue[--this.#queued];
      this.#root[v] = NONE;
      this.#growing[v] = 0;
    }
  }

  /** Moves two holes to a and its neighbour v, and joins them. Two 2-paths save no path yet. */
  #join(a: number, v: number, holes: Holes): number {
    const { partition } = this.#state;
    const b = this.#eject(a);
    const w = this.#eject(v);
    this.#met++;
    if (b !== NONE) partition.setTriple(b, a, v);
    else if (w !== NONE) partition.setTriple(a, v, w);
    else partition.setPair(a, v);
    holes.add(a);
    if (b === NONE || w === NONE) return 1;
    partition.setSingleton(w);
    holes.add(w);
    return 0;
  }

  /** Makes the moves that free x, from the last to the first. Returns its mate then, or NONE. */
  #eject(x: number): number {
    const { partition, journal } = this.#state;
    const back = this.#back;
    const isPair = partition.roles[this.#root[x]] === PAIRED;
    const mate = isPair ? this.#mateInRest(x) : NONE;
    this.#growing[this.#root[x]] = 0;
    journal.save(x);
    for (let z = x; back[z] !== NONE; z = back[back[z]]) {
      const v = back[z];
      journal.save(back[v]);
      if (isPair) partition.setTriple(this.#mateInRest(back[v]), back[v], v);
      else partition.setTriple(back[v], v, partition.besides(v, z));
    }
    return mate;
  }

  #mateInRest(x: number): number {
    const { partition } = this.#state;
    return this.#back[x] === NONE ? partition.mate(x) : partition.besides(x, this.#back[x]);
  }
}
