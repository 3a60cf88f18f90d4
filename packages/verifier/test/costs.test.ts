import { edgesOf, pick, randomInt, range } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { renderReport, verify } from "../src/index.js";
import { cycle, forSeeds, pathGraph } from "./support.js";

/** A report on the one path through a graph that is a path with these costs. */
function onPath(costs, fields = {}) {
  const n = costs.length + 1;
  return verify(pathGraph(n), { k: n, paths: [range(n)], ...fields }, { costs });
}
const bare = (decimals, price, denominator = 1) => ({
  cost: { decimals, price, denominator, vertices: [] },
});

describe("the cost of a partition", () => {
  it.each([
    [[], 0],
    [[0.1, 0.2], 0.3],
    [[1e21, 1.5, -1e21], 1.5],
    [[-0.25, 1.5e-7, 100], 99.75000015],
    [[2e21, 3e22], 3.2e22],
    [[5e-324, 5e-324], 1e-323],
  ])("adds %j as decimals", (costs, cost) => {
    expect(onPath(costs, { cost })).toMatchObject({
      cost,
      costBound: null,
      costGap: null,
      claims: [{ status: "confirmed" }],
    });
  });

  it("takes the cheapest of repeated edges, and of an arc only its own direction", () => {
    const graph = { edges: edgesOf([[0, 1, 0, 1, 1]]) };
    const costs = Float64Array.of(5, 2, 7, -9);
    const costOf = (path, directed) => verify(graph, [path], { costs, directed }).cost;
    expect([
      costOf([0, 1], false),
      costOf([1, 0], false),
      costOf([0, 1], true),
      costOf([1, 0], true),
    ]).toEqual([2, 2, 5, 2]);
  });

  it("forgives the noise of adding doubles, and no more", () => {
    const claimOf = (cost) => onPath([0.1, 0.2], { cost }).claims[0].status;
    expect([0.1 + 0.2, 0.300000000001, 0.299999999999].map(claimOf)).toEqual([
      "unproven",
      "refuted",
      "refuted",
    ]);
    forSeeds(200, (random) => {
      const costs = range(randomInt(random, 1, 40)).map(
        () => (random() - 0.4) * 10 ** randomInt(random, -3, 6),
      );
      expect(onPath(costs, { cost: costs.reduce((sum, cost) => sum + cost) }).accepted).toBe(true);
    });
  });

  it("is unknown without costs, or without a valid partition", () => {
    const document = { paths: [[0, 1]], cost: 0, costBound: -1, certificates: bare(0, 0) };
    const report = verify(pathGraph(2), document);
    expect(report).toMatchObject({ accepted: true, cost: null, costBound: null });
    for (const found of [...report.claims, ...report.certificates]) {
      expect(found).toMatchObject({ status: "unproven", message: "no costs were given" });
    }
    expect(verify(pathGraph(3), document, { costs: [0, 0] }).cost).toBeNull();
  });

  it.each([
    [{ costs: [1] }, "costs has 1 entries, and the graph lists 2 edges"],
    [{ costs: [1, NaN] }, "costs[1] is NaN, not a finite number"],
    [{ costs: ["1", 2] }, 'costs[0] is "1", not a finite number'],
    [{ costs: true }, "costs must be an array"],
    [{ costs: new Set([1, 2]) }, "costs must be an array"],
    [{ directed: "yes" }, "directed must be true or false"],
  ])("refuses %j", (options, message) => {
    expect(() => verify(pathGraph(3), [], options)).toThrow(message);
  });
});

