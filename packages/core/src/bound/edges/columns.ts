/** The columns of the relaxation: each is a list of variables, with its share of a partition. */
export class Columns {
  count = 0;
  /** Column j has the variables from `starts[j]` up to `starts[j + 1]`. */
  starts: Int32Array = new Int32Array(16);
  variables: Int32Array = new Int32Array(16);
  shares: Float64Array = new Float64Array(16);

  add(variables: ArrayLike<number>, from: number, to: number, share: number): void {
    let at = this.starts[this.count];
    if (this.count + 2 > this.starts.length) {
      this.starts = copyInto(new Int32Array(2 * this.count), this.starts);
      this.shares = copyInto(new Float64Array(2 * this.count), this.shares);
    }
    if (at + to - from > this.variables.length) {
      this.variables = copyInto(new Int32Array(2 * (at + to - from)), this.variables);
    }
    for (let i = from; i < to; i++) this.variables[at++] = variables[i];
    this.shares[this.count++] = share;
    this.starts[this.count] = at;
  }

  /** Writes the value that the shares give each variable. Returns the work. */
  project(values: Float64Array): number {
    const { count, starts, variables, shares } = this;
    values.fill(0);
    for (let j = 0; j < count; j++) {
      if (shares[j] === 0) continue;
      for (let i = starts[j]; i < starts[j + 1]; i++) values[variables[i]] += shares[j];
    }
    return starts[count];
  }
}

function copyInto<Values extends Int32Array | Float64Array>(larger: Values, old: Values): Values {
  larger.set(old);
  return larger;
}
