import type { VertexId } from "@tripath/core";
import { DRAW_LIMITS } from "@tripath/draw/scene";

/** A simple graph. Within the page, paths always name its vertices by index. */
export interface Graph {
  readonly vertexCount: number;
  readonly endpoints: ArrayLike<number>;
  readonly ids: ArrayLike<VertexId>;
  readonly directed?: boolean | undefined;
  readonly costs?: ArrayLike<number> | undefined;
}

/** A graph with what the page says and shows of it. */
export interface Network {
  readonly name: string;
  readonly summary: string;
  /** Of a file, as text: they show at a glance whether it was understood. */
  readonly firstEdges?: readonly string[];
  readonly warnings: readonly string[];
  readonly graph: Graph;
  /** Absent until the layout is ready, and for good if the graph is too large to draw. */
  readonly positions?: ArrayLike<number> | undefined;
  /** For an edited graph, the coordinates it had before: the camera stays on those. */
  readonly frame?: ArrayLike<number> | undefined;
}

export function isDrawable({ vertexCount, endpoints }: Graph): boolean {
  return vertexCount <= DRAW_LIMITS.vertices && endpoints.length / 2 <= DRAW_LIMITS.edges;
}

/** Whether the approximation and its proof can be shown on a graph. */
export function canFollow(graph: Graph): boolean {
  return isDrawable(graph) && !graph.directed;
}

/** The graph without its names, so that the packages answer in indices. */
export function unnamed({ vertexCount, endpoints }: Graph) {
  return { vertexCount, endpoints };
}

/** A function from ids to indices. It drops the ids that the graph lacks. */
export function indexer({ ids }: Graph): (path: readonly VertexId[]) => number[] {
  const index = new Map(Array.from(ids, (id, v) => [id, v]));
  return (path) => path.flatMap((id) => index.get(id) ?? []);
}

export function neighbourLists({ vertexCount, endpoints }: Graph): number[][] {
  const lists = Array.from({ length: vertexCount }, (): number[] => []);
  for (let i = 0; i < endpoints.length; i += 2) {
    lists[endpoints[i]].push(endpoints[i + 1]);
    lists[endpoints[i + 1]].push(endpoints[i]);
  }
  return lists;
}
