/** What this package needs of a graphology graph. */
export interface GraphologyGraph {
  nodes(): string[];
  hasNode(key: string): boolean;
  addNode(key: string): unknown;
  addEdge(source: string, target: string): unknown;
  forEachEdge(
    visit: (
      edge: string,
      attributes: object,
      source: string,
      target: string,
      sourceAttributes?: object,
      targetAttributes?: object,
      undirected?: boolean,
    ) => void,
  ): void;
  getNodeAttributes(key: string): object;
  replaceNodeAttributes(key: string, attributes: object): unknown;
  replaceEdgeAttributes(edge: string, attributes: object): unknown;
}
