import { Refutation, Unproven, within } from "../faults.js";
import { Components } from "../graph.js";
import type { NamedGraph, Names } from "../names.js";
import type { KernelCertificate, Reduction, VertexId } from "../document.js";
import { boundByDual } from "./dual.js";
import { divideRoundingUp } from "./exact.js";
import { sumOfBounds } from "./floor.js";
import { type PartSolver, SolverForAnyK } from "./part-solver.js";
import { SolverForThree } from "./part-solver-3.js";
import { ShrinkingGraph } from "./shrinking-graph.js";
import { boundByWeights } from "./weights.js";

/** The reductions' offsets, plus a bound on each component that they leave. Refutes a broken rule. */
export function kernelBound(named: NamedGraph, certificate: KernelCertificate, k: number): number {
  const { reductions, weights, dual } = certificate;
  if (weights && k !== 3) throw new Refutation(`weights hold for k = 3, not for k = ${k}`);
  if (named.graph.directed && reductions.some(({ rule }) => rule !== "crown")) {
    throw new Unproven("reductions other than crowns are for undirected graphs only");
  }
  const reducer = new Reducer(named, k);
  let offset = 0;
  reductions.forEach((reduction, i) => {
    offset += within(`reduction ${i + 1}`, () => reducer.apply(reduction));
  });
  const graph = reducer.left.freeze();
  const components = new Components(graph, reducer.left.deleted);
  const kernel = { graph, names: named.names, pieceOf: components.of };
  const byWeights = weights && within("weights", () => boundByWeights(kernel, components, weights));
  const byDual = dual && within("dual", () => boundByDual(kernel, dual, k, dual.denominator));
  const bound = (c: number) =>
    Math.max(
      byWeights ? byWeights(c) : 0,
      byDual ? Number(divideRoundingUp(byDual(components.vertices(c)), dual.denominator)) : 0,
    );
  return Math.max(0, offset + sumOfBounds(graph, components, k, bound));
}

/** Applies reductions. Each returns an offset such that opt(before) >= opt(after) + offset. */
class Reducer {
  readonly left: ShrinkingGraph;
  readonly #names: Names;
  readonly #solver: PartSolver;

  constructor({ graph, names }: NamedGraph, k: number) {
    this.#solver = k === 3 ? new SolverForThree() : new SolverForAnyK(k);
    this.left = new ShrinkingGraph(graph);
    this.#names = names;
  }

  apply(reduction: Reduction): number {
    const { vertices } = reduction;
    if (reduction.rule === "crown") {
      for (const id of vertices) this.left.delete(this.#present(id));
      return -vertices.length;
    }
    const { maxSize } = this.#solver;
    if (vertices.length > maxSize) {
      throw new Refutation(`a part has at most ${maxSize} vertices, not ${vertices.length}`);
    }
    const part = vertices.map((id) => this.#present(id));
    if (reduction.rule === "hanging") return this.#hanging(part, this.#present(reduction.at));
    return this.#solver.solve(this.#takeOut(part, -1).neighbours);
  }

  #hanging(part: number[], at: number): number {
    if (part.length === 0) throw new Refutation("a hanging part needs a vertex");
    if (part.includes(at)) this.#refute(at, "is in the part that hangs from it");
    const { neighbours, nextToAt } = this.#takeOut(part, at);
    const { optimum, change, tail } = this.#solver.solveHanging(neighbours, nextToAt);
    if (change > 0) return optimum;
    if (change < 0) this.left.delete(at);
    else for (let i = 0; i < tail; i++) this.left.attach(part[i], i === 0 ? at : part[i - 1]);
    return optimum - 1;
  }

  /**
   * Deletes a part, whose only outside neighbour may be `at`. Returns, as bit masks of the part,
   * the neighbours of its vertices and of `at`. Never reads the list of `at`, which may be a hub.
   */
  #takeOut(part: number[], at: number) {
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
    for (const v of part) this.left.delete(v);
    return { neighbours, nextToAt };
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
