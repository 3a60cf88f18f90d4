/** A connected graph on the vertices 0 to `vertexCount - 1` whose optimum for k = 3 is still open. */
export interface ExactProblem {
  readonly vertexCount: number;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. */
  readonly endpoints: Int32Array;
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
  solve(problem: ExactProblem): ExactAnswer;
  /** For `solveAsync`. Resolves promptly, with the best so far, once `signal` aborts. */
  solveAsync?(problem: ExactProblem, signal?: AbortSignal): Promise<ExactAnswer>;
}
