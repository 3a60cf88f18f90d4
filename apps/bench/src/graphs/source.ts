import { createReadStream } from "node:fs";
import type { IndexedGraph, VertexId } from "@tripath/core";
import * as generate from "@tripath/core/generate";
import { readGraph } from "@tripath/formats";
import { SHAPES } from "./shapes.js";

type Maker = (vertices: number, k?: number) => Instance;

export const FAMILIES = {
  grid: (vertices) => generate.grid({ vertices }),
  "sparse random": (vertices) => generate.sparseRandom({ vertices }),
  "power law": (vertices) => generate.powerLaw({ vertices }),
  "unit disk": (vertices) => generate.unitDisk({ vertices }),
  tree: (vertices) => generate.tree({ vertices }),
  planted: (vertices, k) => generate.planted({ vertices, k }),
  tight: (vertices) => generate.tight({ instance: "4/3-27", copies: Math.ceil(vertices / 27) }),
} satisfies Record<string, Maker>;

/** The families that are meant for `directed` or `costs`. */
const EXTENDED = {
  "random DAG": (vertices) => generate.randomDag({ vertices }),
  "planted directed": (vertices, k) => generate.plantedDirected({ vertices, k }),
  "unit disk with distances": (vertices) => withDistances(generate.unitDisk({ vertices })),
} satisfies Record<string, Maker>;

const MAKERS = { ...FAMILIES, ...SHAPES, ...EXTENDED };

export type Recipe = keyof typeof MAKERS;

/** Where a graph comes from, in a form that can be sent to another process. */
export type Source = { file: string } | { recipe: Recipe; size: number };

/** A graph, and what is asked about it. */
export interface Problem {
  readonly source: Source;
  readonly k?: number;
  readonly directed?: boolean;
  readonly costs?: boolean;
}

export interface Instance extends IndexedGraph {
  /** The partition to start from, where the recipe has one. */
  readonly partition?: VertexId[][];
  readonly costs?: Float64Array;
}

export async function load({ source, k, directed, costs }: Problem): Promise<Instance> {
  if ("file" in source) {
    return readGraph(createReadStream(source.file), { name: source.file, directed, costs });
  }
  const make: Maker = MAKERS[source.recipe];
  return make(source.size, k);
}

export function recipesOf(group: typeof FAMILIES | typeof SHAPES): Recipe[] {
  return Object.keys(group) as Recipe[];
}

function withDistances(graph: generate.GeneratedGraph): Instance {
  const { endpoints, positions = [] } = graph;
  const apart = (edge: number, axis: number): number =>
    positions[2 * endpoints[2 * edge] + axis] - positions[2 * endpoints[2 * edge + 1] + axis];
  const costs = new Float64Array(endpoints.length / 2);
  return { ...graph, costs: costs.map((_, edge) => Math.hypot(apart(edge, 0), apart(edge, 1))) };
}
