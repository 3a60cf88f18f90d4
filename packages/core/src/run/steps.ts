/** A computation that can pause. Each pause yields the work done since the last one. */
export type Steps<Result = void> = Generator<number, Result, undefined>;

/** The work between two pauses of `each`: about half a millisecond. */
const STRIDE = 100_000;
/** The length of a range of `inRanges`. */
const RANGE = 4096;

/**
 * Calls `visit` on 0 up to `count`, and pauses now and then. `visit` returns the work that it did.
 */
export function* each(count: number, visit: (i: number) => number): Steps {
  let next = 0;
  const stride = (): number => {
    let work = 0;
    while (next < count && work < STRIDE) work += visit(next++);
    return work;
  };
  while (next < count) yield stride();
}

/** The same where a single visit is too cheap for a call: `visit` takes a range at a time. */
export function* inRanges(count: number, visit: (from: number, to: number) => number): Steps {
  for (let from = 0; from < count; from += RANGE) {
    yield 20 + visit(from, Math.min(from + RANGE, count));
  }
}
