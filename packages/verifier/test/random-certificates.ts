import { pick, randomInt, range, shuffled } from "@tripath/testkit";
import { around, componentsOf, reduce, weightedSum, without } from "./literal-bounds.js";

/** A reduction that is legal on a graph with at least one vertex. */
function randomReduction(random, graph) {
  const at = pick(random, graph.vertices);
  const roll = random();
  if (roll < 0.15) return { rule: "crown", vertices: [at] };
  const parts = componentsOf(without(graph, [at])).filter(() => random() < 0.5);
  const vertices = shuffled(
    random,
    parts.flatMap((part) => part.vertices),
  );
  if (roll < 0.9 && vertices.length > 0) return { rule: "hanging", at, vertices };
  return { rule: "component", vertices: pick(random, componentsOf(graph)).vertices };
}

/** Legal reductions, the row of the table that each takes, and the kernel that they leave. */
export function randomReductions(random, graph, most = 4, k = 3) {
  const reductions = [];
  const rows = [];
  let kernel = graph;
  for (let left = randomInt(random, 0, most); left > 0 && kernel.vertices.length > 0; left--) {
    reductions.push(randomReduction(random, kernel));
    const step = reduce(kernel, reductions.at(-1), k);
    rows.push(step.row);
    kernel = step.graph;
  }
  return { reductions, rows, kernel };
}

/** Weights and cuts that have climbed towards the highest bound that the formula gives. */
export function climbedWeights(random, kernel, steps) {
  const components = componentsOf(kernel);
  const randomCut = (component) => ({
    divisor: randomInt(random, 2, 4),
    weight: randomInt(random, 0, 2),
    vertices: component.vertices.flatMap((v) => range(pick(random, [0, 1, 1, 1, 2])).map(() => v)),
  });
  const score = (weights) => components.reduce((sum, c) => sum + weightedSum(c, weights), 0n);
  const vertices = kernel.vertices.filter(() => random() < 0.9);
  const cuts = [...components, ...components].filter(() => random() < 0.5).map(randomCut);
  const values = vertices.map((v) => (around(kernel, v).length > 3 ? -1 : 3));
  let best = { denominator: 6, default: 2, vertices, values, cuts };
  for (let step = 0; step < steps; step++) {
    const nudge = (value) => value + (random() < 0.15 ? pick(random, [-1, 1]) : 0);
    const next = {
      ...best,
      values: best.values.map(nudge),
      cuts: best.cuts.map((cut) => ({ ...cut, weight: Math.max(0, nudge(cut.weight)) })),
    };
    if (score(next) >= score(best)) best = next;
  }
  return best;
}

/** Every copy of a certificate with one entry changed, dropped, doubled or swapped with the next. */
export function* mutations(value, n, key = "") {
  if (Array.isArray(value)) {
    if (key === "vertices") for (const v of range(n + 1)) yield [...value, v];
    for (const [i, item] of value.entries()) {
      yield value.toSpliced(i, 1);
      yield value.toSpliced(i, 0, item);
      if (i > 0) yield value.toSpliced(i - 1, 2, item, value[i - 1]);
      for (const changed of mutations(item, n, key)) yield value.with(i, changed);
    }
  } else if (typeof value === "object") {
    for (const [name, item] of Object.entries(value)) {
      for (const changed of mutations(item, n, name)) yield { ...value, [name]: changed };
    }
  } else if (key === "rule") {
    yield* ["crown", "component"].filter((rule) => rule !== value);
  } else if (key === "vertices" || key === "at") {
    yield* range(n + 1).filter((v) => v !== value);
  } else {
    const least = { denominator: 1, divisor: 2, weight: 0 }[key] ?? -(2 ** 30);
    yield* [value + 1, Math.max(least, value - 1), least, 2 ** 30];
  }
}
