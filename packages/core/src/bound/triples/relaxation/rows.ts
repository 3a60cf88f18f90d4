/**
 * Constraints of the relaxation, with their state in the method of multipliers. A row's residual is
 * what its right-hand side lacks, times the penalty. Always `multiplier + slack = price + residual`.
 */
export class Rows {
  /** The dual value, in holes. */
  readonly prices: Float32Array;
  /** The price plus the penalty term: what the row pays a column just now. Columns lower it as they take shares. */
  readonly multipliers: Float32Array;
  /** The part of the residual that the row allows. */
  readonly #slacks: Float32Array;
  readonly #min: number;
  readonly #max: number;

  /** Prices stay from `min` to `max`. */
  constructor(count: number, min: number, max: number) {
    this.prices = new Float32Array(count);
    this.multipliers = new Float32Array(count);
    this.#slacks = new Float32Array(count);
    this.#min = min;
    this.#max = max;
  }

  /** Starts row i afresh from the residual that `multipliers[i]` holds. Returns whether it is active. */
  restart(i: number, tolerance: number): boolean {
    const target = this.prices[i] + this.multipliers[i];
    const multiplier = this.#shrink(target, tolerance);
    this.multipliers[i] = multiplier;
    this.#slacks[i] = target - multiplier;
    return multiplier !== 0 || this.prices[i] !== 0;
  }

  /** Moves the price of row i by its residual. Returns whether the row has or had a price. */
  update(i: number, tolerance: number): boolean {
    const old = this.prices[i];
    const target = this.multipliers[i] + this.#slacks[i];
    const price = this.#shrink(target, tolerance);
    this.prices[i] = price;
    this.multipliers[i] = 2 * price - old;
    this.#slacks[i] = target - price;
    return price !== 0 || old !== 0;
  }

  /** The allowed price nearest to `target`, once that is moved towards zero by `tolerance`. */
  #shrink(target: number, tolerance: number): number {
    if (target > tolerance) return target - tolerance < this.#max ? target - tolerance : this.#max;
    if (target > -tolerance) return 0;
    return target + tolerance > this.#min ? target + tolerance : this.#min;
  }
}
