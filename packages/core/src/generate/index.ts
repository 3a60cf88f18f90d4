export type { GeneratedGraph, RandomGraphOptions } from "./generated.js";
export { distances, grid, type GridOptions, unitDisk, type UnitDiskOptions } from "./geometric.js";
export {
  planted,
  plantedDirected,
  type PlantedOptions,
  powerLaw,
  randomDag,
  sparseRandom,
  tree,
} from "./random-graphs.js";
export { tight, TIGHT_INSTANCES, type TightInstance, type TightOptions } from "./tight.js";
