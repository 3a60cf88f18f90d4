/** Adds up sparse vectors, and lists the positions that they have touched. */
export class SparseSum {
  readonly values: Float64Array;
  readonly touched: Int32Array;
  size = 0;
  readonly #isTouched: Uint8Array;

  constructor(length: number) {
    this.values = new Float64Array(length);
    this.touched = new Int32Array(length);
    this.#isTouched = new Uint8Array(length);
  }

  add(i: number, value: number): void {
    this.values[i] += value;
    if (this.#isTouched[i]) return;
    this.#isTouched[i] = 1;
    this.touched[this.size++] = i;
  }

  clear(): void {
    while (this.size > 0) {
      const i = this.touched[--this.size];
      this.values[i] = this.#isTouched[i] = 0;
    }
  }
}
