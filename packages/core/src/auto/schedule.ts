import type { Adjacency } from "../graph/adjacency.js";
import { totalCost } from "../partition/cost.js";
import { Links } from "../partition/links.js";
import type { Component } from "../search/search.js";
import type { Random } from "../util/random.js";
import { thresholds } from "../util/thresholds.js";
import type { Result, Task } from "./tasks.js";

/** The work a vertex of the first round. It doubles from round to round, up to a ceiling. */
const FIRST_ROUND = 50;
/** A strip's work a vertex at the ceiling: enough to pay for copying it. */
const STRIP_WORK = 200;
/** A search for costs has more to set up and more to do, so its rounds are this much longer. */
const COST_ROUNDS = 10;
/**
 * A bound is of no use until the search nears it, and the search often meets the floor by itself.
 * So it goes alone until it is stuck twice, or for this much work and so much more a vertex.
 */
const HEAD_START = 2_000_000;
const HEAD_START_PER_VERTEX = 300;

/** One component's value against its bound, and what to do about the gap next. */
export class Schedule {
  readonly index: number;
  readonly component: Component;
  readonly size: number;
  paths: number;
  /** Only if the graph has costs. Then it is what the rounds lower, and `paths` stays. */
  cost: number | undefined;
  bound: number;
  readonly #k: number;
  readonly #maxStrips: number;
  #bounding: "waiting" | "running" | "stalled" = "waiting";
  #round = 0;
  #searched = 0;
  #valueBefore = Infinity;
  /** How many rounds in a row have saved nothing. */
  #idle = 0;

  constructor(index: number, component: Component, k: number, floor: number) {
    const { graph, links } = component;
    this.index = index;
    this.component = component;
    this.size = graph.vertexCount;
    this.paths = links.countPaths();
    this.cost = graph.costs && totalCost(graph, links);
    this.bound = floor;
    if (graph.costs) this.#bounding = "running";
    this.#k = Math.min(k, this.size);
    const span = (this.#k - 1) * longestEdge(graph);
    this.#maxStrips = this.size / Math.max(thresholds.stripVertices, thresholds.stripSpans * span);
  }

  /** The objective, of which `bound` and the tasks speak. */
  get value(): number {
    return this.cost ?? this.paths;
  }

  get open(): boolean {
    return this.value > this.bound;
  }

  /** The tasks of the next round, with about `allowance` work between them at most. */
  plan(allowance: number, random: Random): Task[] {
    const { index, size, paths, value } = this;
    this.#idle = value < this.#valueBefore ? 0 : this.#idle + 1;
    this.#valueBefore = value;
    const slowing = this.#idle > 1 || this.#searched >= HEAD_START + HEAD_START_PER_VERTEX * size;
    if (this.#bounding === "waiting" && slowing) this.#bounding = "running";
    const bounding = this.#bounding === "running";

    const holes = this.cost === undefined ? this.#k * paths - size : Infinity;
    const strips = Math.floor(Math.min(this.#maxStrips, holes / thresholds.stripHoles));
    const load = this.cost === undefined ? size : COST_ROUNDS * size;
    const ceiling =
      strips > 1 ? STRIP_WORK * load : Math.max(thresholds.taskWork, FIRST_ROUND * load);
    const round = this.#round++;
    const work = Math.min(FIRST_ROUND * load * 2 ** round, ceiling, allowance / (bounding ? 2 : 1));

    const goal = { wanted: value - this.bound, stuck: this.#idle > 0 };
    const ranges = strips > 1 ? cutIntoStrips(size, strips, random) : [undefined];
    const tasks = ranges.map((strip): Task => {
      const share = strip ? (strip[1] - strip[0]) / size : 1;
      return { kind: "search", index, work: work * share, round, strip, ...goal };
    });
    if (bounding) tasks.push({ kind: "bound", index, work, paths, value });
    return tasks;
  }

  /** Call between rounds only, as it changes the weights that searches read. */
  record(result: Result): void {
    if (result.kind === "search") {
      if (this.cost === undefined) this.paths -= result.saved;
      else this.cost -= result.saved;
      this.#searched += result.work;
    } else if (result.kind === "bound") {
      this.bound = result.bound;
      if (result.stalled) this.#bounding = "stalled";
      this.component.weights.set(result.weights ?? []);
      this.component.usage.set(result.usage ?? []);
      if (result.found) this.#adopt(new Links(result.found));
    }
  }

  #adopt(found: Links): void {
    const { links } = this.component;
    const saved = links.countPaths() - found.countPaths();
    if (saved <= 0) return;
    links.slots.set(found.slots);
    this.paths -= saved;
  }
}

/** Ranges of `size / strips` vertices, cut at new places each time, so that holes can cross. */
function cutIntoStrips(size: number, strips: number, random: Random): [number, number][] {
  const length = Math.ceil(size / strips);
  const ranges: [number, number][] = [];
  for (let from = -random.below(length); from < size; from += length) {
    ranges.push([Math.max(from, 0), Math.min(from + length, size)]);
  }
  return ranges;
}

/** The largest difference between the numbers of two neighbours. */
function longestEdge({ vertexCount, offsets, neighbours }: Adjacency): number {
  let longest = 1;
  for (let v = 1; v < vertexCount; v++) {
    if (offsets[v] < offsets[v + 1]) longest = Math.max(longest, v - neighbours[offsets[v]]);
  }
  return longest;
}
