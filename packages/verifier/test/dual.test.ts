import { edgesOf, graphOf, range } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import { cycle, graphOfWalks, pathGraph } from "./support.js";

function check(graph, fields, { k = 4, reductions = [], directed = false } = {}) {
  const kernel = { reductions, dual: { denominator: 1, vertices: [], ...fields } };
  return verify(graph, { k, directed, paths: [], certificates: { kernel } }).certificates[0];
}
const room = (...vertices) => ({ rule: "room", weight: 1, vertices });
const rounding = (fields) => ({ rule: "rounding", weight: 1, divisor: 1, ...fields });

describe("a dual", () => {
  it.each([
    [{ vertices: [0], degree: [] }, "there are 1 vertices and 0 entries of degree", []],
    [{ vertices: [0, 0] }, "0 is named twice", [0]],
    [{ vertices: [2] }, "2 is not in the kernel", [2]],
    [{ cuts: [room(0, 9)] }, "cut 1: 9 is not a vertex of the graph", [9]],
    [{ cuts: [room(2)] }, "cut 1: 2 is not in the kernel", [2]],
    [{ cuts: [room(0, 1, 0)] }, "cut 1: 0 is named twice", [0]],
    [{ cuts: [room(3), room(0, 3)] }, "cut 2: it spans two components", [0, 3]],
    [
      { cuts: [room(0), rounding({ degree: [3], cuts: [0] })] },
      "cut 2: it spans two components",
      [3, 0],
    ],
    [{ cuts: [rounding({ edges: [[3, 5]] })] }, "cut 1: the graph has no edge 3-5", [3, 5]],
    [{ cuts: [rounding({ cuts: [0] })] }, "cut 1: no earlier cut has the index 0", []],
  ])("is refuted by %j", (fields, message, vertices) => {
    const found = check(pathGraph(6), fields, { reductions: [{ rule: "crown", vertices: [2] }] });
    expect(found).toMatchObject({ status: "refuted", message: `dual: ${message}`, vertices });
  });

  it.each([
    [{ vertices: [0], degree: [-1] }, "must be at least 0"],
    [{ vertices: [0], weights: [0.5] }, "must be a whole number"],
    [{ cuts: [{ ...room(0), weight: -1 }] }, "must be at least 0"],
    [{ cuts: [rounding({ divisor: 0 })] }, "must be at least 1"],
    [{ cuts: [rounding({ cuts: [-1] })] }, "must be at least 0"],
    [{ cuts: [rounding({ edges: [[0, 1, 2]] })] }, "must be a pair of ids"],
    [{ cuts: [rounding({ vertices: [0] })] }, 'has the unknown field "vertices"'],
    [{ cuts: [rounding({ rule: "comb" })] }, 'not "comb"'],
  ])("is malformed with %j", (fields, message) => {
    expect(() => check(cycle(3), fields)).toThrow(message);
  });

  const huge = 2 ** 45 + 1;
  const doubling = (count) => [
    rounding({ weight: 0, edges: [[0, 1]] }),
    ...range(count).map((i) => rounding({ weight: 0, cuts: [i, i] })),
  ];
  it.each([
    [{ vertices: [0], weights: [-huge] }, "a number of a vertex"],
    [{ vertices: [0, 1], degree: [2 ** 45, 1] }, "a toll"],
    [{ cuts: [{ ...room(), weight: huge }] }, "the weight of a cut"],
    [{ cuts: [rounding({ divisor: huge })] }, "a divisor"],
    [{ cuts: doubling(46) }, "a sum of cuts"],
  ])("is unproven beyond 2^45: %#", (fields, name) => {
    expect(check(cycle(3), fields)).toMatchObject({
      status: "unproven",
      message: `${name} is beyond 2^45`,
    });
  });

  it("is exact at 2^45, and rounds up the smallest excess", () => {
    expect(check(cycle(3), { cuts: doubling(45) }).proves).toBe(1);
    const fields = (extra) => ({
      denominator: 2 ** 45,
      vertices: [1, 3, 5, 7],
      weights: [2 ** 45, 2 ** 45, 2 ** 45, extra],
    });
    const bowls = graphOfWalks(...[1, 3, 5, 7].map((v) => [0, v + 1, v]), [2, 4]);
    expect([0, 1].map((extra) => check(bowls, fields(extra), { k: 3 }).proves)).toEqual([3, 4]);
  });

  it("charges each component the rent of its own cuts", () => {
    // Each is four triangles at one hub, and needs three paths.
    const hubs = [0, 9];
    const triangles = hubs.flatMap((hub) =>
      [1, 3, 5, 7].map((v) => [hub, hub + v, hub + v + 1, hub]),
    );
    const cuts = [
      rounding({}),
      rounding({ degree: [9], cuts: [0] }),
      { ...room(0, 1, 2), weight: 5 },
    ];
    expect(check(graphOfWalks(...triangles), { cuts }, { k: 18 }).proves).toBe(1 + 3);
  });

  it("tries walks of up to 64 vertices, and none longer than the component", () => {
    // No arc leaves the vertices 1, 2 and 4, which the floor does not see.
    const fork = (n) =>
      graphOfWalks([0, 1], [0, 2], [3, 2], [3, 4], range(n).slice(4).reverse(), [n, n + 1]);
    const proves = (n, k) =>
      check(fork(n), { vertices: [1, 2, 4], weights: [1, 1, 1] }, { k, directed: true }).proves - 1;
    expect([proves(65, 64), proves(65, 65), proves(64, 66)]).toEqual([3, 1, 3]);
  });

  it.each([
    [(n) => [rounding({ weight: 0, degree: Array(n).fill(0) })], "140,361,472"],
    [(n) => [rounding({ degree: [0] }), rounding({ cuts: Array(n).fill(0) })], "140,361,728"],
  ])("leaves unproven the cuts that would take quadratic time: %#", (cutsFor, steps) => {
    const star = (n) => graphOf(n, edgesOf(range(n).map((v) => [0, v])));
    const onStar = (n) => check(star(n), { cuts: cutsFor(n) });
    expect(onStar(300).status).toBe("confirmed");
    expect(onStar(12_000)).toMatchObject({
      status: "unproven",
      message: `checking its cuts would take more than ${steps} steps`,
    });
  });
});
