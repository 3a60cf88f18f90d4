import { Refutation } from "../faults.js";
import { Components } from "../graph.js";
import type { Names } from "../input/names.js";
import type { NamedGraph } from "../input/read-graph.js";
import type { KernelCertificate, Reduction, VertexId } from "../input/types.js";
import { sumOfBounds } from "./floor.js";
import { ShrinkingGraph } from "./shrinking-graph.js";
import { MAX_IN_PART, SmallSolver } from "./small-solver.js";
import { boundByWeights } from "./weights.js";

/** The reductions' offsets, plus a bound on each component that they leave. Refutes a broken rule. */
export function kernelBound(named: NamedGraph, certificate: KernelCertificate, k: number): number {
  const { reductions, weights } = certificate;
  if (k !== 3 && (weights || reductions.some(({ rule }) => rule !== "crown"))) {
    throw new Refutation(`only crowns hold for k = ${k}: the other rules and weights need k = 3`);
  }
  const reducer = new Reducer(named);
  let offset = 0;
  reductions.forEach((reduction, i) => {
    offset += within(`reduction ${i + 1}`, () => reducer.apply(reduction));
  });
  const kernel = reducer.left.freeze();
  const components = new Components(kernel, reducer.left.deleted);
  const byWeights = weights
    ? within("weights", () =>
        boundByWeights({ graph: kernel, names: named.names }, components, weights),
      )
    : () => 0;
  return Math.max(0, offset + sumOfBounds(kernel, components, k, byWeights));
}

/** Runs a check, and says where it was if it ends in a refutation. */
function within<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refutation) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** Applies reductions. Each returns an offset such that opt(before) >= opt(after) + offset. */
class Reducer {
  readonly left: ShrinkingGraph;
  readonly #names: Names;
  readonly #solver = new SmallSolver();

  constructor({ graph, names }: NamedGraph) {
    this.left = new ShrinkingGraph(graph);
    this.#names = names;
  }

  apply(reduction: Reduction): number {
    const { vertices } = reduction;
    if (reduction.rule === "crown") {
      for (const id of vertices) this.left.delete(this.#present(id));
      return -vertices.length;
    }
    if (vertices.length > MAX_IN_PART) {
      throw new Refutation(`a part has at most ${MAX_IN_PART} vertices, not ${vertices.length}`);
    }
    const part = vertices.map((id) => this.#present(id));
    if (reduction.rule === "hanging") return this.#hanging(part, this.#present(reduction.at));
    this.#takeOut(part, -1);
    return this.#solver.optimum((1 << part.length) - 1);
  }

  #hanging(part: number[], at: number): number {
    if (part.length === 0) throw new Refutation("a hanging part needs a vertex");
    if (part.includes(at)) this.#refute(at, "is in the part that hangs from it");
    const nextToAt = this.#takeOut(part, at);
    const solver = this.#solver;
    const all = (1 << part.length) - 1;
    const optimum = solver.optimum(all);

    // The most paths that the part saves when `at` takes one vertex a, and when it takes a and b.
    let byOne = 0;
    let byTwo = 0;
    for (let as = nextToAt; as !== 0; as &= as - 1) {
      const a = as & -as;
      byOne = Math.max(byOne, optimum - solver.optimum(all ^ a));
      for (let bs = solver.around(a) | (as ^ a); bs !== 0; bs &= bs - 1) {
        byTwo = Math.max(byTwo, optimum - solver.optimum(all ^ a ^ (bs & -bs)));
      }
    }

    if (byTwo === 2) {
      this.left.delete(at);
    } else if (byOne === 1) {
      this.left.attach(part[0], at);
    } else if (byTwo === 1) {
      this.left.attach(part[0], at);
      this.left.attach(part[1], part[0]);
    } else {
      return optimum;
    }
    return optimum - 1;
  }

  /**
   * Moves a part, whose only outside neighbour may be `at`, from the graph into the solver. Returns
   * its vertices that are next to `at`. Never reads the neighbours of `at`, which may be a hub.
   */
  #takeOut(part: number[], at: number): number {
    let nextToAt = 0;
    const neighbours = part.map((v, i) => {
      if (part.indexOf(v) !== i) this.#refute(v, "is named twice");
      let inside = 0;
      this.left.forEachNeighbour(v, (u) => {
        if (u === at) nextToAt |= 1 << i;
        else if (part.includes(u)) inside |= 1 << part.indexOf(u);
        else this.#refute(v, "has the neighbour {1} outside the part", u);
      });
      return inside;
    });
    this.#solver.load(neighbours);
    for (const v of part) this.left.delete(v);
    return nextToAt;
  }

  #present(id: VertexId): number {
    const v = this.#names.known(id);
    if (this.left.deleted[v]) this.#refute(v, "is already deleted");
    return v;
  }

  #refute(v: number, fault: string, ...others: number[]): never {
    throw new Refutation(`{0} ${fault}`, this.#names.ids([v, ...others]));
  }
}