describe("the cost bound", () => {
  it("rounds each cost down as a decimal, even next to a whole number", () => {
    forSeeds(500, (random) => {
      const units =
        randomInt(random, -9, 9) * 10 ** randomInt(random, 0, 12) + randomInt(random, -1, 1);
      const decimals = pick(random, [0, 1, 2, 7, -3, 25, -30, 307]);
      const exact = Number(`${units}e${-decimals}`);
      const hair = Math.abs(exact) * Number.EPSILON || Number.MIN_VALUE;
      const boundOf = (cost) => onPath([cost], { certificates: bare(decimals, 2 ** 45) }).costBound;
      const below = Number(`${units - 1}e${-decimals}`);
      expect([exact - hair, exact, exact + hair].map(boundOf)).toEqual([below, exact, exact]);
    });
  });

  it("judges the certified part of a bound that rests on an outside solver", () => {
    const claimsOf = (certifiedCostBound) => {
      const external = { solver: "HiGHS", certifiedBound: 1, certifiedCostBound };
      return onPath([3, 4], { costBound: 7, external, certificates: bare(0, 3) }).claims.slice(1);
    };
    expect(claimsOf(6)).toMatchObject([
      { status: "unproven", message: 'only 6 is proven, and the rest is the word of "HiGHS"' },
      { name: "external.certifiedCostBound", status: "confirmed" },
    ]);
    expect([6.5, 8].map((bound) => claimsOf(bound)[1].status)).toEqual(["unproven", "refuted"]);
  });

  it("confirms a claim up to the proven bound, and refutes one above the partition's cost", () => {
    const document = { k: 4, paths: [range(4)], certificates: bare(1, 12) };
    const reportOn = (costBound) =>
      verify(cycle(4), { ...document, costBound }, { costs: [1, 1.1, 1.3, 1.2] });
    const claims = [3.3, 3.3000000000000003, 3.4, 3.41].map(
      (bound) => reportOn(bound).claims[0].status,
    );
    expect(claims).toEqual(["confirmed", "unproven", "unproven", "refuted"]);
    expect(reportOn(3.3)).toMatchObject({ cost: 3.4, costBound: 3.3, costGap: 0.1 });
    expect(renderReport(reportOn(3.3))).toMatch(
      /cost +3.4\ncost bound +3.3, by the cost certificate \(gap 0.1\)[^]*1 path, optimal; cost 3.4, at most 0.1 above the least/,
    );
  });

  it("needs a certificate, and one for the same k", () => {
    expect(onPath([1234.5678], { costBound: 0 }).claims[0].status).toBe("unproven");
    expect(renderReport(onPath([1234.5678]))).toMatch(
      /none is proven[^]*optimal; cost 1,234.5678\n$/,
    );
    const document = { paths: [[0, 1], [2]], cost: 1, costBound: 1, certificates: bare(0, 1) };
    const claimsFor = (k) =>
      verify(pathGraph(3), document, { k, costs: [1, 1] }).claims.map(({ status }) => status);
    expect([3, 2].map(claimsFor)).toEqual([
      ["confirmed", "confirmed"],
      ["confirmed", "unproven"],
    ]);
  });

  it.each([
    [[1], bare(308, 0), "decimals is beyond 307"],
    [[1], bare(-308, 0), "decimals is beyond 307"],
    [[1], bare(0, 2 ** 45 + 1), "the price is beyond 2^45"],
    [[0], bare(0, 0, 2 ** 45 + 1), "the denominator is beyond 2^45"],
    [[-(2 ** 44) - 1], bare(0, 0, 2), "a scaled cost is beyond 2^45"],
    [[1e300], bare(300, 0), "a scaled cost is beyond 2^45"],
  ])("proves nothing for %j beyond a limit", (costs, certificates, message) => {
    expect(onPath(costs, { certificates })).toMatchObject({
      accepted: true,
      costBound: null,
      certificates: [{ status: "unproven", message }],
    });
  });

  it("adds totals beyond 2^53 exactly", () => {
    const paths = range(1000).map((v) => (v === 0 ? [0, 1000] : [v]));
    const graph = { vertexCount: 1001, endpoints: [0, 1000] };
    const document = { paths, certificates: bare(0, 2 ** 45 - 1) };
    expect(verify(graph, document, { costs: [7] })).toMatchObject({
      costBound: 7,
      certificates: [{ status: "confirmed" }],
    });
  });
});
