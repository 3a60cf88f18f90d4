import { edgesOf, graphOf, randomGraph, range } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import { optimum } from "./literal-bounds.js";
import { alone, cycle, forSeeds, graphOfWalks, pathGraph } from "./support.js";

const reportOn = (graph, kernel, k = 3) =>
  verify(graph, { k, paths: alone(graph), certificates: { kernel } });
const check = (graph, kernel, k = 3) => reportOn(graph, kernel, k).certificates[0];

const crown = (...vertices) => ({ rule: "crown", vertices });
const component = (...vertices) => ({ rule: "component", vertices });
const hanging = (at, ...vertices) => ({ rule: "hanging", at, vertices });

describe("reductions", () => {
  it.each([
    [[crown(9)], "reduction 1: 9 is not a vertex of the graph", [9]],
    [[crown(1), crown(1)], "reduction 2: 1 is already deleted", [1]],
    [[crown(1), hanging(1, 0)], "reduction 2: 1 is already deleted", [1]],
    [[hanging(1)], "reduction 1: a hanging part needs a vertex", []],
    [[hanging(1, 0, 1)], "reduction 1: 1 is in the part that hangs from it", [1]],
    [[hanging(1, 0, 0)], "reduction 1: 0 is named twice", [0]],
    [[hanging(0, 1)], "reduction 1: 1 has the neighbour 2 outside the part", [1, 2]],
    [[component(0, 1)], "reduction 1: 1 has the neighbour 2 outside the part", [1, 2]],
  ])("refutes %j", (reductions, message, vertices) => {
    const report = reportOn(pathGraph(5), { reductions });
    expect(report.certificates).toEqual([
      { name: "kernel", status: "refuted", message, proves: null, vertices },
    ]);
    expect(report.accepted).toBe(false);
    expect(report.bounds).toEqual([{ source: "components", value: 2 }]);
  });

  it("solves parts of up to 16 vertices, and refutes larger ones", () => {
    forSeeds(30, (random) => {
      const graph = randomGraph(random, 16, 0.08 + 0.15 * random());
      expect(check(graph, { reductions: [component(...range(16))] }).proves).toBe(optimum(graph));
    });
    expect(check(cycle(17), { reductions: [component(...range(17))] }).message).toBe(
      "reduction 1: a part has at most 16 vertices, not 17",
    );
  });

  it("goes by the edges of a stand-in, not by those that its vertices had", () => {
    // 3-4 comes back as the tail 0-4-3.
    const graph = graphOfWalks([0, 1, 2, 0, 3, 4]);
    const first = hanging(0, 4, 3);
    expect(check(graph, { reductions: [first, hanging(4, 3)] }).proves).toBe(2);
    expect(check(graph, { reductions: [first, hanging(3, 4)] }).vertices).toEqual([4, 0]);
  });

  it("brings back k - 1 vertices if no optimal partition ends at the part's attachment", () => {
    // Only 1-2-0-3-4 takes 0 in without another path.
    const graph = graphOfWalks([1, 2, 3, 4], [2, 0, 3], [5, 6, 7, 8, 9]);
    const first = hanging(0, ...range(10).slice(1));
    const isBack = (v) => check(graph, { reductions: [first, crown(v)] }, 5).status === "confirmed";
    expect(range(10).filter(isBack)).toEqual([0, 1, 2, 3, 4]);
  });

  it("allows no weights, and smaller parts, when k is not 3", () => {
    const graph = graphOfWalks([0, 2, 1, 3, 0, 4, 1, 5, 0, 6, 1, 7, 0]);
    expect(check(graph, { reductions: [crown(0, 1)] }, 5).proves).toBe(4);
    const whole = (n) => check(cycle(n), { reductions: [component(...range(n))] }, 5);
    expect(whole(12).proves).toBe(3);
    expect(whole(13).message).toBe("reduction 1: a part has at most 12 vertices, not 13");
    const weights = { denominator: 3, default: 1, vertices: [], values: [] };
    expect(check(graph, { reductions: [], weights }, 4).message).toContain(
      "weights hold for k = 3",
    );
  });
});

describe("weights and cuts", () => {
  const cut = (divisor, weight, vertices) => ({ divisor, weight, vertices });
  const weighted = (fields, reductions = []) => ({
    reductions,
    weights: { denominator: 3, default: 1, vertices: [], values: [], ...fields },
  });

  it.each([
    [{ vertices: [0], values: [] }, "there are 1 vertices and 0 values", []],
    [{ vertices: [0, 0], values: [1, 1] }, "0 is named twice", [0]],
    [{ vertices: [2], values: [1] }, "2 is not in the kernel", [2]],
    [{ cuts: [cut(3, 1, [2])] }, "2 is not in the kernel", [2]],
    [{ cuts: [cut(3, 1, [0]), cut(3, 1, [1, 3])] }, "cut 2 spans two components", [1, 3]],
  ])("refutes %j", (fields, message, vertices) => {
    const found = check(pathGraph(5), weighted(fields, [crown(2)]));
    expect(found).toMatchObject({ status: "refuted", message: `weights: ${message}`, vertices });
  });

  it("proves by a cut what counting does not", () => {
    // A ring with four tails at one vertex. No path holds two of the far ends.
    const graph = graphOfWalks([0, 1, 2, 3, 0], [0, 4, 5], [0, 6, 7], [0, 8, 9], [0, 10, 11]);
    const ends = [5, 7, 9, 11];
    const fields = { denominator: 1, default: 0, vertices: ends, values: [1, 1, 1, 1] };
    expect(check(graph, weighted(fields)).proves).toBe(4);
    const report = reportOn(graph, weighted({ ...fields, cuts: [cut(3, 1, [1, 2, 3])] }));
    expect(report.bounds).toEqual([
      { source: "components", value: 4 },
      { source: "kernel", value: 5 },
    ]);
  });

  it("rounds up the smallest excess, and no less", () => {
    const denominator = 2 ** 30;
    const graph = graphOfWalks([0, 1, 2, 3, 0], [0, 4, 5], [0, 6, 7], [0, 8, 9], [0, 10, 11]);
    const provenWith = (extra) => {
      const values = [denominator, denominator, denominator, denominator, extra];
      const fields = { denominator, default: 0, vertices: [5, 7, 9, 11, 2], values };
      return check(graph, weighted(fields)).proves;
    };
    expect([provenWith(0), provenWith(1)]).toEqual([4, 5]);
  });

  it("refutes cuts so heavy that a path's value would not be exact", () => {
    const listed = (times) => weighted({ cuts: [cut(2, 2 ** 30, Array(times).fill(0))] });
    expect(check(cycle(4), listed(2 ** 18)).proves).toBe(2);
    expect(check(cycle(4), listed(2 ** 18 + 1))).toMatchObject({
      status: "refuted",
      vertices: [0],
    });
  });

  it("leaves unproven the cuts that would take quadratic time", () => {
    const fan = (n) => graphOf(n, edgesOf([...range(n).map((v) => [0, v]), [1, 2]]));
    const onFan = (n) => reportOn(fan(n), weighted({ cuts: [cut(3, 1, range(n))] }));
    expect(onFan(500).certificates[0].status).toBe("confirmed");
    expect(onFan(12_000)).toMatchObject({
      accepted: true,
      certificates: [{ status: "unproven", proves: null, vertices: [] }],
    });
    expect(onFan(12_000).certificates[0].message).toContain("more than 140,361,728 steps");
  });
});
