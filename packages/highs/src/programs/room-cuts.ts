import type { Instance } from "../instance.js";
import type { Column, Cut } from "./program.js";

/** A cut that is broken by less is not worth a row. */
const MIN_VIOLATION = 0.05;

interface Group {
  readonly vertices: number[];
  /** The sum of the values of the edges inside. */
  inside: number;
  /** Whether it holds a set that already has its cut. */
  isCut: boolean;
}

/**
 * A set of s vertices falls into `ceil(s / k)` pieces or more, so it has room for at most
 * `s - ceil(s / k)` edges. The function returned finds sets in which the values take more: it joins
 * vertices along the edges of highest value first, as Kruskal's algorithm does, and tries each group.
 * Among whole values, that finds every cycle and every overlong path. A column has one step at most.
 */
export function roomCuts({ vertexCount, k }: Instance, columns: readonly Column[]) {
  const incident = Array.from({ length: vertexCount }, (): [column: number, to: number][] => []);
  for (const [column, { steps }] of columns.entries()) {
    for (const [u, v] of steps) {
      incident[u].push([column, v]);
      incident[v].push([column, u]);
    }
  }

  return (values: ArrayLike<number>): Cut[] => {
    const groups = incident.map((_, v): Group => ({ vertices: [v], inside: 0, isCut: false }));
    const columnsFrom = ({ vertices }: Group, group: Group): number[] =>
      vertices.flatMap((v) => incident[v].filter(([, u]) => groups[u] === group).map(([c]) => c));
    const cuts: Cut[] = [];
    const support = [...columns.keys()].filter((column) => values[column] > 1e-6);
    for (const column of support.sort((a, b) => values[b] - values[a])) {
      for (const step of columns[column].steps) {
        const [small, large] = step
          .map((v) => groups[v])
          .sort((a, b) => a.vertices.length - b.vertices.length);
        if (small === large) continue;
        large.inside += columnsFrom(small, large).reduce((sum, c) => sum + values[c], small.inside);
        large.isCut ||= small.isCut;
        for (const v of small.vertices) {
          groups[v] = large;
          large.vertices.push(v);
        }
        const size = large.vertices.length;
        const limit = size - Math.ceil(size / k);
        if (large.isCut || large.inside < limit + MIN_VIOLATION) continue;
        large.isCut = true;
        cuts.push({ columns: [...new Set(columnsFrom(large, large))], limit });
      }
    }
    return cuts;
  };
}
