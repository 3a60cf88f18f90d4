import { vi } from "vitest";

const threadsModule = process.getBuiltinModule("worker_threads");
const { Worker } = threadsModule;

/**
 * Returns the list that every new worker joins. Each is ready before the run goes on, and so gets
 * its part of a short one. With a `script`, each runs that instead.
 */
export function watchWorkers(script) {
  const workers = [];
  vi.spyOn(threadsModule, "Worker").mockImplementation(function (url, options) {
    const worker = script
      ? new Worker(script, { ...options, eval: true })
      : new Worker(url, options);
    while (!script && Atomics.wait(options.workerData.ready, 0, 0, 10) === "timed-out");
    workers.push(worker);
    return worker;
  });
  return workers;
}
