/** The sizes past which input is refused, with the code `limit`. */
export interface Limits {
  vertices: number;
  /** Edges as the file lists them, with loops and repeats. */
  edges: number;
  /** One line of a line format, or one tag or text of an XML file. */
  lineBytes: number;
  /** Levels of brackets, subgraphs or elements. */
  nesting: number;
  /** A gzipped input, once unpacked. */
  unpackedBytes: number;
  /** The formats that are held in memory whole: JSON, DOT, GML and partitions. */
  documentBytes: number;
  /** The lists and objects of JSON, or the lines of a partition. Each fills more memory than text. */
  records?: number;
}

/** What can be read, solved and verified on a heap of 4 GiB. */
export const DEFAULTS: Readonly<Required<Limits>> = {
  vertices: 10_000_000,
  edges: 50_000_000,
  lineBytes: 2 ** 27,
  nesting: 1000,
  unpackedBytes: 2 ** 32,
  documentBytes: 2 ** 28,
  records: 20_000_000,
};

/** The same for callers, typed so that any `Limits` can stand in for it. */
export const defaultLimits: Readonly<Limits> = DEFAULTS;
