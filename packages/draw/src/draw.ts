import { Graph, type VertexId } from "@tripath/core";
import { DrawError } from "./errors.js";
import { type DrawableGraph, place } from "./layout/layout.js";
import { PALETTES } from "./scene/palette.js";
import { arcKey, edgeKey, edgesOf, pairsOf, type Scene } from "./scene/scene.js";
import { type SvgOptions, toSvg } from "./scene/svg.js";

type Paths = readonly (readonly VertexId[])[];

export interface DrawOptions extends SvgOptions {
  /** A line of text above the drawing. */
  title?: string | undefined;
  /** Draw each edge [u, v] as the arc u -> v. A partition that says it is directed implies this. */
  directed?: boolean | undefined;
  /** A finite number for each edge of the input, in its order. */
  costs?: ArrayLike<number> | undefined;
}

const MIN_WIDTH = 200;

/**
 * An SVG picture of a graph and its paths, with a legend. Paths of 1, 2, 3 and more vertices differ
 * in shape and colour. A wrong partition is drawn too, with its missing edges, repeated vertices and
 * steps against an arc marked. Takes the time of `layout`, and linear time beyond it.
 *
 * @example
 * const graph = { edges: [["a", "b"], ["b", "c"], ["c", "d"]] };
 * const svg = await draw(graph, solve(graph), { title: "Four in a row" });
 *
 * @throws DrawError past `DRAW_LIMITS`, for a vertex that the graph lacks, or for a wrong option.
 */
export async function draw(
  input: DrawableGraph,
  partition: Paths | { readonly paths: Paths; readonly directed?: boolean } = [],
  options: DrawOptions = {},
): Promise<string> {
  checkOptions(options);
  const { costs, title } = options;
  const directed = options.directed || ("paths" in partition && partition.directed === true);
  const { graph, endpoints } = directed || costs ? asListed(input) : asSimple(input);
  if (costs) checkCosts(costs, endpoints.length / 2);
  const paths = indexPaths(graph, "paths" in partition ? partition.paths : partition);
  const positions = await place(graph, input.positions);
  const scene = { positions, endpoints, ids: graph.ids, directed, costs, paths };
  return toSvg([{ scene: { ...scene, faults: faultsOf(scene) }, title }], options);
}

interface Edges {
  graph: Graph<VertexId>;
  endpoints: ArrayLike<number>;
}

function asSimple(input: DrawableGraph): Edges {
  const graph = new Graph(input);
  return { graph, endpoints: graph.endpoints };
}

/** With the edges in the input's own order and directions, which a `Graph` drops. */
function asListed(input: DrawableGraph): Edges {
  if (input instanceof Graph) {
    const cause = "a Graph has dropped the order and the directions of its edges";
    throw new DrawError("INVALID_OPTION", `directed and costs do not apply, as ${cause}.`);
  }
  if ("endpoints" in input) return { graph: new Graph(input), endpoints: input.endpoints };
  const edges = Array.from(input.edges);
  const graph = new Graph({ ...input, edges });
  const index = new Map(Array.from(graph.ids ?? [], (id, v) => [id, v]));
  return {
    graph,
    endpoints: edges.flatMap((edge) => Array.from(edge)).map((id) => index.get(id) ?? Number(id)),
  };
}

function checkCosts(costs: ArrayLike<number>, edges: number): void {
  if (costs.length === edges && Array.from(costs).every(Number.isFinite)) return;
  throw new DrawError(
    "INVALID_OPTION",
    `costs must hold a finite number for each of ${edges} edges.`,
  );
}

function checkOptions({ theme = "light", width = MIN_WIDTH }: DrawOptions): void {
  if (!Object.hasOwn(PALETTES, theme)) {
    throw new DrawError("INVALID_OPTION", `theme must be light or dark, not ${theme}.`);
  }
  if (!Number.isFinite(width) || width < MIN_WIDTH) {
    throw new DrawError("INVALID_OPTION", `width must be ${MIN_WIDTH} or more, not ${width}.`);
  }
}

/** An id names the vertex with that very id, or else one that is spelt the same, as 7 and "7". */
function indexPaths({ vertexCount, ids }: Graph<VertexId>, paths: Paths): number[][] {
  const index = new Map<VertexId, number>();
  for (let v = 0; v < vertexCount; v++) index.set(String(ids?.[v] ?? v), v);
  for (let v = 0; v < vertexCount; v++) index.set(ids?.[v] ?? v, v);
  const indexOf = (id: VertexId): number => {
    const v = index.get(id) ?? index.get(String(id));
    if (v !== undefined) return v;
    const name = JSON.stringify(id);
    throw new DrawError("INVALID_PARTITION", `A path names ${name}, which is not in the graph.`);
  };
  return paths.filter((path) => path.length > 0).map((path) => path.map(indexOf));
}

/** The vertices that are listed again, and the steps of a path that are no edge. */
function faultsOf(scene: Scene): number[][] {
  const { paths, directed } = scene;
  const keyOf = directed ? arcKey : edgeKey;
  const edges = new Set(pairsOf(scene).map(keyOf));
  const seen = new Set<number>();
  const repeated: number[][] = [];
  for (const v of paths.flat()) {
    if (seen.has(v)) repeated.push([v]);
    seen.add(v);
  }
  const missing = edgesOf(paths).filter((edge) => !edges.has(keyOf(edge)));
  return [...repeated, ...missing];
}
