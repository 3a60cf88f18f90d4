import type { Adjacency } from "../graph/adjacency.js";
import type { SearchState } from "../search/triples/state.js";
import type { Random } from "../util/random.js";
import type { Result, SearchTask, Task } from "./tasks.js";

/** The work a vertex of the first round. It doubles from round to round, up to a ceiling. */
const FIRST_ROUND = 50;
/** The ceiling, about a tenth of a second: between rounds the caller hears of progress. */
const LONGEST_TASK = 20_000_000;
/** A strip's work a vertex at the ceiling: enough to pay for copying it. */
const STRIP_WORK = 200;
const MIN_STRIP = 50_000;
/** A strip is at least this many times as long as the longest edge, so it cuts off few of them. */
const MIN_STRIP_SPANS = 8;
/** A strip should have several trios of holes to bring together. */
const MIN_STRIP_HOLES = 12;
/**
 * A bound is of no use until the search nears it, and the search often meets the floor by itself.
 * So it goes alone until even kicks save nothing, or for this much work and so much more a vertex.
 */
const HEAD_START = 2_000_000;
const HEAD_START_PER_VERTEX = 300;

/** How one component stands: its paths against its bound, and what to do about it next. */
export class Schedule {
  readonly component: number;
  readonly piece: SearchState;
  paths: number;
  bound: number;
  /** Where the search for a better bound is. Once begun, it holds the certificate. */
  boundSearch: "waiting" | "running" | "stalled" = "waiting";
  readonly #mostStrips: number;
  #round = 0;
  #searched = 0;
  #pathsBefore = Infinity;
  /** How many rounds in a row have saved nothing. */
  #idle = 0;

  constructor(component: number, piece: SearchState) {
    const size = piece.graph.vertexCount;
    this.component = component;
    this.piece = piece;
    this.paths = piece.partition.countPaths();
    this.bound = Math.ceil(size / 3);
    this.#mostStrips = size / Math.max(MIN_STRIP, MIN_STRIP_SPANS * longestEdge(piece.graph));
  }

  get open(): boolean {
    return this.paths > this.bound;
  }

  /** The tasks of the next round, with about `allowance` work between them at most. */
  plan(allowance: number, random: Random): Task[] {
    const { component, paths } = this;
    const size = this.piece.graph.vertexCount;
    this.#idle = paths < this.#pathsBefore ? 0 : this.#idle + 1;
    this.#pathsBefore = paths;
    const slowing = this.#idle > 1 || this.#searched >= HEAD_START + HEAD_START_PER_VERTEX * size;
    if (this.boundSearch === "waiting" && slowing) this.boundSearch = "running";
    const bounding = this.boundSearch === "running";

    const holes = 3 * paths - size;
    const strips = Math.floor(Math.min(this.#mostStrips, holes / MIN_STRIP_HOLES));
    const ceiling = strips > 1 ? STRIP_WORK * size : Math.max(LONGEST_TASK, FIRST_ROUND * size);
    const round = this.#round++;
    const work = Math.min(FIRST_ROUND * size * 2 ** round, ceiling, allowance / (bounding ? 2 : 1));

    const tasks: Task[] = cutIntoStrips(size, strips, random).map(([from, to]): SearchTask => ({
      kind: "search",
      component,
      work: (work * (to - from)) / size,
      round,
      from,
      to,
      wanted: paths - this.bound,
      kicks: this.#idle > 0,
    }));
    if (bounding) tasks.push({ kind: "bound", component, work, paths });
    return tasks;
  }

  /** Call between rounds only, as it changes the weights that searches read. */
  record(result: Result): void {
    if (result.kind === "search") {
      this.paths -= result.saved;
      this.#searched += result.work;
    } else if (result.kind === "bound") {
      this.bound = Math.max(this.bound, result.bound);
      if (result.stalled) this.boundSearch = "stalled";
      this.piece.weights.set(result.weights);
    }
  }
}

/** Ranges of `size / strips` vertices, cut at new places each time, so that holes can cross. */
function cutIntoStrips(size: number, strips: number, random: Random): [number, number][] {
  if (strips <= 1) return [[0, size]];
  const length = Math.ceil(size / strips);
  const ranges: [number, number][] = [];
  for (let from = -random.below(length); from < size; from += length) {
    ranges.push([Math.max(from, 0), Math.min(from + length, size)]);
  }
  return ranges;
}

/** The largest difference between the numbers of two neighbours, in a connected graph. */
function longestEdge({ vertexCount, offsets, neighbours }: Adjacency): number {
  let longest = 1;
  for (let v = 1; v < vertexCount; v++) longest = Math.max(longest, v - neighbours[offsets[v]]);
  return longest;
}
