import { type Adjacency, degree, NONE } from "../../graph/adjacency.js";
import type { Budget } from "../../run/budget.js";
import type { Run } from "../../run/run.js";
import type { Random } from "../../util/random.js";
import { Worklist } from "../../graph/worklist.js";
import type { Component } from "../search.js";
import { AlternatingTrails } from "./alternating-trails.js";
import { PathsAndCycles } from "./paths-and-cycles.js";

/** The share of the turns that start by cutting a link, and the most steps from the end to it. */
const KICK_SHARE = 0.2;
const KICK_DISTANCE = 8;
/** A search scans at most `REACH / u` vertices, u drawn from (0, 1): each scale gets equal work. */
const REACH = 40;
/** The chance to pass over an end that a search meets, which else would always take the nearest. */
const PASS_CHANCE = 0.15;
/** A turn gives its cycles up after so many patches in a row have saved nothing. */
const MAX_FAILED_PATCHES = 10;
/** A cycle is opened at most so far from where it was closed. */
const PATCH_DISTANCE = 64;
const WORK_PER_EXCHANGE = 100;

/**
 * Deep exchanges, which never add a path. In its turn, an end flips an alternating trail, which knows
 * nothing of cycles and may close some. Each is then patched: it is opened, and one of its ends flips
 * a trail in the same way.
 *
 *     a - b - c - d            a - b   c - d
 *         :   :                    |   |
 *         w - x        =>          w   x
 *         |   |                    |   |
 *         z - y                    z - y
 *
 * A cycle that stays is opened, and so takes the place of a path. A turn that ends with more paths
 * than it began with is rolled back. Paths may grow beyond k: they count as the pieces that they need.
 */
export class Exchanges {
  readonly #graph: Adjacency;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #cover: PathsAndCycles;
  readonly #trails: AlternatingTrails;
  /** Holds every end, and vertices that once were one. */
  readonly #ends: Worklist;

  /** Changes the component's `links` in place. */
  constructor(component: Component, k: number, random: Random, budget: Budget) {
    const { graph, links } = component;
    this.#graph = graph;
    this.#random = random;
    this.#budget = budget;
    this.#cover = new PathsAndCycles(links, k, budget);
    this.#trails = new AlternatingTrails(component, random, budget);
    this.#ends = new Worklist(links.vertexCount);
    for (let v = 0; v < links.vertexCount; v++) this.#queueIfEnd(v);
  }

  get saved(): number {
    return this.#cover.saved;
  }

  /** Gives the next end its turn. */
  *turn(): Run<void> {
    const cover = this.#cover;
    const random = this.#random;
    const budget = this.#budget;
    const x = this.#ends.pop();
    budget.spend(1);
    if (x === NONE || cover.links.degree(x) === 2 || degree(this.#graph, x) === 0) return;

    const before = cover.saved;
    const isKick = random.fraction() < KICK_SHARE;
    const start = isKick ? this.#near(x) : x;
    this.#exchange(start, isKick ? this.#cutAt(start) : NONE);
    for (let failed = 0; failed < MAX_FAILED_PATCHES && !budget.exhausted;) {
      const onCycle = cover.drawCycle(random);
      if (onCycle === NONE || cover.saved > before) break;
      failed = this.#patch(onCycle) ? 0 : failed + 1;
      if (budget.isPauseDue()) yield;
    }

    if (cover.saved < before) cover.rollBack(0);
    for (let v = cover.drawCycle(random); v !== NONE; v = cover.drawCycle(random)) {
      this.#cutAt(this.#along(v));
    }
    cover.commit(this.#queueIfEnd);
    this.#queueIfEnd(x);
  }

  /** Opens a cycle and makes an exchange from there. Says whether that saved a path. */
  #patch(onCycle: number): boolean {
    const cover = this.#cover;
    const { mark, saved } = cover;
    const v = this.#along(onCycle);
    this.#exchange(v, this.#cutAt(v));
    if (cover.saved < saved) cover.rollBack(mark);
    return cover.saved > saved;
  }

  /** Flips a trail from the end x that does not start with the edge to `barred`. */
  #exchange(x: number, barred: number): void {
    let passed = 0;
    while (this.#random.fraction() < PASS_CHANCE) passed++;
    const trail = this.#trails.find(x, barred, REACH / this.#random.fraction(), passed);
    // Each link is cut before the edge that takes its place is linked.
    for (let i = trail.length - 1; i > 0; i -= 2) {
      if (i > 1) this.#cover.flip(trail[i - 1], trail[i - 2]);
      this.#cover.flip(trail[i], trail[i - 1]);
    }
    this.#budget.spend(WORK_PER_EXCHANGE);
  }

  /** Cuts a random link of v, and returns its other vertex. NONE if it draws an empty slot. */
  #cutAt(v: number): number {
    const u = this.#cover.links.slots[2 * v + this.#random.below(2)];
    if (u !== NONE) this.#cover.flip(v, u);
    return u;
  }

  /** Where a short random walk in the graph ends. */
  #near(v: number): number {
    const { offsets, neighbours } = this.#graph;
    for (let steps = this.#random.below(KICK_DISTANCE); steps >= 0; steps--) {
      v = neighbours[offsets[v] + this.#random.below(degree(this.#graph, v))];
    }
    return v;
  }

  /** A vertex some way along the cycle of v. */
  #along(v: number): number {
    const { links } = this.#cover;
    let previous = links.slots[2 * v + this.#random.below(2)];
    const distance = this.#random.below(PATCH_DISTANCE >> this.#random.below(5));
    for (let step = 0; step < distance; step++) {
      const next = links.after(v, previous);
      previous = v;
      v = next;
    }
    return v;
  }

  readonly #queueIfEnd = (v: number): void => {
    if (this.#cover.links.degree(v) < 2) this.#ends.push(v);
  };
}
