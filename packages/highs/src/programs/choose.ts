import type { Instance } from "../instance.js";
import { edgeProgram } from "./edges.js";
import { pathProgram } from "./paths.js";
import { positionProgram } from "./positions.js";
import type { Program } from "./program.js";
import { tripleProgram } from "./triples.js";

/** Paths are listed while they are at most this many times the variables for positions. */
const MAX_PATHS_PER_POSITION = 6;
/** Beyond this k, few paths are overlong, and it is fastest to cut those off. */
const MAX_SHORT_K = 8;
/** The entries of a matrix for paths or positions that WebAssembly's 2 GB leave room to work on. */
const MAX_ENTRIES = 3_000_000;

/** The program with the strongest relaxation among those that stay small. */
export function chooseProgram(instance: Instance): Program {
  const { vertexCount, k, directed, maxPaths } = instance;
  if (k === 3 && !directed && maxPaths === undefined) return tripleProgram(instance);
  if (k === vertexCount || k > MAX_SHORT_K) return edgeProgram(instance);
  const positions = vertexCount + (k - 1) * instance.steps().length;
  const listed = pathProgram(
    instance,
    Math.min(MAX_PATHS_PER_POSITION * positions, MAX_ENTRIES / k),
  );
  if (listed) return listed;
  return 3 * positions <= MAX_ENTRIES ? positionProgram(instance) : edgeProgram(instance);
}
