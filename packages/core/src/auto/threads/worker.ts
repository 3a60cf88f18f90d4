import { complete } from "../../run/run.js";
import { thresholds } from "../../util/thresholds.js";
import { workerData } from "node:worker_threads";
import { TaskRunner, type Result } from "../tasks.js";
import type { Answer, WorkerData, Round } from "./protocol.js";

const { context, port, answers, ...settings } = workerData as WorkerData;
Object.assign(thresholds, settings.thresholds);
const runner = new TaskRunner(context);

function answer(message: Answer): void {
  port.postMessage(message);
  Atomics.add(answers, 0, 1);
  Atomics.notify(answers, 0);
}

function work({ own, common, taken }: Round): Result[] {
  const results = own.map((task) => complete(runner.perform(task)));
  for (let next; (next = Atomics.add(taken, 0, 1)) < common.length;) {
    results.push(complete(runner.perform(common[next])));
  }
  return results;
}

port.on("message", (round: Round) => {
  try {
    answer({ results: work(round) });
  } catch (error) {
    answer({ error });
  }
});
answer({ results: [] });
