/** An edge as graphlib names it. */
export interface GraphlibEdge {
  v: string;
  w: string;
  name?: string;
}

/** What this package needs of a `Graph` of `graphlib` or `@dagrejs/graphlib`. */
export interface GraphlibGraph {
  isDirected?(): boolean;
  nodeCount(): number;
  nodes(): string[];
  hasNode(id: string): boolean;
  node(id: string): unknown;
  setNode(id: string, label?: unknown): unknown;
  edges(): GraphlibEdge[];
  hasEdge?(edge: GraphlibEdge): boolean;
  edge(edge: GraphlibEdge): unknown;
  setEdge(edge: GraphlibEdge, label?: unknown): unknown;
}
