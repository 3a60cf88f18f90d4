import { type Adjacency, degree, NONE } from "../../graph/adjacency.js";
import type { Random } from "../../util/random.js";
import { Worklist } from "../../graph/worklist.js";
import type { Links } from "../../partition/links.js";
import type { Budget } from "../../run/budget.js";
import { PathTrees } from "./path-trees.js";

/** The moves that one end makes before the next has its turn. */
const MOVES_PER_TURN = 32;
/** After a move that changed nothing, the chance to go on from the path's other end. */
const SWITCH_CHANCE = 0.25;
/** A move that lowers the sum of squared path sizes by d is made with the chance `HEAT / d`. */
const HEAT = 1;

/**
 * A random walk of the ends of short paths, which never adds a path. Each move uses an edge from an
 * end x to a random neighbour v, and gives up at most one other edge.
 *
 * A path disappears when the room on several paths has gathered on one, so moves that spread the
 * room out are rarely made.
 */
export class EndWalk {
  /** The paths saved so far. */
  saved = 0;
  readonly #graph: Adjacency;
  readonly #k: number;
  readonly #random: Random;
  readonly #budget: Budget;
  readonly #paths: PathTrees;
  /** Holds an end of every short path, and vertices that once were one. */
  readonly #ends: Worklist;

  constructor(graph: Adjacency, links: Links, k: number, random: Random, budget: Budget) {
    this.#graph = graph;
    this.#k = k;
    this.#random = random;
    this.#budget = budget;
    this.#paths = new PathTrees(links, budget);
    this.#ends = new Worklist(graph.vertexCount);
    for (let v = 0; v < graph.vertexCount; v++) if (links.degree(v) < 2) this.#ends.push(v);
  }

  toLinks(): Links {
    return this.#paths.toLinks();
  }

  /** Gives the next end its turn. */
  turn(): void {
    this.#budget.spend(1);
    let x = this.#ends.pop();
    if (x !== NONE && degree(this.#graph, x) > 0 && this.#endsShortPath(x)) {
      for (let moves = 0; moves < MOVES_PER_TURN && x !== NONE; moves++) x = this.#move(x);
      if (x !== NONE) this.#queueEnds(x);
    }
  }

  /** Returns the end of a short path to go on from, or NONE if a path has gone. */
  #move(x: number): number {
    const graph = this.#graph;
    const paths = this.#paths;
    const v = graph.neighbours[graph.offsets[x] + this.#random.below(degree(graph, x))];
    // Every move starts with x last on its path and v lifted. So is x, unless they share the path.
    paths.lift(x);
    if (paths.position(x) === 0) paths.reverse(x);
    paths.lift(v);
    if (!paths.isLifted(x)) return this.#rotate(x, v);
    if (paths.position(v) === paths.size(v) - 1) paths.reverse(v);
    return paths.position(v) === 0 ? this.#fill(x, v) : this.#takeTail(x, v);
  }

  /**
   * Pósa's rotation.
   *
   *     a - v - w - b - x    =>    a - v - x - b - w
   *         :...........:
   */
  #rotate(x: number, v: number): number {
    const paths = this.#paths;
    if (paths.position(v) === paths.size(v) - 2) return this.#stay(x);
    paths.reverse(v);
    const w = paths.cutBefore(v);
    paths.lift(x);
    paths.reverse(x);
    paths.join(x, v);
    return w;
  }

  /**
   * Takes as much of a path as fits, from its end.
   *
   *     a - x ... v - b - w - c    =>    a - x - v - b   w - c
   */
  #fill(x: number, v: number): number {
    const paths = this.#paths;
    paths.join(x, v);
    if (paths.size(v) <= this.#k) {
      this.saved++;
      this.#queueEnds(v);
      return NONE;
    }
    const w = paths.liftAt(v, this.#k);
    paths.cutBefore(w);
    return w;
  }

  /**
   * Takes an inner vertex of a path, and all on one side of it.
   *
   *         a - x                  a - x
   *             :         =>           |
   *     b - w - v - c          b - w   v - c
   */
  #takeTail(x: number, v: number): number {
    const paths = this.#paths;
    if (this.#random.below(2) === 0) paths.reverse(v);
    const taken = paths.size(v) - paths.position(v);
    const grown = paths.size(x) + taken;
    const loss = 2 * taken * (paths.size(v) - grown);
    if (grown > this.#k || loss * this.#random.fraction() > HEAT) return this.#stay(x);
    const w = paths.cutBefore(v);
    paths.join(x, v);
    this.#queueEnds(v);
    return w;
  }

  #stay(x: number): number {
    if (this.#random.fraction() >= SWITCH_CHANCE) return x;
    this.#paths.lift(x);
    return this.#paths.liftAt(x, 0);
  }

  #endsShortPath(v: number): boolean {
    const paths = this.#paths;
    paths.lift(v);
    const size = paths.size(v);
    return size < this.#k && (paths.position(v) === 0 || paths.position(v) === size - 1);
  }

  /** Queues both ends of the path of v, if it is short. */
  #queueEnds(v: number): void {
    const paths = this.#paths;
    paths.lift(v);
    const size = paths.size(v);
    if (size === this.#k) return;
    const first = paths.liftAt(v, 0);
    this.#ends.push(first);
    this.#ends.push(paths.liftAt(first, size - 1));
  }
}
