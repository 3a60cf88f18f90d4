const MIN_ROUNDS = 4;

/** The last result of a task, and the least time that it took. */
export interface Timed<T> {
  value: T;
  seconds: number;
}

export async function timeOnce<T>(task: () => T | Promise<T>): Promise<Timed<T>> {
  const started = performance.now();
  const value = await task();
  return { value, seconds: (performance.now() - started) / 1000 };
}

/**
 * Runs the tasks in turn, so that they meet the same noise, for at least four rounds and `seconds`.
 * Taking each task's minimum discards the rounds that warmed it up.
 */
export async function race<T extends Record<string, unknown>>(
  seconds: number,
  tasks: { [Name in keyof T]: () => T[Name] | Promise<T[Name]> },
): Promise<{ [Name in keyof T]: Timed<T[Name]> }> {
  const results: Partial<{ [Name in keyof T]: Timed<T[Name]> }> = {};
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < MIN_ROUNDS || performance.now() < end; round++) {
    for (const name in tasks) {
      const least = results[name]?.seconds ?? Infinity;
      // The last result would otherwise burden the garbage collector during this one.
      results[name] = undefined;
      const timed = await timeOnce<T[typeof name]>(tasks[name]);
      results[name] = { value: timed.value, seconds: Math.min(timed.seconds, least) };
    }
  }
  return results as { [Name in keyof T]: Timed<T[Name]> };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The most memory that this process has held so far, all threads together. */
export function peakBytes(): number {
  return 1024 * process.resourceUsage().maxRSS;
}
