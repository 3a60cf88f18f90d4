// A worker thread: runs HiGHS on one program, and posts each better answer.
import { parentPort, workerData } from "node:worker_threads";
import type { ExactAnswer, ExactProblem } from "@tripath/core";
import { Instance, loadRuntime, type ProgramName, PROGRAMS, search, warmUp } from "./programs.js";

const { problem, name } = workerData as { problem: ExactProblem; name: ProgramName };
const highs = await loadRuntime(undefined);
search(highs, { ...warmUp(problem), timeLimit: 1 }, () => undefined, PROGRAMS[name]);
const program = PROGRAMS[name](new Instance(problem));
const started = performance.now();
const post = ({ paths, lowerBound }: ExactAnswer): void => {
  parentPort?.postMessage({ paths, lowerBound, seconds: (performance.now() - started) / 1000 });
};
post(problem);
search(highs, problem, post, () => program);
