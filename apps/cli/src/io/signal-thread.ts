// The thread that listens for Ctrl-C. A worker gets no signal events, but `vm` can break on SIGINT.
import { rmSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { parentPort, workerData } from "node:worker_threads";
import { codeOf } from "../errors.js";
import { DUPLICATE_MILLISECONDS, type SignalState } from "./signal-state.js";

const { isListening, interruptibleTasks, temporaryFile } = workerData as SignalState;
let abortedAt = -Infinity;
let mustEnd = false;

// Between two waits of the inner loop SIGINT would be fatal. The outer loop catches it there.
listen(() => listen(sleep));
process.kill(process.pid, "SIGINT");

function listen(wait: () => void): void {
  while (!mustEnd) {
    try {
      Object.assign(globalThis, { wait });
      runInThisContext("wait()", { breakOnSigint: true });
    } catch (error) {
      if (codeOf(error) !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
      respond();
    }
  }
}

function sleep(): void {
  Atomics.store(isListening, 0, 1);
  Atomics.notify(isListening, 0);
  Atomics.wait(isListening, 0, 1);
}

/** A duplicate may cut this short at any point, and it then runs again. */
function respond(): void {
  if (abortedAt === -Infinity && Atomics.load(interruptibleTasks, 0) > 0) {
    parentPort?.postMessage("abort");
    abortedAt = performance.now();
  } else if (performance.now() - abortedAt > DUPLICATE_MILLISECONDS) {
    const file = Buffer.from(temporaryFile.subarray(0, temporaryFile.indexOf(0)));
    if (file.length > 0) rmSync(file, { force: true });
    mustEnd = true;
  }
}
