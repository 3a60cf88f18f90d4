import { createReadStream, existsSync, readdirSync } from "node:fs";
import type { IndexedGraph } from "@tripath/core";
import * as generate from "@tripath/core/generate";
import { readGraph } from "@tripath/formats";
import {
  type Edge,
  exactCover,
  graphOf,
  neighbourSets,
  pick,
  type PlainGraph,
  type Random,
  randomInt,
  range,
  sharedPath,
  shuffled,
} from "@tripath/testkit";

const PUBLIC_FOLDERS = ["graphs", "networks", "directed"];

/** A graph of about n vertices. */
type Family = (random: Random, n: number) => PlainGraph;

const FAMILIES: Record<string, Family> = {
  grid: (_, vertices) => plain(generate.grid({ vertices })),
  tree: (random, vertices) => plain(generate.tree({ vertices, seed: drawSeed(random) })),
  random: withDegree(generate.sparseRandom),
  "power-law": withDegree(generate.powerLaw),
  "unit-disk": withDegree(generate.unitDisk),
  planted: withDegree(generate.planted),
  tight: (random, n) => {
    const instance = pick(random, generate.TIGHT_INSTANCES);
    return plain(generate.tight({ instance, copies: 1 + Math.floor(n / 27) }));
  },
  // Of a fixed size. It is what `auto` leaves open most often, and so what reaches HiGHS.
  "exact cover": exactCover,
  bipartite: (random, n) => bipartite(random, n, 1),
  "skewed bipartite": (random, n) => bipartite(random, n, pick(random, [2, 3, 5])),
};

/** The files of the public collection. Says so if a folder is missing. */
export function listPublicGraphs(): string[] {
  return PUBLIC_FOLDERS.flatMap((folder) => {
    if (!existsSync(sharedPath(folder))) {
      console.warn(`Going on without the graphs of ${sharedPath(folder)}: it is missing.`);
      return [];
    }
    const names = readdirSync(sharedPath(folder)).filter((name) => !name.endsWith(".tsv"));
    return names.sort().map((name) => sharedPath(folder, name));
  });
}

/** One of the `files`, or the name of a family. */
export function drawSource(random: Random, files: readonly string[]): string {
  return pick(random, random() < 0.35 && files.length > 0 ? files : Object.keys(FAMILIES));
}

/** A generated graph or a part of a public one, with a sample of its edges, mostly renumbered. */
export async function drawGraph(random: Random, source: string, size: number): Promise<PlainGraph> {
  const whole =
    source in FAMILIES ? FAMILIES[source](random, size) : ball(random, await load(source), size);
  const share = pick(random, [1, 1, 1, 0.9, 0.7, 0.5]);
  const sample = { ...whole, edges: whole.edges.filter(() => random() < share) };
  return random() < 0.8 ? renumbered(random, sample) : sample;
}

/** Turns some edges round, and gives some an opposite. With neither, most families have no cycle. */
export function withDirections(random: Random, { vertices, edges }: PlainGraph): PlainGraph {
  const [turned, twoWay] = [pick(random, [0, 0, 0.1, 0.5]), pick(random, [0, 0, 0.3, 0.9])];
  const arcs = edges.flatMap(([u, v]) => {
    const arc: Edge = random() < turned ? [v, u] : [u, v];
    return random() < twoWay ? [arc, [arc[1], arc[0]] as Edge] : [arc];
  });
  return { vertices, edges: arcs };
}

/** The subgraph on the `kept` vertices, numbered in that order. */
export function induced({ vertices, edges }: PlainGraph, kept: number[]): PlainGraph {
  const index = new Int32Array(vertices.length).fill(-1);
  kept.forEach((v, i) => (index[v] = i));
  const inside = edges.filter(([u, v]) => index[u] >= 0 && index[v] >= 0);
  return { vertices: range(kept.length), edges: inside.map(([u, v]) => [index[u], index[v]]) };
}

function renumbered(random: Random, { vertices, edges }: PlainGraph): PlainGraph {
  return induced({ vertices, edges: shuffled(random, edges) }, shuffled(random, vertices));
}

/** The whole graph if it has at most `size` vertices, or else that many around a random one. */
function ball(random: Random, { graph, neighbours }: PublicGraph, size: number): PlainGraph {
  if (graph.vertices.length <= size) return graph;
  const reached = new Set([pick(random, graph.vertices)]);
  for (const v of reached) for (const u of neighbours[v]) if (reached.size < size) reached.add(u);
  return induced(graph, [...reached]);
}

/**
 * Each vertex of the larger side picks a few of the smaller. The higher `skew` is above 1, the more
 * of them pick the same hubs. Sides near 2 to 1 leave barely enough midpoints to go round.
 */
function bipartite(random: Random, n: number, skew: number): PlainGraph {
  const small = Math.ceil(n * pick(random, [0.1, 0.25, 0.3, 1 / 3, 0.4, 0.5]));
  const maxDegree = randomInt(random, 2, 6);
  const edges = range(n - small).flatMap((i) =>
    range(randomInt(random, 1, maxDegree)).map((): Edge => [
      Math.floor(small * random() ** skew),
      small + i,
    ]),
  );
  return graphOf(n, edges);
}

function withDegree(family: (options: generate.RandomGraphOptions) => IndexedGraph): Family {
  return (random, vertices) => {
    const degree = pick(random, [2, 2.5, 3, 4, 6, 10]);
    return plain(family({ vertices, degree, seed: drawSeed(random) }));
  };
}

function drawSeed(random: Random): number {
  return randomInt(random, 1, 2 ** 30);
}

function plain({ vertexCount, endpoints }: IndexedGraph): PlainGraph {
  const edges = range(endpoints.length / 2).map((i): Edge => [
    endpoints[2 * i],
    endpoints[2 * i + 1],
  ]);
  return { vertices: range(vertexCount), edges };
}

interface PublicGraph {
  graph: PlainGraph;
  neighbours: Set<number>[];
}

const loaded = new Map<string, PublicGraph>();

async function load(file: string): Promise<PublicGraph> {
  let entry = loaded.get(file);
  if (!entry) {
    const graph = plain(await readGraph(createReadStream(file), { name: file }));
    loaded.set(file, (entry = { graph, neighbours: neighbourSets(graph) }));
  }
  return entry;
}
