import { quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { FileGraph } from "../types.js";
import { idOf, IdTable } from "./ids.js";

/** The vertex attributes that are kept. `exact_id` holds an id that the format cannot spell. */
const ATTRIBUTES = ["x", "y", "label", "path", "position", "exact_id"] as const;
type Attribute = (typeof ATTRIBUTES)[number];

/** What a file says of its vertices, and the positions and names that follow from it. */
export class VertexAttributes {
  private readonly values = new Map<Attribute, (string | undefined)[]>();

  constructor(private readonly context: Context) {}

  /** Keeps a vertex's attribute if it is one of those that are used. */
  set(vertex: number, name: string, value: string): void {
    const key = ATTRIBUTES.find((attribute) => attribute === name);
    if (key === undefined) return;
    const values = this.values.get(key) ?? [];
    this.values.set(key, values);
    values[vertex] = value;
  }

  /** An attribute's values by vertex, if any vertex has it. */
  get(name: Attribute): (string | undefined)[] | undefined {
    return this.values.get(name);
  }

  positions(vertexCount: number): Float64Array | undefined {
    const [x, y] = [this.get("x"), this.get("y")];
    if (!x || !y) return undefined;
    const positions = new Float64Array(2 * vertexCount);
    for (let v = 0; v < vertexCount; v++) {
      positions[2 * v] = parseFloat(x[v] ?? "");
      positions[2 * v + 1] = parseFloat(y[v] ?? "");
    }
    const isSpread = positions.some((value, i) => value !== positions[i % 2]);
    return isSpread && positions.every(Number.isFinite) ? positions : undefined;
  }

  /** The ids, with exact ids or else, if asked for, the labels in their place. */
  renamed(ids: FileGraph["ids"], wantsLabels = false): FileGraph["ids"] {
    const exact = this.get("exact_id");
    const labels = wantsLabels ? this.get("label") : undefined;
    if (wantsLabels && !labels) this.context.warn("--labels was given, but no vertex has one");
    if (!exact && !labels) return ids;
    const table = new IdTable(this.context);
    for (let v = 0; v < ids.length; v++) {
      const name = decodeExact(exact?.[v]) ?? labels?.[v];
      const id = name === undefined ? ids[v] : idOf(name);
      if (table.add(id) === v) continue;
      const hint = labels ? "; without --labels, the file's ids name them" : "";
      throw this.context.error("syntax", `two vertices are called ${quote(id)}${hint}`);
    }
    return table.toArray();
  }
}

function decodeExact(value: string | undefined): string | undefined {
  try {
    return value ? decodeURIComponent(value) : undefined;
  } catch {
    return undefined;
  }
}
