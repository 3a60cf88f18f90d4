import { type Adjacency, NONE } from "../../graph/adjacency.js";
import { Candidates } from "./candidates.js";
import type { PortPaths } from "./port-paths.js";

/** How hard a chain is sought. */
export interface Reach {
  /** The most steps in the chain, and in all that are tried. */
  readonly depth: number;
  readonly steps: number;
  /** How far from greedy it may be: taking the i-th best step at any point uses up i - 1. */
  readonly discrepancies: number;
}

export const MAX_DEPTH = 40;
/** The most steps to choose from at one point, and the most for one link. */
const MAX_CHOICES = 64;
const MAX_CUTS = 8;
/** The fields of a step. It cuts the link at the port `CUT`, and links `FROM` to `TO` by `ARC`. */
const FROM = 0;
const TO = 1;
const ARC = 2;
const CUT = 3;
const FIELDS = 4;

/**
 * Exchanges of any length that keep the number of paths, in the manner of Lin and Kernighan. A chain
 * cuts a link, which leaves a loose piece. Each step links an end x of that piece, and cuts off
 * another piece. The chain closes with a link that needs no cut.
 *
 *         a - x                  a - x
 *             :         =>           |            b - w is loose next
 *     b - w - v - c          b - w   v - c
 *
 *     a - x ... v - w - b   =>   a - x - v   w - b        if all five would be too long
 *
 * The search is depth first, and follows a chain only while its cuts outweigh its links.
 */
export class Chains {
  readonly candidates: Candidates;
  readonly #paths: PortPaths;
  /** Infinity if no path can be too long. */
  readonly #k: number;
  readonly #prices: Float64Array;
  /** Counts the searches. In the next two arrays, only the present count means anything. */
  #search = 0;
  /** The ports of the chain's own links, which it may not cut. */
  readonly #linkedIn: Int32Array;
  /** The ends that have been loose, and their best gain: to come again with no more is useless. */
  readonly #looseIn: Int32Array;
  readonly #looseWith: Float64Array;
  /** A stack of the steps not yet tried at each point of the chain, and the gain after each. */
  readonly #steps = new Int32Array(FIELDS * MAX_CHOICES * (MAX_DEPTH + 1));
  readonly #gains = new Float64Array(MAX_CHOICES * (MAX_DEPTH + 1));
  #top = 0;
  #stepsLeft = 0;
  /** The ports of the first cut, which no step links again. */
  #first = NONE;
  #second = NONE;

  /** `prices` are the arcs' costs as this search is to see them, in whole numbers. */
  constructor(graph: Adjacency, k: number, paths: PortPaths, prices: Float64Array) {
    const ports = 2 * graph.vertexCount;
    this.candidates = new Candidates(graph, prices);
    this.#paths = paths;
    this.#k = k < graph.vertexCount ? k : Infinity;
    this.#prices = prices;
    this.#linkedIn = new Int32Array(ports);
    this.#looseIn = new Int32Array(ports);
    this.#looseWith = new Float64Array(ports);
  }

