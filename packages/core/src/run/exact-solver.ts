/**
 * A graph on the vertices 0 to `vertexCount - 1` whose optimum is still open. It is connected,
 * unless it has costs. A solver gets `k`, `directed` and `costs` only if it `takes` them.
 */
export interface ExactProblem {
  readonly vertexCount: number;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. */
  readonly endpoints: Int32Array;
  /** The most vertices on a path: 3 if absent, Infinity for a path cover. */
  readonly k?: number;
  /** Whether each edge is an arc from its first end to its second. Paths then follow their arcs. */
  readonly directed?: boolean;
  /**
   * A whole number for each edge. The aim is then the least total cost of a partition into at most
   * `paths.length` paths, and each `lowerBound` is a bound on that cost.
   */
  readonly costs?: Float64Array;
  /** The best partition known, for a warm start. */
  readonly paths: number[][];
  /** The best bound known: a partition that meets it ends the search. */
  readonly lowerBound: number;
  /** In seconds. Infinity if there is none. */
  readonly timeLimit: number;
}

/** The best partition and bound reached, which may be those given. */
export interface ExactAnswer {
  readonly paths: number[][];
  readonly lowerBound: number;
}

/** What the algorithm `exact` calls on each open component. `@tripath/highs` provides one. */
export interface ExactSolver {
  /** Named in the result, when its bound rests on this solver. */
  readonly name: string;
  /** The optional fields of a problem that it honours. A run that needs another is refused. */
  readonly takes?: readonly ("k" | "directed" | "costs")[];
  solve(problem: ExactProblem): ExactAnswer;
  /** For `solveAsync`. Resolves promptly, with the best so far, once `signal` aborts. */
  solveAsync?(problem: ExactProblem, signal?: AbortSignal): Promise<ExactAnswer>;
}
