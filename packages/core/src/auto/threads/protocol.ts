import type { Run } from "../../run/run.js";
import { sharedMemory } from "../../util/shared-memory.js";
import type { thresholds } from "../../util/thresholds.js";
import type { MessagePort } from "node:worker_threads";
import type { TaskContext, Result, Task } from "../tasks.js";

/** The threads beside the caller's, numbered from 1. */
export interface Workers {
  /** Starts more, until there are so many threads in all, or as many as are allowed. */
  grow(threads: number): void;
  post(roundOf: (thread: number) => Round): void;
  /** Passes on the results that have come, or waits if there are none. Throws if a task failed. */
  receive(accept: (result: Result, thread: number) => void): Run<void>;
  close(): void;
}

export interface Settings {
  readonly context: TaskContext;
  readonly thresholds: typeof thresholds;
}

/** What a worker starts with. It gets each `Round` on `port`, and gives an `Answer` for each task. */
export interface WorkerData extends Settings {
  readonly port: MessagePort;
  /** One shared cell: the answers of all workers so far, which a blocked thread can wait on. */
  readonly answers: Int32Array;
  /** One shared cell, which turns to 1 before this worker takes its first task. */
  readonly ready: Int32Array;
}

export interface Round {
  /** The tasks for this thread alone. */
  readonly own: Task[];
  /** The tasks for whoever is free. */
  readonly common: Task[];
  /** One shared cell: how many of the common tasks are taken. */
  readonly taken: Int32Array;
}

export type Answer = { readonly result: Result } | { readonly error: unknown };

export function sharedCell(): Int32Array {
  return new Int32Array(sharedMemory(4));
}

/** The tasks that fall to one thread, if it asks for each when it is free. */
export function* takeTasks({ own, common, taken }: Round): Generator<Task> {
  yield* own;
  for (let next; (next = Atomics.add(taken, 0, 1)) < common.length;) yield common[next];
}
