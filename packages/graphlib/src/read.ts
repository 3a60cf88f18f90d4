import { SolveError } from "@tripath/core";
import type { PartitionInput } from "@tripath/verifier";
import type { GraphlibEdge, GraphlibGraph } from "./graphlib.js";

type CostFunction = (edge: GraphlibEdge) => unknown;

export interface ReadOptions {
  /** Whether paths follow the arcs. An edge of an undirected graph is then two arcs. */
  directed?: boolean | undefined;
  /** The property of each edge's label that holds its cost, a function, or a list as `edges()` has them. */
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
  origins: GraphlibEdge[];
}

/**
 * A graphlib graph as plain data, for any function of tripath. Every node is a vertex, the parents of
 * a compound graph too. Edges are listed as they are: solver and verifier drop loops and repeats.
 *
 * @throws SolveError if `graph` is not a graphlib graph, or an edge has no finite cost.
 */
export function fromGraphlib(graph: GraphlibGraph): { vertices: string[]; edges: string[][] };
/** The same with directions or costs. */
export function fromGraphlib(graph: GraphlibGraph, options: ReadOptions | undefined): PlainGraph;
export function fromGraphlib(graph: GraphlibGraph, options?: ReadOptions): PlainGraph {
  const { vertices, edges, costs } = list(graph, options);
  return { vertices, edges, ...(costs && { costs }) };
}

export function list(graph: GraphlibGraph, options: ReadOptions | undefined): Listing {
  if (!isGraphlib(graph)) {
    throw new SolveError("INVALID_GRAPH", "Expected a Graph of graphlib or @dagrejs/graphlib.");
  }
  const vertices = graph.nodes();
  // graphlib 2 counts a node named __proto__ and keeps its edges, but does not list it.
  if (graph.nodeCount() > vertices.length && !graph.hasNode("__proto__")) {
    vertices.push("__proto__");
  }
  const costOf = costFunction(graph, options?.costs);
  const isDoubled = options?.directed && graph.isDirected?.() === false;
  const listing: Listing = { vertices, edges: [], origins: [], ...(costOf && { costs: [] }) };
  for (const edge of namedEdges(graph)) {
    const cost = costOf ? checkCost(costOf(edge), edge) : 0;
    const add = (ends: string[]): void => {
      listing.edges.push(ends);
      listing.origins.push(edge);
      listing.costs?.push(cost);
    };
    add([edge.v, edge.w]);
    if (isDoubled) add([edge.w, edge.v]);
  }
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

/** graphlib lists an edge whose name is "" with none, and by that would read and write another edge. */
function namedEdges(graph: GraphlibGraph): GraphlibEdge[] {
  const seen = new Set<string>();
  return graph.edges().map((edge) => {
    const named = { ...edge, name: "" };
    if (edge.name !== undefined || !graph.hasEdge?.(named)) return edge;
    // If it has a twin that really has no name, the two are listed alike.
    const ends = JSON.stringify([edge.v, edge.w]);
    if (seen.has(ends) || !graph.hasEdge(edge)) return named;
    seen.add(ends);
    return edge;
  });
}

function costFunction(graph: GraphlibGraph, costs: ReadOptions["costs"]): CostFunction | undefined {
  if (typeof costs === "string") {
    return (edge) => (graph.edge(edge) as Record<string, unknown> | undefined)?.[costs];
  }
  if (costs === undefined || typeof costs === "function") return costs;
  const edges = graph.edges().length;
  if ((costs as ArrayLike<number> | null)?.length !== edges) {
    const kinds = `a property's name, a function, or a number for each of the ${edges} edges`;
    throw new SolveError("INVALID_OPTION", `costs must be ${kinds}.`);
  }
  let next = 0;
  return () => costs[next++];
}

function checkCost(cost: unknown, { v, w }: GraphlibEdge): number {
  if (typeof cost === "number" && Number.isFinite(cost)) return cost;
  const edge = `the edge from ${JSON.stringify(v)} to ${JSON.stringify(w)}`;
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

function isGraphlib(value: unknown): boolean {
  const graph = value as Partial<Record<string, unknown>> | null | undefined;
  return ["nodes", "nodeCount", "edges", "setNode"].every((m) => typeof graph?.[m] === "function");
}
