import { thresholds } from "../util/thresholds.js";

/** A computation that can pause. Each pause yields the work done since the last one. */
export type Steps<Result = void> = Generator<number, Result, undefined>;

/**
 * Calls `visit` on 0 up to `count`, and pauses now and then. `visit` returns the work that it did.
 */
export function* each(count: number, visit: (i: number) => number): Steps {
  let next = 0;
  const stride = (): number => {
    let work = 0;
    while (next < count && work < thresholds.workBetweenLooks / 2) work += visit(next++);
    return work;
  };
  while (next < count) yield stride();
}

/** The same where a single visit is too cheap for a call: `visit` takes a range at a time. */
export function* inRanges(count: number, visit: (from: number, to: number) => number): Steps {
  const { rangeLength } = thresholds;
  for (let from = 0; from < count; from += rangeLength) {
    yield 20 + visit(from, Math.min(from + rangeLength, count));
  }
}
