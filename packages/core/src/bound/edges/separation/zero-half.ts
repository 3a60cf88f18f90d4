import { NONE } from "../../../graph/adjacency.js";
import { each, type Steps } from "../../../run/steps.js";
import type { Random } from "../../../util/random.js";
import type { Cut, CutPool, Terms } from "./cut-pool.js";
import { CUTS } from "../parameters.js";
import type { Variables } from "../variables.js";

/** A sum of cuts, each with its slack as a variable of its own, and so an equation. Modulo 2. */
interface Sum {
  /** Its variables, rising, in the order of their elimination. */
  readonly odd: number[];
  /** The sum of their values. */
  readonly weight: number;
  readonly isOdd: boolean;
  readonly size: number;
  /** The two sums that it adds. Or a cut of the pool, a degree cut, or the complement of an edge. */
  readonly parts: readonly [Sum, Sum] | Cut | number;
}

/**
 * Finds rounding cuts with the divisor 2, blossoms and combs among them. If a sum of cuts has an odd
 * right-hand side, its odd variables add up to 1 or more in every partition. Gaussian elimination
 * removes the variables of the highest values first, which leaves the sums where they do not.
 */
export function* separateZeroHalf(
  variables: Variables,
  values: Float64Array,
  maxSize: number,
  pool: CutPool,
  random: Random,
): Steps {
  const { sums, weights } = yield* listEquations(variables, values, pool.cuts);
  const order = sortFalling(weights, random);
  const position = new Int32Array(weights.length);
  order.forEach((variable, at) => (position[variable] = at));

  const isViolated = (sum: Sum): boolean => sum.isOdd && sum.weight < 1 - 2 * CUTS.minViolation;
  /** For a variable: the sums that start with it. */
  const buckets = new Array<Sum[] | undefined>(order.length);
  const place = (sum: Sum): void => {
    if (sum.odd.length > 0) (buckets[sum.odd[0]] ??= []).push(sum);
    else if (sum.isOdd) pool.addRounding(termsOf(sum));
  };
  yield* each(sums.length, (i) => {
    const { odd } = sums[i];
    for (let at = 0; at < odd.length; at++) odd[at] = position[odd[at]];
    odd.sort((a, b) => a - b);
    place(sums[i]);
    return 30 + 10 * odd.length;
  });

  const weightAt = Float64Array.from(order, (variable) => weights[variable]);
  yield* each(order.length, (variable) => {
    const bucket = buckets[variable] ?? [];
    buckets[variable] = undefined;
    let pivot: Sum | undefined;
    for (const sum of bucket) {
      if (!isViolated(sum) && (!pivot || sum.size < pivot.size)) pivot = sum;
    }
    let work = 10;
    for (const sum of bucket) {
      if (sum === pivot) continue;
      const next = pivot && sum.size + pivot.size <= maxSize && add(sum, pivot, weightAt);
      work += next ? 30 + 2 * next.odd.length : 0;
      if (isViolated(sum) && !(next && next.isOdd && next.weight < sum.weight)) {
        pool.addRounding(termsOf(sum));
      } else if (next && next.odd.length <= CUTS.maxOdd) place(next);
    }
    return work;
  });
}

/** The cuts that are nearly tight, over the variables that have a value. */
function* listEquations(
  variables: Variables,
  values: Float64Array,
  cuts: Cut[],
): Steps<{ sums: Sum[]; weights: number[] }> {
  const { edgeCount, degreeCount, capacity, tails, heads } = variables;
  const sums: Sum[] = [];
  const weights: number[] = [];
  const number = (value: number): number =>
    value > CUTS.minValue ? weights.push(value) - 1 : NONE;
  const numbers = Int32Array.from(values, number);
  const list = (parts: Sum["parts"], odd: number[], rightSide: number, size: number): number => {
    odd = odd.filter((variable) => variable !== NONE);
    const weight = odd.reduce((sum, variable) => sum + weights[variable], 0);
    sums.push({ odd, weight, isOdd: rightSide % 2 === 1, size, parts });
    return 30 + 5 * odd.length;
  };

  yield* each(degreeCount, (degreeCut) => {
    const odd = [numbers[edgeCount + degreeCut]];
    const work = variables.forEachEdge(degreeCut, (edge) => odd.push(numbers[edge]));
    return 2 * work + list(degreeCut, odd, capacity, 1);
  });
  yield* each(edgeCount, (edge) => {
    if (numbers[edge] === NONE) return 2;
    const opposite = variables.opposite(edge);
    const [other, otherValue] =
      opposite === NONE ? [NONE, 0] : [numbers[opposite], values[opposite]];
    const slack = 1 - values[edge] - otherValue;
    if (slack > 0.6 || (other !== NONE && opposite < edge)) return 4;
    return list(~edge, [numbers[edge], other, number(slack)], 1, 0);
  });

  const coefficients = new Float32Array(values.length);
  yield* each(cuts.length, (c) => {
    const cut = cuts[c];
    let slack = -cut.least;
    cut.variables.forEach((variable, i) => (slack += cut.coefficients[i] * values[variable]));
    if (cut.rank >= CUTS.maxRank || slack > CUTS.maxSlack) return cut.variables.length;
    const edges = new Set<number>();
    const note = (edge: number): unknown => numbers[edge] !== NONE && edges.add(edge);
    cut.variables.forEach((variable, i) => {
      coefficients[variable] = cut.coefficients[i];
      if (variable < edgeCount) note(variable);
      else variables.forEachEdge(variable - edgeCount, note);
    });
    const odd = [number(slack)];
    for (const edge of edges) {
      const atEnds = coefficients[edgeCount + tails[edge]] + coefficients[edgeCount + heads[edge]];
      if ((atEnds - coefficients[edge]) & 1) odd.push(numbers[edge]);
    }
    for (const variable of cut.variables) coefficients[variable] = 0;
    return 3 * cut.effort + list(cut, odd, cut.most, 2);
  });
  return { sums, weights };
}

/** The positions of the weights, the highest first, with some noise: each order finds other cuts. */
function sortFalling(weights: number[], random: Random): Int32Array {
  const keys = new Float64Array(weights.length);
  for (let i = 0; i < keys.length; i++) {
    const weight = Math.min(weights[i], 1) * (1 - CUTS.noise * random.fraction());
    keys[i] = Math.floor(1024 * (1 - weight)) * keys.length + i;
  }
  return new Int32Array(keys.sort().map((key) => key % keys.length));
}

function add(a: Sum, b: Sum, weights: Float64Array): Sum {
  const odd: number[] = [];
  let weight = 0;
  for (let i = 0, j = 0; i < a.odd.length || j < b.odd.length;) {
    const x = i < a.odd.length ? a.odd[i] : Infinity;
    const y = j < b.odd.length ? b.odd[j] : Infinity;
    if (x <= y) i++;
    if (y <= x) j++;
    if (x === y) continue;
    odd.push(Math.min(x, y));
    weight += weights[Math.min(x, y)];
  }
  return { odd, weight, isOdd: a.isOdd !== b.isOdd, size: a.size + b.size + 1, parts: [a, b] };
}

function termsOf(sum: Sum): Terms {
  const parts = new Set<Cut | number>();
  const stack = [sum];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const part = top.parts;
    if (typeof part !== "number" && "length" in part) stack.push(...part);
    else if (!parts.delete(part)) parts.add(part);
  }
  const terms: Terms = { degrees: [], edges: [], cuts: [] };
  for (const part of parts) {
    if (typeof part !== "number") terms.cuts.push(part);
    else if (part >= 0) terms.degrees.push(part);
    else terms.edges.push(~part);
  }
  return terms;
}
