/** The few pairs of highest value among those offered, best first. Of equals, the earlier wins. */
export class Shortlist {
  readonly values: Float64Array;
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  size = 0;

  constructor(capacity: number) {
    this.values = new Float64Array(capacity);
    this.firsts = new Int32Array(capacity);
    this.seconds = new Int32Array(capacity);
  }

  offer(value: number, first: number, second: number): void {
    const { values, firsts, seconds } = this;
    if (this.size < values.length) this.size++;
    else if (value <= values[this.size - 1]) return;
    let at = this.size - 1;
    for (; at > 0 && values[at - 1] < value; at--) {
      values[at] = values[at - 1];
      firsts[at] = firsts[at - 1];
      seconds[at] = seconds[at - 1];
    }
    values[at] = value;
    firsts[at] = first;
    seconds[at] = second;
  }
}
