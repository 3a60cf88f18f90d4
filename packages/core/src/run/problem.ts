import type { ExactSolver } from "./exact-solver.js";
import type { Adjacency } from "../graph/adjacency.js";
import type { PathList } from "../partition/path-list.js";
import type { CostCertificate, Progress, Solution } from "../solution.js";
import type { Limits } from "./budget.js";

/** A checked call of `solve`, on vertex indices. */
export interface Problem {
  readonly graph: Adjacency;
  /** Infinity for a path cover. */
  readonly k: number;
  readonly seed: number;
  readonly initial: PathList | undefined;
  readonly trace: boolean;
  /** Whether the stage for costs will change the paths, so that no bound may rest on them. */
  readonly costsFollow?: boolean;
  readonly limits: Limits;
  /** The work that a search may do. Infinity when a time limit stands in its place. */
  readonly effort: number;
  /** The most threads to use, if the caller set a limit. */
  readonly threads: number | undefined;
  readonly exactSolver: ExactSolver | undefined;
  readonly report: (
    paths: number,
    lowerBound: number,
    partition: () => PathList,
    costs?: Pick<Progress, "cost" | "costBound">,
  ) => void;
}

/** An algorithm's answer, on vertex indices. */
export interface Outcome extends Pick<
  Solution<number>,
  "guarantee" | "lowerBound" | "costBound" | "external" | "certificates" | "trace"
> {
  paths: PathList;
  /** If `lowerBound` may rest on these paths being locally optimal: what holds for any paths. */
  boundOfCertificates?: number | undefined;
}

/** A bound on the cost, in whole units, of every partition of at most so many paths. */
export interface CostBound {
  readonly bound: number;
  readonly certificate: Omit<CostCertificate<number>, "decimals">;
}
