import { describe, expect, test } from "vitest";
import { Graph, solve, solveAsync, SolveError } from "../src/index.js";

const path = { edges: ["ab", "bc", "cd"].map((edge) => [...edge]) };

function expectRefusal(call, code, message) {
  expect(call).toThrow(SolveError);
  expect(call).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

describe("graphs", () => {
  test("the empty graph has zero paths", () => {
    expect(solve({ edges: [] })).toMatchObject({ paths: [], lowerBound: 0, optimal: true });
  });

  test("loops and repeats are dropped and counted, and isolated vertices stay", () => {
    const edges = ["ab", "ba", "ab", "cc"].map((edge) => [...edge]);
    const graph = new Graph({ edges, vertices: ["z", "a"] });
    expect(graph.dropped).toEqual({ loops: 1, repeats: 2 });
    expect(solve(graph)).toMatchObject({
      graph: { vertices: 4, edges: 1 },
      paths: [["a", "b"], ["c"], ["z"]],
    });
  });

  test("ids come back with their own types", () => {
    const ids = [7, "7", "007", "__proto__", "constructor", 0, "", 4e9, -1.5];
    expect(solve({ edges: [], vertices: ids }).paths.flat()).toEqual(ids);
  });

  test("typed arrays name vertices by index, or by their ids", () => {
    const graph = { vertexCount: 3, endpoints: Uint32Array.of(2, 0) };
    expect(solve(graph).paths).toEqual([[0, 2], [1]]);
    expect(solve({ ...graph, ids: ["x", "y", "z"] }).paths).toEqual([["x", "z"], ["y"]]);
  });

  test("ids with the same hash stay apart", () => {
    const ids = ["costarring", "liquid", "", 0x811c9dc5];
    expect(solve({ vertexCount: 4, endpoints: [], ids }).paths.flat()).toEqual(ids);
  });

  test.each([
    [
      {
        vertexCount: 5,
        edges: [
          [1, 0],
          [1, 2],
        ],
      },
      [[0, 1, 2], [3], [4]],
    ],
    [{ nodes: ["a", "b", "z"], edges: [["a", "b"]] }, [["a", "b"], ["z"]]],
    [{ nodes: ["y"], vertices: ["z"], vertexCount: 2, edges: [] }, [["z"], ["y"]]],
    [{ vertexCount: 2, endpoints: [], ids: null, edges: 0 }, [[0], [1]]],
    [{ edges: [["a", "b"]], vertices: null, name: "pair" }, [["a", "b"]]],
  ])("reads the near miss %j as it was meant", (graph, paths) => {
    expect(solve(graph).paths).toEqual(paths);
  });

  test("a bigint is shown as one", () => {
    expectRefusal(() => solve({ edges: [[1n, 2n]] }), "INVALID_GRAPH", /is 1n, but/);
  });

  test.each([[["c", "a", "b"]], [Int32Array.of(3, 1, 2)]])(
    "keeps its own copy of %j",
    async (ids) => {
      const [first, second, third] = ids;
      const answer = solveAsync({ vertexCount: 3, endpoints: [0, 1], ids }, { k: 2 });
      const graph = new Graph({ vertexCount: 3, endpoints: [0, 1], ids });
      ids.sort();
      expect((await answer).paths).toEqual([[first, second], [third]]);
      expect(solve(graph).paths).toEqual([[first, second], [third]]);
    },
  );

  test.each([
    [
      { vertexCount: 2, edges: [[1, 2]] },
      /ends at 2, but with vertexCount, the vertices are 0 to 1/,
    ],
    [{ vertexCount: 3, vertices: ["a"], edges: [] }, /vertexCount is 3, but 1 vertices are named/],
    [{ n: 5, edges: [] }, /n is not read beside edges/],
    [{ num_nodes: 5, edges: [] }, /num_nodes is not read/],
    [{ ids: ["a"], edges: [] }, /ids is not read/],
    [{ vertexCount: 1, endpoints: [], vertices: ["a"] }, /vertices is not read beside endpoints/],
    [{ vertexCount: 2, endpoints: [], edges: [[0, 1]] }, /edges is not read/],
    [null, /A graph is/],
    [[[1, 2]], /A graph is/],
    [{ edges: [[1, 2, 3]] }, /edges\[0\] is an array of 3/],
    [{ edges: [[1, 2], "ab"] }, /edges\[1\] is "ab"/],
    [{ edges: [[1, NaN]] }, /edges\[0\] is NaN/],
    [{ edges: [], vertices: 5 }, /vertices is 5/],
    [{ edges: [], vertices: [null] }, /vertices is null/],
    [{ vertexCount: -1, endpoints: [] }, /vertexCount is -1/],
    [{ vertexCount: 2, endpoints: [0] }, /two vertices for each/],
    [{ vertexCount: 2, endpoints: [0, 2] }, /endpoints\[1\] is 2/],
    [{ vertexCount: 2, endpoints: [0, 0.5] }, /endpoints\[1\] is 0.5/],
    [{ vertexCount: 2, endpoints: [], ids: ["a"] }, /1 ids for 2 vertices/],
    [{ vertexCount: 2, endpoints: [], ids: ["a", "a"] }, /the id "a"/],
    [{ vertexCount: 3, endpoints: [], ids: [5, 1, 5] }, /the id 5/],
  ])("refuses %j", (graph, message) => {
    expectRefusal(() => solve(graph), "INVALID_GRAPH", message);
  });
});

describe("options", () => {
  test.each([
    [{ k: 0 }, /k must be/],
    [{ k: "3" }, /not "3"/],
    [{ algorithm: "best" }, /one of auto, approx/],
    [{ seed: 0.5 }, /seed must be/],
    [{ timeLimit: -1 }, /timeLimit must be/],
    [{ timelimit: 1 }, /no option timelimit/],
    [null, /must be an object/],
  ])("refuses %j", (options, message) => {
    expectRefusal(() => solve(path, options), "INVALID_OPTION", message);
  });

  test("solveAsync rejects where solve throws", async () => {
    await expect(solveAsync(path, { threads: 0 })).rejects.toThrow(/threads must be/);
  });

  test.each([
    ["ab", /"c" is on no path/],
    ["ab cd a", /"a" appears again on path 3/],
    ["ac bd", /no edge joins "a" and "c" on path 1/],
    ["abcd", /path 1 is an array of 4/],
    ["ab  cd", /path 2 is an array of 0/],
    ["ab cd e", /"e" on path 3 is not in the graph/],
  ])("refuses the initial partition %j", (words, message) => {
    const initial = words.split(" ").map((word) => [...word]);
    expectRefusal(() => solve(path, { initial }), "INVALID_INITIAL", message);
  });

  test("an earlier result is an initial partition", () => {
    const first = solve(path, { algorithm: "approx" });
    expect(solve(path, { algorithm: "approx", initial: first, trace: true }).trace).toEqual([]);
  });
});
