import type { Method } from "../method.js";
import { longPaths } from "./long-paths.js";
import { triples } from "./triples.js";

/** By name, which is how a worker thread is told. */
export const METHODS = { triples, longPaths } satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;
