import { Unproven } from "../faults.js";

/** Doubles are exact up to 2^53, so 255 numbers of this size add up without rounding. */
const MAX_MAGNITUDE = 2 ** 45;

/** Passes a whole number on, and leaves the certificate unproven if the number is too large. */
export function small(value: number, name: string): number {
  if (Math.abs(value) <= MAX_MAGNITUDE) return value;
  throw new Unproven(`${name} is beyond 2^45`);
}

/** An exact sum of whole terms, each below 2^53 - 2^45 in magnitude. */
export class Total {
  #settled = 0n;
  #pending = 0;

  add(term: number): void {
    if (Math.abs((this.#pending += term)) <= MAX_MAGNITUDE) return;
    this.#settled = this.value;
    this.#pending = 0;
  }

  get value(): bigint {
    return this.#settled + BigInt(this.#pending);
  }
}

export function sumOver(vertices: Int32Array, term: (v: number) => number): bigint {
  const total = new Total();
  for (const v of vertices) total.add(term(v));
  return total.value;
}

export function divideRoundingUp(dividend: bigint, divisor: number): bigint {
  return dividend > 0n ? (dividend - 1n) / BigInt(divisor) + 1n : dividend / BigInt(divisor);
}
