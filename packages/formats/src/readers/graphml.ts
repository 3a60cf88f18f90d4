import type { Reader } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import type { Direction } from "../types.js";
import { SourceRecorder } from "./graphml-source.js";
import { type Element, readXml } from "./xml.js";

const STRUCTURE = ["graphml", "graph", "node", "edge"];

const DIRECTIONS = new Map<string | undefined, Direction>([
  ...["directed", "true", "1"].map((word) => [word, "directed"] as const),
  ...["undirected", "false", "0"].map((word) => [word, "undirected"] as const),
]);

/** An open edge element. Its values are collected only if costs are asked for. */
interface Edge {
  u: number;
  v: number;
  direction: Direction;
  line: number | undefined;
  values: Map<string, string> | undefined;
}

/** GraphML, with nested graphs flattened. A node that holds a graph is a vertex too. */
export const readGraphml: Reader = async (input, graph) => {
  const { context } = input;
  /** Attribute names by the id of their key. */
  const keys = new Map<string, string>();
  /** The vertices of the open node elements. */
  const nodes: number[] = [];
  const edges: Edge[] = [];
  /** The `edgedefault` of each open graph. */
  const directions: Direction[] = [];
  /** The default values of the edges' attributes, by name. */
  const defaults = new Map<string, string>();
  const state = { graphs: 0, isWanted: false, key: "", isEdgeKey: false };
  const source = new SourceRecorder(context);
  graph.direction = "unstated";
  /** The depth of the open element that holds data and not structure, such as `data`. */
  let dataDepth = Infinity;

  function open(element: Element, path: readonly string[]): void {
    const { name, attributes } = element;
    if (path.length > dataDepth) {
      // yEd keeps a node's place in its own markup.
      if (name !== "geometry" || path[dataDepth - 1] !== "node" || !state.isWanted) return;
      graph.attributes.set(nodes[nodes.length - 1], "x", attributes.x ?? "");
      graph.attributes.set(nodes[nodes.length - 1], "y", attributes.y ?? "");
      return;
    }
    if (!STRUCTURE.includes(name)) dataDepth = path.length;
    if (name === "key") {
      keys.set(attributes.id ?? "", (state.key = attributes["attr.name"] ?? attributes.id ?? ""));
      state.isEdgeKey = /^(edge|all)$/.test(attributes.for ?? "all");
    } else if (name === "graph") {
      directions.push(DIRECTIONS.get(attributes.edgedefault) ?? directions.at(-1) ?? "unstated");
    }
    if (name === "graph" && path.length === 1) {
      state.graphs++;
      state.isWanted = graph.startGraph();
      if (!state.isWanted) source.cut(path.length);
    }
    if (path.length === 1 && (name === "node" || name === "edge")) {
      throw context.error("syntax", `<${name}> stands outside <graph>`);
    }
    if (!state.isWanted) return;
    if (name === "node") {
      nodes.push(graph.declare(idOf(element.required("id"))));
      source.node(element, nodes[nodes.length - 1]);
    } else if (name === "edge") {
      const u = graph.ids.add(idOf(element.required("source")));
      const v = graph.ids.add(idOf(element.required("target")));
      const direction = DIRECTIONS.get(attributes.directed) ?? directions[directions.length - 1];
      edges.push({ u, v, direction, line: context.line, values: graph.costs && new Map(defaults) });
      source.edge(element, u, v, direction === "undirected" || !graph.options.directed);
    } else if (name === "data") {
      state.key = keys.get(attributes.key ?? "") ?? attributes.key ?? "";
      if (path.at(-1) === "edge" && /^(weight|cost)$/i.test(state.key)) graph.weighted = true;
    } else if (name === "hyperedge") {
      throw context.error("unsupported", "the graph has a hyperedge, which is not read");
    } else if (name === "locator") {
      throw context.error(
        "unsupported",
        "<locator> points to another file, which is never fetched",
      );
    }
  }

  function close(name: string, text: string, path: readonly string[]): void {
    const depth = dataDepth;
    if (path.length === dataDepth) dataDepth = Infinity;
    if (name === "default" && path.at(-1) === "key" && state.isEdgeKey)
      defaults.set(state.key, text);
    if (name === "graph" && path.length < depth) directions.pop();
    if (!state.isWanted) return;
    if (path.length > depth) {
      const isLabel = name === "nodelabel" && path[depth - 1] === "node" && text.trim() !== "";
      if (isLabel) graph.attributes.set(nodes[nodes.length - 1], "label", text.trim());
    } else if (name === "node") {
      nodes.pop();
    } else if (name === "edge") {
      const [{ u, v, direction, line, values }] = edges.splice(-1);
      context.line = line;
      source.edgeEnds(graph.edge(u, v, values && graph.costs?.among(values), direction));
    } else if (name === "data" && path.at(-1) === "edge") {
      edges[edges.length - 1].values?.set(state.key, text);
    } else if (name === "data" && path.at(-1) === "node") {
      const key = state.key.toLowerCase().replace(/^name$/, "label");
      graph.attributes.set(nodes[nodes.length - 1], key, text.trim());
    }
  }

  await readXml(input, "graphml", source.around({ open, close }));
  graph.graphml = source.finish();
  if (state.graphs === 0) throw context.error("syntax", "the file has no <graph>");
};
