import { now } from "../run/budget.js";
import type { Run } from "../run/run.js";
import { type TaskContext, TaskRunner, type Result, type Task } from "./tasks.js";

/** Those who do the tasks of a round. Neither their number nor their pace changes a result. */
export interface Executor {
  /** The results come in any order. */
  perform(tasks: Task[]): Run<Result[]>;
  dismiss(): void;
}

/** In milliseconds: how long the calling thread works before it lets the event loop turn. */
const SLICE = 30;

/** The calling thread, by itself. */
export function workAlone(brief: TaskContext): Executor {
  const desk = new TaskRunner(brief);
  let rested = now();
  return {
    *perform(tasks) {
      const results: Result[] = [];
      for (const task of tasks) {
        results.push(desk.perform(task));
        if (now() - rested < SLICE) continue;
        yield;
        rested = now();
      }
      return results;
    },
    dismiss: () => undefined,
  };
}
