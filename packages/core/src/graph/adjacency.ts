/**
 * A simple undirected graph on the vertices 0 to `vertexCount - 1`. The neighbours of v, in rising
 * order, fill `neighbours` from `offsets[v]` up to `offsets[v + 1]`. Such a position is an "arc".
 */
export interface Adjacency {
  readonly vertexCount: number;
  readonly offsets: Int32Array;
  readonly neighbours: Int32Array;
  /** Only if paths follow directions. For an arc: `OUT`, `IN` or both. All else ignores them. */
  readonly directions?: Uint8Array | undefined;
  /** Only if costs count. For an arc that a path may go along. Searches see whole units. */
  readonly costs?: Float64Array | undefined;
}

/** At the arc from v to u: a path may go from v to u, and it may come from u to v. */
export const OUT = 1;
export const IN = 2;
export const BOTH = OUT | IN;

/** Stands where a vertex or an arc is expected and there is none. */
export const NONE = -1;

/** Up to this length, sorting a neighbour list by insertion beats the call to the built-in sort. */
const SHORT_LIST = 24;

/** Builds the graph whose edges are the consecutive pairs of `endpoints`, less loops and repeats. */
export function buildAdjacency(vertexCount: number, endpoints: ArrayLike<number>): Adjacency {
  const { offsets, neighbours } = groupByVertex(vertexCount, endpoints);
  let kept = 0;
  for (let v = 0; v < vertexCount; v++) {
    const start = offsets[v];
    const end = offsets[v + 1];
    sortRange(neighbours, start, end);
    offsets[v] = kept;
    for (let arc = start, previous = NONE; arc < end; arc++) {
      const u = neighbours[arc];
      if (u !== previous && u !== v) neighbours[kept++] = u;
      previous = u;
    }
  }
  offsets[vertexCount] = kept;
  return { vertexCount, offsets, neighbours: neighbours.subarray(0, kept) };
}

/**
 * Lists each vertex's neighbours by a radix sort: first by blocks of vertices, then within each
 * block. A single counting sort would miss the cache at every arc of a large graph.
 */
function groupByVertex(vertexCount: number, endpoints: ArrayLike<number>) {
  const bits = Math.min(16, Math.ceil(0.6 * Math.log2(vertexCount + 1)));
  const blocks = new Int32Array((vertexCount >> bits) + 2);
  for (let i = 0; i < endpoints.length; i++) blocks[endpoints[i] >> bits]++;
  const copy = new Int32Array(blocks.reduce((most, size) => Math.max(most, size)));
  for (let block = 1; block < blocks.length; block++) blocks[block] += blocks[block - 1];

  // Each block and each list fills from its end, which leaves its cursor at its start.
  const neighbours = new Int32Array(endpoints.length);
  const placeInBlock = new Uint16Array(endpoints.length);
  for (let i = 0; i < endpoints.length; i++) {
    const arc = --blocks[endpoints[i] >> bits];
    neighbours[arc] = endpoints[i ^ 1];
    placeInBlock[arc] = endpoints[i] & ((1 << bits) - 1);
  }

  const offsets = new Int32Array(vertexCount + 1);
  for (let block = 0; block + 1 < blocks.length; block++) {
    const [start, end] = [blocks[block], blocks[block + 1]];
    const cursors = offsets.subarray(block << bits, (block + 1) << bits);
    cursors[0] = start;
    for (let arc = start; arc < end; arc++) cursors[placeInBlock[arc]]++;
    for (let i = 1; i < cursors.length; i++) cursors[i] += cursors[i - 1];
    copy.set(neighbours.subarray(start, end));
    for (let arc = start; arc < end; arc++) {
      neighbours[--cursors[placeInBlock[arc]]] = copy[arc - start];
    }
  }
  return { offsets, neighbours };
}

/** Sorts `values` from `start` up to `end`, in place. */
export function sortRange(values: Int32Array, start: number, end: number): void {
  if (end - start > SHORT_LIST) {
    values.subarray(start, end).sort();
    return;
  }
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let j = i;
    for (; j > start && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}

export function degree({ offsets }: Adjacency, v: number): number {
  return offsets[v + 1] - offsets[v];
}

/** The arc from u to v, or NONE. Takes O(log degree). */
export function findArc({ offsets, neighbours }: Adjacency, u: number, v: number): number {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === v) return middle;
    if (neighbours[middle] < v) low = middle + 1;
    else high = middle;
  }
  return NONE;
}

export function adjacent(graph: Adjacency, u: number, v: number): boolean {
  return findArc(graph, u, v) !== NONE;
}

/** Whether a path may go from u to v. */
export function leadsTo(graph: Adjacency, u: number, v: number): boolean {
  const arc = findArc(graph, u, v);
  return arc !== NONE && ((graph.directions?.[arc] ?? OUT) & OUT) !== 0;
}

/** Every edge once, as consecutive pairs: the inverse of `buildAdjacency`. */
export function listEndpoints({ vertexCount, offsets, neighbours }: Adjacency): Int32Array {
  const endpoints = new Int32Array(neighbours.length);
  for (let v = 0, next = 0; v < vertexCount; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (neighbours[arc] < v) continue;
      endpoints[next++] = v;
      endpoints[next++] = neighbours[arc];
    }
  }
  return endpoints;
}
