// Jobs that run the search.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as core from "@tripath/core";
import { readGraph } from "@tripath/formats";
import { load, type Problem } from "../graphs/source.js";
import { check } from "./check.js";
import { peakBytes, timeOnce } from "./timing.js";

export type Moment = Pick<core.Progress, "paths" | "lowerBound" | "seconds">;

export interface Search extends Problem, Pick<core.SolveOptions, "timeLimit" | "threads"> {
  /** The size of a known partition, which no bound may exceed. */
  readonly best?: number | undefined;
  /** A built checkout whose core is to solve. This one's verifier checks all the same. */
  readonly checkout?: string;
}

export type Result = Awaited<ReturnType<typeof search>>;

/** One run in a new process, as a user would make it. */
export async function search(job: Search) {
  const { k, timeLimit, threads, checkout, best = Infinity } = job;
  const { solveAsync } = checkout === undefined ? core : await importCore(checkout);
  const graph = await load(job);
  const asked = { directed: job.directed || undefined, costs: job.costs ? graph.costs : undefined };
  const history: Moment[] = [];
  const onProgress = ({ paths, lowerBound, seconds }: Moment): void => {
    history.push({ paths, lowerBound, seconds });
  };
  const before = process.cpuUsage();
  const { value: answer, seconds } = await timeOnce(() =>
    solveAsync(graph, { ...asked, k, timeLimit, threads, onProgress }),
  );
  const { user, system } = process.cpuUsage(before);
  const bytes = peakBytes();
  const verified = await timeOnce(() => check(graph, answer, asked));
  const { paths, lowerBound: bound, cost, costBound } = verified.value;
  if (bound > best) throw new Error(`the bound ${bound} exceeds a known partition of ${best}`);
  const times = { seconds, cpuSeconds: (user + system) / 1e6, verifySeconds: verified.seconds };
  return { paths, bound, cost, costBound, ...times, bytes, history };
}

/** The path covers of many small graphs in graph6, in one process. */
export async function coverAll(graphs: string[]) {
  const results = [];
  for (const text of graphs) {
    const graph = await readGraph(text, { format: "graph6" });
    const { value, seconds } = await timeOnce(() => core.solve(graph, { k: Infinity }));
    const { paths, lowerBound: bound } = check(graph, value);
    results.push({ paths, bound, seconds });
  }
  return results;
}

async function importCore(checkout: string): Promise<typeof core> {
  const url = pathToFileURL(join(checkout, "packages/core/dist/index.js"));
  return (await import(url.href)) as typeof core;
}
