// What `#threads` is outside Node.

import type { Run } from "../../run/run.js";

export function* startThreads(): Run<undefined> {
  yield;
  return undefined;
}
