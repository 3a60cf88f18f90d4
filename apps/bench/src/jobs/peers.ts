// Jobs that run the general solvers.
import type { ExactProblem } from "@tripath/core";
import type { Problem } from "../graphs/source.js";
import { runCpSat } from "../peers/cp-sat.js";
import { type PeerAnswer, runHighs } from "../peers/highs.js";
import { fromScratch, type ProgramName } from "../peers/programs.js";
import type { Run } from "../report/sheet.js";
import { check } from "./check.js";

interface Job extends Problem {
  readonly timeLimit: number;
}

/** HiGHS on each program that suits the problem, side by side, until one proves the optimum. */
export async function highs(job: Job): Promise<Run[]> {
  const problem = await fromScratch(job, job.timeLimit);
  const names: ProgramName[] = job.k === Infinity ? ["edges"] : ["paths", "compact"];
  const proven = new AbortController();
  const runs = names.map(async (name) => {
    const run = toRun(`HiGHS, ${name}`, problem, await runHighs(problem, name, proven.signal));
    if (run.paths === run.bound) proven.abort();
    return run;
  });
  return Promise.all(runs);
}

export async function cpSat(job: Job & { folder: string }): Promise<Run[]> {
  const problem = await fromScratch(job, job.timeLimit);
  return [toRun("CP-SAT", problem, await runCpSat(problem, job.folder))];
}

function toRun(solver: string, problem: ExactProblem, answer: PeerAnswer): Run {
  const { vertexCount, endpoints, k, directed } = problem;
  const { paths } = check({ vertexCount, endpoints }, { paths: answer.paths }, { k, directed });
  return {
    solver,
    vertices: vertexCount,
    paths,
    bound: answer.lowerBound,
    seconds: answer.seconds,
  };
}
