import type { Run } from "../run/run.js";
import { type Result, type Task, type TaskContext, TaskRunner } from "./tasks.js";

/** Does the tasks of a round. Neither the number of its threads nor their pace changes a result. */
export interface Executor {
  /** The results come in any order. */
  perform(tasks: Task[]): Run<Result[]>;
  close(): void;
}

export function inThisThread(context: TaskContext): Executor {
  const runner = new TaskRunner(context);
  return {
    *perform(tasks) {
      const results: Result[] = [];
      for (const task of tasks) {
        results.push(yield* runner.perform(task));
        yield;
      }
      return results;
    },
    close: () => undefined,
  };
}
