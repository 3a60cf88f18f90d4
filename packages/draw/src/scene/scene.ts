export interface Point {
  readonly x: number;
  readonly y: number;
}

/** Lists of vertex indices, each joined in order. An edge is a list of two. */
export type Walks = readonly (readonly number[])[];

/** What a picture shows, on the vertices 0 to n - 1. Plain data, so that it can go to a worker. */
export interface Scene {
  /** x then y for each vertex, y upwards. */
  readonly positions: ArrayLike<number>;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. */
  readonly endpoints: ArrayLike<number>;
  /** Whether each edge is an arc from its first end to its second, and each path runs one way. */
  readonly directed?: boolean | undefined;
  /** The cost of each edge. */
  readonly costs?: ArrayLike<number> | undefined;
  /** Without them, a vertex is named by its index. */
  readonly ids?: ArrayLike<string | number> | undefined;
  readonly paths: Walks;
  /** A second partition, dashed under the first. */
  readonly reference?: Walks | undefined;
  /** Edges outside the paths that matter just now, dotted. */
  readonly links?: Walks | undefined;
  /** Vertices to ring and pairs to join, as wrong. */
  readonly faults?: Walks | undefined;
  /** If given, whatever lies outside these vertices fades. */
  readonly focus?: readonly number[] | undefined;
}

/** The kinds of path, each with a shape and a colour of its own. */
export const KINDS = ["longer", "triple", "pair", "singleton"] as const;

export type Kind = (typeof KINDS)[number];

export function kindOf({ length }: readonly number[]): Kind {
  return KINDS[Math.max(KINDS.length - length, 0)];
}

/** The edges of some walks, as pairs. */
export function edgesOf(walks: Walks): [number, number][] {
  return walks.flatMap((walk) => walk.slice(1).map((v, i): [number, number] => [walk[i], v]));
}

/** The same number for both directions of an edge, and another for every other edge. */
export function edgeKey([u, v]: readonly number[]): number {
  return Math.min(u, v) * 2 ** 26 + Math.max(u, v);
}

/** Like `edgeKey`, but the two directions differ. */
export function arcKey([u, v]: readonly number[]): number {
  return u * 2 ** 26 + v;
}

/** A scene's edges, as pairs. */
export function pairsOf({ endpoints }: Pick<Scene, "endpoints">): number[][] {
  const length = endpoints.length / 2;
  return Array.from({ length }, (_, i) => [endpoints[2 * i], endpoints[2 * i + 1]]);
}

/** The edges of `walks` that are not edges of `others`. */
export function edgesApart(walks: Walks, others: Walks): [number, number][] {
  const taken = new Set(edgesOf(others).map(edgeKey));
  return edgesOf(walks).filter((edge) => !taken.has(edgeKey(edge)));
}
