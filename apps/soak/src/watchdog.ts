import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Case } from "./case.js";
import type { Failure } from "./check.js";

export const HANG = "the run does not end";

/** Some twenty times what the slowest sound run of this size takes. */
export function secondsAllowed({ graph }: Case): number {
  return 30 + (graph.vertices.length + graph.edges.length) / 2000;
}

/** Runs one case at a time on a thread, which it replaces after a hang or an exception. */
export class Watchdog {
  readonly #script: URL;
  #worker: Worker | undefined;

  constructor(script = new URL("./worker.js", import.meta.url)) {
    this.#script = script;
  }

  async run(given: Case, seconds = secondsAllowed(given)): Promise<Failure | undefined> {
    if (!this.#worker) await once((this.#worker = new Worker(this.#script)), "message");
    this.#worker.postMessage(given);
    const signal = AbortSignal.timeout(Math.ceil(1000 * seconds));
    try {
      const [failure] = (await once(this.#worker, "message", { signal })) as [Failure?];
      return failure;
    } catch (error) {
      await this.stop();
      if (signal.aborted) return { kind: HANG };
      const details = error instanceof Error ? error.stack : undefined;
      return { kind: String(error).replace(/\d+/g, "N"), details };
    }
  }

  async stop(): Promise<void> {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }
}
