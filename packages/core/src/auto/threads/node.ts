// What `#threads` is on Node. Node's modules load on demand, as most runs start no thread.

import { thresholds } from "../../util/thresholds.js";
import type { MessagePort, Worker } from "node:worker_threads";
import type { Executor } from "../executor.js";
import { laneOf, type Result, type Task, type TaskContext } from "../tasks.js";
import { now } from "../../run/budget.js";
import type { Run } from "../../run/run.js";
import type { Answer, WorkerData, Round } from "./protocol.js";

/** In milliseconds. A blocked thread cannot hear that a worker failed to load: it can only give up. */
const MAX_START_TIME = 5000;

/**
 * Starts as many workers as are `useful`, and at most `allowed`, or else one a core. Returns nothing
 * if that is one, or if they do not start, as when a bundler has left their file behind.
 */
export function* startThreads(
  context: TaskContext,
  useful: number,
  allowed?: number,
): Run<Executor | undefined> {
  if (useful <= 1) return undefined;
  const count = Math.min(useful, allowed ?? process.getBuiltinModule("os").availableParallelism());
  if (count <= 1) return undefined;
  const threads = new Threads();
  try {
    while (threads.count < count) threads.addWorker(context);
    yield* threads.collect(Math.min(now() + MAX_START_TIME, context.limits.deadline));
    return threads;
  } catch {
    threads.close();
    return undefined;
  }
}

class Threads implements Executor {
  readonly #workers: Worker[] = [];
  readonly #ports: MessagePort[] = [];
  readonly #answers = new Int32Array(new SharedArrayBuffer(4));
  /** The value of `#answers` once every worker has answered the last message. */
  #due = 0;
  #failure: Error | undefined;

  get count(): number {
    return this.#workers.length;
  }

  addWorker(context: TaskContext): void {
    const { MessageChannel, Worker } = process.getBuiltinModule("worker_threads");
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerData = { context, thresholds, port: port2, answers: this.#answers };
    // The parent's flags, such as --input-type, would be wrong for the worker's file.
    const options = { workerData, transferList: [port2], execArgv: [] };
    const worker = new Worker(new URL("./worker.js", import.meta.url), options);
    worker.on("error", (error) => {
      this.#failure = error;
      Atomics.notify(this.#answers, 0);
    });
    this.#workers.push(worker);
    this.#ports.push(port1);
  }

  *perform(tasks: Task[]): Run<Result[]> {
    const common = tasks.filter((task) => laneOf(task) === undefined);
    const taken = new Int32Array(new SharedArrayBuffer(4));
    this.#ports.forEach((port, index) => {
      const own = tasks.filter((task) => (laneOf(task) ?? NaN) % this.count === index);
      port.postMessage({ own, common, taken } satisfies Round);
    });
    return yield* this.collect(Infinity);
  }

  /** Takes the next answer of every worker. Throws if one fails, or is later than `deadline`. */
  *collect(deadline: number): Run<Result[]> {
    const answers = this.#answers;
    this.#due += this.count;
    for (let given; (given = Atomics.load(answers, 0)) < this.#due;) {
      if (this.#failure) throw this.#failure;
      const [seen, timeLeft] = [given, deadline - now()];
      if (timeLeft <= 0) throw new Error("A worker thread did not answer.");
      yield {
        block: () => Atomics.wait(answers, 0, seen, timeLeft),
        wait: async () => Atomics.waitAsync(answers, 0, seen, timeLeft).value,
      };
    }
    const { receiveMessageOnPort } = process.getBuiltinModule("worker_threads");
    return this.#ports.flatMap((port) => {
      const answer = receiveMessageOnPort(port)?.message as Answer;
      if ("error" in answer) throw answer.error;
      return answer.results;
    });
  }

  close(): void {
    for (const worker of this.#workers) void worker.terminate();
  }
}
