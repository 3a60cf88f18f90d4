import {
  edgesOf,
  graphOf,
  randomGraph,
  randomInt,
  randomPartition,
  range,
  seededRandom,
} from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { afterEach, expect, test } from "vitest";
import { minimiseSingletons } from "../../src/approx/fewest-singletons.js";
import { buildAdjacency } from "../../src/graph/adjacency.js";
import { solve } from "../../src/index.js";
import { Partition, SINGLETON } from "../../src/partition/partition.js";
import { thresholds } from "../../src/util/thresholds.js";

const usual = { ...thresholds };
afterEach(() => Object.assign(thresholds, usual));

/** Singletons that compete for a few hubs, and a few edges anywhere. */
function crowdedGraph(random, n) {
  const hubs = n >> 2;
  const spokes = range(2 * n).map((i) => [i % n, randomInt(random, 0, hubs)]);
  return graphOf(n, [...spokes.slice(n >> 1), ...randomGraph(random, n, 0.5 / n).edges]);
}

test.each([0, 0.05, 1])(
  "the verifier confirms each step and the set, sharing after %d",
  (passes) => {
    thresholds.passesBeforeSharing = passes;
    const random = seededRandom(7);
    for (let i = 0; i < 300; i++) {
      const n = randomInt(random, 6, 60);
      const graph = i % 2 ? crowdedGraph(random, n) : randomGraph(random, n, 3 / n);
      const initial = randomPartition(random, graph).flatMap((path) =>
        random() < 0.3 ? path.map((v) => [v]) : [path],
      );
      const result = solve(graph, { algorithm: "fewest-singletons", initial, trace: true });
      const { valid, certificates, trace } = verify(graph, result);
      expect([valid, certificates[0].status, trace.status]).toEqual([
        true,
        "confirmed",
        "confirmed",
      ]);
    }
  },
);

/**
 * Every singleton s reaches a region of 3-paths that leads nowhere, through one hub, and crosses all
 * of it before it finds its own way out, four swaps away.
 */
function commonDeadEnd(count) {
  let n = 0;
  const path = (length) => range(length).map(() => n++);
  const [hub, ...region] = range(1 + count).map(() => path(3));
  const paths = [hub, ...region];
  const edges = region.map(([, w]) => [hub[0], w]);
  for (let i = 0; i < count; i++) {
    const way = [path(1), ...range(4).map(() => path(3)), path(2)];
    edges.push([way[0][0], hub[1]], ...way.slice(1).map((next, j) => [way[j][0], next[1]]));
    paths.push(...way);
  }
  const partition = Partition.ofSingletons(n);
  for (const path of paths) {
    if (path.length === 2) partition.setPair(...path);
    if (path.length === 3) partition.setTriple(...path);
  }
  return { graph: buildAdjacency(n, [...edges, ...edgesOf(paths)].flat()), partition };
}

test("reads each arc a few times, where every search would cross the same region", () => {
  const { graph, partition } = commonDeadEnd(300);
  let reads = 0;
  const neighbours = new Proxy(graph.neighbours, { get: (list, key) => (reads++, list[key]) });
  minimiseSingletons({ ...graph, neighbours }, partition);
  expect(partition.roles).not.toContain(SINGLETON);
  expect(reads).toBeLessThan(3 * (graph.vertexCount + graph.neighbours.length));
});
