import { type Progress, type Solution, solveAsync, type VertexId } from "@tripath/core";
import type { FileGraph } from "@tripath/formats";
import { interruptible, listenForCtrlC, listenForCtrlCIfLarge } from "./io/signals.js";
import { setStatus, withStatus } from "./io/status.js";
import { note, warn } from "./io/terminal.js";
import type { SearchFlags } from "./options/searching.js";
import { recheck } from "./recheck.js";
import { counted, describeAnswer, describeCost, number } from "./words.js";

/** Roughly what checking and writing an answer take, for each vertex and each edge. */
const CHECK_AND_WRITE_SECONDS = 5e-7;

/** A search that has lasted this long is worth keeping from Ctrl-C, however small its graph. */
const MIN_LONG_MILLISECONDS = 100;

/** Solves until done, out of time or interrupted. The answer has passed the verifier. */
export function search(
  graph: FileGraph,
  flags: SearchFlags,
  initial?: VertexId[][],
): Promise<Solution> {
  const { algorithm, k, seed, threads, trace, quiet } = flags;
  listenForCtrlCIfLarge(graph.vertexCount, graph.edgeCount);
  return interruptible(async (signal) => {
    const exactSolver = algorithm === "exact" ? await loadExactSolver() : undefined;
    const problem = { k, directed: graph.directed, costs: graph.costs };
    const options = { ...problem, algorithm, seed, threads, trace, initial, exactSolver, signal };
    const timer = setTimeout(listenForCtrlC, MIN_LONG_MILLISECONDS);
    const solution = await withStatus("solving", () =>
      solveAsync(graph, { ...options, timeLimit: timeLeft(graph, flags), onProgress }),
    ).finally(() => clearTimeout(timer));
    if (signal.aborted && !quiet) note("interrupted: this is the best answer so far");
    await withStatus("checking", () => recheck(graph, solution));
    return solution;
  });
}

/** One line on how good an answer is, and on what that rests. */
export function summarise(solution: Solution): string {
  const { cost, costBound, external } = solution;
  if (cost === undefined) return describePaths(solution);
  const certified = external?.certifiedCostBound ?? costBound;
  const source =
    external && certified !== undefined && certified !== costBound
      ? `, according to ${external.solver} (the certificates prove ${number(certified)})`
      : "";
  return `${describePaths(solution)}; ${describeCost(cost, costBound)}${source}`;
}

function describePaths({ paths, lowerBound, optimal, external }: Solution): string {
  const answer = describeAnswer(paths.length, lowerBound);
  if (!external || external.certifiedBound === lowerBound) {
    return optimal ? answer : `${answer} (lower bound ${number(lowerBound)})`;
  }
  const proven = `the certificates prove ${number(external.certifiedBound)}`;
  return `${answer} (lower bound ${number(lowerBound)} according to ${external.solver}; ${proven})`;
}

function onProgress({ paths, lowerBound, cost, costBound }: Progress): void {
  if (cost !== undefined) {
    const bound = costBound === undefined ? "" : `, bound ${number(costBound)}`;
    setStatus(`lowering the cost: ${number(cost)}${bound}  (Ctrl-C stops)`);
    return;
  }
  const bound = `bound ${number(lowerBound)}, gap ${number(paths - lowerBound)}`;
  setStatus(`solving: ${counted(paths, "path")}, ${bound}  (Ctrl-C stops)`);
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
