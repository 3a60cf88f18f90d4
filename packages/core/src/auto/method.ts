import type { DualBound, PlacedCertificate } from "../bound/bound.js";
import type { Adjacency } from "../graph/adjacency.js";
import type { Links } from "../partition/links.js";
import type { Rule } from "../reduce/reduce.js";
import type { Outcome, Problem } from "../run/problem.js";
import type { Steps } from "../run/steps.js";
import type { Component, Search } from "../search/search.js";
import type { KernelCertificate } from "../solution.js";

/** What the rounds run on a component. `Certificate` is one component's, as plain data. */
export interface Stage<Certificate = unknown> {
  search(component: Component, k: number): Search;
  /** Raises `best`, which starts at the floor, and ends when it has nothing more to give. */
  bound(graph: Adjacency, k: number, best: DualBound<Certificate>, paths: number): Steps;
  /** The default effort, if it is not the `usual` one for the size. */
  readonly effort?: (usual: number) => number;
}

/** What a kind of problem plugs into the pipeline, to find its fewest paths. */
export interface Method<Certificate = unknown> extends Stage<Certificate> {
  /** Never cut short, and so close to linear. */
  readonly start: (problem: Problem) => Start;
  /** The components' certificates as the document's. */
  merge(parts: PlacedCertificate<Certificate>[]): Omit<KernelCertificate<number>, "reductions">;
}

export interface Start {
  /** The first answer, which already has the method's guarantee. */
  readonly first: Outcome;
  readonly rules: readonly Rule[];
  /** Gives the searched partition of the whole graph that guarantee, without adding a path. */
  finish(links: Links): Outcome;
}
