import type { Budget } from "../run/budget.js";
import type { Run } from "../run/run.js";
import type { Steps } from "../run/steps.js";

/** What a bound has to show. `bound` never falls, and changes together with its certificate. */
export interface DualBound<Certificate> {
  bound: number;
  /** Absent while `bound` is the floor. Later work does not change the object. */
  certificate?: Certificate;
  /**
   * To steer a search by, and no proof of anything. A vertex's weight is high where it is hard to
   * cover, and low where paths compete for it. An arc's usage is its share in the relaxation.
   */
  weights?: Float32Array;
  usage?: Float32Array;
  /** The `slots` of the best partition that the work has come upon. */
  found?: Int32Array | undefined;
}

/**
 * Raises a certified lower bound, a budget at a time. The steps that it takes do not depend on the
 * budgets, which only say where it pauses. It gives its memory back when it stalls.
 */
export class Bound<Certificate> {
  readonly best: DualBound<Certificate>;
  #steps: Steps | undefined;

  constructor(floor: number, raise: (best: DualBound<Certificate>) => Steps) {
    this.best = { bound: floor };
    this.#steps = raise(this.best);
  }

  /** Whether more work is useless. */
  get stalled(): boolean {
    return this.#steps === undefined;
  }

  /** Works until the budget is spent, the bound meets `upperBound`, or it stalls. */
  *improve(budget: Budget, upperBound: number): Run<void> {
    while (this.#steps && this.best.bound < upperBound && !budget.exhausted) {
      const step = this.#steps.next();
      if (step.done) this.#steps = undefined;
      else budget.spend(Math.ceil(step.value));
      if (budget.isPauseDue()) yield;
    }
  }
}

/** A component's certificate, with the vertex of the whole graph for each of its own. */
export interface PlacedCertificate<Certificate> {
  readonly certificate: Certificate;
  readonly vertices: ArrayLike<number>;
}
