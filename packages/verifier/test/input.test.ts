import { execFileSync } from "node:child_process";
import { range } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { replay, verify, VerifyError } from "../src/index.js";
import { pathGraph } from "./support.js";

function failure(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(VerifyError);
    return `${error.code}: ${error.message}`;
  }
  return "nothing was thrown";
}

describe("graphs", () => {
  class Adjacency {
    vertexCount = 3;
    ids = undefined;
    get endpoints() {
      return Uint32Array.of(0, 1, 1, 2);
    }
  }

  it.each([
    [
      "pairs",
      {
        edges: [
          ["a", "b"],
          ["c", "b"],
          ["b", "a"],
          ["c", "c"],
        ],
      },
      ["a", "b", "c"],
    ],
    [
      "iterables",
      {
        vertices: new Set([5]),
        edges: new Map([
          [5, 6],
          [6, 7],
        ]),
      },
      [5, 6, 7],
    ],
    ["indices", { vertexCount: 3, endpoints: [0, 1, 2, 1, 1, 1, 1, 0] }, [0, 1, 2]],
    [
      "typed ids",
      { vertexCount: 3, endpoints: [0, 1, 1, 2], ids: Int32Array.of(99, 16, 1) },
      [99, 16, 1],
    ],
    ["a class", new Adjacency(), [0, 1, 2]],
    [
      "odd numbers",
      {
        edges: [
          [-1, 2 ** 53],
          [2 ** 53, 0.5],
        ],
      },
      [-1, 2 ** 53, 0.5],
    ],
    [
      "odd names",
      {
        edges: [
          ["__proto__", ""],
          ["", "constructor"],
        ],
      },
      ["__proto__", "", "constructor"],
    ],
  ])("reads %s", (_, graph, [a, b, c]) => {
    const report = verify(graph, [[a, b], [c]]);
    expect(report).toMatchObject({ valid: true, graph: { vertices: 3, edges: 2 } });
    expect(report.chain.added).toEqual([[a, b, c]]);
  });

  it('matches 7 with "7" but not with "007", and answers in the ids of the graph', () => {
    expect(
      verify({ edges: [[7, "8"]] }, [["7"], [8]])
        .chain.removed.flat()
        .sort(),
    ).toEqual([7, "8"]);
    expect(verify({ edges: [[7, 8]] }, [["007", 8]]).defects[0].vertices).toEqual(["007"]);
    expect(verify({ edges: [[7, 8]] }, [[7, 8], ["7"]]).defects[0].kind).toBe("repeated-vertex");
  });

  it.each([
    [{ vertexCount: 5, edges: [[0, 1]] }, [2, 3, 4]],
    [{ vertexCount: 3, edges: [[0, 1]], vertices: null, ids: null }, [2]],
    [{ vertexCount: 3, edges: [[0, 1]], vertices: [0, 1, "z"] }, ["z"]],
    [{ nodes: [0, "y"], vertices: [0, "z"], edges: [[0, 1]] }, ["z", "y"]],
    [{ vertexCount: 3, endpoints: [0, 1], ids: null, edges: 1, vertices: 3 }, [2]],
  ])("loses no isolated vertex of %j", (graph, isolated) => {
    expect(verify(graph, [[0, 1]]).defects.flatMap(({ vertices }) => vertices)).toEqual(isolated);
  });

  it("shows a bigint as one", () => {
    expect(failure(() => verify({ edges: [[1n, 2]] }, []))).toContain("holds 1n");
  });

  it("tells apart many ids, of every type, that want the same slot", () => {
    const ids = range(3000).flatMap((i) => [i * 2 ** 16, -1 - i, i + 0.5, 2 ** 40 + i, `${i}`]);
    const edges = ids.slice(1).map((id, i) => [ids[i], id]);
    const report = verify({ edges }, [ids], { k: Infinity });
    expect(report).toMatchObject({ valid: true, graph: { vertices: ids.length } });
  });

  it('keeps 7 and "7" apart where the graph has both', () => {
    expect(verify({ edges: [[7, "7"]] }, [[7, "7"]]).valid).toBe(true);
    expect(verify({ edges: [[7, "7"]] }, [[7, 7]]).valid).toBe(false);
  });

  it.each([
    [null, "The graph must be"],
    [[[0, 1]], "The graph must be"],
    [{ edges: 3 }, "edges must be a list of pairs, not 3"],
    [{ edges: [], vertices: "ab" }, "vertices must be a list of ids"],
    [{ edges: [[0, 1], "ab"] }, "edges[1] is not a pair"],
    [{ edges: [[0, 1, 2]] }, "edges[0] is not a pair"],
    [{ edges: [[0, NaN]] }, "edges[0] holds NaN"],
    [{ edges: [], vertices: [1, {}] }, "vertices[1] holds an object"],
    [{ vertexCount: -1, endpoints: [] }, "vertexCount must be"],
    [{ vertexCount: 2, endpoints: [0] }, "two entries for each edge"],
    [{ vertexCount: 2, endpoints: [0, 2] }, "endpoints[1] is 2, not an index below 2"],
    [{ vertexCount: 2, endpoints: [0.5, 1] }, "endpoints[0] is 0.5"],
    [{ vertexCount: 2, endpoints: [], ids: ["a"] }, "one entry for each of the 2 vertices"],
    [{ vertexCount: 2, endpoints: [], ids: ["a", "a"] }, 'ids[1] repeats "a"'],
    [{ vertexCount: 2 }, "The graph must be"],
    [{ endpoints: [0, 1] }, "vertexCount must be"],
    [{ vertexCount: "2", edges: [] }, "vertexCount must be"],
    [{ vertexCount: 2, edges: [[1, 2]] }, "edges[0] holds 2, not an index below vertexCount, 2"],
    [{ vertexCount: 2, edges: [["0", 1]] }, 'edges[0] holds "0"'],
    [{ vertexCount: 3, edges: [], vertices: [1, 2] }, "vertexCount is 3, but the graph names 2"],
    [{ edges: [], nodes: 5 }, "nodes must be a list of ids, not 5"],
    [{ edges: [], ids: ["a"] }, "has ids beside edges"],
    ...["vertices", "nodes", "edges"].map((key) => [
      { vertexCount: 0, endpoints: [], [key]: [] },
      `has ${key} beside endpoints`,
    ]),
    ...["n", "V", "order", "isolated", "nodeCount", "numVertices", "vertex_count"].map((key) => [
      { edges: [], [key]: 5 },
      `field "${key}" is not read: list the vertices in vertices`,
    ]),
  ])("refuses %j", (graph, message) => {
    expect(failure(() => verify(graph, []))).toMatch(/^INVALID_GRAPH: /);
    expect(failure(() => verify(graph, []))).toContain(message);
  });
});

