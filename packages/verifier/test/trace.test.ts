import {
  CLASSES,
  applicableClasses,
  edgesOf,
  graphOf,
  pick,
  randomPartition,
  richInTwoPaths,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import { ALL_SEEDS, applyMove, cycle, forSeeds, graphOfWalks, smallGraph } from "./support.js";

/** A document with the trace of the verifier's own moves, from a partition until none is left. */
function descend(graph, start, k = 3) {
  const document = { k, paths: start, trace: [] };
  for (;;) {
    const { chain, operation } = verify(graph, document.paths, { k });
    const move = chain ?? operation;
    if (!move) return document;
    document.paths = applyMove(graph, document.paths, move, k);
    document.trace.push(move);
  }
}

describe("a trace", () => {
  const paths = [
    [0, 1, 2],
    [3, 4, 5],
  ];
  const step = {
    operation: "3-0-By-0-2",
    class: "1",
    removed: [
      [0, 1],
      [2, 3],
      [4, 5],
    ],
    added: paths,
  };
  const chain = { operation: "fewest-singletons", class: "2-path" };
  const judge = (change) => verify(cycle(6), { paths, trace: [{ ...step, ...change }] });

  it("is confirmed when its steps are legal, in either direction of a path", () => {
    expect(
      judge({
        added: [
          [5, 4, 3],
          [0, 1, 2],
        ],
      }).trace,
    ).toEqual({
      status: "confirmed",
      message: "1 legal step from a partition of 3 paths to this one",
      steps: 1,
      step: null,
      vertices: [],
    });
  });

  it.each([
    [
      {
        added: [
          [1, 2, 3],
          [4, 5, 0],
        ],
      },
      "it adds 1-2-3, which is not a path after it",
      [1, 2, 3],
    ],
    [{ added: [[0, 1]] }, "it adds 0-1, which is not a path after it", [0, 1]],
    [{ removed: [[0, 9]] }, "9 is not a vertex of the graph", [9]],
    [{ removed: [[0, 2]] }, "the graph has no edge 0-2", [0, 2]],
    [
      {
        removed: [
          [0, 1],
          [1, 2],
        ],
      },
      "1 is named twice",
      [1],
    ],
    [{ removed: [[]] }, "a path has 0 vertices, and k is 3", []],
    [{ removed: [[0, 1, 2, 3]] }, "a path has 4 vertices, and k is 3", [0, 1, 2, 3]],
    [{ removed: [[0, 1]] }, "the removed and the added paths have different vertices", [0, 1]],
    [
      { removed: [[1, 2], [3]], added: [paths[0]] },
      "the removed and the added paths have different vertices",
    ],
    [
      { removed: [[5, 0], [1]], added: [paths[0]] },
      "the removed and the added paths have different vertices",
    ],
    [{ class: "3" }, "3-0-By-0-2 has no class 3"],
    [{ removed: paths }, "its paths do not have the lengths of 3-0-By-0-2"],
    [chain, "it removes no singleton"],
    [
      { ...chain, removed: [[0], [1], [2]], added: [paths[0]] },
      "its class is singleton, not 2-path",
    ],
  ])("is refuted with %j", (change, message, vertices = expect.any(Array)) => {
    const { trace, accepted } = judge(change);
    expect(trace).toEqual({
      status: "refuted",
      message: `step 1: ${message}`,
      steps: 1,
      step: 0,
      vertices,
    });
    expect(accepted).toBe(false);
  });

  it("is refuted when a chain adds a path, or a long path is listed in another order", () => {
    const graph = graphOfWalks([0, 1, 2, 3, 4, 5], [0, 2], [1, 3]);
    const split = [
      [0, 1],
      [2, 3],
      [4, 5],
    ];
    const trace = [{ ...chain, removed: [[0], [1, 2, 3, 4, 5]], added: split }];
    expect(verify(graph, { k: 5, paths: split, trace }).trace.message).toContain("adds a path");

    const statusWith = (added) => {
      const trace = [{ ...chain, class: "endpoint", removed: [[0], [1, 2, 3]], added: [added] }];
      return verify(graph, {
        k: 5,
        paths: [
          [0, 1, 2, 3],
          [4, 5],
        ],
        trace,
      }).trace.status;
    };
    expect(statusWith([3, 2, 1, 0])).toBe("confirmed");
    expect(statusWith([0, 2, 1, 3])).toBe("refuted");
    expect(statusWith([3, 1, 2, 0])).toBe("refuted");
  });

  it("lets a triangle rotate after a step", () => {
    const trace = [{ ...chain, removed: [[0, 1], [2]], added: [[0, 1, 2]] }];
    expect(verify(cycle(3), { paths: [[1, 2, 0]], trace }).trace.status).toBe("confirmed");
  });

  it("is refuted when an operation touches a singleton", () => {
    const trace = [{ ...step, removed: [...step.removed, [6]], added: [...paths, [6]] }];
    expect(verify(cycle(7), { paths: [...paths, [6]], trace }).trace.message).toContain("lengths");
  });

  it("is refuted when both supplies of operation 4 are at one 3-path", () => {
    const removed = [
      [0, 1, 2],
      [3, 4],
      [5, 6],
      [7, 8],
      [9, 10],
      [11, 12, 13],
    ];
    const added = [
      [3, 0, 1],
      [2, 7],
      [4, 5, 6],
      [8, 9, 10],
      [11, 12, 13],
    ];
    const trace = [{ operation: "4-2-By-1-4", class: "4-end-end", removed, added }];
    const report = verify(graphOfWalks(...removed, ...added), { paths: added, trace });
    expect(report.trace.message).toContain("no operation of class 4-end-end applies");
  });

  it("is unproven when the partition is invalid", () => {
    expect(verify(cycle(6), { paths: [], trace: [step] }).trace).toEqual({
      status: "unproven",
      message: "the partition is invalid",
      steps: 1,
      step: null,
      vertices: [],
    });
  });

  it("holds for chains of any k", () => {
    forSeeds(200, (random) => {
      const graph = smallGraph(random, 14);
      const k = pick(random, [2, 3, 5]);
      const document = descend(graph, randomPartition(random, graph, k), k);
      expect(verify(graph, document).trace.status).toBe("confirmed");
    });
  });

  it("holds for a step of an operation just under the classes that apply to its paths", () => {
    const seen = new Set();
    forSeeds(400, (random) => {
      const { graph, paths } = richInTwoPaths(random);
      const document = descend(graph, paths);
      expect(verify(graph, document).trace.status).toBe("confirmed");
      if (document.trace.length === 0) return;

      const [first, ...later] = document.trace;
      seen.add(first.class);
      const vertices = first.removed.flat();
      const inside = graph.edges.filter((edge) => edge.every((v) => vertices.includes(v)));
      const applicable = applicableClasses({ ...graph, edges: inside }, first.removed);
      for (const name of CLASSES) {
        const { trace } = verify(graph, {
          ...document,
          trace: [{ ...first, class: name }, ...later],
        });
        const isLegal = name[0] === first.class[0] && applicable.has(name);
        expect(trace.step).toBe(isLegal ? null : 0);
      }
    });
    if (!ALL_SEEDS) return;
    expect(seen.size).toBe(CLASSES.length);
  });

  it("is refuted when a step is repeated, or an edge that it needs is gone", () => {
    forSeeds(100, (random) => {
      const { graph, paths } = richInTwoPaths(random, { singletons: 2 });
      const document = descend(graph, paths);
      document.trace.forEach((step, i) => {
        const trace = document.trace.toSpliced(i, 0, step);
        expect(verify(graph, { ...document, trace }).trace.step).toBe(i);
        const gone = pick(random, edgesOf(step.added));
        const edges = graph.edges.filter((edge) => !edge.every((v) => gone.includes(v)));
        expect(verify(graphOf(graph.vertices.length, edges), document).accepted).toBe(false);
      });
    });
  });
});
