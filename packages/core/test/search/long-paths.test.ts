import {
  assertPartition,
  bruteForceOptimum,
  pick,
  randomPartition,
  range,
  seededRandom,
} from "@tripath/testkit";
import { expect, test } from "vitest";
import { NONE } from "../../src/graph/adjacency.js";
import { Links } from "../../src/partition/links.js";
import { Budget } from "../../src/run/budget.js";
import { complete } from "../../src/run/run.js";
import { PathsAndCycles } from "../../src/search/long-paths/paths-and-cycles.js";
import { searchLongPaths } from "../../src/search/long-paths/search.js";
import { Random } from "../../src/util/random.js";
import { smallGraphs } from "../confirm.js";
import { adjacencyOf } from "../reduce/checks.js";

/** The vertex sets of the paths and cycles. */
function piecesOf(links) {
  const seen = new Set([NONE]);
  return range(links.vertexCount).flatMap((first) => {
    if (seen.has(first)) return [];
    const piece = new Set([first]);
    for (const v of piece) {
      seen.add(v);
      for (const u of links.slots.subarray(2 * v, 2 * v + 2)) if (u !== NONE) piece.add(u);
    }
    return [[...piece]];
  });
}

test.each([4, Infinity])("paths and cycles are counted, found and restored for k = %d", (k) => {
  const random = seededRandom(1);
  const vertices = range(14);
  const links = Links.ofSingletons(vertices.length);
  const cover = new PathsAndCycles(links, k, new Budget(Infinity));
  const edges = () => vertices.map((v) => vertices.filter((u) => links.has(u, v)));
  let committed = edges();
  let cyclesSeen = 0;
  for (let step = 0; step < 3_000; step++) {
    const ends = vertices.filter((v) => links.degree(v) < 2);
    const from = ends.length > 1 && random() < 0.5 ? ends : vertices;
    const [u, v] = [pick(random, from), pick(random, from)];
    if (links.has(u, v) || (u !== v && ends.includes(u) && ends.includes(v))) cover.flip(u, v);
    if (step % 40 === 0) {
      cover.rollBack(0);
      expect(edges()).toEqual(committed);
    } else if (step % 40 === 20) {
      cover.commit(() => undefined);
      committed = edges();
    }

    const pieces = piecesOf(links);
    const count = pieces.reduce((sum, { length }) => sum + Math.max(1, Math.ceil(length / k)), 0);
    const onCycles = pieces.filter((piece) => piece.every((w) => links.degree(w) === 2)).flat();
    expect(cover.saved).toBe(vertices.length - count);
    expect(onCycles.length > 0 ? onCycles : [NONE]).toContain(cover.drawCycle(new Random(step)));
    cyclesSeen += onCycles.length > 0;
  }
  expect(cyclesSeen).toBeGreaterThan(500);
});

test.each([4, 6, Infinity])("the search reaches the optimum under any steering, k = %d", (k) => {
  for (const { graph: plain, random } of smallGraphs(100, 13)) {
    const graph = adjacencyOf(plain);
    const links = Links.ofSingletons(graph.vertexCount);
    const start = randomPartition(random, plain, k);
    for (const path of start) path.slice(1).forEach((v, i) => links.link(path[i], v));
    const usage = Float32Array.from(graph.neighbours, () => Math.max(0, random() - 0.5));
    const wanted = start.length - bruteForceOptimum(plain, k);
    const search = searchLongPaths({ graph, links, usage }, k);
    expect(complete(search({ wanted }, new Random(1), new Budget(1e6)))).toBe(wanted);
    const paths = links.toPathList().toArrays((v) => v);
    assertPartition(plain, paths, k);
    expect(paths).toHaveLength(start.length - wanted);
  }
});
