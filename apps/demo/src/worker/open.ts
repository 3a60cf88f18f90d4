import { describeEdges, describeGraph, readGraph, type ReadGraphOptions } from "@tripath/formats";
import { GENERATORS, type Recipe } from "../examples/generators.js";
import type { Network } from "../network.js";
import { sentence, sizeOf } from "../words.js";

const EDGES_SHOWN = 5;

/** A network that is not laid out yet, and the coordinates that it came with. */
export interface Opened {
  readonly network: Network;
  readonly coordinates?: ArrayLike<number> | undefined;
}

export async function read(file: File, options: ReadGraphOptions = {}): Promise<Opened> {
  // The graph keeps its labels and its GraphML, for the download.
  const graph = await readGraph(file, { ...options, name: file.name });
  const summary = sentence(describeGraph(graph));
  const firstEdges = describeEdges(graph, EDGES_SHOWN);
  const network = { name: file.name, summary, firstEdges, warnings: graph.warnings, graph };
  return { network, coordinates: graph.positions };
}

export function generate({ family, ...parameters }: Recipe): Opened {
  const { name, make } = GENERATORS[family];
  const { vertexCount, endpoints, positions, directed, costs } = make(parameters);
  const ids = new Int32Array(vertexCount).map((_, v) => v);
  const graph = { vertexCount, endpoints, ids, directed, costs };
  const network = { name, summary: sentence(sizeOf(graph)), warnings: [], graph };
  return { network, coordinates: positions };
}
