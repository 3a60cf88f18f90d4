// Operations 1 to 3. Each applies itself at the given path if it can, and says whether it did.
// In the pictures, lines are edges of the partition and dots are other edges of the graph.

import { NONE } from "../../graph/adjacency.js";
import type { OperationContext } from "./context.js";

/**
 * Operation 1, at the 2-path of b.
 *
 *     a' - a ... b - c ... d - d'     =>     a' - a - b     c - d - d'
 */
export function threeZeroByZeroTwo(context: OperationContext, b: number): boolean {
  const c = context.partition.mate(b);
  return absorbPair(context, b, c) || absorbPair(context, c, b);
}

/** Gives b the first choice of partner. If that leaves c none, only the other order can work. */
function absorbPair(context: OperationContext, b: number, c: number): boolean {
  const a = context.partners.partner(b);
  const d = a === NONE ? NONE : context.partners.partner(c, a);
  if (d === NONE) return false;
  context.tracer?.before([a, b, d]);
  context.absorb(b, a);
  context.absorb(c, d);
  context.tracer?.after({ operation: "3-0-By-0-2", class: "1" });
  return true;
}

/**
 * Operation 2, class 1, at the 3-path with midpoint w.
 *
 *     u - w - v          u   w   v
 *     :   :   :          |   |   |
 *     a   b   c    =>    a   b   c
 *     |   |   |          |   |   |
 *     a'  b'  c'         a'  b'  c'
 */
export function threeOneByZeroThreeClass1(context: OperationContext, w: number): boolean {
  const u = context.partition.mate(w);
  const v = context.partition.third(w);
  const { partners } = context;
  if (partners.partner(w) === NONE || partners.partner(u) === NONE) return false;
  // If there are three different partners, then choosing in some order finds three.
  return (
    absorbTriple(context, v, u, w) ||
    absorbTriple(context, v, w, u) ||
    absorbTriple(context, u, v, w) ||
    absorbTriple(context, u, w, v) ||
    absorbTriple(context, w, u, v) ||
    absorbTriple(context, w, v, u)
  );
}

function absorbTriple(context: OperationContext, x: number, y: number, z: number): boolean {
  const a = context.partners.partner(x);
  const b = a === NONE ? NONE : context.partners.partner(y, a);
  const c = b === NONE ? NONE : context.partners.partner(z, a, b);
  if (c === NONE) return false;
  context.tracer?.before([x, a, b, c]);
  context.absorb(x, a);
  context.absorb(y, b);
  context.absorb(z, c);
  context.tracer?.after({ operation: "3-1-By-0-3", class: "2.1" });
  return true;
}

/**
 * Operation 2, class 2, at the 3-path with midpoint w. A partner absorbs an endpoint, and the s of a
 * supply joins the two vertices that are left: (a) at the midpoint, or (b) at the other endpoint.
 *
 *     (a)   a' - a ... u - w - v                   =>   a' - a - u    s - w - v    s' - h - h'
 *                          :
 *                          s - s' ... h - h'
 *
 *     (b)   a' - a ... u - w - v ... s - s' ... h - h'  =>  a' - a - u    w - v - s    s' - h - h'
 */
export function threeOneByZeroThreeClass2(context: OperationContext, w: number): boolean {
  const u = context.partition.mate(w);
  const v = context.partition.third(w);
  // A rotated triangle adds one case: w becomes an endpoint, and is the one absorbed.
  return (
    tradeEndpoint(context, u, w, v) ||
    tradeEndpoint(context, v, w, u) ||
    (context.isTriangle(w) && tradeEndpoint(context, w, u, v))
  );
}

function tradeEndpoint(context: OperationContext, u: number, w: number, v: number): boolean {
  if (context.partners.partner(u) === NONE) return false;
  return trade(context, u, w, v, "2.2a") || trade(context, u, v, w, "2.2b");
}

/** A partner absorbs `leaves`, and a supply of `supplied` makes s - supplied - stays. */
function trade(
  context: OperationContext,
  leaves: number,
  supplied: number,
  stays: number,
  name: "2.2a" | "2.2b",
): boolean {
  const { partners, supplies } = context;
  partners.collectSupplies(supplied, supplies);
  for (let i = 0; i < supplies.count; i++) {
    const s = supplies.s[i];
    const h = supplies.h[i];
    const a = partners.partner(leaves, s, h);
    if (a === NONE) continue;
    context.tracer?.before([leaves, a, s, h]);
    context.absorb(leaves, a);
    context.spend(s, h);
    context.setTriple(s, supplied, stays);
    context.tracer?.after({ operation: "3-1-By-0-3", class: name });
    return true;
  }
  return false;
}

/**
 * Operation 3, at the 3-path with midpoint w.
 *
 *     h1' - h1 ... s1' - s1                   h1' - h1 - s1'   s1
 *                        :                                     |
 *                        u - w - v     =>                      u    w - v
 *                        :                                     |
 *     h2' - h2 ... s2' - s2                   h2' - h2 - s2'   s2
 */
export function fourOneByOneThree(context: OperationContext, w: number): boolean {
  const u = context.partition.mate(w);
  const v = context.partition.third(w);
  return (
    recentre(context, u, w, v) ||
    recentre(context, v, w, u) ||
    (context.isTriangle(w) && recentre(context, w, u, v))
  );
}

function recentre(context: OperationContext, u: number, w: number, v: number): boolean {
  const { supplies } = context;
  context.partners.collectSupplies(u, supplies);
  const i = supplies.compatibleWith(supplies);
  if (i === NONE) return false;
  const { s, h } = supplies;
  const j = supplies.avoiding(s[i], h[i]);
  context.tracer?.before([u, s[i], h[i], s[j], h[j]]);
  context.spend(s[i], h[i]);
  context.spend(s[j], h[j]);
  context.setTriple(s[i], u, s[j]);
  context.setPair(w, v);
  context.tracer?.after({ operation: "4-1-By-1-3", class: "3" });
  return true;
}
