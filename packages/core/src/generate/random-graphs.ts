import { NONE } from "../graph/adjacency.js";
import { Random } from "../util/random.js";
import { EdgeBuffer } from "./edge-buffer.js";
import type { GeneratedGraph, RandomGraphOptions } from "./generated.js";
import { atLeast, checkParameters, optional, type Rule, SEED, VERTICES } from "./parameters.js";

export interface PlantedOptions extends RandomGraphOptions {
  /** The vertices on each planted path: 3 by default, Infinity for one path through all. */
  k?: number;
}

const DEGREE = optional(atLeast(0));
const PATH_SIZE: Rule = {
  expected: "a positive integer or Infinity",
  holds: (k) => k === Infinity || (Number.isInteger(k) && Number(k) >= 1),
  optional: true,
};

/**
 * Joins each pair of vertices with the same probability (Erdős and Rényi). Takes O(n + m).
 *
 * @example
 * sparseRandom({ vertices: 1000, degree: 3, seed: 7 }); // about 1,500 edges
 */
export function sparseRandom(options: RandomGraphOptions): GeneratedGraph {
  checkParameters(options, { vertices: VERTICES, degree: DEGREE, seed: SEED });
  const { vertices, degree = 4, seed = 1 } = options;
  const wanted = countEdges(vertices, degree);
  const edges = new EdgeBuffer(wanted);
  samplePairs(vertices, wanted / countPairs(vertices), new Random(seed), (u, v) => edges.add(u, v));
  return { vertexCount: vertices, endpoints: edges.endpoints };
}

/**
 * A directed graph without cycles: the edges of `sparseRandom`, pointing along a hidden order of the
 * vertices. `degree` counts the arcs in and out. Takes O(n + m).
 *
 * @example
 * solve(randomDag({ vertices: 1000 }), { directed: true, k: Infinity }).optimal; // true
 */
export function randomDag(options: RandomGraphOptions): GeneratedGraph {
  const { vertexCount, endpoints } = sparseRandom(options);
  const vertexAt = shuffled(vertexCount, new Random(options.seed ?? 1, 0));
  return { vertexCount, endpoints: endpoints.map((place) => vertexAt[place]), directed: true };
}

/**
 * Hides a partition into `ceil(vertices / k)` paths, which no partition can beat, among random
 * edges. Neither the vertices' numbers nor the edges' order gives it away. The planted edges count
 * towards `degree`, and stay even if they exceed it. Takes O(n + m).
 *
 * @example
 * planted({ vertices: 3000, k: 3 }).optimum; // 1000
 */
export function planted(options: PlantedOptions): GeneratedGraph {
  return plant(options, false);
}

/**
 * `planted` with arcs. The hidden paths follow theirs and the others point either way, so the graph
 * has cycles. `degree` counts the arcs in and out. Takes O(n + m).
 *
 * @example
 * plantedDirected({ vertices: 3000, k: 5 }).optimum; // 600
 */
export function plantedDirected(options: PlantedOptions): GeneratedGraph {
  return { ...plant(options, true), directed: true };
}

function plant(options: PlantedOptions, directed: boolean): GeneratedGraph {
  checkParameters(options, { vertices: VERTICES, k: PATH_SIZE, degree: DEGREE, seed: SEED });
  const { vertices, k = 3, degree = 4, seed = 1 } = options;
  const random = new Random(seed);
  const optimum = Math.min(vertices, Math.max(1, Math.ceil(vertices / k)));
  const plantedEdges = vertices - optimum;
  const wanted = Math.max(plantedEdges, countEdges(vertices, degree));
  const edges = new EdgeBuffer(wanted);

  // The paths are runs of k consecutive places, and `vertexAt` hides which vertex has which place.
  const vertexAt = shuffled(vertices, random);
  const isPlanted = (p: number, q: number): boolean => p === q - 1 && q % k !== 0;
  const join = (p: number, q: number): void => {
    const keepsOrder = directed
      ? isPlanted(p, q) || random.below(2) === 0
      : vertexAt[p] < vertexAt[q];
    edges.add(vertexAt[keepsOrder ? p : q], vertexAt[keepsOrder ? q : p]);
  };

  for (let q = 1; q < vertices; q++) if (isPlanted(q - 1, q)) join(q - 1, q);
  const probability = (wanted - plantedEdges) / (countPairs(vertices) - plantedEdges);
  samplePairs(vertices, probability, random, (p, q) => {
    if (!isPlanted(p, q)) join(p, q);
  });
  edges.shuffle(random);
  return { vertexCount: vertices, endpoints: edges.endpoints, optimum };
}

/**
 * Preferential attachment (Barabási and Albert): each vertex joins `degree / 2` earlier ones on
 * average, chosen by their degree, so a few become hubs. `degree` is at least 2. Takes O(n + m) on a
 * sparse graph.
 *
 * @example
 * powerLaw({ vertices: 1000, degree: 3 }); // connected, with many leaves
 */
export function powerLaw(options: RandomGraphOptions): GeneratedGraph {
  checkParameters(options, { vertices: VERTICES, degree: optional(atLeast(2)), seed: SEED });
  const { vertices, degree = 4, seed = 1 } = options;
  const random = new Random(seed);
  const edges = new EdgeBuffer(countEdges(vertices, degree));
  const share = Math.min(degree / 2, vertices);
  /** The newest vertex that has joined each vertex. */
  const joinedBy = new Int32Array(vertices).fill(NONE);
  for (let v = 1, edgeCount = 0; v < vertices; v++) {
    const links = Math.min(v, Math.floor((v + 1) * share) - Math.floor(v * share));
    for (let made = 0; made < links;) {
      const u = links === v ? made : edges.randomEnd(random, edgeCount);
      if (joinedBy[u] === v) continue;
      joinedBy[u] = v;
      edges.add(u, v);
      made++;
    }
    edgeCount += links;
  }
  return { vertexCount: vertices, endpoints: edges.endpoints };
}

/**
 * A tree in which each vertex hangs from a random earlier one. Takes O(n).
 *
 * @example
 * tree({ vertices: 100, seed: 2 }); // 99 edges
 */
export function tree(options: Omit<RandomGraphOptions, "degree">): GeneratedGraph {
  checkParameters(options, { vertices: VERTICES, seed: SEED });
  const { vertices, seed = 1 } = options;
  const random = new Random(seed);
  const edges = new EdgeBuffer(vertices);
  for (let v = 1; v < vertices; v++) edges.add(random.below(v), v);
  return { vertexCount: vertices, endpoints: edges.endpoints };
}

function shuffled(count: number, random: Random): Int32Array {
  const order = new Int32Array(count).map((_, i) => i);
  random.shuffle(order);
  return order;
}

function countPairs(vertices: number): number {
  return (vertices * (vertices - 1)) / 2;
}

function countEdges(vertices: number, degree: number): number {
  return Math.min((vertices * degree) / 2, countPairs(vertices));
}

/** Visits each pair u < v with the given probability, by jumping over those that are left out. */
function samplePairs(
  vertices: number,
  probability: number,
  random: Random,
  visit: (u: number, v: number) => void,
): void {
  if (!(probability > 0)) return;
  const logMiss = Math.log1p(-probability);
  for (let u = -1, v = 1; v < vertices;) {
    u += 1 + Math.floor(Math.log1p(-random.fraction()) / logMiss);
    while (u >= v && v < vertices) u -= v++;
    if (v < vertices) visit(u, v);
  }
}
