import { type Solution, solveAsync, type VertexId } from "@tripath/core";
import type { FileGraph } from "@tripath/formats";
import { ProgressLine } from "./io/progress.js";
import { interruptible } from "./io/signals.js";
import { canShowStatus, note, warn } from "./io/terminal.js";
import type { SearchFlags } from "./options/searching.js";
import { recheck } from "./recheck.js";
import { describeAnswer, number } from "./words.js";

/** Roughly what checking and writing an answer take, for each vertex and each edge. */
const CHECK_AND_WRITE_SECONDS = 5e-7;

/** Solves until done, out of time or interrupted. The answer has passed the verifier. */
export function search(
  graph: FileGraph,
  flags: SearchFlags,
  initial?: VertexId[][],
): Promise<Solution> {
  const { algorithm, k, seed, threads, trace, quiet } = flags;
  return interruptible(async (signal) => {
    const exactSolver = algorithm === "exact" ? await loadExactSolver() : undefined;
    const progress = !quiet && canShowStatus() ? new ProgressLine() : undefined;
    const solution = await solveAsync(graph, {
      ...{ algorithm, k, seed, threads, trace, initial, exactSolver, signal },
      timeLimit: timeLeft(graph, flags),
      onProgress: progress && ((state) => progress.update(state)),
    }).finally(() => progress?.end());
    if (signal.aborted && !quiet) note("interrupted: this is the best answer so far");
    recheck(graph, solution);
    return solution;
  });
}

/** One line on how good an answer is, and on what that rests. */
export function summarise({ paths, lowerBound, optimal, external }: Solution): string {
  const answer = describeAnswer(paths.length, lowerBound);
  if (!external) return optimal ? answer : `${answer} (lower bound ${number(lowerBound)})`;
  const proven = `the certificates prove ${number(external.certifiedBound)}`;
  return `${answer} (lower bound ${number(lowerBound)} according to ${external.solver}; ${proven})`;
}

async function loadExactSolver() {
  const { loadHighs } = await import("@tripath/highs");
  return loadHighs({ onWarning: warn });
}

/** The limit is on the whole command, so the search gets what the other phases leave of it. */
function timeLeft(graph: FileGraph, { timeLimit }: SearchFlags): number | undefined {
  if (timeLimit === undefined) return undefined;
  const reserve = CHECK_AND_WRITE_SECONDS * (graph.vertexCount + graph.edgeCount);
  return Math.max(0, timeLimit - process.uptime() - reserve);
}
