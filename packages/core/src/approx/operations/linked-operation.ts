// Operation 4. Two 3-paths each gain the s of a supply, and a link edge p-q joins them. Every class
// reads the same way: the donor gives up its endpoint p and keeps a 3-path with its s; the receiver
// takes p at q, and its five vertices split into a 3-path and a 2-path.

import { NONE } from "../../graph/adjacency.js";
import type { OperationContext } from "./context.js";

/** The class, by how many of the two supplies are at a midpoint. */
const CLASSES = ["4-end-end", "4-end-mid", "4-mid-mid"] as const;

/** Applies operation 4 to the 3-path with midpoint w and some neighbouring one, if it can. */
export function fourTwoByOneFour(context: OperationContext, w: number): boolean {
  const { partition } = context;
  return (
    linkAt(context, partition.mate(w), w) ||
    linkAt(context, w, w) ||
    linkAt(context, partition.third(w), w)
  );
}

/** Whether any vertex of the 3-path with midpoint w has a supply. */
export function isSupplied(context: OperationContext, w: number): boolean {
  const { partners, partition } = context;
  return (
    partners.hasSupply(w) ||
    partners.hasSupply(partition.mate(w)) ||
    partners.hasSupply(partition.third(w))
  );
}

/** Tries each edge at x as the link. A hub resumes where it last succeeded, past its spent links. */
function linkAt(context: OperationContext, x: number, w: number): boolean {
  const { graph, partition, linkCursor } = context;
  const start = graph.offsets[x];
  const degree = graph.offsets[x + 1] - start;
  for (let tried = 0; tried < degree; tried++) {
    const at = (linkCursor[x] + tried) % degree;
    const y = graph.neighbours[start + at];
    const other = partition.midpoint(y);
    if (other === NONE || other === w || !isSupplied(context, other)) continue;
    if (donate(context, x, y) || donate(context, y, x)) {
      linkCursor[x] = at;
      return true;
    }
  }
  return false;
}

/**
 * The donor, with its supply at x:
 *
 *     s ... x - y - p   =>   s - x - y           y - x - p   =>   y - x - s
 *                                                    :
 *                                                    s
 */
function donate(context: OperationContext, p: number, q: number): boolean {
  const { partition } = context;
  if (partition.midpoint(p) === p && !context.isTriangle(p)) return false;
  const mate = partition.mate(p);
  const third = partition.third(p);
  return link(context, mate, third, q, true) || link(context, third, mate, q, false);
}

/** Looks for a supply at the donor's x and another, on different 2-paths, at the receiver. */
function link(
  context: OperationContext,
  x: number,
  y: number,
  q: number,
  xIsMidpoint: boolean,
): boolean {
  const { partners, partition, supplies: mine, otherSupplies: theirs } = context;
  partners.collectSupplies(x, mine);
  if (mine.count === 0) return false;
  const receiver = partition.midpoint(q);
  for (let position = 0; position < 3; position++) {
    const z = partition.onTriple(receiver, position);
    // With both the supply and the link, a midpoint must rotate to an end.
    const rotates = z === receiver && z === q;
    if (rotates && !context.isTriangle(receiver)) continue;
    partners.collectSupplies(z, theirs);
    const i = mine.compatibleWith(theirs);
    if (i === NONE) continue;
    const j = theirs.avoiding(mine.s[i], mine.h[i]);
    const p = partition.besides(x, y);
    context.tracer?.before([p, q, mine.s[i], mine.h[i], theirs.s[j], theirs.h[j]]);
    context.spend(mine.s[i], mine.h[i]);
    context.spend(theirs.s[j], theirs.h[j]);
    context.setTriple(mine.s[i], x, y);
    receive(context, p, q, z, theirs.s[j]);
    const midpoints = Number(xIsMidpoint) + Number(z === receiver && !rotates);
    context.tracer?.after({ operation: "4-2-By-1-4", class: CLASSES[midpoints] });
    return true;
  }
  return false;
}

/**
 * The receiver, with its supply at z. Each row is the new paths for one place of q:
 *
 *     s ... z - w - v      q = z:  s - z - p   w - v
 *                          q = w:  p - w - v   s - z
 *                          q = v:  p - v - w   s - z
 *
 *     q - z - v, z ... s           s - z - v   p - q
 */
function receive(context: OperationContext, p: number, q: number, z: number, s: number): void {
  const { partition } = context;
  if (q === z) {
    const w = partition.mate(z);
    const v = partition.third(z);
    context.setTriple(s, z, p);
    context.setPair(w, v);
  } else if (partition.midpoint(z) === z) {
    context.setTriple(s, z, partition.besides(z, q));
    context.setPair(p, q);
  } else {
    context.setTriple(p, q, partition.besides(z, q));
    context.setPair(s, z);
  }
}
