import { complete } from "../../run/run.js";
import { thresholds } from "../../util/thresholds.js";
import { workerData } from "node:worker_threads";
import { TaskRunner } from "../tasks.js";
import { type Answer, type Round, takeTasks, type WorkerData } from "./protocol.js";

const { context, port, answers, ready, ...settings } = workerData as WorkerData;
Object.assign(thresholds, settings.thresholds);
const runner = new TaskRunner(context);

function answer(message: Answer): void {
  port.postMessage(message);
  Atomics.add(answers, 0, 1);
  Atomics.notify(answers, 0);
}

Atomics.store(ready, 0, 1);
port.on("message", (round: Round) => {
  try {
    for (const task of takeTasks(round)) answer({ result: complete(runner.perform(task)) });
  } catch (error) {
    answer({ error });
  }
});
