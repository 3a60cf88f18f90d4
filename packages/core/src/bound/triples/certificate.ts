import type { Cut, Weights } from "../../solution.js";
import type { PlacedCertificate } from "../bound.js";

/** The weight 1/3. Every number up to 12 divides it, so the usual fractions are exact. */
export const THIRD = 55_440;
export const DENOMINATOR = 3 * THIRD;

/** Weights and cuts over `DENOMINATOR`, on the indices of one component. Plain data. */
export interface ComponentCertificate {
  /** The vertices whose weight is not `THIRD`, and their weights. */
  readonly vertices: Int32Array;
  readonly values: Int32Array;
  readonly cuts: readonly Cut<number>[];
}

/** The certificate for a weight on every vertex. */
export function certificateOf(
  weights: Int32Array,
  cuts: readonly Cut<number>[],
): ComponentCertificate {
  let count = 0;
  for (let v = 0; v < weights.length; v++) if (weights[v] !== THIRD) count++;
  const vertices = new Int32Array(count);
  const values = new Int32Array(count);
  for (let v = 0, next = 0; next < count; v++) {
    if (weights[v] === THIRD) continue;
    vertices[next] = v;
    values[next++] = weights[v];
  }
  return { vertices, values, cuts };
}

/**
 * The components' certificates as the document's one, in lowest terms. Undefined if they say no
 * more than the floor. A component that is left out keeps its floor.
 */
export function mergeCertificates(
  parts: Iterable<PlacedCertificate<ComponentCertificate>>,
): Weights<number> | undefined {
  const vertices: number[] = [];
  const values: number[] = [];
  const cuts: Cut<number>[] = [];
  for (const { certificate, vertices: origin } of parts) {
    for (const v of certificate.vertices) vertices.push(origin[v]);
    for (const value of certificate.values) values.push(value);
    for (const cut of certificate.cuts) {
      cuts.push({ ...cut, vertices: cut.vertices.map((v) => origin[v]) });
    }
  }
  if (vertices.length === 0 && cuts.length === 0) return undefined;

  const common = cuts.map((cut) => cut.weight).reduce(gcd, values.reduce(gcd, THIRD));
  for (const cut of cuts) cut.weight /= common;
  return {
    denominator: DENOMINATOR / common,
    default: THIRD / common,
    vertices,
    values: values.map((value) => value / common),
    ...(cuts.length > 0 && { cuts }),
  };
}

function gcd(a: number, b: number): number {
  while (b !== 0) [a, b] = [b, a % b];
  return Math.abs(a);
}
