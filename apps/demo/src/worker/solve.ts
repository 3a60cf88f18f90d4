import { type Progress, type Solution, solveAsync, type SolveOptions } from "@tripath/core";
import { type PartitionDocument, type PartitionOutput, writePartition } from "@tripath/formats";
import { type Graph, indexer, isDrawable } from "../network.js";
import { type Delegate, delegated } from "./exact.js";

export type Settings = Pick<SolveOptions, "k" | "algorithm" | "seed" | "timeLimit">;

/** How far a run has come. */
export interface Standing {
  readonly count: number;
  readonly lowerBound: number;
  /** Left out if the graph is too large to draw, and from most of the updates of a fast run. */
  readonly paths?: number[][] | undefined;
}

export interface Answer
  extends Standing, Pick<Solution, "guarantee" | "external" | "cost" | "costBound"> {
  readonly seconds: number;
  /** The partition document as JSON. A blob passes between threads without being copied. */
  readonly document: Blob;
}

const MILLISECONDS_BETWEEN_PICTURES = 500;

/** Stops the run that this worker is busy with. */
let running: AbortController | undefined;

export function stop(): void {
  running?.abort();
}

export async function solve(
  graph: Graph,
  settings: Settings,
  onStanding: (standing: Standing) => void,
  delegate: Delegate,
): Promise<Answer> {
  running = new AbortController();
  const started = performance.now();
  const toIndices = isDrawable(graph) ? indexer(graph) : undefined;
  let nextPicture = 0;
  const onProgress = ({ paths: count, lowerBound, partition }: Progress): void => {
    const isDue = toIndices && performance.now() >= nextPicture;
    onStanding({ count, lowerBound, ...(isDue && { paths: partition().map(toIndices) }) });
    if (isDue) nextPicture = performance.now() + MILLISECONDS_BETWEEN_PICTURES;
  };

  const exactSolver = settings.algorithm === "exact" ? delegated(delegate) : undefined;
  const { directed, costs } = graph;
  const options = { ...settings, directed, costs, onProgress, exactSolver, signal: running.signal };
  const solution = await solveAsync(graph, options);
  const { paths, lowerBound, guarantee, external, cost, costBound } = solution;
  return {
    count: paths.length,
    lowerBound,
    paths: toIndices && paths.map(toIndices),
    guarantee,
    external,
    cost,
    costBound,
    seconds: (performance.now() - started) / 1000,
    document: new Blob([JSON.stringify(solution)]),
  };
}

export async function write(graph: Graph, document: Blob, format: PartitionOutput): Promise<Blob> {
  const partition = JSON.parse(await document.text()) as PartitionDocument;
  return new Blob([...writePartition(graph, partition, format)]);
}
