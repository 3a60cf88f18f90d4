import { NONE } from "../graph/adjacency.js";
import { each, type Steps } from "../run/steps.js";
import { Heap } from "../util/heap.js";
import { Random } from "../util/random.js";

/** Row r may take the `columns` from `offsets[r]` up to `offsets[r + 1]`, at whole `costs`. */
export interface Choices {
  readonly offsets: Int32Array;
  readonly columns: Int32Array;
  readonly costs: Float64Array;
}

/**
 * Gives every row a column of its own at the least total cost, by shortest augmenting paths. There
 * must be a way to. A search ends at the nearest free column, so most stay local, but all together
 * take O(nm log n) at worst.
 */
export class Assignment {
  /** For each row: the position of its choice, or NONE. */
  readonly chosen: Int32Array;
  /** The proof: 0 for a free column, and each row's choice is its least in cost plus price. */
  readonly prices: Float64Array;
  readonly #choices: Choices;
  /** For each column: its row, or NONE. */
  readonly #owners: Int32Array;
  /** For each column in a search: its distance, and the row and the choice that led there. */
  readonly #distances: Float64Array;
  readonly #fromRow: Int32Array;
  readonly #fromChoice: Int32Array;
  readonly #reached: Int32Array;
  readonly #heap = new Heap();

  constructor(choices: Choices, columnCount: number) {
    this.chosen = new Int32Array(choices.offsets.length - 1).fill(NONE);
    this.prices = new Float64Array(columnCount);
    this.#choices = choices;
    this.#owners = new Int32Array(columnCount).fill(NONE);
    this.#distances = new Float64Array(columnCount).fill(Infinity);
    this.#fromRow = new Int32Array(columnCount);
    this.#fromChoice = new Int32Array(columnCount);
    this.#reached = new Int32Array(columnCount);
  }

  /** Rows come in random order, which keeps free columns spread among them to the end. */
  *solve(): Steps {
    const rows = this.chosen.map((_, row) => row);
    new Random(1).shuffle(rows);
    yield* each(rows.length, (i) => this.#assign(rows[i]));
  }

  /** Dijkstra's search from a row without a column. Returns the work done. */
  #assign(start: number): number {
    const { offsets, columns, costs } = this.#choices;
    const { chosen, prices } = this;
    const [owners, distances, reached] = [this.#owners, this.#distances, this.#reached];
    const heap = this.#heap;
    let [count, work, free, nearest] = [0, 0, NONE, Infinity];
    for (let row = start, base = 0; row !== NONE;) {
      work += 20 + 2 * (offsets[row + 1] - offsets[row]);
      for (let at = offsets[row]; at < offsets[row + 1]; at++) {
        const column = columns[at];
        const distance = base + costs[at] + prices[column];
        if (distance >= nearest || distance >= distances[column]) continue;
        if (distances[column] === Infinity) reached[count++] = column;
        distances[column] = distance;
        this.#fromRow[column] = row;
        this.#fromChoice[column] = at;
        if (owners[column] === NONE) [free, nearest] = [column, distance];
        else heap.push(column, distance);
      }
      for (row = NONE; row === NONE && heap.least < nearest;) {
        const distance = heap.least;
        const column = heap.pop();
        if (distance > distances[column]) continue;
        row = owners[column];
        base = distance - costs[chosen[row]] - prices[column];
      }
    }
    heap.size = 0;
    for (let i = 0; i < count; i++) {
      prices[reached[i]] += Math.max(0, nearest - distances[reached[i]]);
      distances[reached[i]] = Infinity;
    }
    for (let column = free; column !== NONE;) {
      const row = (owners[column] = this.#fromRow[column]);
      const given = chosen[row];
      chosen[row] = this.#fromChoice[column];
      column = given === NONE ? NONE : columns[given];
    }
    return work;
  }
}
