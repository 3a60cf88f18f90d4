// What `#threads` is on Node. Node's modules load on demand, as most runs start no thread.

import type { MessagePort, Worker } from "node:worker_threads";
import type { Result } from "../tasks.js";
import type { Run } from "../../run/run.js";
import {
  type Answer,
  type Round,
  type Settings,
  sharedCell,
  type WorkerData,
  type Workers,
} from "./protocol.js";

export function createWorkers(settings: Settings, allowed: number | undefined): Workers {
  return new NodeWorkers(settings, allowed);
}

class NodeWorkers implements Workers {
  readonly #settings: Settings;
  #allowed: number | undefined;
  readonly #workers: { worker: Worker; port: MessagePort }[] = [];
  readonly #answers = sharedCell();
  #failure: Error | undefined;

  constructor(settings: Settings, allowed: number | undefined) {
    this.#settings = settings;
    this.#allowed = allowed;
  }

  grow(threads: number): void {
    if (threads <= 1) return;
    try {
      this.#allowed ??= process.getBuiltinModule("os").availableParallelism();
      while (1 + this.#workers.length < Math.min(threads, this.#allowed)) this.#addWorker();
    } catch {
      // As under Node's permission model. The threads that there are do the work.
      this.#allowed = 1;
    }
  }

  post(roundOf: (thread: number) => Round): void {
    this.#workers.forEach(({ port }, i) => port.postMessage(roundOf(i + 1)));
  }

  *receive(accept: (result: Result, thread: number) => void): Run<void> {
    const { receiveMessageOnPort } = process.getBuiltinModule("worker_threads");
    const answers = this.#answers;
    const seen = Atomics.load(answers, 0);
    let count = 0;
    for (const [i, { port }] of this.#workers.entries()) {
      for (let received; (received = receiveMessageOnPort(port)); count++) {
        const answer = received.message as Answer;
        if ("error" in answer) throw answer.error;
        accept(answer.result, i + 1);
      }
    }
    if (this.#failure) throw this.#failure;
    if (count > 0) return;
    yield {
      block: () => Atomics.wait(answers, 0, seen),
      wait: async () => Atomics.waitAsync(answers, 0, seen).value,
    };
  }

  close(): void {
    for (const { worker } of this.#workers) void worker.terminate();
  }

  #addWorker(): void {
    const { MessageChannel, Worker } = process.getBuiltinModule("worker_threads");
    const { port1, port2: port } = new MessageChannel();
    const [answers, ready] = [this.#answers, sharedCell()];
    const workerData: WorkerData = { ...this.#settings, port, answers, ready };
    // The parent's flags, such as --input-type, would be wrong for the worker's file.
    const options = { workerData, transferList: [port], execArgv: [] };
    const worker = new Worker(new URL("./worker.js", import.meta.url), options);
    worker.on("error", (error) => {
      if (Atomics.load(ready, 0) === 1) this.#failure = error;
      Atomics.notify(answers, 0);
    });
    this.#workers.push({ worker, port: port1 });
  }
}
