import type { Replacement } from "../trusted/moves.js";
import type { Operation, Split } from "../trusted/operations/operations.js";

/** Carries out an operation that applies, so that a report can show it. */
export function carryOut(operation: Operation | null): Replacement | null {
  return operation && { class: operation.class, added: addedBy(operation) };
}

function addedBy(operation: Operation): number[][] {
  const [first, second] = operation.taken;
  // A supply frees its first vertex, and leaves the rest as a 3-path.
  const [[s1, ...rest1], [s2, ...rest2]] = [first, second];
  if ("splits" in operation) {
    const [open1, closed1] = piecesOf(operation.splits[0], s1);
    const [open2, closed2] = piecesOf(operation.splits[1], s2);
    return [[...open1, ...open2], closed1, closed2, rest1, rest2];
  }
  const [u, w, v] = operation.path;
  switch (operation.class) {
    case "2.2a":
      return [[u, ...second], [s1, w, v], rest1];
    case "2.2b":
      return [[v, ...second], [s1, u, w], rest1];
    case "3":
      return [[s1, u, s2], [w, v], rest1, rest2];
    default:
      return operation.path.map((x, i) => [x, ...operation.taken[i]]);
  }
}

/** The piece that starts at the link edge, and the other. */
function piecesOf({ path: [u, w, v], at, linked }: Split, s: number): number[][] {
  if (linked === v) return [[v], at === 0 ? [s, u, w] : [s, w, u]];
  return [linked === u ? [u, s] : [w, v], linked === u ? [w, v] : [s, u]];
}
