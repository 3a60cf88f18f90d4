// A double stands here for the shortest decimal that denotes it, which is what `String` prints.

/** No cost is more units than this, so that a bound has room for a denominator. */
const MAX_UNITS = 2 ** 27;
/** Finer units would come near the subnormal doubles, which cannot tell them apart. */
const MAX_DECIMALS = 300;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The double nearest to `units * 10^-decimals`. */
export function fromUnits(units: number, decimals: number): number {
  if (Math.abs(decimals) >= POWERS.length) return Number(`${units}e${-decimals}`);
  return decimals < 0 ? units * POWERS[-decimals] : units / POWERS[decimals];
}

/**
 * Exactly `floor(value * 10^decimals)`, if that is within `MAX_UNITS`. The nearest whole number has
 * so few digits that it is the shortest decimal of its own double, so comparing doubles decides.
 */
export function toUnits(value: number, decimals: number): number {
  const nearest = Math.round(value / fromUnits(1, decimals)) + 0;
  return value >= fromUnits(nearest, decimals) ? nearest : nearest - 1;
}

/**
 * The fewest decimals that make every finite value whole, or else the most that keep them all within
 * `MAX_UNITS`. Fewer than 0 only if that limit demands it.
 */
export function chooseDecimals(values: Float64Array): number {
  let largest = 0;
  for (const value of values) if (value < Infinity) largest = Math.max(largest, Math.abs(value));
  const most = Math.min(MAX_DECIMALS, Math.floor(Math.log10(MAX_UNITS) - Math.log10(largest)));
  let decimals = Math.min(0, most);
  for (const value of values) {
    while (decimals < most && fromUnits(toUnits(value, decimals), decimals) !== value) decimals++;
  }
  return decimals;
}

/** The double nearest to the exact sum. */
export function exactSum(values: Float64Array): number {
  const byExponent = new Map<number, bigint>([[0, 0n]]);
  for (const value of values) {
    const [mantissa, power = "0"] = String(value).split("e");
    const [whole, fraction = ""] = mantissa.split(".");
    const exponent = Number(power) - fraction.length;
    byExponent.set(exponent, (byExponent.get(exponent) ?? 0n) + BigInt(whole + fraction));
  }
  const lowest = Math.min(...byExponent.keys());
  let sum = 0n;
  for (const [exponent, digits] of byExponent) sum += digits * 10n ** BigInt(exponent - lowest);
  return Number(`${sum}e${lowest}`);
}
