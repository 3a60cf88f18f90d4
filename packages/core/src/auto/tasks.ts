import { Bound, type DualBound } from "../bound/bound.js";
import { Budget, type Limits } from "../run/budget.js";
import type { Run } from "../run/run.js";
import type { Goal } from "../search/search.js";
import { Strip } from "../search/strip.js";
import { Random } from "../util/random.js";
import type { Stage } from "./method.js";
import { type StageName, STAGES } from "./methods/index.js";
import { componentOf, type SharedComponents } from "./shared-components.js";

/** What every thread is told once. */
export interface TaskContext {
  readonly stage: StageName;
  readonly shared: SharedComponents;
  readonly k: number;
  readonly seed: number;
  readonly limits: Limits;
}

/** Search the component `index`, or one strip of it. */
interface SearchTask extends Goal {
  readonly kind: "search";
  readonly index: number;
  readonly work: number;
  readonly round: number;
  readonly strip: readonly [from: number, to: number] | undefined;
}

/** Raise its bound, until that meets `value`. */
interface BoundTask {
  readonly kind: "bound";
  readonly index: number;
  readonly work: number;
  readonly paths: number;
  readonly value: number;
}

/** Hand over the certificate of its bound. */
interface CertifyTask {
  readonly kind: "certify";
  readonly index: number;
}

export type Task = SearchTask | BoundTask | CertifyTask;

export type Result = { readonly index: number; readonly work: number } & (
  | { readonly kind: "search"; readonly saved: number }
  | ({ readonly kind: "bound"; readonly stalled: boolean } & DualBound<never>)
  | { readonly kind: "certify"; readonly certificate: unknown }
);

/** Does the tasks of one thread. A bound keeps its state here, and a search only in shared memory. */
export class TaskRunner {
  readonly #context: TaskContext;
  readonly #stage: Stage;
  readonly #bounds = new Map<number, Bound<unknown>>();

  constructor(context: TaskContext) {
    this.#context = context;
    this.#stage = STAGES[context.stage];
  }

  *perform(task: Task): Run<Result> {
    if (task.kind === "search") return yield* this.#search(task);
    if (task.kind === "bound") return yield* this.#raiseBound(task);
    return { ...task, work: 0, certificate: this.#bounds.get(task.index)?.best.certificate };
  }

  *#search(task: SearchTask): Run<Result> {
    const { kind, index, work, round } = task;
    const { shared, k, seed, limits } = this.#context;
    const budget = new Budget(work, limits);
    if (budget.exhausted) return { kind, index, work, saved: 0 };
    const component = componentOf(shared, index);
    const strip = task.strip && new Strip(component, ...task.strip);
    const search = this.#stage.search(strip ?? component, k);
    const saved = yield* search(task, new Random(seed, index, round, task.strip?.[0] ?? 0), budget);
    strip?.putBack();
    return { kind, index, work: Math.max(budget.spent, 1), saved };
  }

  *#raiseBound({ kind, index, work, paths, value }: BoundTask): Run<Result> {
    const { shared, k, limits } = this.#context;
    const { graph } = componentOf(shared, index);
    const dual =
      this.#bounds.get(index) ??
      new Bound(shared.floors[index], (best) => this.#stage.bound(graph, k, best, paths));
    this.#bounds.set(index, dual);
    const budget = new Budget(work, limits);
    yield* dual.improve(budget, value);
    const { bound, weights, usage, found } = dual.best;
    return { kind, index, work: budget.spent, stalled: dual.stalled, bound, weights, usage, found };
  }
}