  /** Makes a chain that first cuts at `port` and adds less than `allowance`, if it finds one. */
  exchange(port: number, allowance: number, { depth, steps, discrepancies }: Reach): boolean {
    const paths = this.#paths;
    paths.work += 5;
    if (paths.mates[port] === NONE) return false;
    const mark = paths.changes;
    const gain = this.#prices[paths.arcs[port]] + allowance;
    this.#search++;
    this.#top = 0;
    this.#stepsLeft = steps;
    this.#first = port;
    this.#second = paths.mates[port];
    paths.cut(port);
    if (this.#close(port, gain, depth, discrepancies)) return true;
    paths.undoTo(mark);
    return false;
  }

  /** Goes on from the loose piece that ends in the free port `end`. Changes nothing if it fails. */
  #close(end: number, gain: number, depth: number, discrepancies: number): boolean {
    const paths = this.#paths;
    const steps = this.#steps;
    const { shift } = this.candidates;
    const bottom = this.#top;
    const size = paths.sizeBehind(end);
    const otherEnd = paths.farPort;
    paths.work += 20;
    if (this.#listSteps(end, otherEnd, size, gain, bottom)) return true;
    const hasTwoLists = otherEnd >> shift !== end >> shift;
    if (hasTwoLists && this.#listSteps(otherEnd, end, size, gain, bottom)) return true;

    const mark = paths.changes;
    while (depth > 0 && discrepancies >= 0 && this.#stepsLeft > 0 && this.#top > bottom) {
      const step = this.#popBest(bottom);
      const after = this.#gains[step];
      const from = steps[FIELDS * step + FROM];
      const to = steps[FIELDS * step + TO];
      const cut = steps[FIELDS * step + CUT];
      const loose = paths.mates[cut];
      const label = loose >> shift;
      if (this.#looseIn[label] === this.#search && this.#looseWith[label] >= after) continue;
      if (cut === to) {
        const joined = size + paths.sizeBehind(to);
        const isRotation = paths.farPort === end + otherEnd - from;
        if (paths.farPort === from || (joined > this.#k && !isRotation)) continue;
      }
      this.#looseIn[label] = this.#search;
      this.#looseWith[label] = after;
      this.#stepsLeft--;
      paths.cut(cut);
      paths.link(from, to, steps[FIELDS * step + ARC]);
      this.#linkedIn[from] = this.#linkedIn[to] = this.#search;
      if (this.#close(loose, after, depth - 1, discrepancies--)) return true;
      this.#linkedIn[from] = this.#linkedIn[to] = 0;
      paths.undoTo(mark);
    }
    this.#top = bottom;
    return false;
  }

  /** Stacks the steps from one end of the loose piece, unless it can close the chain there. */
  #listSteps(from: number, otherEnd: number, size: number, gain: number, bottom: number): boolean {
    const paths = this.#paths;
    const { mates } = paths;
    const { shift, starts, vertices, arcs } = this.candidates;
    const list = from >> shift;
    let formerMate = NONE;
    if (list === this.#first >> shift) formerMate = this.#second >> 1;
    if (list === this.#second >> shift) formerMate = this.#first >> 1;
    // With directions, linking to its mate turns a pair round.
    const mate = shift ? mates[from ^ 1] >> 1 : NONE;
    for (let at = starts[list], stop = starts[list + 1]; at < stop; at++) {
      const arc = arcs[at];
      const left = gain - this.#prices[arc];
      if (left <= 0) break;
      paths.work += 6;
      const v = vertices[at];
      if (v === formerMate || v === mate) continue;
      for (let side = 0; side <= shift; side++) {
        const to = 2 * v + (~(from ^ side) & 1);
        if (mates[to] !== NONE) {
          this.#push(from, to, arc, to, left, bottom);
          continue;
        }
        const room = to === otherEnd ? size - 1 : this.#k - size;
        if (to !== otherEnd && (room === Infinity || paths.sizeBehind(to) <= room)) {
          paths.link(from, to, arc);
          return true;
        }
        for (let kept = 1, cut = to ^ 1; kept <= room && kept <= MAX_CUTS; kept++) {
          this.#push(from, to, arc, cut, left, bottom);
          cut = mates[cut] ^ 1;
        }
      }
    }
    return false;
  }

  #push(from: number, to: number, arc: number, cut: number, gain: number, bottom: number): void {
    if (this.#linkedIn[cut] === this.#search || this.#top - bottom === MAX_CHOICES) return;
    const step = this.#top++;
    this.#steps[FIELDS * step + FROM] = from;
    this.#steps[FIELDS * step + TO] = to;
    this.#steps[FIELDS * step + ARC] = arc;
    this.#steps[FIELDS * step + CUT] = cut;
    this.#gains[step] = gain + this.#prices[this.#paths.arcs[cut]];
  }

  /** Takes the step of the highest gain off the stack. It stays readable until the next push. */
  #popBest(bottom: number): number {
    const steps = this.#steps;
    const gains = this.#gains;
    const last = --this.#top;
    let best = last;
    for (let step = bottom; step < last; step++) if (gains[step] > gains[best]) best = step;
    this.#paths.work += 6 + last - bottom;
    const gain = gains[best];
    gains[best] = gains[last];
    gains[last] = gain;
    for (let field = 0; field < FIELDS; field++) {
      const value = steps[FIELDS * best + field];
      steps[FIELDS * best + field] = steps[FIELDS * last + field];
      steps[FIELDS * last + field] = value;
    }
    return last;
  }
}
