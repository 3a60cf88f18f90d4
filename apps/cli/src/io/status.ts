// The terminal's line that says what the command is doing. A thread draws it, so that its clock
// moves while the command is busy.
import type { Worker } from "node:worker_threads";
import { StatusLine } from "./status-line.js";
import { startThread } from "./thread.js";

let display: { line: StatusLine; thread: Worker } | undefined;
let current = "";

/** Until this is called, the other functions show nothing. */
export function startStatus(text: string): void {
  const line = new StatusLine();
  display = {
    line,
    thread: startThread(new URL("./status-thread.js", import.meta.url), line.cells),
  };
  setStatus(text);
}

/** An empty text hides the line. It is cut to the terminal's width, as a wrapped line would stay. */
export function setStatus(text: string): void {
  current = text;
  display?.thread.postMessage({ text, width: (process.stderr.columns || 80) - 1 });
}

/** Shows `text` while `task` runs, and then what was shown before. */
export async function withStatus<T>(text: string, task: () => T | Promise<T>): Promise<T> {
  const before = current;
  setStatus(text);
  try {
    return await task();
  } finally {
    setStatus(before);
  }
}

/** Keeps the line out of the way while `print` writes whole lines to the terminal. */
export function aboveStatus(print: () => void): void {
  if (display) display.line.hideDuring(print);
  else print();
}

export function endStatus(): void {
  display?.line.close();
  display = undefined;
}
