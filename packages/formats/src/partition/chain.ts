import type { VertexId } from "../types.js";
import { canonical, type Paths } from "./target.js";

/**
 * The paths that edges form, or arcs, each from its row's first id. A row of one id is a vertex. Where
 * they branch or close a cycle, at `knot`, a vertex comes out twice, which the verifier reports.
 */
export function chain(
  rows: Paths,
  directed: boolean,
): { paths: Paths; knot: VertexId | undefined } {
  /** Each vertex's neighbours by the edges that are on no path yet. */
  const open = new Map<VertexId, Set<VertexId>>();
  function neighbours(id: VertexId): Set<VertexId> {
    const set = open.get(id) ?? new Set();
    open.set(id, set);
    return set;
  }
  const inDegrees = new Map<VertexId, number>();
  for (const row of rows) {
    const ends = row.slice(0, 2).map(canonical);
    if (ends.length === 1) neighbours(ends[0]);
    if (ends.length < 2) continue;
    const [u, v] = ends;
    if (neighbours(u).has(v)) continue;
    neighbours(u).add(v);
    const others = neighbours(v);
    if (directed) inDegrees.set(v, (inDegrees.get(v) ?? 0) + 1);
    else others.add(u);
  }

  const vertices = [...open.keys()];
  const withDegree = (degree: number) =>
    vertices.filter((id) => neighbours(id).size === degree && !inDegrees.has(id));
  const alone = withDegree(0).map((id) => [id]);
  let knot = vertices.find(
    (id) => neighbours(id).size > (directed ? 1 : 2) || (inDegrees.get(id) ?? 0) > 1,
  );
  const paths: Paths = [];
  for (const start of withDegree(1).concat(vertices)) {
    while (neighbours(start).size > 0) {
      const path = [start];
      for (let end = start; neighbours(end).size > 0;) {
        const [next] = neighbours(end);
        neighbours(end).delete(next);
        if (!directed) neighbours(next).delete(end);
        path.push(next);
        end = next;
      }
      if (path.at(-1) === start) knot ??= start;
      paths.push(path);
    }
  }
  return { paths: paths.concat(alone), knot };
}
