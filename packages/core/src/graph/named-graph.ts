import { show, SolveError } from "../errors.js";
import { type Adjacency, buildAdjacency, findArc, IN, NONE, OUT } from "./adjacency.js";
import { Graph, type GraphInput } from "./graph.js";
import type { VertexId } from "./input.js";
import { toIndexed } from "./to-indexed.js";

/** So that no sum of costs overflows. */
const MAX_COST = 1e290;

/** The graph of a call of `solve`, with the caller's ids. */
export interface NamedGraph<Id extends VertexId = VertexId> extends Adjacency {
  readonly ids: ArrayLike<Id> | undefined;
  /** Without loops and repeats. In a directed graph, u -> v and v -> u are two. */
  readonly edgeCount: number;
}

/** Checks and builds the caller's graph, with directions and costs if they are asked for. */
export function toNamedGraph<Id extends VertexId>(
  input: GraphInput<Id>,
  directed: boolean,
  costs: ArrayLike<number> | undefined,
): NamedGraph<Id> {
  if (!directed && !costs) return input instanceof Graph ? (input as Graph<Id>) : new Graph(input);
  if (input instanceof Graph) {
    const [option, lost] = directed ? ["directed", "directions"] : ["costs", "order"];
    const cause = `a Graph has dropped the ${lost} of its edges`;
    const message = `${option} does not apply, as ${cause}. Pass what it was built from.`;
    throw new SolveError("INVALID_OPTION", message);
  }
  const { vertexCount, endpoints, ids } = toIndexed(input);
  if (costs) checkCosts(costs, endpoints.length / 2);
  const graph = buildAdjacency(vertexCount, endpoints);
  const directions = directed ? markDirections(graph, endpoints) : undefined;
  return {
    ...graph,
    directions,
    costs: costs && cheapestCosts(graph, endpoints, costs, directed),
    ids,
    edgeCount: directions ? countArcs(directions) : graph.neighbours.length / 2,
  };
}

function markDirections(graph: Adjacency, endpoints: ArrayLike<number>): Uint8Array {
  const directions = new Uint8Array(graph.neighbours.length);
  for (let i = 0; i < endpoints.length; i++) {
    const arc = findArc(graph, endpoints[i], endpoints[i ^ 1]);
    if (arc !== NONE) directions[arc] |= i % 2 === 0 ? OUT : IN;
  }
  return directions;
}

function countArcs(directions: Uint8Array): number {
  let count = 0;
  for (let arc = 0; arc < directions.length; arc++) count += directions[arc] & OUT;
  return count;
}

function checkCosts(costs: ArrayLike<number>, edgeCount: number): void {
  if (costs.length !== edgeCount) {
    const rule = "Each edge needs one, loops and repeats too";
    const message = `There are ${costs.length} costs for ${edgeCount} edges. ${rule}.`;
    throw new SolveError("INVALID_OPTION", message);
  }
  for (let i = 0; i < edgeCount; i++) {
    if (Number.isFinite(costs[i]) && Math.abs(costs[i]) <= MAX_COST) continue;
    const rule = Number.isFinite(costs[i]) ? `within ±${MAX_COST}` : "a finite number";
    throw new SolveError("INVALID_OPTION", `costs[${i}] is ${show(costs[i])}, not ${rule}.`);
  }
}

/** For each arc: the least cost of going along it, or Infinity if a path may not. */
function cheapestCosts(
  graph: Adjacency,
  endpoints: ArrayLike<number>,
  costs: ArrayLike<number>,
  directed: boolean,
): Float64Array {
  const cheapest = new Float64Array(graph.neighbours.length).fill(Infinity);
  for (let i = 0; i < endpoints.length; i += directed ? 2 : 1) {
    const arc = findArc(graph, endpoints[i], endpoints[i ^ 1]);
    if (arc !== NONE) cheapest[arc] = Math.min(cheapest[arc], costs[i >> 1]);
  }
  return cheapest;
}
