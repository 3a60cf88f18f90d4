import type { Worker } from "node:worker_threads";
import type { ExactAnswer, ExactProblem } from "@tripath/core";
import { causeOf } from "./runtime.js";

export type WorkerMessage =
  { type: "answer"; answer: ExactAnswer } | { type: "done" } | { type: "failed"; cause: string };

/** The best answer that a search reached, and why it went no further if HiGHS failed. */
export interface Outcome {
  readonly answer: ExactAnswer;
  readonly failure?: string | undefined;
}

/** A worker waits this long for the next component, and then gives its memory back. */
const IDLE_MILLISECONDS = 1000;
/** `setTimeout` fires at once when it is asked to wait longer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/**
 * Searches on worker threads. HiGHS can go minutes without looking at its clock or calling back, so
 * the only prompt way to stop it is to end its thread.
 */
export class Threads {
  static available(): boolean {
    return typeof process === "object" && "getBuiltinModule" in process;
  }

  readonly #wasmUrl: string | undefined;
  /** The workers between two searches, each with the timer that will end it. */
  readonly #idle = new Map<Worker, NodeJS.Timeout>();

  constructor(wasmUrl: string | undefined) {
    this.#wasmUrl = wasmUrl;
  }

  search(problem: ExactProblem, signal: AbortSignal | undefined): Promise<Outcome> {
    const { vertexCount, endpoints, k, directed, costs, paths, lowerBound, timeLimit } = problem;
    const worker = this.#hire();
    let answer: ExactAnswer = { paths, lowerBound };

    return new Promise((resolve) => {
      const finish = (isReusable: boolean, failure?: string): void => {
        clearTimeout(timer);
        signal?.removeEventListener("abort", stop);
        worker.off("message", onMessage).off("error", onError);
        if (isReusable) this.#rest(worker);
        else void worker.terminate();
        resolve({ answer, failure });
      };
      const stop = (): void => finish(false);
      const onError = (error: unknown): void => finish(false, causeOf(error));
      const onMessage = (message: WorkerMessage): void => {
        if (message.type === "answer") answer = message.answer;
        else if (message.type === "done") finish(true);
        else finish(false, message.cause);
      };

      const wait = 1000 * timeLimit;
      const timer = wait <= LONGEST_TIMEOUT ? setTimeout(stop, wait) : undefined;
      signal?.addEventListener("abort", stop);
      worker.on("message", onMessage).on("error", onError);
      worker.postMessage({
        vertexCount,
        endpoints,
        k,
        directed,
        costs,
        paths,
        lowerBound,
        timeLimit,
      });
    });
  }

  #hire(): Worker {
    for (const [worker, timer] of this.#idle) {
      clearTimeout(timer);
      this.#idle.delete(worker);
      worker.ref();
      return worker;
    }
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    // Written inside the call, the URL would make Vite take this for a browser's worker.
    const script = new URL("./highs-worker.js", import.meta.url);
    // Some of the caller's flags, such as --input-type, would keep the worker from starting.
    const worker = new Worker(script, { workerData: this.#wasmUrl, execArgv: [] });
    // An error that comes after its search has ended must not be thrown at the caller.
    return worker.on("error", () => this.#idle.delete(worker));
  }

  #rest(worker: Worker): void {
    const dismiss = (): void => {
      this.#idle.delete(worker);
      void worker.terminate();
    };
    worker.unref();
    this.#idle.set(worker, setTimeout(dismiss, IDLE_MILLISECONDS).unref());
  }
}
