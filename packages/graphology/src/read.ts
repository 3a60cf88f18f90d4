import { SolveError } from "@tripath/core";
import type { PartitionInput } from "@tripath/verifier";
import type { GraphologyGraph } from "./graphology.js";

type Attributes = Record<string, unknown>;
type CostFunction = (
  edge: string,
  attributes: Attributes,
  source: string,
  target: string,
) => unknown;

export interface ReadOptions {
  /** Whether paths follow the arcs. An undirected edge is then two arcs. */
  directed?: boolean | undefined;
  /** The attribute that holds each edge's cost, a function that gives it, or a list as `edges()` has them. */
  costs?: string | CostFunction | ArrayLike<number> | undefined;
}

/** A graph as the solver and the verifier take it. `costs` is present if it was asked for. */
export interface PlainGraph {
  vertices: string[];
  edges: string[][];
  costs?: number[];
}

export interface Listing extends PlainGraph {
  /** The graph's own edge behind each of `edges`. */
  origins: string[];
}

/**
 * A graphology graph as plain data, for any function of tripath. Edges are listed as they are: solver
 * and verifier drop loops and repeats.
 *
 * @throws SolveError if `graph` is not a graphology graph, or an edge has no finite cost.
 */
export function fromGraphology(graph: GraphologyGraph): { vertices: string[]; edges: string[][] };
/** The same with directions or costs. */
export function fromGraphology(
  graph: GraphologyGraph,
  options: ReadOptions | undefined,
): PlainGraph;
export function fromGraphology(graph: GraphologyGraph, options?: ReadOptions): PlainGraph {
  const { vertices, edges, costs } = list(graph, options);
  return { vertices, edges, ...(costs && { costs }) };
}

export function list(graph: GraphologyGraph, options: ReadOptions | undefined): Listing {
  if (typeof (graph as Partial<GraphologyGraph> | null | undefined)?.forEachEdge !== "function") {
    throw new SolveError("INVALID_GRAPH", "Expected a graphology graph.");
  }
  const costOf = costFunction(graph, options?.costs);
  const listing: Listing = {
    vertices: graph.nodes(),
    edges: [],
    origins: [],
    ...(costOf && { costs: [] }),
  };
  // By edges and not by neighbours, which leave out a node named __proto__.
  graph.forEachEdge((edge, attributes, source, target, _ofSource, _ofTarget, undirected) => {
    const cost = costOf
      ? checkCost(costOf(edge, attributes as Attributes, source, target), source, target)
      : 0;
    const add = (ends: string[]): void => {
      listing.edges.push(ends);
      listing.origins.push(edge);
      listing.costs?.push(cost);
    };
    add([source, target]);
    if (options?.directed && undirected) add([target, source]);
  });
  return listing;
}

/** The options, with a document's word that the graph is directed. */
export function optionsFor<Options extends ReadOptions>(
  partition: PartitionInput,
  options: Options | undefined,
): Options | undefined {
  const isDirected = (partition as { directed?: unknown } | undefined)?.directed === true;
  return isDirected ? ({ ...options, directed: true } as Options) : options;
}

function costFunction(
  graph: GraphologyGraph,
  costs: ReadOptions["costs"],
): CostFunction | undefined {
  if (typeof costs === "string") return (_edge, attributes) => attributes[costs];
  if (costs === undefined || typeof costs === "function") return costs;
  let edges = 0;
  graph.forEachEdge(() => edges++);
  if ((costs as ArrayLike<number> | null)?.length !== edges) {
    const kinds = `an attribute's name, a function, or a number for each of the ${edges} edges`;
    throw new SolveError("INVALID_OPTION", `costs must be ${kinds}.`);
  }
  let next = 0;
  return () => costs[next++];
}

function checkCost(cost: unknown, source: string, target: string): number {
  if (typeof cost === "number" && Number.isFinite(cost)) return cost;
  const edge = `the edge from ${JSON.stringify(source)} to ${JSON.stringify(target)}`;
  const found =
    typeof cost === "number"
      ? cost
      : cost === undefined || cost === null
        ? "missing"
        : `of type ${typeof cost}`;
  throw new SolveError(
    "INVALID_GRAPH",
    `The cost of ${edge} is ${found}. It must be a finite number.`,
  );
}
