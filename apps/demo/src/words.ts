import type { Walks } from "@tripath/draw/scene";
import type { Graph } from "./network.js";

const MAX_LISTED = 8;

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 15 });
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${figure(count)} ${count === 1 ? one : many}`;
}

export function sizeOf({ vertexCount, endpoints, directed }: Omit<Graph, "ids">): string {
  const edges = counted(endpoints.length / 2, directed ? "arc" : "edge");
  return `${counted(vertexCount, "vertex", "vertices")} and ${edges}`;
}

/** "a, b and c". A long list ends in "and 5 more". */
export function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  const shown = more > 1 ? [...items.slice(0, MAX_LISTED), `${figure(more)} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

export function pathName({ ids, directed }: Graph, path: readonly number[]): string {
  return path.map((v) => ids[v]).join(directed ? "→" : "–");
}

export function pathNames(graph: Graph, paths: Walks): string {
  return listed(paths.map((path) => pathName(graph, path)));
}

/** What is proven of a cost, if there is one and a bound for it. */
export function costWords(found: { cost?: number | null; costBound?: number | null }): string {
  const { cost, costBound } = found;
  if (typeof cost !== "number" || typeof costBound !== "number") return "";
  const subject = "No partition of so few paths costs less";
  return cost <= costBound ? `${subject}.` : `${subject} than ${figure(costBound)}.`;
}

/** The packages' messages are clauses. */
export function sentence(clause: string): string {
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
