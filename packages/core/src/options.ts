import { show, SolveError } from "./errors.js";
import type { ExactSolver } from "./run/exact-solver.js";
import type { VertexId } from "./graph/input.js";
import { type Algorithm, ALGORITHMS, type Progress } from "./solution.js";

export interface SolveOptions<Id extends VertexId = VertexId> {
  /** The most vertices on a path: 3 by default, Infinity for a path cover. */
  k?: number;
  /** Read each edge [u, v] as the arc u -> v. Every path then follows its arcs. */
  directed?: boolean;
  /**
   * A finite number for each edge of the input, in its order. Among partitions with the fewest
   * paths, the cheapest is sought. Of repeated edges, the cheapest counts.
   */
  costs?: ArrayLike<number>;
  /** `"auto"` by default. */
  algorithm?: Algorithm;
  /** An integer, 1 by default. The same graph, options and seed give the same result. */
  seed?: number;
  /**
   * Search for this many seconds, or until the answer is proven optimal. Without it, the search does
   * an amount of work that is linear in the size of the graph.
   */
  timeLimit?: number;
  /** A valid partition to start from, or an earlier result. The answer has no more paths. */
  initial?: readonly (readonly Id[])[] | { readonly paths: readonly (readonly Id[])[] };
  /** Record the steps. After a search, those are the steps of its closing Steps 1 and 2. */
  trace?: boolean;
  /** Called with the first answer, and whenever the answer or the bound improves. */
  onProgress?: (progress: Progress<Id>) => void;
  /** On Node, the most threads that a run may use, counting the caller's. One a core by default. */
  threads?: number;
  /** The solver behind the algorithm `exact`, from `@tripath/highs`. */
  exactSolver?: ExactSolver;
}

export interface AsyncSolveOptions<Id extends VertexId = VertexId> extends SolveOptions<Id> {
  /** Aborting resolves the promise with the best answer so far, valid and certified. */
  signal?: AbortSignal;
}

type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 1;
const hasMethod = (value: unknown, name: string): boolean =>
  typeof (value as Partial<Record<string, unknown>> | null)?.[name] === "function";
const isArrayLike = (value: unknown): boolean =>
  typeof value === "object" && value !== null && "length" in value;
const FLAG: Rule = ["true or false", (flag) => typeof flag === "boolean"];

const RULES: Record<keyof AsyncSolveOptions, Rule> = {
  k: ["a positive integer or Infinity", (k) => isCount(k) || k === Infinity],
  directed: FLAG,
  costs: ["an array of numbers", isArrayLike],
  algorithm: [`one of ${ALGORITHMS.join(", ")}`, (name) => ALGORITHMS.some((a) => a === name)],
  seed: ["an integer", Number.isSafeInteger],
  timeLimit: ["a number of seconds, 0 or more", (time) => typeof time === "number" && time >= 0],
  initial: ["an array of paths", (paths) => typeof paths === "object" && paths !== null],
  trace: FLAG,
  onProgress: ["a function", (callback) => typeof callback === "function"],
  exactSolver: ["a solver from @tripath/highs", (solver) => hasMethod(solver, "solve")],
  signal: ["an AbortSignal", (signal) => hasMethod(signal, "addEventListener")],
  threads: ["a positive integer", isCount],
};

/** Throws for an option that has a wrong value, or whose name is unknown and so perhaps mistyped. */
export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null) {
    throw new SolveError("INVALID_OPTION", `The options must be an object, not ${show(options)}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(RULES, name)) {
      const known = Object.keys(RULES).join(", ");
      throw new SolveError("INVALID_OPTION", `There is no option ${name}. There are: ${known}.`);
    }
    const [expected, holds] = RULES[name as keyof AsyncSolveOptions];
    if (!holds(value)) {
      throw new SolveError("INVALID_OPTION", `${name} must be ${expected}, not ${show(value)}.`);
    }
  }
}
