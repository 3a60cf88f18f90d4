import { assertPartition, bruteForceOptimum, randomGraph, seededRandom } from "@tripath/testkit";
import Graph, { DirectedGraph, MultiGraph, UndirectedGraph } from "graphology";
import { expect, test } from "vitest";
import { assign, fromGraphology, solve, solveAsync, toGraphology, verify } from "../src/index.js";

const ODD_IDS = ["007", "__proto__", "7", "constructor", "1e3", "0", "", "9007199254740993", "é"];
const failure = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });
const chain = (ids) => ids.slice(1).map((id, i) => [ids[i], id]);
const pathGraph = (...ids) => toGraphology({ edges: chain(ids) }, Graph);

test.each([
  ["mixed", Graph],
  ["directed", DirectedGraph],
  ["undirected", UndirectedGraph],
  ["multi", MultiGraph],
])(
  "solves, verifies and marks random %s graphs",
  (_, GraphClass) => {
    const random = seededRandom(1);
    for (let round = 0; round < 20; round++) {
      const plain = randomGraph(random, 9, 0.25);
      const graph = new GraphClass();
      for (const v of plain.vertices) graph.addNode(v);
      for (const [u, v] of plain.edges) {
        graph.mergeEdge(v, u);
        graph.mergeEdge(u, u);
        if (random() < 0.5) graph.mergeEdge(u, v);
        if (graph.type === "mixed") graph.mergeUndirectedEdge(u, v);
      }
      const k = 2 + (round % 3);
      const before = structuredClone(graph.export());
      const result = solve(graph, { k });
      const paths = result.paths.map((path) => path.map(Number));
      expect(graph.export()).toEqual(before);
      assertPartition(plain, paths, k);
      expect(paths).toHaveLength(bruteForceOptimum(plain, k));
      expect(result.graph).toEqual({ vertices: 9, edges: plain.edges.length });
      expect(verify(graph, result).accepted).toBe(true);

      expect(solve.assign(graph, { k })).toEqual(result);
      graph.forEachNode((key, { pathIndex, pathPosition }) => {
        expect(result.paths[pathIndex][pathPosition]).toBe(key);
      });
      const used = graph.filterEdges((_edge, attributes) => "pathIndex" in attributes);
      expect(used).toHaveLength(9 - paths.length);
      for (const edge of used) {
        const path = result.paths[graph.getEdgeAttribute(edge, "pathIndex")];
        const [u, v] = graph.extremities(edge);
        expect(path).toEqual(expect.arrayContaining([u, v]));
        expect(Math.abs(path.indexOf(u) - path.indexOf(v))).toBe(1);
      }
    }
  },
  60_000,
);

test("reports a wrong partition, and passes k on", () => {
  const graph = pathGraph("a", "b", "c", "d");
  expect(verify(graph, [["a", "b", "c", "d"]]).defects[0].kind).toBe("overlong-path");
  expect(verify(graph, [["a", "b", "c", "d"]], { k: 4 }).valid).toBe(true);
});

test("keeps attributes, shared ones too, and tells listeners", () => {
  const shared = Object.freeze({ colour: "red" });
  const graph = new Graph();
  for (const key of ["a", "b"]) graph.addNode(key, shared);
  graph.addEdge("a", "b", { weight: 2 });
  const updated = [];
  graph.on("nodeAttributesUpdated", ({ key }) => updated.push(key));
  assign(graph, [["b", "a"]]);
  expect(graph.mapNodes((_, attributes) => attributes)).toEqual([
    { colour: "red", pathIndex: 0, pathPosition: 1 },
    { colour: "red", pathIndex: 0, pathPosition: 0 },
  ]);
  expect(graph.getEdgeAttributes("a", "b")).toEqual({ weight: 2, pathIndex: 0 });
  expect(updated).toEqual(["b", "a"]);
});

test("replaces an earlier partition, under the caller's names", async () => {
  const graph = pathGraph("1", "2", "3");
  const names = { pathAttribute: "group", positionAttribute: "seat" };
  await solveAsync.assign(graph, { ...names, k: 4 });
  expect(graph.getEdgeAttributes("1", "2")).toEqual({ group: 0 });
  assign(graph, [[1], [3, 2]], names);
  expect(graph.getNodeAttributes("2")).toEqual({ group: 1, seat: 1 });
  expect(graph.getEdgeAttributes("1", "2")).toStrictEqual({});
  expect(graph.getEdgeAttributes("2", "3")).toEqual({ group: 1 });
});

