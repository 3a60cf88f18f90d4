import { thresholds } from "../../../util/thresholds.js";
import { COLUMNS } from "../parameters.js";

/**
 * The paths that the relaxation works with, by centre, each with its share of a fractional
 * partition. A short path is padded with `absent`, the vertex past the last.
 */
export class Columns {
  readonly absent: number;
  /** The columns with centre v are those from `starts[v]` up to `starts[v + 1]`. */
  readonly starts: Int32Array;
  /** For a column: its two other vertices, the lower one first. */
  readonly lows: Int32Array;
  readonly highs: Int32Array;
  readonly shares: Float32Array;
  /** During a revision: how far the old columns have moved up, and how many are written. */
  #shift = 0;
  #written = 0;
  /**
   * During a revision: where the columns of the centre at hand begin, and the old ones not yet
   * read.
   */
  #first = 0;
  #unread = 0;

  constructor(vertexCount: number) {
    const capacity = Math.min(
      COLUMNS.maxPerVertex * vertexCount,
      Math.max(thresholds.maxColumns, COLUMNS.minPerVertex * vertexCount),
    );
    this.absent = vertexCount;
    this.starts = new Int32Array(vertexCount + 1);
    this.lows = new Int32Array(capacity);
    this.highs = new Int32Array(capacity);
    this.shares = new Float32Array(capacity);
  }

  get count(): number {
    return this.starts[this.absent];
  }

  /**
   * Starts a revision in place, with room for about `growth` more columns a vertex. It calls `keep`
   * for every centre in order, each followed by that centre's `add`s, and ends with `finish`.
   */
  revise(growth: number): void {
    const { count } = this;
    this.#shift = Math.min(
      growth * this.absent,
      Math.floor((this.lows.length - count) * COLUMNS.roomPerRevision),
    );
    for (const array of [this.lows, this.highs, this.shares])
      array.copyWithin(this.#shift, 0, count);
    this.#written = 0;
    this.#unread = this.#shift;
  }

  /** Keeps v's columns that have a share, and those that `wanted` picks among the others. */
  keep(v: number, wanted: (low: number, high: number) => boolean): void {
    const { lows, highs, shares } = this;
    this.starts[v] = this.#first = this.#written;
    for (const end = this.starts[v + 1] + this.#shift; this.#unread < end; this.#unread++) {
      const j = this.#unread;
      if (shares[j] > 0 || wanted(lows[j], highs[j])) this.#write(lows[j], highs[j], shares[j]);
    }
  }

  /** The number of columns so far of the centre at hand. */
  get held(): number {
    return this.#written - this.#first;
  }

  /**
   * Adds a path to the centre v at hand, if it is new and there is room. Returns whether it did.
   */
  add(v: number, low: number, high: number): boolean {
    // The later centres keep their part of the room.
    const reserved = this.#shift * (1 - (v + 1) / this.absent);
    if (this.#written + 1 + reserved > this.#unread) return false;
    for (let j = this.#first; j < this.#written; j++) {
      if (this.lows[j] === low && this.highs[j] === high) return false;
    }
    this.#write(low, high, 0);
    return true;
  }

  finish(): void {
    this.starts[this.absent] = this.#written;
  }

  #write(low: number, high: number, share: number): void {
    this.lows[this.#written] = low;
    this.highs[this.#written] = high;
    this.shares[this.#written++] = share;
  }
}
