import { type Instance, stepsOf } from "../instance.js";
import type { Column, Program } from "./program.js";
import { roomCuts } from "./room-cuts.js";

/**
 * A variable for each edge, with at most two at a vertex: if directed, one out (row v) and one in
 * (row n + v). Its solutions may hold cycles and overlong paths, which room cuts remove.
 */
export function edgeProgram(instance: Instance): Program {
  const { vertexCount: n, directed } = instance;
  const edges = instance.steps().filter(([u, v]) => directed || u < v);
  const keyOf = (u: number, v: number): number => (directed || u < v ? u * n + v : v * n + u);
  const columns = edges.map(([u, v]): Column => ({
    steps: [[u, v]],
    entries: [u, directed ? n + v : v].map((row) => [row, 1]),
  }));
  return {
    columns,
    separate: roomCuts(instance, columns),
    rows: Array.from({ length: directed ? 2 * n : n }, () => [-Infinity, directed ? 1 : 2]),
    encode(paths) {
      const used = new Set(paths.flatMap(stepsOf).map(([u, v]) => keyOf(u, v)));
      return edges.map(([u, v]) => Number(used.has(keyOf(u, v))));
    },
  };
}
