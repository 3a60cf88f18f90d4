import { arcKey, edgeKey, edgesOf, pairsOf, type Scene } from "./scene.js";

/** Each step of a path that is an edge, with its cost. Of repeated edges the cheapest counts. */
export function stepCosts(scene: Scene): { ends: number[]; cost: number }[] {
  const { costs, directed, paths } = scene;
  if (!costs) return [];
  const keyOf = directed ? arcKey : edgeKey;
  const steps = new Map(edgesOf(paths).map((ends) => [keyOf(ends), { ends, cost: Infinity }]));
  pairsOf(scene).forEach((edge, i) => {
    const step = steps.get(keyOf(edge));
    if (step) step.cost = Math.min(step.cost, costs[i]);
  });
  return [...steps.values()].filter(({ cost }) => cost < Infinity);
}

/** Rounded to so many significant digits, but never within the whole part. */
export function showCost(cost: number, digits: number): string {
  const isWhole = Math.abs(cost) >= 10 ** (digits - 1);
  const precision = isWhole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return cost.toLocaleString("en", precision);
}
