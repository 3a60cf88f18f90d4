import { BoundSearch } from "../bound/bound.js";
import type { ComponentCertificate } from "../bound/triples/certificate.js";
import { Budget, type Limits } from "../run/budget.js";
import { type Goal, search } from "../search/triples/search.js";
import { Strip } from "../search/triples/strip.js";
import { Random } from "../util/random.js";
import { type SharedComponents, pieceOf } from "./shared-components.js";

/** What every thread is told once. */
export interface TaskContext {
  readonly arena: SharedComponents;
  readonly seed: number;
  readonly limits: Limits;
}

/** Search the vertices from `from` up to `to` of a component. */
export interface SearchTask extends Goal {
  readonly kind: "search";
  readonly component: number;
  readonly work: number;
  readonly round: number;
  readonly from: number;
  readonly to: number;
}

/** Raise a component's bound, until it meets `paths`. */
export interface BoundTask {
  readonly kind: "bound";
  readonly component: number;
  readonly work: number;
  readonly paths: number;
}

/** Hand over the certificate of a component's bound. */
export interface CertifyTask {
  readonly kind: "certify";
  readonly component: number;
}

export type Task = SearchTask | BoundTask | CertifyTask;

export type Result = { readonly component: number; readonly work: number } & (
  | { readonly kind: "search"; readonly saved: number }
  | ({ readonly kind: "bound" } & Pick<BoundSearch, "bound" | "stalled" | "weights">)
  | { readonly kind: "certify"; readonly certificate: ComponentCertificate }
);

/**
 * Where one thread does its tasks. A search leaves all its state in the arena, so any desk may do
 * it. A bound keeps its state here, so all the other tasks of a component must come to one desk.
 */
export class TaskRunner {
  readonly #brief: TaskContext;
  readonly #bounds = new Map<number, BoundSearch>();

  constructor(brief: TaskContext) {
    this.#brief = brief;
  }

  perform(task: Task): Result {
    if (task.kind === "search") return this.#search(task);
    if (task.kind === "bound") return this.#raiseBound(task);
    return { ...task, work: 0, certificate: this.#boundOf(task.component).certificate() };
  }

  #search(task: SearchTask): Result {
    const { kind, component, work, round, from, to } = task;
    const { arena, seed, limits } = this.#brief;
    const budget = new Budget(work, limits);
    if (budget.exhausted) return { kind, component, work, saved: 0 };
    const piece = pieceOf(arena, component);
    const strip = to - from < piece.graph.vertexCount ? new Strip(piece, from, to) : undefined;
    const random = new Random(seed, component, round, from);
    const saved = search(strip ?? piece, task, random, budget);
    strip?.putBack();
    return { kind, component, work: budget.spent, saved };
  }

  #raiseBound({ kind, component, work, paths }: BoundTask): Result {
    const ascent = this.#boundOf(component);
    const budget = new Budget(work, this.#brief.limits);
    ascent.improve(budget, paths);
    const { bound, stalled, weights } = ascent;
    return { kind, component, work: budget.spent, bound, stalled, weights };
  }

  #boundOf(component: number): BoundSearch {
    const ascent =
      this.#bounds.get(component) ?? new BoundSearch(pieceOf(this.#brief.arena, component).graph);
    this.#bounds.set(component, ascent);
    return ascent;
  }
}
