import { type Algorithm, ALGORITHMS, type SolveOptions } from "@tripath/core";
import { LOW_THRESHOLDS } from "@tripath/core/thresholds";
import {
  pick,
  type PlainGraph,
  type Random,
  randomInt,
  randomPartition,
  seededRandom,
} from "@tripath/testkit";
import { drawGraph, drawSource, withDirections } from "./graphs.js";

/** One call of the solver. It is plain data, so that it can be printed and sent to a thread. */
export interface Case {
  /** The family or the file that the graph came from. */
  readonly source: string;
  readonly graph: PlainGraph;
  /** Passed to the solver as they are. */
  readonly options: Omit<SolveOptions, "initial" | "costs"> & { algorithm: Algorithm; k: number };
  /** The seed of a random initial partition, which so can follow a graph that shrinks. */
  readonly initialSeed?: number;
  /** The seed of random costs, for the same reason. */
  readonly costSeed?: number;
  /** Calls `solveAsync`, not `solve`, and aborts it after this many milliseconds. */
  readonly abortAfter?: number;
  /** The thresholds to lower, so that a small graph reaches the code for large ones. */
  readonly thresholds: Partial<typeof LOW_THRESHOLDS>;
}

/** The values of k that each algorithm takes. The more are listed, the more often it runs. */
const PATH_SIZES: Record<Algorithm, number[]> = {
  auto: [1, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4, 5, 8, Infinity, Infinity],
  approx: [3, 3, 3],
  "approx-13-9": [3],
  "approx-3-2": [3],
  "fewest-singletons": [3, 4, 5, 8, Infinity],
  exact: [1, 2, 3, 3, 3, 4, 5, Infinity],
};
const PROBLEMS = ALGORITHMS.flatMap((algorithm) =>
  PATH_SIZES[algorithm].map((k) => ({ algorithm, k })),
);

const TAKE_DIRECTIONS: Algorithm[] = ["auto", "fewest-singletons", "exact"];

/** Whole numbers, or cents, so that sums can be compared exactly. */
const COSTS: ((random: Random) => number)[] = [
  (random) => randomInt(random, 0, 2),
  (random) => randomInt(random, 1, 1000),
  (random) => randomInt(random, -1000, -1),
  (random) => randomInt(random, -5000, 5000) / 100,
  (random) => pick(random, [1, 1, -1]) * Math.floor(10 ** (12 * random())),
];

/** The size asked of a graph that HiGHS may be given, as it must end before the watchdog. */
const MAX_EXACT_VERTICES = { triples: 150, other: 30 };
/** With costs, few runs end early by meeting their bound. */
const MAX_COSTED_VERTICES = 10_000;
/** Low thresholds make for tiny tasks, which would take a larger graph too long. */
const MAX_LOWERED_VERTICES = 100;

/** The same seed and the same `files` of public graphs give the same case. */
export async function makeCase(seed: number, files: readonly string[]): Promise<Case> {
  const random = seededRandom(seed);
  const maybe = <T>(chance: number, value: T) => (random() < chance ? value : undefined);
  const { algorithm, k } = pick(random, PROBLEMS);
  const directed = maybe(TAKE_DIRECTIONS.includes(algorithm) ? 0.35 : 0, true);
  const costSeed = maybe(0.25, seed);
  const withCosts = costSeed !== undefined;
  const isPlain = !directed && !withCosts;
  const usesHighs = algorithm === "exact" && (k >= 3 || withCosts);
  const program = k === 3 && isPlain ? "triples" : "other";
  const size = Math.min(
    drawSize(random),
    usesHighs ? MAX_EXACT_VERTICES[program] : Infinity,
    withCosts ? MAX_COSTED_VERTICES : Infinity,
  );
  const source =
    maybe(usesHighs && program === "triples" ? 0.4 : 0, "exact cover") ?? drawSource(random, files);
  const takesInitial = algorithm !== "approx-3-2";
  const takesTrace = takesInitial && isPlain && (k === 3 || algorithm === "fewest-singletons");
  const abortAfter = maybe(0.2, pick(random, [0, 1, 10, 100, 500]));
  // A limit that is never reached leaves it to the abort to end the search.
  const timeLimits = abortAfter === undefined ? [0, 0.001, 0.02, 0.2] : [0.02, 1e6];
  const options = {
    algorithm,
    k,
    directed,
    seed: randomInt(random, 1, 1000),
    threads: pick(random, [1, 2, 3]),
    trace: maybe(takesTrace ? 0.3 : 0, true),
    timeLimit: maybe(0.4, pick(random, timeLimits)),
  };
  const initialSeed = maybe(takesInitial ? 0.3 : 0, seed);
  const drawn = await drawGraph(random, source, size);
  const graph = directed ? withDirections(random, drawn) : drawn;
  const chance = graph.vertices.length <= MAX_LOWERED_VERTICES ? pick(random, [0, 0.2, 1]) : 0;
  const lowered = Object.entries(LOW_THRESHOLDS).filter(() => random() < chance);
  return {
    source,
    graph,
    options,
    initialSeed,
    costSeed,
    abortAfter,
    thresholds: Object.fromEntries(lowered),
  };
}

/** Mostly small, where brute force helps and runs are many. A few are large enough for threads. */
function drawSize(random: Random): number {
  const draw = random();
  if (draw < 0.35) return randomInt(random, 0, 12);
  if (draw < 0.75) return randomInt(random, 13, 300);
  return draw < 0.97 ? randomInt(random, 300, 4000) : randomInt(random, 4000, 100_000);
}

export function initialOf({ graph, options, initialSeed }: Case): number[][] | undefined {
  if (initialSeed === undefined) return undefined;
  // A trace describes steps on paths of at most three vertices.
  const k = options.trace ? 3 : options.k;
  return randomPartition(seededRandom(initialSeed), graph, k, options.directed);
}

export function costsOf({ graph, costSeed }: Case): number[] | undefined {
  if (costSeed === undefined) return undefined;
  const random = seededRandom(costSeed);
  const draw = COSTS[costSeed % COSTS.length];
  return graph.edges.map(() => draw(random));
}
