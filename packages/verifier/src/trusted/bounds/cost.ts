// A cost counts as the shortest decimal that denotes its double: 0.1 is one tenth. Results are
// exact decimals, given as the nearest double. Rounding keeps order, so it cannot lift a bound over a cost.
import { Unproven } from "../faults.js";
import type { Graph } from "../graph.js";
import type { NamedGraph } from "../names.js";
import type { CostCertificate } from "../document.js";
import type { Partition } from "../partition.js";
import { boundByDual } from "./dual.js";
import { divideRoundingUp, small } from "./exact.js";

/** Within this, doubles have their full precision. */
const MAX_DECIMALS = 307;

/** What every partition of at most this many paths costs at least. */
export function costBound(
  named: NamedGraph,
  certificate: CostCertificate,
  k: number,
  paths: number,
): number {
  const { costs, size } = named.graph;
  const { decimals, denominator, price } = certificate;
  if (!costs) throw new Unproven("no costs were given");
  if (Math.abs(decimals) > MAX_DECIMALS) throw new Unproven(`decimals is beyond ${MAX_DECIMALS}`);
  const inUnits = roundingDown(decimals);
  const costOf = (arc: number) => small(inUnits(costs[arc]) * denominator, "a scaled cost");
  const whole = { ...named, pieceOf: new Int32Array(size) };
  const all = new Int32Array(size).map((_, v) => v);
  const bound = boundByDual(whole, certificate, k, price, costOf)(all);
  const units = divideRoundingUp(bound - BigInt(price) * BigInt(paths), denominator);
  return Number(`${units}e${-decimals}`);
}

/**
 * `floor(cost * 10^decimals)`, exact up to 2^45. It is the nearest whole number or one less. That
 * has under 15 digits, so it is the shortest decimal of its double, and comparing doubles decides.
 */
function roundingDown(decimals: number): (cost: number) => number {
  const scale = Number(`1e${decimals}`);
  return (cost) => {
    const nearest = Math.round(cost * scale);
    return Number(`${nearest}e${-decimals}`) > cost ? nearest - 1 : nearest;
  };
}

/** The cost of each step of a valid partition, or null if the graph has no costs. */
export function costsUsed(graph: Graph, { count, start, vertices }: Partition): number[] | null {
  if (!graph.costs) return null;
  const used: number[] = [];
  for (let p = 0; p < count; p++) {
    for (let i = start[p] + 1; i < start[p + 1]; i++) {
      used.push(graph.costs[graph.arc(vertices[i - 1], vertices[i])]);
    }
  }
  return used;
}

/** The double nearest to the exact sum of finite decimals. */
export function decimalSum(terms: readonly number[]): number {
  const byExponent = new Map<number, bigint>();
  for (const term of terms) {
    const [digits, power = "0"] = String(term).split("e");
    const [whole, fraction = ""] = digits.split(".");
    const exponent = Number(power) - fraction.length;
    byExponent.set(exponent, (byExponent.get(exponent) ?? 0n) + BigInt(whole + fraction));
  }
  const least = Math.min(0, ...byExponent.keys());
  let sum = 0n;
  for (const [exponent, digits] of byExponent) sum += digits * 10n ** BigInt(exponent - least);
  return Number(`${sum}e${least}`);
}
