// The bounds of docs/certificates.md, word for word: on edge lists, with brute force and bigints.
import { bruteForceFewestSingletons, bruteForceOptimum, edgesOf, range } from "@tripath/testkit";

export const around = ({ edges }, v) => edges.flatMap(([a, b]) => (a === v ? b : b === v ? a : []));

export function without({ vertices, edges }, gone) {
  const stays = (v) => !gone.includes(v);
  return { vertices: vertices.filter(stays), edges: edges.filter((edge) => edge.every(stays)) };
}

const only = (graph, kept) => without(graph, without(graph, kept).vertices);

function renumbered({ vertices, edges }) {
  const indexOf = (v) => vertices.indexOf(v);
  return { vertices: range(vertices.length), edges: edges.map((edge) => edge.map(indexOf)) };
}

export const optimum = (graph, k = 3) => bruteForceOptimum(renumbered(graph), k);

export function componentsOf(graph) {
  if (graph.vertices.length === 0) return [];
  const reached = new Set([graph.vertices[0]]);
  for (const v of reached) for (const u of around(graph, v)) reached.add(u);
  return [only(graph, [...reached]), ...componentsOf(without(graph, [...reached]))];
}

function floor(component, k) {
  const { vertices, edges } = component;
  if (edges.length === vertices.length - 1) return optimum(component, k);
  const leaves = vertices.filter((v) => around(component, v).length === 1);
  return Math.max(1, Math.ceil(vertices.length / k), Math.ceil(leaves.length / 2));
}

const sum = (values, zero = 0) => values.reduce((total, value) => total + value, zero);

/** The bound that needs no certificate. */
export function boundAlone(graph, k) {
  const bounds = componentsOf(graph).map((component) => {
    if (k < 3) return floor(component, k);
    const s = bruteForceFewestSingletons(renumbered(component));
    const { length } = component.vertices;
    return Math.max(floor(component, k), s + Math.ceil((length - s) / Math.min(k, length)));
  });
  return sum(bounds);
}

/** The graph after a reduction, the offset, and the row of the table. Null if it breaks its rule. */
export function reduce(graph, { rule, at, vertices }, k = 3) {
  const named = rule === "hanging" ? [at, ...vertices] : vertices;
  if (new Set(named).size < named.length) return null;
  if (!named.every((v) => graph.vertices.includes(v))) return null;
  const rest = without(graph, vertices);
  if (rule === "crown") return { graph: rest, offset: -vertices.length, row: rule };
  if (!vertices.every((v) => around(graph, v).every((u) => named.includes(u)))) return null;
  const part = only(graph, vertices);
  const opt = optimum(part, k);
  if (rule === "component") return { graph: rest, offset: opt, row: rule };
  if (vertices.length === 0) return null;
  if (k !== 3) return hangingForAnyK(graph, at, vertices, k);

  const saving = (taken) => opt - optimum(without(part, taken));
  const near = around(graph, at).filter((v) => vertices.includes(v));
  const pairs = near.flatMap((a) =>
    [...around(part, a), ...near].filter((b) => b !== a).map((b) => [a, b]),
  );
  const s1 = Math.max(...near.map((a) => saving([a])));
  const s2 = Math.max(...pairs.map(saving));
  const [a, b] = vertices;
  const standIn = (row, added, edges) => ({
    graph: { vertices: [...rest.vertices, ...added], edges: [...rest.edges, ...edges] },
    offset: opt - 1,
    row,
  });
  if (s2 === 2) return { graph: without(rest, [at]), offset: opt - 1, row: "both" };
  if (s1 === 1) return standIn("leaf", [a], [[at, a]]);
  if (s2 === 1)
    return standIn(
      "tail",
      [a, b],
      [
        [at, a],
        [a, b],
      ],
    );
  return { graph: rest, offset: opt, row: "nothing" };
}

function hangingForAnyK(graph, at, vertices, k) {
  const [rest, part, withAt] = [
    without(graph, vertices),
    only(graph, vertices),
    only(graph, [at, ...vertices]),
  ];
  const opt = optimum(part, k);
  if (optimum(withAt, k) < opt) return { graph: without(rest, [at]), offset: opt - 1, row: "both" };
  if (optimum(withAt, k) > opt) return { graph: rest, offset: opt, row: "nothing" };
  const longest = Math.min(k - 1, vertices.length);
  let paths = [[at]];
  while (
    paths[0] &&
    paths[0].length <= longest &&
    !paths.some((path) => optimum(without(withAt, path), k) < opt)
  ) {
    paths = paths.flatMap((path) =>
      around(without(withAt, path.slice(0, -1)), path.at(-1)).map((v) => [...path, v]),
    );
  }
  const tail = vertices.slice(0, paths[0] ? paths[0].length - 1 : longest);
  const edges = [...rest.edges, ...edgesOf([[at, ...tail]])];
  return { graph: { vertices: [...rest.vertices, ...tail], edges }, offset: opt - 1, row: "tail" };
}

/** A component's bound by weights, times the denominator and before rounding. */
export function weightedSum(component, weights, directed = false) {
  const y = (v) => BigInt(weights.values[weights.vertices.indexOf(v)] ?? weights.default);
  const fromCuts = (vertices) =>
    (weights.cuts ?? []).map((cut) => {
      const count = cut.vertices.filter((v) => vertices.includes(v)).length;
      return BigInt(cut.weight) * BigInt(Math.ceil(count / cut.divisor));
    });
  const value = (vertices) => sum([...vertices.map(y), ...fromCuts(vertices)], 0n);
  const penalties = component.vertices.map((v) => {
    const near = around(component, v);
    const leads = (a, b) => !directed || component.edges.some(([x, y]) => x === a && y === b);
    const triples = near.flatMap((a) =>
      near.filter((b) => a !== b && leads(a, v) && leads(v, b)).map((b) => [a, v, b]),
    );
    const paths = [[v], ...near.map((a) => [v, a]), ...triples];
    const slacks = paths.map((path) => BigInt(weights.denominator) - value(path));
    return slacks.reduce((least, slack) => (slack < least ? slack : least), 0n);
  });
  return value(component.vertices) + sum(penalties, 0n);
}

/** What a kernel certificate proves, or null if it breaks a rule. */
export function kernelBound(original, { reductions, weights }, k) {
  if (k !== 3 && weights) return null;
  let graph = original;
  let offset = 0;
  for (const reduction of reductions) {
    const step = reduce(graph, reduction, k);
    if (!step) return null;
    graph = step.graph;
    offset += step.offset;
  }
  const components = componentsOf(graph);
  if (weights && !fitsKernel(weights, graph, components)) return null;
  const bounds = components.map((component) => {
    if (!weights) return floor(component, k);
    const denominator = BigInt(weights.denominator);
    const roundedUp = (weightedSum(component, weights) + denominator - 1n) / denominator;
    return Math.max(floor(component, k), Number(roundedUp));
  });
  return Math.max(0, offset + sum(bounds));
}

function fitsKernel({ vertices, values, cuts = [] }, kernel, components) {
  const within = (list, graph) => list.every((v) => graph.vertices.includes(v));
  const isWhole = (cut) =>
    cut.vertices.length === 0 || components.some((c) => within(cut.vertices, c));
  return (
    vertices.length === values.length &&
    new Set(vertices).size === vertices.length &&
    within(vertices, kernel) &&
    cuts.every(isWhole)
  );
}