test("writes nothing for a wrong partition, a wrong option or a graph that changed", async () => {
  const graph = pathGraph("a", "b", "c");
  expect(() => assign(graph, [["b", "a", "c"]])).toThrow(failure("INVALID_DOCUMENT", "edge"));
  expect(() => solve.assign(graph, { pathAttribute: "pathPosition" })).toThrow(
    failure("INVALID_OPTION", "differ"),
  );
  expect(() => solve.assign(graph, { attribute: "x" })).toThrow(
    failure("INVALID_OPTION", "attribute"),
  );
  const pending = solveAsync.assign(graph);
  graph.addNode("late");
  await expect(pending).rejects.toThrow("late");
  expect(graph.getNodeAttributes("a")).toEqual({});
});

test("carries odd ids there and back", () => {
  const edges = chain(ODD_IDS);
  const graph = toGraphology({ edges: [...edges, ...edges, ["7", "7"]], vertices: ["z"] }, Graph);
  const back = fromGraphology(graph);
  const sorted = (pairs) => pairs.map((pair) => pair.toSorted()).sort();
  expect(graph.type).toBe("undirected");
  expect(back.vertices).toEqual([...ODD_IDS, "z"]);
  expect(sorted(back.edges)).toEqual(sorted(edges));
  expect(solve.assign(graph, { k: Infinity }).paths).toEqual([ODD_IDS, ["z"]]);
  expect(graph.getNodeAttributes("__proto__")).toEqual({ pathIndex: 0, pathPosition: 1 });
});

test("converts typed arrays, and refuses what graphology cannot hold", () => {
  const graph = toGraphology({ vertexCount: 3, endpoints: Int32Array.of(0, 2) }, UndirectedGraph);
  expect(fromGraphology(graph)).toEqual({ vertices: ["0", "1", "2"], edges: [["0", "2"]] });
  expect(() => pathGraph(7, "7")).toThrow(failure("INVALID_GRAPH", '"7"'));
  expect(() => pathGraph("__proto__", "valueOf")).toThrow(failure("INVALID_GRAPH", "valueOf"));
});

test.each([null, undefined, "a b", { edges: [] }])("refuses %o as a graph", async (value) => {
  expect(() => solve(value)).toThrow(failure("INVALID_GRAPH", "graphology"));
  await expect(solveAsync(value)).rejects.toThrow("graphology");
});

test("follows arcs only when asked, and an undirected edge either way", () => {
  const graph = new Graph();
  graph.mergeDirectedEdge("a", "b");
  graph.mergeDirectedEdge("c", "b");
  expect(solve(graph).paths).toHaveLength(1);
  const apart = solve(graph, { directed: true });
  expect(apart.paths).toHaveLength(2);
  expect(verify(graph, [["a", "b", "c"]], { directed: true }).defects[0].kind).toBe("against-arc");
  expect(() => assign(graph, [["a", "b", "c"]], { directed: true })).toThrow(/invalid/);

  graph.addUndirectedEdgeWithKey("both", "c", "b");
  const result = solve.assign(graph, { directed: true });
  expect(result.paths).toEqual([["a", "b", "c"]]);
  expect(verify(graph, result)).toMatchObject({ accepted: true, directed: true });
  expect(graph.getEdgeAttributes("both")).toEqual({ pathIndex: 0 });
  expect(graph.getDirectedEdgeAttributes("c", "b")).toEqual({});
});

test("takes costs from an attribute or a function, and marks the cheapest of parallel edges", () => {
  const graph = new MultiGraph();
  for (const node of "abc") graph.addNode(node);
  for (const [key, metres] of Object.entries({ ab: 9, bc: 2, ca: 4, ba: 1 })) {
    graph.addEdgeWithKey(key, key[0], key[1], { metres });
  }
  const result = solve.assign(graph, { costs: "metres" });
  expect(result.cost).toBe(3);
  expect(solve(graph, { costs: graph.mapEdges((_, { metres }) => 2 * metres) }).cost).toBe(6);
  expect(() => solve(graph, { costs: [1] })).toThrow("a number for each of the");
  expect(graph.filterEdges((_, { pathIndex }) => pathIndex === 0)).toEqual(["bc", "ba"]);
  expect(verify(graph, result, { costs: "metres" })).toMatchObject({ accepted: true, cost: 3 });
  expect(solve(graph, { costs: (_, { metres }) => -metres }).cost).toBe(-13);
  expect(solve(graph, { costs: "metres", directed: true }).cost).toBe(6);
});

test.each([
  [undefined, "missing"],
  ["3", "of type string"],
  [NaN, "NaN"],
])("refuses the cost %s, and names its edge", (metres, found) => {
  const graph = new Graph();
  graph.mergeEdge("a", "b", { metres: 1 });
  graph.mergeEdge("b", "c", { metres });
  const message = `the edge from "b" to "c" is ${found}`;
  expect(() => solve(graph, { costs: "metres" })).toThrow(failure("INVALID_GRAPH", message));
  expect(() => solve(graph, { costs: true })).toThrow(failure("INVALID_OPTION", "costs"));
});
