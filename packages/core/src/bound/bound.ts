import { componentFloors, floorOf } from "../partition/forest.js";
import { type Adjacency, degree } from "../graph/adjacency.js";
import { findComponents } from "../graph/components.js";
import type { Budget } from "../run/budget.js";
import { CuttingPlanes, type DualBound } from "./triples/cutting-planes.js";
import { certificateOf, type ComponentCertificate } from "./triples/certificate.js";
import type { Steps } from "../run/steps.js";

/** The work of allocating a search, whatever its size. */
const SET_UP = 10_000;

/**
 * Raises the certified lower bound of a connected graph, for k = 3. The steps that it takes depend
 * on the graph alone: the budgets only say where it pauses. It takes its memory at the first step,
 * and gives it back when it stalls.
 */
export class BoundSearch {
  readonly #best: DualBound;
  #steps: Steps | undefined;

  constructor(component: Adjacency) {
    const isTree = component.neighbours.length < 2 * component.vertexCount;
    this.#best = {
      bound: isTree
        ? componentFloors(component, findComponents(component), 3)[0]
        : floor(component),
      certificate: certificateOf(new Int32Array(0), []),
      weights: new Float32Array(component.vertexCount).fill(1 / 3),
    };
    // The floor of a tree is its optimum.
    if (!isTree) this.#steps = ascend(component, this.#best);
  }

  /** The larger of the floor and what `certificate()` proves. Never falls. */
  get bound(): number {
    return this.#best.bound;
  }

  /** Whether more work is useless. */
  get stalled(): boolean {
    return this.#steps === undefined;
  }

  /**
   * The latest weight of each vertex, to steer a search by: above 1/3 where a vertex is hard to
   * cover, below where paths compete for it. It changes in place, and proves nothing.
   */
  get weights(): Float32Array {
    return this.#best.weights;
  }

  /** The proof of `bound`. Later work does not change the object. */
  certificate(): ComponentCertificate {
    return this.#best.certificate;
  }

  /** Works until the budget is spent, the bound meets `upperBound`, or the search stalls. */
  improve(budget: Budget, upperBound: number): void {
    while (this.#steps && this.bound < upperBound && !budget.exhausted) {
      const step = this.#steps.next();
      if (step.done) this.#steps = undefined;
      else budget.spend(Math.ceil(step.value));
    }
  }
}

function* ascend(component: Adjacency, best: DualBound): Steps {
  const ascent = new CuttingPlanes(component, best);
  yield SET_UP + 10 * component.vertexCount;
  yield* ascent.run();
}

function floor(component: Adjacency): number {
  let leaves = 0;
  for (let v = 0; v < component.vertexCount; v++) if (degree(component, v) === 1) leaves++;
  return floorOf(component.vertexCount, leaves, 3);
}
