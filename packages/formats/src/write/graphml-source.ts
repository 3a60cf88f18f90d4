/** Writes a partition into the GraphML that its graph came from, and leaves the rest as it was. */

import type { GraphmlSource, IndexedGraph } from "../types.js";
import { isUsed, later, type Placement, stepCosts, xml } from "./markup.js";
import { idAt } from "./text.js";

/** An edit is six numbers: its kind, the start and end of the text it replaces, u, v and a cost. */
export const EDIT_SIZE = 6;
export const Edit = {
  /** The declarations of our keys. */
  keys: 0,
  /** The data of node u. If it replaces text, that is the end of an empty tag, as for an edge. */
  node: 1,
  edge: 2,
  arc: 3,
  /** The vertices that only edges name. */
  undeclared: 4,
  /** Our own data of an earlier run, or another graph of the file. */
  cut: 5,
  /** The tag of a key that has the name of one of ours. */
  rename: 6,
} as const;

/** The ids of our keys start with this. */
export const OWN_KEY = "tripath.";
export const KEYS = [
  ["path", "node", "int"],
  ["position", "node", "int"],
  ["used", "edge", "boolean"],
  ["exact_id", "node", "string"],
];

/** Whether the source is there, and the graph still the one that was read from it. */
export function holdsGraph(
  source: GraphmlSource | undefined,
  graph: IndexedGraph,
): source is GraphmlSource {
  const fields = ["endpoints", "ids", "positions", "labels", "costs"] as const;
  return source !== undefined && fields.every((field) => source.graph[field] === graph[field]);
}

export function* editedGraphml(
  graph: IndexedGraph,
  { text, prefix, edits, isRenamed }: GraphmlSource,
  placement: Placement,
): Generator<string> {
  const costs = graph.costs && stepCosts(graph, placement);
  const isWritten = new Uint8Array(graph.vertexCount);
  /** By the later end: of parallel edges, a path uses one. */
  const isReached = new Uint8Array(graph.vertexCount);
  const data = (name: string, value: string | number) =>
    `<${prefix}data key="${OWN_KEY}${name}">${value}</${prefix}data>`;

  function nodeData(v: number): string {
    const { path, position } = placement;
    isWritten[v] = 1;
    const id = isRenamed ? data("exact_id", encodeURIComponent(idAt(graph, v))) : "";
    return id + (path[v] ? data("path", path[v]) + data("position", position[v]) : "");
  }

  function edgeData(u: number, v: number, isTwoWay: boolean, cost: number): string {
    const end = later(placement, u, v);
    const used =
      isUsed(placement, u, v, isTwoWay) && !isReached[end] && (!costs || costs[end] === cost);
    if (used) isReached[end] = 1;
    return data("used", String(used));
  }

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  let at = /^<\?xml\s[^>]*>/.exec(text)?.[0].length ?? 0;
  if (at === 0) yield "\n";
  for (let i = 0; i < edits.length; i += EDIT_SIZE) {
    const [kind, start, end, u, v, cost] = edits.subarray(i, i + EDIT_SIZE);
    const within = (name: string, body: string) =>
      end > start ? `>${body}</${prefix}${name}>` : body;
    yield text.slice(at, start);
    at = end;
    if (kind === Edit.node) {
      yield within("node", nodeData(u));
    } else if (kind === Edit.edge || kind === Edit.arc) {
      yield within("edge", edgeData(u, v, kind === Edit.edge, cost));
    } else if (kind === Edit.rename) {
      yield renamed(text.slice(start, end));
    } else if (kind === Edit.keys) {
      for (const [name, owner, type] of isRenamed ? KEYS : KEYS.slice(0, -1)) {
        yield `\n  <${prefix}key id="${OWN_KEY}${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
      }
    } else if (kind === Edit.undeclared) {
      for (let w = isWritten.indexOf(0); w >= 0; w = isWritten.indexOf(0, w)) {
        yield `\n    <${prefix}node id="${xml(String(idAt(graph, w)))}">${nodeData(w)}</${prefix}node>`;
      }
    }
  }
  yield text.slice(at);
}

/** A key's tag, with `original_` before its name. A key without a name goes by its id. */
function renamed(tag: string): string {
  const name = /\sattr\.name\s*=\s*["']/;
  if (name.test(tag)) return tag.replace(name, "$&original_");
  return tag.replace(/\sid\s*=\s*(["'])(.*?)\1/, "$& attr.name=$1original_$2$1");
}
