import type { Limits } from "./limits.js";

export type VertexId = string | number;

/** A graph on the vertices 0 to `vertexCount - 1`: the shape that `solve` and `verify` take. */
export interface IndexedGraph {
  readonly vertexCount: number;
  /** Edge i joins `endpoints[2 * i]` and `endpoints[2 * i + 1]`. */
  readonly endpoints: ArrayLike<number>;
  /** The vertices' distinct names. Without them, a vertex is named by its index. */
  readonly ids?: ArrayLike<VertexId> | undefined;
  /** Coordinates, x then y for each vertex. */
  readonly positions?: ArrayLike<number> | undefined;
  /** Text to show for each vertex that has any. */
  readonly labels?: ArrayLike<string | undefined> | undefined;
  /** Whether edge i is an arc from `endpoints[2 * i]` to `endpoints[2 * i + 1]`. */
  readonly directed?: boolean | undefined;
  /** The cost of each edge. */
  readonly costs?: ArrayLike<number> | undefined;
  /** The GraphML that the graph was read from. `writePartition` adds to it, and so loses nothing. */
  readonly graphml?: GraphmlSource | undefined;
}

/** Plain data that may pass between threads. Its fields are for this package alone. */
export interface GraphmlSource {
  readonly text: string;
  /** The namespace prefix of its elements, with the colon. */
  readonly prefix: string;
  /** The places in `text` that a partition changes. */
  readonly edits: Float64Array;
  /** Whether vertices are named by something other than the ids of their nodes. */
  readonly isRenamed: boolean;
  /** The graph that it holds. A graph with other arrays is written afresh. */
  readonly graph: Pick<IndexedGraph, "endpoints" | "ids" | "positions" | "labels" | "costs">;
}

/** A file's content. A string is the content itself, never a path. */
export type Source =
  | string
  | Uint8Array
  | ArrayBuffer
  | { stream(): ByteStream }
  | ByteStream
  | Iterable<Uint8Array | string>
  | AsyncIterable<Uint8Array | string>;

/** The part of a web `ReadableStream` that is used, so that users need no DOM types. */
export interface ByteStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(): Promise<void>;
  };
}

export const graphFormats = [
  "edgelist",
  "adjlist",
  "matrix",
  "dimacs",
  "pace",
  "metis",
  "mtx",
  "hcp",
  "graphml",
  "gml",
  "gexf",
  "pajek",
  "dot",
  "graph6",
  "sparse6",
  "json",
] as const;

export type GraphFormat = (typeof graphFormats)[number];

export interface InputOptions {
  /** The file's name or path: its extension is a hint, and messages start with it. */
  name?: string | undefined;
  /** `--encoding`: a WHATWG label such as `shift_jis`. A byte-order mark outranks it. */
  encoding?: string | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface ReadGraphOptions extends InputOptions {
  /** `--format`: overrides detection. */
  format?: GraphFormat | undefined;
  /** `--header`, `--no-header`: whether a table's first row holds names or counts, not data. */
  header?: boolean | undefined;
  /** `--source`: the column of an edge's first end, by name or by number from 1. */
  source?: string | number | undefined;
  /** `--target`: the column of an edge's second end. */
  target?: string | number | undefined;
  /** `--separator`: one ASCII character, or `space`, `tab`, `comma`, `semicolon` or `pipe`. */
  separator?: string | undefined;
  /** `--skip-lines`: how many lines to pass over at the top of the file. */
  skipLines?: number | undefined;
  /** `--ignore-counts`: read a file that holds less than its header says. */
  ignoreCounts?: boolean | undefined;
  /** `--labels`: name the vertices by their labels, in formats that have both ids and labels. */
  labels?: boolean | undefined;
  /** `--graph-index`: which of a file's several graphs to read, from 1. */
  graphIndex?: number | undefined;
  /** `--directed`: keep directions. An undirected edge becomes two arcs. */
  directed?: boolean | undefined;
  /** `--costs`: read each edge's weight as its cost. An edge without one is an error. */
  costs?: boolean | undefined;
  /** `--cost-column`: the attribute, or the column by name or number from 1. Implies `costs`. */
  costColumn?: string | number | undefined;
}

/** What a file says of an edge's direction. */
export type Direction = "directed" | "undirected" | "unstated";

/** The choices that were made in reading a file. A column is a name, or a number from 1. */
export interface Understood {
  /** The name of what was read, where the format's own would mislead: "SIF". */
  notation?: string;
  /** The columns of an edge's ends, if there was a choice. */
  columns?: (string | number)[];
  costColumn?: string | number;
  /** With `directed`: "unstated" if arcs run as listed, "undirected" if each edge became two. */
  directions?: Direction;
}

/** What a file held that the graph does not. */
export interface Dropped {
  loops: number;
  /** Edges listed again, in either direction unless directions are kept. */
  repeats: number;
  directions: boolean;
  /** Weights, or other columns of a table. */
  weights: boolean;
}

/** A simple graph, as read from a file. */
export interface FileGraph extends IndexedGraph {
  readonly endpoints: Int32Array;
  /** A typed array if every id is an integer. */
  readonly ids: ArrayLike<VertexId> & Iterable<VertexId>;
  /** In a directed graph, the number of arcs. */
  readonly edgeCount: number;
  readonly format: GraphFormat;
  readonly dropped: Dropped;
  /** Guesses and oddities, each a whole message that names the flag, if one settles it. */
  readonly warnings: readonly string[];
  /** The file's own coordinates, x then y for each vertex, if every vertex has them. */
  readonly positions?: Float64Array;
  /** Present if directions were asked for. */
  readonly directed?: true;
  /** If costs were asked for: a finite number for each edge, the least among its repeats. */
  readonly costs?: Float64Array;
  readonly understood?: Understood;
}

/** Paths in the graph's ids, with whatever else a partition document holds. */
export interface PartitionDocument {
  readonly paths: readonly (readonly VertexId[])[];
}
