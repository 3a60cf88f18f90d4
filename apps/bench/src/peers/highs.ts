import { Worker } from "node:worker_threads";
import type { ExactAnswer, ExactProblem } from "@tripath/core";
import type { ProgramName } from "./programs.js";

export interface PeerAnswer extends ExactAnswer {
  readonly seconds: number;
}

/**
 * HiGHS's last answer on one program. It may overrun its limit by minutes, so its thread is ended
 * soon after. If it fails, as when its memory is full, the answer so far stands.
 */
export function runHighs(
  problem: ExactProblem,
  name: ProgramName,
  signal: AbortSignal,
): Promise<PeerAnswer> {
  const url = new URL("./highs-worker.js", import.meta.url);
  const worker = new Worker(url, { workerData: { problem, name } });
  const stop = (): void => void worker.terminate();
  signal.addEventListener("abort", stop);
  let answer: PeerAnswer | undefined;
  return new Promise((resolve, reject) => {
    worker.on("message", (latest: PeerAnswer) => {
      if (!answer) setTimeout(stop, 1050 * problem.timeLimit).unref();
      answer = latest;
    });
    worker.on("error", (error) => {
      if (answer) console.error(`HiGHS gave up on the program ${name}: ${error.message}`);
      else reject(error);
    });
    worker.on("exit", () => resolve(answer ?? { ...problem, seconds: 0 }));
  });
}
