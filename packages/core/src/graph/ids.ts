import { show, SolveError } from "../errors.js";
import { thresholds } from "../util/thresholds.js";
import { NONE } from "./adjacency.js";
import type { VertexId } from "./input.js";

export function isId(id: unknown): id is VertexId {
  return typeof id === "string" || Number.isFinite(id);
}

export function notAnId(id: unknown, place: string): SolveError {
  const message = `${place} is ${show(id)}, but a vertex id is a string or a finite number.`;
  return new SolveError("INVALID_GRAPH", message);
}

/** A function from an id to its vertex, or to NONE. */
export function indexIds(
  vertexCount: number,
  ids: ArrayLike<VertexId> | undefined,
): (id: unknown) => number {
  if (ids === undefined || countsUp(ids)) {
    const first = ids === undefined ? 0 : Number(ids[0]);
    return (id) => {
      const v = Number.isInteger(id) ? Number(id) - first : NONE;
      return v >= 0 && v < vertexCount ? v : NONE;
    };
  }
  const index = new IdIndex();
  for (let v = 0; v < vertexCount; v++) index.add(ids[v], v);
  return (id) => index.get(id);
}

/** The vertex of each id, in as many maps as it takes. */
export class IdIndex {
  readonly #maps = [new Map<unknown, number>()];

  get(id: unknown): number {
    for (const map of this.#maps) {
      const v = map.get(id);
      if (v !== undefined) return v;
    }
    return NONE;
  }

  add(id: VertexId, v: number): void {
    if (this.#maps[0].size >= thresholds.mapSize) this.#maps.unshift(new Map());
    this.#maps[0].set(id, v);
  }
}

/** Whether the ids are consecutive integers, which need no table. */
function countsUp(ids: ArrayLike<VertexId>): boolean {
  const first = ids[0];
  if (typeof first !== "number" || !Number.isSafeInteger(first + ids.length)) return false;
  for (let v = 0; v < ids.length; v++) if (ids[v] !== first + v) return false;
  return true;
}

/** Throws unless `ids` names each of `vertexCount` vertices differently. */
export function checkIds(vertexCount: number, ids: ArrayLike<VertexId>): void {
  if (ids.length !== vertexCount) {
    const message = `There are ${ids.length} ids for ${vertexCount} vertices.`;
    throw new SolveError("INVALID_GRAPH", message);
  }
  // Sorting keys finds the few suspects in a fraction of the memory that a Set of all ids takes.
  const keys = new Float64Array(vertexCount);
  let rising = true;
  for (let v = 0; v < vertexCount; v++) {
    if (!isId(ids[v])) throw notAnId(ids[v], `ids[${v}]`);
    keys[v] = keyOf(ids[v]);
    rising &&= v === 0 || keys[v - 1] < keys[v];
  }
  if (rising) return;
  keys.sort();
  const suspects = new Set<number>();
  for (let i = 1; i < vertexCount; i++) if (keys[i] === keys[i - 1]) suspects.add(keys[i]);
  const seen = new Set<VertexId>();
  for (let v = 0; v < vertexCount && suspects.size > 0; v++) {
    if (!suspects.has(keyOf(ids[v]))) continue;
    if (seen.has(ids[v])) {
      throw new SolveError("INVALID_GRAPH", `Two vertices have the id ${show(ids[v])}.`);
    }
    seen.add(ids[v]);
  }
}

/** A number itself, and the FNV-1a hash of a string. */
function keyOf(id: VertexId): number {
  if (typeof id === "number") return id;
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return hash;
}
