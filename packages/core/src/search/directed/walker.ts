import { BOTH, NONE } from "../../graph/adjacency.js";
import type { Budget } from "../../run/budget.js";
import type { Random } from "../../util/random.js";
import { thresholds } from "../../util/thresholds.js";
import type { Component } from "../search.js";
import { type MeasuredPaths, turned } from "./measured-paths.js";

/** In visits: the price of giving up a usage of 1. */
const STEERING = 3;
/** In visits: the price of a vertex more on the shorter of two paths. Room must gather to be of use. */
const GATHERING = 1;
/** The price of a move that saves a path: lower than any other. */
const JOIN = -1e9;
const WORK_PER_STEP = 20;
const WORK_PER_ARC = 5;

/**
 * Moves the ends of paths about without adding a path. A move links an end x to a neighbour v and
 * drops one other link, which leaves a `rest` to go on from. Of all moves, a step takes the one
 * whose rest ends where the walks have been least, and prefers the arcs that the relaxation uses.
 */
export class Walker {
  readonly #component: Component;
  readonly #paths: MeasuredPaths;
  readonly #gathering: number;
  readonly #random: Random;
  readonly #budget: Budget;
  /** The cheapest move of the step under way, and the slot that it drops, or NONE. */
  #x = NONE;
  #v = NONE;
  #dropped = NONE;
  #price = Infinity;
  /** Whether the step under way may save a path. */
  #joins = true;

  constructor(component: Component, paths: MeasuredPaths, random: Random, budget: Budget) {
    this.#component = component;
    this.#paths = paths;
    this.#gathering = paths.k < component.graph.vertexCount ? GATHERING : 0;
    this.#random = random;
    this.#budget = budget;
  }

  /** Walks the path of v until it saves a path, if it `joins`, or can go no further. */
  walk(v: number, steps: number, joins = true): void {
    const paths = this.#paths;
    this.#joins = joins;
    for (; steps > 0 && v !== NONE && !this.#budget.exhausted && this.#chooseMove(v); steps--) {
      v = this.#dropped === NONE ? NONE : paths.links.slots[this.#dropped];
      if (v !== NONE) paths.cut(this.#dropped >> 1, v);
      paths.join(this.#x, this.#v);
    }
  }

  /** Finds the cheapest move from either end of the path of v. False if there is none. */
  #chooseMove(v: number): boolean {
    const { ends } = this.#paths;
    this.#price = Infinity;
    this.#budget.spend(WORK_PER_STEP);
    this.#lookAround(ends[2 * v]);
    if (ends[2 * v + 1] !== ends[2 * v]) this.#lookAround(ends[2 * v + 1]);
    return this.#price < Infinity;
  }

  /** Counts a visit to the end x, and offers the moves along its arcs. */
  #lookAround(x: number): void {
    const { graph, memory } = this.#component;
    const { offsets, neighbours, directions } = graph;
    const paths = this.#paths;
    const inwards = paths.slotOf(x, NONE) ^ 1;
    const size = 1 + paths.sizes[inwards];
    const outwards = turned(paths.senses[inwards]);
    memory[visitsOf(x, size)]++;

    const [start, end] = [offsets[x], offsets[x + 1]];
    const count = Math.min(end - start, thresholds.arcsPerStep);
    let arc = count < end - start ? start + this.#random.below(end - start) : start;
    for (let i = 0; i < count; i++) {
      const v = neighbours[arc];
      const along = directions?.[arc] ?? BOTH;
      if (paths.ends[2 * v] === x) this.#offerRotation(x, arc, 2 * v, along);
      else if (paths.ends[2 * v + 1] === x) this.#offerRotation(x, arc, 2 * v + 1, along);
      else if (size < paths.k && along & outwards) {
        this.#offerBranch(x, arc, 2 * v, along & outwards);
        this.#offerBranch(x, arc, 2 * v + 1, along & outwards);
      }
      if (++arc === end) arc = start;
    }
    this.#budget.spend(WORK_PER_ARC * count);
  }

  /**
   * Pósa's rotation, where the `slot` of v leads to x. If v is the other end, it turns a cycle.
   *
   *     a - v - w - b - x    =>    a - v - x - b - w
   *         :...........:
   */
  #offerRotation(x: number, arc: number, slot: number, along: number): void {
    const paths = this.#paths;
    const w = paths.links.slots[slot];
    if (w !== x && along & paths.senses[slot ^ 1] & paths.senses[paths.onFrom(slot)]) {
      this.#offer(x, arc, slot, paths.size(x), 0);
    }
  }

  /**
   * Takes v and the branch of its `slot`, in one of these `senses`. If v is an end, and its whole
   * path is too long or runs the wrong way, takes as much as it can.
   *
   *         a - x                  a - x
   *             :         =>           |          a - x ... v - b - w   =>   a - x - v - b   w
   *     b - w - v - c          b - w   v - c
   */
  #offerBranch(x: number, arc: number, slot: number, senses: number): void {
    const paths = this.#paths;
    const size = paths.size(x);
    const otherSize = paths.size(slot >> 1);
    let dropped = slot ^ 1;
    if (size + 1 + paths.sizes[slot] > paths.k || !(senses & paths.senses[slot])) {
      if (paths.sizes[dropped] > 0) return;
      dropped = paths.advance(slot, paths.k - size - 1, senses);
    }
    const rest = paths.sizes[dropped];
    const shorter = Math.min(rest, size + otherSize - rest);
    if (rest > 0) this.#offer(x, arc, dropped, rest, shorter - Math.min(size, otherSize));
    else if (this.#joins) this.#offer(x, arc, NONE, 0, 0);
  }

  /** Keeps the move if it is the cheapest so far, give or take one visit. */
  #offer(x: number, arc: number, dropped: number, rest: number, spread: number): void {
    const { graph, memory, usage } = this.#component;
    const { links, arcs } = this.#paths;
    let price = this.#random.fraction() - STEERING * usage[arc] + this.#gathering * spread;
    if (dropped === NONE) price += JOIN;
    else price += memory[visitsOf(links.slots[dropped], rest)] + STEERING * usage[arcs[dropped]];
    if (price >= this.#price) return;
    this.#price = price;
    this.#x = x;
    this.#v = graph.neighbours[arc];
    this.#dropped = dropped;
  }
}

/** Where the component's memory counts the visits to an end: as a singleton, or otherwise. */
function visitsOf(end: number, size: number): number {
  return size === 1 ? 2 * end : 2 * end + 1;
}
