import { NONE } from "../../graph/adjacency.js";
import { ClauseLearning } from "./clause-learning.js";

/** A graph as a satisfiability problem: a variable for each edge, and two true ones at each vertex. */
export class TwoFactor {
  readonly solver: ClauseLearning;
  /** A vertex of each cycle that the true edges close, as of the last `update`. */
  readonly cycles: number[] = [];
  readonly #endpoints: Int32Array;
  /** For a vertex: the positions in `endpoints` of the far ends of its edges. */
  readonly #incident: number[][];
  /** For an end of a path of true edges: its other end. */
  readonly #mates: Int32Array;
  /** For each true edge: where it is on the trail, its literal, and the far ends that it joined. */
  readonly #joins: number[] = [];

  /** The literal that an edge is used is its position in `endpoints`. */
  constructor(vertexCount: number, endpoints: Int32Array, firstValue: boolean) {
    this.solver = new ClauseLearning(endpoints.length / 2, firstValue);
    this.#endpoints = endpoints;
    this.#mates = new Int32Array(vertexCount).map((_, v) => v);
    this.#incident = Array.from(this.#mates, () => []);
    endpoints.forEach((v, at) => this.#incident[v].push(at ^ 1));
    for (const incident of this.#incident) {
      const [used, unused] = [incident.map((at) => at & ~1), incident.map((at) => at | 1)];
      this.solver.atLeast(2, used);
      this.solver.atLeast(incident.length - 2, unused);
    }
  }

  /** Follows the solver's trail. Call after it has propagated without a conflict. */
  update(): void {
    const { solver, cycles } = this;
    const endpoints = this.#endpoints;
    const mates = this.#mates;
    const joins = this.#joins;
    let top = joins.length;
    for (; top > 0 && joins[top - 4] >= solver.unchanged; top -= 4) {
      const literal = joins[top - 3];
      if (joins[top - 2] === endpoints[literal + 1]) cycles.pop();
      mates[joins[top - 2]] = endpoints[literal];
      mates[joins[top - 1]] = endpoints[literal + 1];
    }
    joins.length = top;
    for (; solver.unchanged < solver.trail.length; solver.unchanged++) {
      const literal = solver.trail[solver.unchanged];
      if (literal & 1) continue;
      const a = mates[endpoints[literal]];
      const b = mates[endpoints[literal + 1]];
      joins.push(solver.unchanged, literal, a, b);
      if (a === endpoints[literal + 1]) cycles.push(a);
      mates[a] = b;
      mates[b] = a;
    }
  }

  /** The clause that some edge leaves the cycle of `start`. */
  edgesLeaving(start: number): number[] {
    const { solver } = this;
    const endpoints = this.#endpoints;
    const cycle = new Set<number>();
    const unused: number[] = [];
    for (let v = start, next = NONE; v !== NONE; v = next, next = NONE) {
      cycle.add(v);
      for (const at of this.#incident[v]) {
        if (solver.values[at & ~1] < 0) unused.push(at);
        else if (!cycle.has(endpoints[at])) next = endpoints[at];
      }
    }
    solver.work += 30 * cycle.size + 5 * unused.length;
    return unused.filter((at) => !cycle.has(endpoints[at])).map((at) => at & ~1);
  }
}
