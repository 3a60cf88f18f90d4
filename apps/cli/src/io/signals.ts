// Node runs a signal's listener only when the event loop turns, so a listener would make a busy
// command deaf to Ctrl-C. Without one, Ctrl-C ends the process at once, and mostly that is all it
// should do. Where it must stop a search or remove a file, a thread of its own listens for it.
import { rmSync } from "node:fs";
import { createSignalState, DUPLICATE_MILLISECONDS } from "./signal-state.js";
import { startThread } from "./thread.js";

/** In vertices and edges. Work on less never keeps the thread busy for long. */
const MIN_LARGE_SIZE = 50_000;
const MAX_START_MILLISECONDS = 5000;

const state = createSignalState();
const controller = new AbortController();
let hasThread = false;

/** Starts the listening thread. That takes longer than a small graph does, so it is not the rule. */
export function listenForCtrlC(): void {
  if (hasThread) return;
  hasThread = true;
  startThread(new URL("./signal-thread.js", import.meta.url), state, () => {
    controller.abort();
    // The duplicate must not find the process on its way out, with nobody listening.
    setTimeout(() => undefined, DUPLICATE_MILLISECONDS);
  });
}

export function listenForCtrlCIfLarge(vertices: number, edges: number): void {
  if (vertices + edges >= MIN_LARGE_SIZE) listenForCtrlC();
}

/** While `task` runs and the thread listens, the first Ctrl-C only aborts its signal. */
export async function interruptible<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  Atomics.add(state.interruptibleTasks, 0, 1);
  try {
    return await task(controller.signal);
  } finally {
    Atomics.sub(state.interruptibleTasks, 0, 1);
  }
}

/** Runs `task`, and then removes `file`, even if a signal ends the process in between. */
export async function withTemporaryFile(file: string, task: () => Promise<void>): Promise<void> {
  // A listener for SIGINT here would take the signal away from the thread.
  const signals = hasThread ? ["SIGTERM", "SIGHUP"] : ["SIGTERM", "SIGHUP", "SIGINT"];
  const finish = () => {
    rmSync(file, { force: true });
    for (const signal of signals) process.off(signal, die);
  };
  const die = (signal: NodeJS.Signals) => {
    finish();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, die);
  if (hasThread) Atomics.wait(state.isListening, 0, 0, MAX_START_MILLISECONDS);
  new TextEncoder().encodeInto(file, state.temporaryFile.fill(0));
  try {
    await task();
  } finally {
    finish();
  }
}
