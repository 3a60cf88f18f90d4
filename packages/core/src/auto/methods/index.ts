import type { Method, Stage } from "../method.js";
import { costs } from "./costs.js";
import { directed, directedTriples } from "./directed.js";
import { longPaths } from "./long-paths.js";
import { triples } from "./triples.js";

/** By name, which is how a worker thread is told. */
export const METHODS = { triples, longPaths, directed, directedTriples } satisfies Record<
  string,
  Method
>;

export const STAGES = { ...METHODS, costs } satisfies Record<string, Stage>;

export type MethodName = keyof typeof METHODS;
export type StageName = keyof typeof STAGES;
