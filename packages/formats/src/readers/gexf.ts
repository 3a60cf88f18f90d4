import type { Reader } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import { type Element, readXml } from "./xml.js";

/** GEXF 1.1 to 1.3. Parent nodes are vertices, and every edge counts whatever its time. */
export const readGexf: Reader = async (input, graph) => {
  /** The vertices of the open node elements. */
  const nodes: number[] = [];
  const state = { graphs: 0, isWanted: false, type: "", isEdgeClass: false };
  /** The line of the first edge whose cost is the default weight. */
  let unweighted = undefined as number | undefined;
  /** The titles of the edges' attributes by id, and their default values by title. */
  const titles = new Map<string, string>();
  const defaults = new Map<string, string>();
  let title = "";
  /** The open edge. Its values are collected only if costs are asked for. */
  let edge:
    { u: number; v: number; type: string; values: Map<string, string> | undefined } | undefined;

  function open(element: Element, path: readonly string[]): void {
    const { name, attributes } = element;
    if (name === "graph" && path.length === 1) {
      state.graphs++;
      state.isWanted = graph.startGraph();
      state.type = attributes.defaultedgetype ?? "";
    }
    if (!state.isWanted) return;
    if (name === "attributes") {
      state.isEdgeClass = attributes.class === "edge";
    } else if (name === "attribute" && state.isEdgeClass) {
      titles.set(attributes.id ?? "", (title = attributes.title ?? attributes.id ?? ""));
    } else if (name === "attvalue") {
      const id = attributes.for ?? attributes.id ?? "";
      edge?.values?.set(titles.get(id) ?? id, attributes.value ?? "");
    } else if (name === "node") {
      const vertex = graph.declare(idOf(element.required("id")));
      nodes.push(vertex);
      if (attributes.label !== undefined) graph.attributes.set(vertex, "label", attributes.label);
    } else if (name === "edge") {
      const u = graph.ids.add(idOf(element.required("source")));
      const v = graph.ids.add(idOf(element.required("target")));
      const values = graph.costs && new Map(defaults);
      edge = { u, v, type: attributes.type ?? state.type, values };
      if (attributes.weight === undefined) return;
      graph.weighted = true;
      edge.values?.set("weight", attributes.weight);
    } else if (name === "position" && path.at(-1) === "node") {
      graph.attributes.set(nodes[nodes.length - 1], "x", attributes.x ?? "");
      graph.attributes.set(nodes[nodes.length - 1], "y", attributes.y ?? "");
    }
  }

  function close(name: string, text: string): void {
    if (name === "node") nodes.pop();
    if (name === "default" && state.isEdgeClass) defaults.set(title, text);
    if (name !== "edge" || !edge) return;
    const { u, v, type, values } = edge;
    graph.edge(u, v, values && costOf(values), type === "directed" ? type : "undirected");
    edge = undefined;
  }

  /** GEXF gives an edge the weight 1 by default, and Gephi leaves that out. */
  function costOf(values: Map<string, string>): unknown {
    const { costs } = graph;
    const cost = costs?.among(values);
    if (cost !== undefined || !/^weight$/i.test(String(costs?.column ?? costs?.asked ?? "weight")))
      return cost;
    if (costs) costs.column = "weight";
    unweighted ??= input.context.line;
    return 1;
  }

  await readXml(input, "gexf", { open, close });
  if (state.graphs === 0) throw input.context.error("syntax", "the file has no <graph>");
  if (unweighted === undefined) return;
  const flag = "--cost-column names an attribute that holds the costs";
  if (!graph.weighted)
    throw input.context.error("syntax", `no edge has a weight; ${flag}`, unweighted);
  input.context.warn(`edges without a weight were given GEXF's default, 1; ${flag}`, unweighted);
};
