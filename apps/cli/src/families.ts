import * as generators from "@tripath/core/generate";
import { CommandError } from "./errors.js";

export interface Parameters {
  vertices?: number;
  degree?: number;
  seed?: number;
  k?: number;
  columns?: number;
  range?: number;
  instance?: generators.TightInstance;
  copies?: number;
  costs?: boolean;
}

export type Generated = generators.GeneratedGraph & { readonly costs?: Float64Array };

interface Family {
  description: string;
  takes: (keyof Parameters)[];
  generate: (parameters: Parameters & { vertices: number }) => Generated;
}

export const DEFAULT_VERTICES = 100;

export const FAMILIES = {
  grid: {
    description: "a square lattice",
    takes: ["vertices", "columns"],
    generate: generators.grid,
  },
  random: {
    description: "a sparse random graph",
    takes: ["vertices", "degree", "seed"],
    generate: generators.sparseRandom,
  },
  "power-law": {
    description: "preferential attachment, with hubs",
    takes: ["vertices", "degree", "seed"],
    generate: generators.powerLaw,
  },
  "unit-disk": {
    description: "a sensor field with a radio range",
    takes: ["vertices", "degree", "range", "seed", "costs"],
    generate: ({ costs, ...parameters }) => {
      const graph = generators.unitDisk(parameters);
      return costs ? { ...graph, costs: generators.distances(graph) } : graph;
    },
  },
  tree: {
    description: "a random tree",
    takes: ["vertices", "seed"],
    generate: generators.tree,
  },
  planted: {
    description: "a known optimum among random edges",
    takes: ["vertices", "k", "degree", "seed"],
    generate: generators.planted,
  },
  dag: {
    description: "random arcs without a cycle",
    takes: ["vertices", "degree", "seed"],
    generate: generators.randomDag,
  },
  "planted-directed": {
    description: "a known optimum among random arcs",
    takes: ["vertices", "k", "degree", "seed"],
    generate: generators.plantedDirected,
  },
  tight: {
    description: "a worst case of the approximation",
    takes: ["instance", "copies"],
    generate: ({ instance, copies }) => generators.tight({ instance, copies }),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export function flagOf(parameter: string): string {
  return parameter === "k" ? "-k" : `--${parameter}`;
}

export function countVertices(name: FamilyName, { vertices, instance, copies = 1 }: Parameters) {
  if (name === "tight") return copies * generators.tight({ instance }).vertexCount;
  return vertices ?? DEFAULT_VERTICES;
}

/** Refuses a parameter that the family would ignore. Any family may be given a seed. */
export function generateFamily(name: FamilyName, given: Parameters): Generated {
  const { takes, generate }: Family = FAMILIES[name];
  const { seed, ...parameters } = given;
  const unexpected = Object.keys(parameters).find((key) => !takes.some((taken) => taken === key));
  if (unexpected) {
    const known = takes.map(flagOf).join(", ");
    throw new CommandError(`${name} does not take ${flagOf(unexpected)}; it takes ${known}`);
  }
  return generate({
    vertices: DEFAULT_VERTICES,
    ...parameters,
    seed: takes.includes("seed") ? seed : undefined,
  });
}
