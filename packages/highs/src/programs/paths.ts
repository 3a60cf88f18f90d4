import { type Instance, stepsOf } from "../instance.js";
import type { Program } from "./program.js";

/**
 * Set partitioning: a variable for each set of vertices that is a path, in its cheapest order, and
 * a row that covers each vertex once. Undefined if there are over `maxListed` paths.
 */
export function pathProgram(instance: Instance, maxListed: number): Program | undefined {
  const { successors, k, directed } = instance;
  const cheapest = new Map<string, { path: number[]; cost: number }>();
  const stack = successors.map((_, v) => ({ path: [v], cost: 0 }));
  let listed = 0;
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { path, cost } = top;
    const key = keyOf(path);
    if (cost < (cheapest.get(key)?.cost ?? Infinity)) cheapest.set(key, top);
    if (path.length === k) continue;
    for (const [v, more] of successors[path[path.length - 1]]) {
      if (path.includes(v)) continue;
      // An undirected path is met from both its ends.
      listed += directed ? 1 : 1 / 2;
      if (listed > maxListed) return undefined;
      stack.push({ path: [...path, v], cost: cost + more });
    }
  }
  return {
    columns: Array.from(cheapest.values(), ({ path }) => ({
      steps: stepsOf(path),
      entries: path.map((v) => [v, 1]),
    })),
    rows: successors.map(() => [1, 1]),
    encode(paths) {
      const chosen = new Set(paths.map(keyOf));
      return Array.from(cheapest.keys(), (key) => Number(chosen.has(key)));
    },
  };
}

function keyOf(path: number[]): string {
  return path.toSorted((u, v) => u - v).join();
}
