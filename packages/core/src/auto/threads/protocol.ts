import type { thresholds } from "../../util/thresholds.js";
import type { MessagePort } from "node:worker_threads";
import type { TaskContext, Result, Task } from "../tasks.js";

/** What a worker starts with. It answers on `port` once when it is ready, and once a round. */
export interface WorkerData {
  readonly context: TaskContext;
  readonly thresholds: typeof thresholds;
  readonly port: MessagePort;
  /** One shared cell: the answers given so far, which a blocked thread can wait on. */
  readonly answers: Int32Array;
}

export interface Round {
  /** The tasks for this worker alone. */
  readonly own: Task[];
  /** The tasks for whoever is free. */
  readonly common: Task[];
  /** One shared cell: how many of the common tasks are taken. */
  readonly taken: Int32Array;
}

export type Answer = { readonly results: Result[] } | { readonly error: unknown };
