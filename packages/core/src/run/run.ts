import { isOver, type Limits } from "./budget.js";
import type { Outcome } from "./problem.js";

/** Something slow, in a blocking form for `solve` and a waiting form for `solveAsync`. */
export interface Wait {
  block(): void;
  wait(signal: AbortSignal | undefined): Promise<unknown>;
}

/**
 * An algorithm under way, written once for both `solve` and `solveAsync`. It yields what it must
 * wait for, or nothing where the event loop may turn. That is cheap, and is how an abort is heard.
 */
export type Run<Result = Outcome> = Generator<Wait | undefined, Result, undefined>;

/** Runs to the end, without letting the event loop turn. */
export function complete<Result>(run: Run<Result>): Result {
  try {
    for (;;) {
      const step = run.next();
      if (step.done) return step.value;
      step.value?.block();
    }
  } finally {
    abandon(run);
  }
}

/** Lets a run that has not ended, as when a wait has failed, clean up after itself. */
export function abandon(run: Run<unknown>): void {
  run.return(undefined);
}

/** The result of `run`, or nothing if the limits are over at one of its pauses. */
export function* unlessOver<Result>(run: Run<Result>, limits: Limits): Run<Result | undefined> {
  while (!isOver(limits)) {
    const step = run.next();
    if (step.done) return step.value;
    yield step.value;
  }
  return undefined;
}
