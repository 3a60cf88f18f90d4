import type { IndexedGraph } from "@tripath/core";
import type { PartitionDocument } from "@tripath/verifier";

/**
 * `count` single edges and a long path, with a certificate. It leaves a stand-in on each edge, and then
 * shortens the path by `count` hanging parts of four vertices. Each leaves a leaf, which the next one
 * takes in: the same vertex every time if `reuse`, and otherwise a fresh one.
 */
export function standIns(count: number, reuse: boolean) {
  const endpoints: number[] = [];
  const paths: number[][] = [];
  const reductions: { rule: "hanging"; at: number; vertices: number[] }[] = [];
  for (let v = 0; v < 2 * count; v += 2) {
    endpoints.push(v, v + 1);
    paths.push([v, v + 1]);
    reductions.push({ rule: "hanging", at: v, vertices: [v + 1] });
  }

  const vertexCount = 5 * count + 2;
  let leaf = 2 * count;
  for (let v = leaf + 1; v < vertexCount; v++) endpoints.push(v - 1, v);
  for (let v = leaf + 1; v + 3 < vertexCount; v += 3) {
    paths.push([v - 1, v, v + 1]);
    const vertices = reuse ? [leaf, v, v + 1, v + 2] : [v, leaf, v + 1, v + 2];
    reductions.push({ rule: "hanging", at: v + 3, vertices });
    leaf = vertices[0];
  }
  paths.push([vertexCount - 2, vertexCount - 1]);

  const graph: IndexedGraph = { vertexCount, endpoints };
  const document: PartitionDocument = { paths, certificates: { kernel: { reductions } } };
  return { graph, document };
}
