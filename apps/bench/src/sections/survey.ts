import type { Entry } from "../graphs/collection.js";
import { run, Timeout } from "../jobs/run.js";
import type { Result } from "../jobs/search.js";
import { count, duration, percent } from "../report/format.js";
import { COLOURS, plotGaps } from "../report/plot.js";
import type { Sheet } from "../report/sheet.js";
import type { Target } from "../report/target.js";

export interface Runs {
  /** With no flags. */
  readonly first: Result;
  /** With the time limit. The same as `first` if that is proven optimal. */
  readonly last: Result;
  /** The release with no flags, if it was asked for and ended. */
  readonly old: Result | undefined;
}

interface Plan {
  readonly timeLimit: number;
  readonly released?: string | undefined;
  /** The file name of a plot of the longest runs. */
  readonly plot?: string;
}

/**
 * Runs each entry with no flags, and if that leaves it open, again with the time limit. Then `cells`
 * makes its row. Returns the runs that ended.
 */
export async function survey(
  sheet: Sheet,
  entries: readonly Entry[],
  { timeLimit, released, plot }: Plan,
  cells: (entry: Entry, runs: Runs) => string[] | Promise<string[]>,
): Promise<Map<Entry, Runs>> {
  const done = new Map<Entry, Runs>();
  for (const entry of entries) {
    await sheet.row(entry.name, async () => {
      const first = await run("search", entry);
      const old = released ? await runReleased(entry, released, first) : undefined;
      const last = isProven(first) ? first : await run("search", { ...entry, timeLimit });
      const runs = { first, last, old };
      done.set(entry, runs);
      sheet.runs[entry.name] = [...new Set([runs.first, runs.last])].map(
        ({ paths, bound, seconds }) => ({
          solver: "tripath",
          vertices: entry.vertices,
          paths,
          bound,
          seconds,
        }),
      );
      return cells(entry, runs);
    });
  }
  const curves = Array.from(done, ([{ name }, { last }]) => ({ name, ...last }));
  const longest = curves.sort((a, b) => b.seconds - a.seconds).slice(0, COLOURS.length);
  if (plot && longest.length > 0) sheet.images.set(plot, plotGaps(longest, timeLimit));
  return done;
}

/** The release never ends on some graphs, so it gets 15 s and ten times our time. */
async function runReleased(
  entry: Entry,
  checkout: string,
  ours: Result,
): Promise<Result | undefined> {
  try {
    return await run("search", { ...entry, checkout }, Math.ceil(15 + 10 * ours.seconds));
  } catch (error) {
    if (error instanceof Timeout) return undefined;
    throw error;
  }
}

export function isProven({ paths, bound, cost, costBound }: Result): boolean {
  return paths === bound && cost === costBound;
}

export function countProven(done: Map<Entry, Runs>, which: "first" | "last"): number {
  return [...done.values()].filter((runs) => isProven(runs[which])).length;
}

export function pathsAndBound({ paths, bound }: { paths: number; bound: number }): string {
  return `${count(paths)} / ${count(bound)}`;
}

/** The columns of `describe`. */
export const columnsFor = (run: string): string[] => [`${run}: paths / bound`, "time"];

export function describe(result: Result): string[] {
  return [pathsAndBound(result), duration(result.seconds)];
}

/** The gap `(paths - bound) / paths`. One of at most `excused` paths keeps any target. */
export function gapCell(
  target: Target | undefined,
  name: string,
  { paths, bound }: Result,
  excused = 0,
): string {
  const gap = paths - bound;
  if (gap > excused) return target?.record(name, gap / paths) ?? percent(gap / paths);
  target?.record(name, 0);
  return gap === 0 ? "optimal" : gap === 1 ? "1 path" : `${gap} paths`;
}