describe("documents", () => {
  const kernel = (fields) => ({
    paths: [],
    certificates: { kernel: { reductions: [], ...fields } },
  });
  const weights = (fields) =>
    kernel({ weights: { denominator: 3, default: 1, vertices: [], values: [], ...fields } });

  it.each([
    ["0 1", 'must be a list of paths or a document, not "0 1"'],
    [{}, 'the document has no field "paths"'],
    [[0, 1], "path 1 (paths[0]) must be a list, not 0"],
    [[[0], [1, null]], "vertex 2 of path 2 (paths[1][1]) must be a string or a number, not null"],
    [{ paths: [], format: "other" }, '"format" must be "tripath-partition", not "other"'],
    [{ paths: [], k: 0 }, '"k" must be at least 1, not 0'],
    [{ paths: [], lowerBound: Infinity }, '"lowerBound" must be a whole number, not Infinity'],
    [{ paths: [], certificates: { magic: {} } }, '"certificates" has the unknown field "magic"'],
    [
      kernel({ reductions: [{ rule: "hanging", vertices: [] }] }),
      'reductions[0]" has no field "at"',
    ],
    [weights({ denominator: 0 }), 'denominator" must be at least 1, not 0'],
    [weights({ values: [0.5] }), 'values[0]" must be a whole number, not 0.5'],
    [weights({ default: 2 ** 30 + 1 }), 'default" must be at most 1073741824'],
    [weights({ values: [-(2 ** 31)] }), "must be at least -1073741824"],
    [weights({ cuts: [{ divisor: 3, weight: -1, vertices: [] }] }), 'weight" must be at least 0'],
    [weights({ cuts: [{ divisor: 0, weight: 1, vertices: [] }] }), 'divisor" must be at least 2'],
  ])("refuses %j", (document, message) => {
    expect(failure(() => verify(pathGraph(2), document))).toMatch(/^INVALID_DOCUMENT: /);
    expect(failure(() => verify(pathGraph(2), document))).toContain(message);
  });

  it("refuses a newer version by name, whatever else has changed", () => {
    expect(failure(() => verify(pathGraph(2), { version: 3, walks: [] }))).toMatch(
      /^UNSUPPORTED_VERSION: .* version 3, and this verifier reads up to version 2/,
    );
  });

  it("takes k from the option, then from the document, then 3", () => {
    const kOf = (fields, options?) => verify(pathGraph(9), { paths: [], ...fields }, options).k;
    expect([kOf({ k: 4 }, { k: 5 }), kOf({ k: 4 }), kOf({}), kOf({ k: Infinity })]).toEqual([
      5, 4, 3, 9,
    ]);
  });

  it.each([[{ k: 0 }], [{ k: 2.5 }], [{ k: "3" }], [{ K: 3 }], [4], [null]])(
    "refuses the options %j",
    (options) => {
      expect(failure(() => verify(pathGraph(2), [], options))).toMatch(/^INVALID_OPTION: /);
    },
  );
});

it("returns plain JSON", () => {
  const graph = pathGraph(7);
  const paths = [[0, 1], [2, 3], [4, 5], [6]];
  const certificates = { kernel: { reductions: [] }, singletons: { midpoints: [9] } };
  const reports = [
    verify(graph, { paths, certificates, optimal: true, trace: [] }, { k: Infinity }),
    verify(graph, [[9]]),
    replay(graph, paths, [[0, 1, 2], [3, 4, 5], [6]]),
  ];
  expect(JSON.parse(JSON.stringify(reports))).toStrictEqual(reports);
});

it("runs where code may not be made from strings, as under a strict Content-Security-Policy", () => {
  const built = JSON.stringify(new URL("../dist/index.js", import.meta.url));
  const script = `import(${built}).then(({ verify }) => console.log(verify({ edges: [[1, 2]] }, [[1, 2]]).valid))`;
  const flags = ["--disallow-code-generation-from-strings", "--eval", script];
  expect(execFileSync(process.execPath, flags, { encoding: "utf8" })).toContain("true");
});
