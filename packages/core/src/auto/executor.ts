import { createWorkers } from "#threads";
import type { Run } from "../run/run.js";
import { thresholds } from "../util/thresholds.js";
import { type Result, type Task, type TaskContext, TaskRunner } from "./tasks.js";
import { type Round, sharedCell, takeTasks, type Workers } from "./threads/protocol.js";

/**
 * Does the tasks of a round, in the calling thread and in workers that it starts as the work grows.
 * Neither their number nor their pace changes a result. It waits only for tasks that a worker has
 * taken, so one that is slow to load, or that a bundler has left behind, delays nothing.
 */
export class Executor {
  readonly #runner: TaskRunner;
  readonly #workers: Workers | undefined;
  /** For a component whose bound has begun: the thread that has its state. The caller's is 0. */
  readonly #owners = new Map<number, number>();
  /** The work of all tasks so far. */
  #work = 0;

  /** Uses at most `allowed` threads, or else one a core. */
  constructor(context: TaskContext, allowed: number | undefined) {
    this.#runner = new TaskRunner(context);
    this.#workers = createWorkers({ context, thresholds }, allowed);
  }

  /** The results come in any order. */
  *perform(tasks: Task[]): Run<Result[]> {
    const ownerOf = (task: Task): number | undefined =>
      task.kind === "search" ? undefined : this.#owners.get(task.index);
    const common = tasks.filter((task) => ownerOf(task) === undefined);
    const taken = sharedCell();
    const roundOf = (thread: number): Round => {
      return { own: tasks.filter((task) => ownerOf(task) === thread), common, taken };
    };
    const results: Result[] = [];
    const accept = (result: Result, thread: number): void => {
      if (result.kind === "bound") this.#owners.set(result.index, thread);
      results.push(result);
    };

    for (const task of tasks) if (task.kind !== "certify") this.#work += task.work;
    this.#workers?.grow(Math.min(tasks.length, Math.floor(this.#work / thresholds.workPerThread)));
    this.#workers?.post(roundOf);
    for (const task of takeTasks(roundOf(0))) {
      accept(yield* this.#runner.perform(task), 0);
      yield;
    }
    while (this.#workers && results.length < tasks.length) yield* this.#workers.receive(accept);
    return results;
  }

  close(): void {
    this.#workers?.close();
  }
}
