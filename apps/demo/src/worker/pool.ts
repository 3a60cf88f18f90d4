import { type Remote, wrap } from "comlink";
import type { Tasks } from "./tasks.js";

interface Hand {
  readonly worker: Worker;
  readonly tasks: Remote<Tasks>;
}

const MAX_IDLE = 3;
const idle: Hand[] = [];

function hire(): Hand {
  const worker = new Worker(new URL("./tasks.ts", import.meta.url), { type: "module" });
  return { worker, tasks: wrap<Tasks>(worker) };
}

/**
 * Lends `work` a worker of its own, so that no task waits for another. Aborting ends the worker, as
 * nothing else interrupts Graphviz or HiGHS. So does a failure, which may have corrupted either.
 */
export async function inWorker<Result>(
  work: (tasks: Remote<Tasks>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const hand = idle.pop() ?? hire();
  const watch = new AbortController();
  const interruption = new Promise<never>((_, reject) => {
    const fail = (message: string) => () => reject(new Error(message));
    const until = { signal: watch.signal };
    signal?.addEventListener("abort", fail("The task was cancelled."), until);
    hand.worker.addEventListener("error", fail("A worker failed. Reload the page."), until);
  });
  try {
    const result = await Promise.race([work(hand.tasks), interruption]);
    if (idle.length < MAX_IDLE) idle.push(hand);
    else hand.worker.terminate();
    return result;
  } catch (error) {
    hand.worker.terminate();
    throw error;
  } finally {
    watch.abort();
  }
}
