import type { Instance } from "../instance.js";
import type { Column, Program } from "./program.js";
import { roomCuts } from "./room-cuts.js";

/**
 * A variable for each vertex that may start a path, and for each step and each position from 1 to
 * k - 1 to which it may lead. Row `v` covers v once. Row `p * n + v` lets a step from v lead to
 * position p only if v is at position p - 1. The size is O(km). Every solution is a partition, and
 * room cuts only keep the relaxation from circling.
 */
export function positionProgram(instance: Instance): Program {
  const { vertexCount: n, k } = instance;
  const arrival = (v: number, position: number): Column["entries"] => [
    [v, 1],
    ...(position + 1 < k ? [[(position + 1) * n + v, -1] as const] : []),
  ];
  const columns: Column[] = instance.successors.map((_, v) => ({
    steps: [],
    entries: arrival(v, 0),
  }));
  const steps = instance.steps();
  for (let position = 1; position < k; position++) {
    for (const [u, v] of steps) {
      columns.push({ steps: [[u, v]], entries: [[position * n + u, 1], ...arrival(v, position)] });
    }
  }
  return {
    columns,
    separate: roomCuts(instance, columns),
    rows: Array.from({ length: k * n }, (_, row) => (row < n ? [1, 1] : [-Infinity, 0])),
    encode(paths) {
      const values = columns.map(() => 0);
      const indexOf = new Map(steps.map(([u, v], i) => [u * n + v, i]));
      for (const path of paths) {
        values[path[0]] = 1;
        for (let position = 1; position < path.length; position++) {
          const step = indexOf.get(path[position - 1] * n + path[position]) ?? NaN;
          values[n + (position - 1) * steps.length + step] = 1;
        }
      }
      return values;
    },
  };
}
