import { indexIds, type IdTable } from "../graph/ids.js";
import type { IndexedGraph } from "../types.js";
import { idAt } from "./text.js";

/** By vertex, the number of its path and its place on that, both from 1; or 0 if it is on none. */
export interface Placement {
  ids: IdTable;
  path: Int32Array;
  position: Int32Array;
}

/** The characters that XML has no way to write. */
const NOT_XML = /[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/gu;
/** DOT has no way to write NUL, nor a backslash that would be taken for an escape. */
const NOT_DOT = /\0|\\(?=["\r\n\\]|$)/g;
const COLOURS = ["#a6cee3", "#b2df8a", "#fb9a99", "#fdbf6f", "#cab2d6", "#ffff99", "#8dd3c7"];

/**
 * Each vertex's name in a format that cannot spell what `unspellable` matches. An id with such a
 * character gets a stand-in that no other vertex has, and itself goes into the attribute `exact_id`.
 */
function namesOf(
  graph: IndexedGraph,
  unspellable: RegExp,
): { names: string[]; exact: ((v: number) => string | undefined) | undefined } {
  const names = Array.from({ length: graph.vertexCount }, (_, v) => String(idAt(graph, v)));
  let taken: IdTable | undefined;
  for (const [v, id] of names.entries()) {
    if (id.search(unspellable) < 0) continue;
    taken ??= indexIds(graph);
    // The number keeps the stand-ins apart from each other.
    names[v] = `${id.replace(unspellable, "\ufffd")} (${v + 1})`;
    while (taken.find(names[v]) >= 0) names[v] += "'";
  }
  const exact = (v: number) => {
    const id = String(idAt(graph, v));
    return id.search(unspellable) < 0 ? undefined : encodeURIComponent(id);
  };
  return { names, exact: taken && exact };
}

/** Whether a path steps from u to v, or from v to u if the edge runs both ways. */
export function isUsed(
  { path, position }: Placement,
  u: number,
  v: number,
  isTwoWay: boolean,
): boolean {
  const step = position[v] - position[u];
  return path[u] > 0 && path[u] === path[v] && (step === 1 || (isTwoWay && step === -1));
}

/** By vertex, the cost of the step that reaches it on its path, or NaN. */
export function stepCosts(graph: IndexedGraph, placement: Placement): Float64Array {
  const { endpoints, costs = [], directed } = graph;
  const steps = new Float64Array(graph.vertexCount).fill(NaN);
  for (let i = 0; i < costs.length; i++) {
    const [u, v] = [endpoints[2 * i], endpoints[2 * i + 1]];
    if (isUsed(placement, u, v, !directed)) steps[later(placement, u, v)] = costs[i];
  }
  return steps;
}

/** Of two vertices of a path, the one that comes later. */
export function later({ position }: Placement, u: number, v: number): number {
  return position[u] > position[v] ? u : v;
}

export function xml(text: string): string {
  return text.replace(NOT_XML, "\ufffd").replace(/[&<>"\t\n\r\x85\u2028]/g, (mark) => {
    return (
      { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" }[mark] ?? `&#${mark.charCodeAt(0)};`
    );
  });
}

export function* graphml(graph: IndexedGraph, placement?: Placement): Generator<string> {
  const { endpoints, positions, labels, costs, directed } = graph;
  const { names, exact } = namesOf(graph, NOT_XML);
  const key = (name: string, type: string, owner = "node") =>
    `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;
  const data = (name: string, value: string | number | boolean | undefined) =>
    value === undefined ? "" : `<data key="${name}">${String(value)}</data>`;

  yield '<?xml version="1.0" encoding="UTF-8"?>';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">';
  if (exact) yield key("exact_id", "string");
  if (labels) yield key("label", "string");
  if (costs) yield key("weight", "double", "edge");
  if (positions) yield* [key("x", "double"), key("y", "double")];
  if (placement)
    yield* [key("path", "int"), key("position", "int"), key("used", "boolean", "edge")];
  yield `  <graph edgedefault="${directed ? "directed" : "undirected"}">`;
  for (const [v, name] of names.entries()) {
    let body = data("exact_id", exact?.(v)) + data("label", labels?.[v] && xml(labels[v]));
    if (positions) body += data("x", positions[2 * v]) + data("y", positions[2 * v + 1]);
    if (placement?.path[v])
      body += data("path", placement.path[v]) + data("position", placement.position[v]);
    yield `    <node id="${(names[v] = xml(name))}"${body ? `>${body}</node>` : "/>"}`;
  }
  for (let i = 0; i < endpoints.length; i += 2) {
    const [u, v] = [endpoints[i], endpoints[i + 1]];
    const body =
      data("weight", costs?.[i / 2]) +
      data("used", placement && isUsed(placement, u, v, !directed));
    yield `    <edge source="${names[u]}" target="${names[v]}"${body ? `>${body}</edge>` : "/>"}`;
  }
  yield* ["  </graph>", "</graphml>"];
}

function dotString(text: string): string {
  // Graphviz refuses a string of more than 16 KB, but joins shorter ones.
  const pieces = text.length > 2000 ? (text.match(/(?:\\?.){1,2000}/gsu) ?? []) : [text];
  return pieces.map((piece) => `"${piece.replaceAll('"', '\\"')}"`).join(" + ");
}

export function* dot(graph: IndexedGraph, placement?: Placement): Generator<string> {
  const { endpoints, positions, labels, costs, directed } = graph;
  const { names, exact } = namesOf(graph, NOT_DOT);
  yield directed ? "digraph {" : "graph {";
  if (placement) yield* ['  node [style=filled, fillcolor="white"];', '  edge [color="gray75"];'];
  for (const [v, name] of names.entries()) {
    const attributes: string[] = [];
    const id = exact?.(v);
    if (id !== undefined) attributes.push(`exact_id=${dotString(id)}`);
    // Graphviz expands escapes and entities in a label, and takes a name after % for its own.
    const label = labels?.[v] ?? (/[\\&]|^%/.test(name) ? name : undefined);
    if (label !== undefined) {
      const text = label.replace(/&(?=#?\w*;)/g, "&amp;").replaceAll("\\", "&#92;&#92;");
      attributes.push(`label=${dotString(text.replaceAll("\0", "\ufffd"))}`);
    }
    if (positions) attributes.push(`pos="${positions[2 * v]},${positions[2 * v + 1]}"`);
    if (placement?.path[v]) {
      const [path, position] = [placement.path[v], placement.position[v]];
      attributes.push(
        `path=${path}, position=${position}, fillcolor="${COLOURS[path % COLOURS.length]}"`,
      );
    }
    names[v] = dotString(name);
    yield `  ${names[v]}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
  }
  for (let i = 0; i < endpoints.length; i += 2) {
    const [u, v] = [endpoints[i], endpoints[i + 1]];
    const attributes: string[] = [];
    // Graphviz's own `weight` must be a natural number, and pulls the ends together.
    if (costs) attributes.push(`cost="${costs[i / 2]}", label="${costs[i / 2]}"`);
    if (placement && isUsed(placement, u, v, !directed))
      attributes.push('used=true, color="black", penwidth=3');
    const list = attributes.length > 0 ? ` [${attributes.join(", ")}]` : "";
    yield `  ${names[u]} ${directed ? "->" : "--"} ${names[v]}${list};`;
  }
  yield "}";
}
