import { runAlgorithm } from "./algorithms.js";
import { namerOf, toDocument } from "./document.js";
import type { GraphInput } from "./graph/graph.js";
import type { VertexId } from "./graph/input.js";
import { toNamedGraph } from "./graph/named-graph.js";
import { type AsyncSolveOptions, checkOptions, type SolveOptions } from "./options.js";
import { readInitial } from "./partition/initial.js";
import { orient } from "./partition/orient.js";
import { defaultEffort, now } from "./run/budget.js";
import type { Problem } from "./run/problem.js";
import { abandon, complete, type Run } from "./run/run.js";
import type { Solution } from "./solution.js";
import { sharedMemory } from "./util/shared-memory.js";
import { thresholds } from "./util/thresholds.js";

/**
 * Splits the graph's vertices into as few paths of at most k vertices as it can, and proves a lower
 * bound. With the default effort, time and memory are linear in the size of the graph.
 *
 * @example
 * const { paths, optimal } = solve({ edges: [["a", "b"], ["b", "c"]], vertices: ["z"] });
 * // paths: [["a", "b", "c"], ["z"]], optimal: true
 *
 * @throws SolveError for a malformed graph, option or initial partition.
 */
export function solve<Id extends VertexId = number>(
  graph: GraphInput<Id>,
  options: SolveOptions<NoInfer<Id>> = {},
): Solution<Id> {
  return complete(start(graph, options));
}

/** `solve` that lets the event loop turn, and can be aborted. */
export async function solveAsync<Id extends VertexId = number>(
  graph: GraphInput<Id>,
  options: AsyncSolveOptions<NoInfer<Id>> = {},
): Promise<Solution<Id>> {
  const run = start(graph, options);
  try {
    for (let rested = now(); ;) {
      const step = run.next();
      if (step.done) return step.value;
      if (!step.value && now() - rested < thresholds.timeSlice) continue;
      await (step.value?.wait(options.signal) ?? new Promise((resolve) => setTimeout(resolve)));
      rested = now();
    }
  } finally {
    abandon(run);
  }
}

function* start<Id extends VertexId>(
  input: GraphInput<Id>,
  options: AsyncSolveOptions<Id>,
): Run<Solution<Id>> {
  checkOptions(options);
  const { signal } = options;
  const aborted = new Int32Array(sharedMemory(4));
  const abort = (): void => void Atomics.store(aborted, 0, 1);
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  try {
    return yield* runToDocument(input, options, aborted);
  } finally {
    signal?.removeEventListener("abort", abort);
  }
}

function* runToDocument<Id extends VertexId>(
  input: GraphInput<Id>,
  options: SolveOptions<Id>,
  aborted: Int32Array,
): Run<Solution<Id>> {
  const started = now();
  const { k = 3, algorithm = "auto", seed = 1, timeLimit, initial, onProgress } = options;
  const graph = toNamedGraph(input, options.directed ?? false, options.costs);

  let best = { paths: Infinity, lowerBound: 0 };
  const report: Problem["report"] = (paths, bound, partition, costs) => {
    const isOld = paths > best.paths || (paths === best.paths && bound <= best.lowerBound);
    if (isOld && !costs) return;
    best = { paths, lowerBound: Math.max(bound, best.lowerBound) };
    onProgress?.({
      ...best,
      ...costs,
      seconds: (now() - started) / 1000,
      partition: () => orient(graph, partition()).toArrays(namerOf(graph)),
    });
  };

  const outcome = yield* runAlgorithm(algorithm, {
    graph,
    k,
    seed,
    initial: initial && readInitial(graph, "paths" in initial ? initial.paths : initial, k),
    trace: options.trace ?? false,
    limits: { deadline: started + 1000 * (timeLimit ?? Infinity), aborted },
    effort: timeLimit === undefined ? defaultEffort(graph.vertexCount) : Infinity,
    threads: options.threads,
    exactSolver: options.exactSolver,
    report,
  });
  report(outcome.paths.count, outcome.lowerBound, () => outcome.paths);
  return toDocument(graph, k, algorithm, outcome);
}
