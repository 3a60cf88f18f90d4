import type { Worker } from "node:worker_threads";

/** Starts a thread that serves the command while it is busy, and does not keep it from ending. */
export function startThread(script: URL, workerData: unknown, onMessage?: () => void): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // With its own `stdout` and `stderr`, a worker leaves the process's streams unloaded.
  const worker = new Worker(script, { workerData, execArgv: [], stdout: true, stderr: true });
  if (onMessage) worker.on("message", onMessage);
  // The result does not depend on such a thread, so the command goes on if it fails.
  worker.on("error", () => undefined).unref();
  return worker;
}
