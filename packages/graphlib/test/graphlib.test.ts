import { Graph as DagreGraph } from "@dagrejs/graphlib";
import { assertPartition, bruteForceOptimum, randomGraph, seededRandom } from "@tripath/testkit";
import graphlib from "graphlib";
import { describe, expect, test } from "vitest";
import { assign, fromGraphlib, solve, solveAsync, toGraphlib, verify } from "../src/index.js";

const ODD_IDS = ["constructor", "toString", "007", "7", "1e3", "0", "", "9007199254740993", "é"];
const failure = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

describe.each([
  ["graphlib", graphlib.Graph],
  ["@dagrejs/graphlib", DagreGraph],
])("%s", (_, Graph) => {
  test.each([[[""]], [["", "x"]], [[undefined, ""]], [["", undefined]]])(
    "labels one of the parallel edges named %j, and adds none",
    (names) => {
      const graph = new Graph({ multigraph: true });
      for (const name of names) graph.setEdge("a", "b", { was: String(name), pathIndex: 7 }, name);
      const labels = () => names.map((name) => graph.edge("a", "b", name));
      assign(graph, [["b", "a"]]);
      expect(graph.edgeCount()).toBe(names.length);
      expect(labels().map(({ was }) => was)).toEqual(names.map(String));
      expect(labels().flatMap(({ pathIndex }) => pathIndex ?? [])).toEqual([0]);
      assign(graph, [["a"], ["b"]]);
      expect(labels()).toEqual(names.map((name) => ({ was: String(name) })));
    },
  );

  test("follows arcs only when asked, and the edges of an undirected graph either way", () => {
    const graph = new Graph().setEdge("a", "b").setEdge("c", "b");
    expect(solve(graph).paths).toHaveLength(1);
    expect(solve(graph, { directed: true }).paths).toHaveLength(2);
    expect(() => assign(graph, [["a", "b", "c"]], { directed: true })).toThrow(/invalid/);
    assign(graph.setEdge("b", "c"), solve(graph, { directed: true }));
    expect([graph.edge("b", "c"), graph.edge("c", "b")]).toEqual([{ pathIndex: 0 }, undefined]);

    const undirected = new Graph({ directed: false }).setEdge("b", "c").setEdge("a", "c");
    const result = solve(undirected, { directed: true });
    expect(verify(undirected, result)).toMatchObject({ accepted: true, directed: true, paths: 1 });
  });

  test("takes costs from a property or a function, and labels the cheapest of parallel edges", () => {
    const graph = new Graph({ multigraph: true });
    graph.setEdge("a", "b", { metres: 9 }).setEdge("a", "b", { metres: 1 }, "");
    graph.setEdge("b", "c", { metres: 2 }).setEdge("c", "a", { metres: 4 });
    const result = solve(graph, { costs: "metres" });
    expect(verify(graph, result, { costs: "metres" })).toMatchObject({ accepted: true, cost: 3 });
    expect(solve(graph, { costs: (edge) => -graph.edge(edge).metres }).cost).toBe(-13);
    expect(solve(graph, { costs: [9, 8, 2, 4] }).cost).toBe(6);
    expect(() => solve(graph, { costs: [9, 8, 2] })).toThrow("each of the 4 edges");
    assign(graph, result, { costs: "metres" });
    expect(graph.edge("a", "b", "")).toEqual({ metres: 1, pathIndex: 0 });
    expect(graph.edge("a", "b")).toEqual({ metres: 9 });
  });

  test.each([
    [undefined, "missing"],
    [{ metres: "3" }, "of type string"],
    [{ metres: Infinity }, "Infinity"],
  ])("refuses the cost in the label %j, and names its edge", (label, found) => {
    const graph = new Graph().setEdge("a", "b", { metres: 1 }).setEdge("b", "c", label);
    const message = `the edge from "b" to "c" is ${found}`;
    expect(() => solve(graph, { costs: "metres" })).toThrow(failure("INVALID_GRAPH", message));
  });

  test.each([{ directed: false }, { directed: true }, { multigraph: true }, { compound: true }])(
    "solves, verifies and labels random graphs with %o",
    (options) => {
      const random = seededRandom(1);
      for (let round = 0; round < 20; round++) {
        const plain = randomGraph(random, 9, 0.25);
        const graph = new Graph(options).setNodes(plain.vertices.map(String));
        for (const [u, v] of plain.edges) {
          graph.setEdge(v, u).setEdge(u, u);
          if (random() < 0.5) graph.setEdge(u, v, "again", options.multigraph && "second");
        }
        const result = solve(graph, { k: 2 + (round % 3) });
        const paths = result.paths.map((path) => path.map(Number));
        assertPartition(plain, paths, result.k);
        expect(paths).toHaveLength(bruteForceOptimum(plain, result.k));
        expect(result.graph).toEqual({ vertices: 9, edges: plain.edges.length });
        expect(verify(graph, result).accepted).toBe(true);

        assign(graph, result);
        for (const id of graph.nodes()) {
          expect(result.paths[graph.node(id).pathIndex][graph.node(id).pathPosition]).toBe(id);
        }
        const used = graph.edges().filter((edge) => graph.edge(edge)?.pathIndex !== undefined);
        expect(used).toHaveLength(9 - paths.length);
        for (const edge of used) {
          const path = result.paths[graph.edge(edge).pathIndex];
          expect(path).toEqual(expect.arrayContaining([edge.v, edge.w]));
          expect(Math.abs(path.indexOf(edge.v) - path.indexOf(edge.w))).toBe(1);
        }
      }
    },
    60_000,
  );

  test("counts a parent as a vertex, and parenthood as no edge", async () => {
    const graph = new Graph({ compound: true }).setEdge("a", "b").setParent("a", "group");
    const result = await solveAsync(graph);
    expect(result.paths).toEqual([["a", "b"], ["group"]]);
    assign(graph, result);
    expect(graph.parent("a")).toBe("group");
  });

  test("reports a wrong partition, and passes k on", () => {
    const graph = new Graph().setPath(["a", "b", "c", "d"]);
    expect(verify(graph, [["a", "b", "c", "d"]]).defects[0].kind).toBe("overlong-path");
    expect(verify(graph, [["a", "b", "c", "d"]], { k: 4 }).valid).toBe(true);
  });

  test("keeps labels of every kind", () => {
    const shared = Object.freeze({ colour: "red", path: "/tmp" });
    const date = new Date(0);
    const graph = new Graph().setGraph("title").setNodes(["a", "b"], shared);
    graph.setNode("c", "text").setNode("d", date).setNode("e", null);
    graph.setEdge("a", "b", 0).setEdge("c", "b", { weight: 2 }).setEdge("c", "d", "unused");
    assign(graph, [["a", "b", "c"], ["d"], ["e"]]);
    expect(graph.nodes().map((id) => graph.node(id))).toEqual([
      { ...shared, pathIndex: 0, pathPosition: 0 },
      { ...shared, pathIndex: 0, pathPosition: 1 },
      { label: "text", pathIndex: 0, pathPosition: 2 },
      { label: date, pathIndex: 1, pathPosition: 0 },
      { label: null, pathIndex: 2, pathPosition: 0 },
    ]);
    expect(graph.edges().map((edge) => graph.edge(edge))).toEqual([
      { label: 0, pathIndex: 0 },
      { weight: 2, pathIndex: 0 },
      "unused",
    ]);
    expect(graph.graph()).toBe("title");
  });

  test("replaces an earlier partition, under the caller's keys", () => {
    const graph = new Graph().setPath(["1", "2", "3"], "wire");
    const keys = { pathKey: "group", positionKey: "seat" };
    assign(graph, [[1, 2], [3]], keys);
    assign(graph, [[1], [3, 2]], keys);
    expect(graph.node("2")).toEqual({ group: 1, seat: 1 });
    expect(graph.edge("1", "2")).toStrictEqual({ label: "wire" });
    expect(graph.edge("2", "3")).toEqual({ label: "wire", group: 1 });
  });

  test("writes nothing for an invalid partition or clashing keys", () => {
    const graph = new Graph().setEdge("a", "b").setNode("c");
    expect(() => assign(graph, [["a", "b", "c"]])).toThrow(failure("INVALID_DOCUMENT", "edge"));
    for (const pathKey of ["label", "pathPosition"]) {
      expect(() => assign(graph, solve(graph), { pathKey })).toThrow(
        failure("INVALID_OPTION", "pathKey"),
      );
    }
    expect(graph.node("a")).toBeUndefined();
  });

  test("carries odd ids there and back", () => {
    const edges = ODD_IDS.slice(1).map((id, i) => [ODD_IDS[i], id]);
    const graph = toGraphlib({ edges: [...edges, ...edges, ["7", "7"]], vertices: ["z"] }, Graph);
    const back = fromGraphlib(graph);
    const sorted = (pairs) => pairs.map((pair) => pair.toSorted()).sort();
    expect(graph.isDirected()).toBe(false);
    expect(back.vertices.sort()).toEqual([...ODD_IDS, "z"].sort());
    expect(sorted(back.edges)).toEqual(sorted(edges));
    assign(graph, solve(graph, { k: Infinity }));
    expect(graph.node("007").pathIndex).toBe(graph.node("").pathIndex);
  });

  test("converts typed arrays, and refuses to merge 7 with its string", () => {
    const graph = toGraphlib({ vertexCount: 3, endpoints: Int32Array.of(0, 2) }, Graph);
    expect(fromGraphlib(graph)).toEqual({ vertices: ["0", "1", "2"], edges: [["0", "2"]] });
    expect(() => toGraphlib({ edges: [[7, "7"]] }, Graph)).toThrow(failure("INVALID_GRAPH", '"7"'));
  });

  test("reads a node named __proto__, alone or on an edge", () => {
    expect(solve(new Graph().setNode("__proto__")).paths).toEqual([["__proto__"]]);
    const graph = new Graph().setPath(["a", "__proto__", "b"]);
    expect(solve(graph).paths).toEqual([["a", "__proto__", "b"]]);
    expect(verify(graph, [["a"], ["b"]]).valid).toBe(false);
  });
});

test("writes to __proto__ where the library can hold it, and refuses elsewhere", () => {
  const input = { edges: [["a", "__proto__"]] };
  const kept = toGraphlib(input, DagreGraph);
  assign(kept, input.edges);
  expect(kept.node("__proto__")).toEqual({ pathIndex: 0, pathPosition: 1 });

  const lost = new graphlib.Graph().setEdge("a", "__proto__");
  const refusal = failure("INVALID_GRAPH", "__proto__");
  expect(() => toGraphlib(input, graphlib.Graph)).toThrow(refusal);
  expect(() => assign(lost, input.edges)).toThrow(refusal);
  expect(lost.node("a")).toBeUndefined();
});

test.each([null, undefined, "a b", { edges: [] }])("refuses %o as a graph", async (value) => {
  expect(() => solve(value)).toThrow(failure("INVALID_GRAPH", "graphlib"));
  await expect(solveAsync(value)).rejects.toThrow("graphlib");
});
