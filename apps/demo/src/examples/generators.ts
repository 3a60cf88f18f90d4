import {
  distances,
  grid,
  planted,
  plantedDirected,
  powerLaw,
  randomDag,
  sparseRandom,
  tree,
  unitDisk,
} from "@tripath/core/generate";
import type { GeneratedGraph } from "@tripath/core/generate";

export interface Parameters {
  readonly vertices: number;
  /** In a field whose side is 100. */
  readonly range: number;
  readonly degree: number;
  readonly seed: number;
  /** Whether a link costs its length. */
  readonly hasDistances: boolean;
}

export type NumberName = Exclude<keyof Parameters, "hasDistances">;

type Generated = GeneratedGraph & { readonly costs?: Float64Array };

interface Generator {
  readonly name: string;
  readonly takes: readonly NumberName[];
  readonly make: (parameters: Parameters) => Generated;
}

export type Family =
  "sensors" | "grid" | "random" | "hubs" | "planted" | "tree" | "dag" | "plantedDirected";

export interface Recipe extends Parameters {
  readonly family: Family;
}

const FIELD_SIDE = 100;
const DISTANCE_DECIMALS = 2;
/** A slip of one digit in the range should not exhaust the tab's memory. */
const MAX_EDGES = 10_000_000;

function sensorField({ vertices, range, seed, hasDistances }: Parameters): Generated {
  const covered = Math.min(Math.PI * (range / FIELD_SIDE) ** 2, 1);
  if ((covered * vertices ** 2) / 2 > MAX_EDGES) {
    throw new Error("That field would have over ten million links. Shorten the radio range.");
  }
  const field = unitDisk({ vertices, range: range / FIELD_SIDE, seed });
  if (!hasDistances) return field;
  const positions = field.positions?.map((coordinate) => FIELD_SIDE * coordinate);
  return { ...field, costs: distances({ ...field, positions }, DISTANCE_DECIMALS) };
}

const random = (name: string, make: typeof sparseRandom): Generator => ({
  name,
  takes: ["vertices", "degree", "seed"],
  make: ({ vertices, degree, seed }) => make({ vertices, degree, seed }),
});

export const GENERATORS: Record<Family, Generator> = {
  sensors: { name: "Sensor field", takes: ["vertices", "range", "seed"], make: sensorField },
  grid: { name: "Grid", takes: ["vertices"], make: ({ vertices }) => grid({ vertices }) },
  random: random("Sparse random graph", sparseRandom),
  hubs: random("Power-law graph", powerLaw),
  planted: random("Planted 3-paths", planted),
  tree: {
    name: "Random tree",
    takes: ["vertices", "seed"],
    make: ({ vertices, seed }) => tree({ vertices, seed }),
  },
  dag: random("Random arcs without a cycle", randomDag),
  plantedDirected: random("Planted directed 3-paths", plantedDirected),
};
