import {
  bruteForceFewestSingletons,
  bruteForceOptimum,
  edgesOf,
  pick,
  randomDigraph,
  randomInt,
  range,
  shuffled,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { renderReport, replay, verify } from "../src/index.js";
import { alone, countOfLength, forSeeds } from "./support.js";

const directed = true;
const arcs = (...walks) => ({ edges: edgesOf(walks) });
const statuses = (findings) =>
  Object.fromEntries(findings.map(({ name, status }) => [name, status]));

function smallDigraph(random) {
  return randomDigraph(random, randomInt(random, 1, 8), 0.05 + 0.3 * random(), random() < 0.5);
}

/** Joins paths along most of the arcs that allow it, in random order. */
function randomPaths(random, graph, k) {
  let paths = alone(graph);
  for (const [u, v] of shuffled(random, graph.edges)) {
    const [a, b] = [paths.find((path) => path.at(-1) === u), paths.find((path) => path[0] === v)];
    if (!a || !b || a === b || a.length + b.length > k || random() < 0.2) continue;
    paths = [...paths.filter((path) => path !== a && path !== b), [...a, ...b]];
  }
  return paths;
}

describe("validity", () => {
  const line = arcs([0, 1, 2, 3]);

  it("rejects a path that is listed backwards, and says so", () => {
    const paths = [[2, 1, 0], [3]];
    const report = verify(line, paths, { directed });
    expect(report).toMatchObject({
      accepted: false,
      defectCounts: { "against-arc": 2, "missing-edge": 0 },
      hint: { kind: "backwards", count: 1 },
    });
    expect(report.defects[0]).toEqual({
      kind: "against-arc",
      path: 0,
      vertices: [2, 1],
      message: "path 1 steps from 2 to 1, against the arc from 1 to 2",
    });
    expect(renderReport(report)).toMatch(
      /3 arcs[^]*2 steps against arcs[^]*backwards: 2-1-0 should read 0-1-2/,
    );
    expect(verify(line, paths).accepted).toBe(true);
  });

  it("tells another order, and no order, from a reversal", () => {
    expect(verify(line, [[1, 0, 2], [3]], { directed }).hint.kind).toBe("out-of-order");
    expect(verify(arcs([0, 1], [2, 1]), [[0, 1, 2]], { directed })).toMatchObject({
      valid: false,
      hint: null,
    });
  });

  it("is directed if the option or the document says so, whatever the graph says", () => {
    const isDirected = (own, option) =>
      !verify(
        { ...arcs([0, 1]), directed },
        { directed: own, paths: [[1, 0]] },
        { directed: option },
      ).valid;
    for (const own of [undefined, false, true]) {
      for (const option of [undefined, false, true]) {
        expect(isDirected(own, option)).toBe(own === true || option === true);
      }
    }
  });

  it("counts opposite arcs as two, and repeats and loops as none", () => {
    const report = verify(arcs([0, 1, 0, 1, 1, 2]), {
      directed,
      paths: [[0, 1, 2]],
      graph: { edges: 3 },
    });
    expect(report).toMatchObject({ accepted: true, directed, graph: { edges: 3 } });
  });
});

describe("against brute force", () => {
  it("gives the right verdicts on anyone's partition", () => {
    forSeeds(1000, (random) => {
      const graph = smallDigraph(random);
      const k = pick(random, [2, 3, 4, 5, Infinity]);
      const paths = randomPaths(random, graph, k);
      const best = bruteForceOptimum(graph, k, { directed });
      const report = verify(graph, paths, { k, directed });
      expect(report.valid).toBe(true);
      expect(report.lowerBound).toBeLessThanOrEqual(best);
      expect(report.checks.optimal.status).not.toBe(
        paths.length === best ? "refuted" : "confirmed",
      );
      const fewest =
        k === 2
          ? 2 * best - graph.vertices.length
          : bruteForceFewestSingletons(graph, { directed });
      const hasFewest = countOfLength(paths, 1) === fewest;
      expect(report.checks["fewest-singletons"].status).toBe(hasFewest ? "confirmed" : "refuted");
      if (!hasFewest) return;
      const guarantee = `${report.k}/${Math.min(2, report.k)}`;
      expect(verify(graph, { k, directed, paths, guarantee }).claims[0].status).toBe("confirmed");
    });
  });

  it("finds by itself the fewest paths that cover a graph without cycles", () => {
    forSeeds(300, (random) => {
      const { vertices, edges } = randomDigraph(random, randomInt(random, 3, 10), 0.4);
      const graph = { vertices, edges: edges.filter(([u, v]) => u < v) };
      const paths = pick(random, [[], randomPaths(random, graph, Infinity)]);
      expect(verify(graph, paths, { k: Infinity, directed }).lowerBound).toBe(
        bruteForceOptimum(graph, Infinity, { directed }),
      );
    });
  });

  it("lets the best of all sets prove the fewest singletons, and no set too many paths", () => {
    forSeeds(40, (random) => {
      const graph = randomDigraph(random, 6, 0.1 + 0.2 * random());
      const found = range(64).map((mask) => {
        const vertices = graph.vertices.filter((v) => (mask >> v) & 1);
        const certificates = {
          directedSingletons: { vertices },
          hall: { vertices },
          kernel: { reductions: [{ rule: "crown", vertices }] },
        };
        const document = { k: 6, directed, paths: alone(graph), certificates };
        const [singletons, hall, kernel] = verify(graph, document).certificates;
        const heads = new Set(graph.edges.filter(([u]) => vertices.includes(u)).map(([, v]) => v));
        expect(hall.proves).toBe(Math.max(0, vertices.length - heads.size));
        return { singletons: singletons.proves, paths: Math.max(hall.proves, kernel.proves) };
      });
      const most = (key) => Math.max(...found.map((one) => one[key]));
      expect(most("singletons")).toBe(bruteForceFewestSingletons(graph, { directed }));
      expect(most("paths")).toBeLessThanOrEqual(bruteForceOptimum(graph, 6, { directed }));
    });
  });
});

describe("what holds for one kind of graph only", () => {
  const star = arcs([0, 1], [0, 2], [0, 3]);
  const paths = [[0, 1], [2], [3]];
  const leaves = { vertices: [1, 2, 3] };
  const dual = (fields) => ({
    kernel: { reductions: [], dual: { denominator: 1, vertices: [0], ...fields } },
  });
  const rounding = (fields) =>
    dual({ cuts: [{ rule: "rounding", divisor: 1, weight: 1, ...fields }] });

  it.each([
    [{ hall: leaves }, 3],
    [{ directedSingletons: leaves }, 2],
    [dual({ out: [1] }), 3],
    [dual({ in: [0] }), 2],
    [rounding({ out: [0] }), 3],
    [rounding({ in: [1] }), 2],
  ])("%j proves nothing about an undirected graph", (certificates, proves) => {
    const report = verify(star, { paths, certificates });
    expect(report).toMatchObject({
      lowerBound: 2,
      certificates: [{ status: "unproven", proves: null }],
    });
    expect(report.certificates[0].message).toContain("for directed graphs only");
    expect(verify(star, { paths, certificates }, { directed }).certificates).toMatchObject([
      { status: "confirmed", proves },
    ]);
  });

  it("takes a Hall set among its bounds", () => {
    const { bounds } = verify(star, { paths, certificates: { hall: leaves } }, { directed });
    expect(bounds).toContainEqual({ source: "hall", value: 3 });
  });

  it("keeps the directions of what a crown leaves", () => {
    const graph = arcs([0, 1], [0, 2], [0, 3], [4, 0]);
    const kernel = { ...dual({ out: [1] }).kernel, reductions: [{ rule: "crown", vertices: [4] }] };
    expect(
      verify(graph, { directed, paths: [], certificates: { kernel } }).certificates[0].proves,
    ).toBe(2);
  });

  it("leaves the operations, 4/3, a trace and hanging parts unproven in a directed graph", () => {
    const reductions = [
      { rule: "crown", vertices: [2] },
      { rule: "hanging", at: 0, vertices: [1] },
    ];
    const certificates = { kernel: { reductions } };
    const report = verify(star, { directed, paths, guarantee: "4/3", trace: [], certificates });
    expect(report).toMatchObject({ accepted: true, operation: null, gap: 0 });
    for (const found of [
      report.checks["locally-optimal"],
      report.claims[0],
      report.trace,
      report.certificates[0],
    ]) {
      expect(found.status).toBe("unproven");
      expect(found.message).toContain("undirected graphs only");
    }
    expect(statuses(verify(star, { directed, paths, guarantee: "1" }).claims)).toEqual({
      guarantee: "confirmed",
    });
  });

  it("does not take the fewest singletons for 13/9", () => {
    const pairs = [
      [0, 1],
      [2, 3],
      [4, 5],
    ];
    const report = verify(arcs(range(6)), { directed, paths: pairs, guarantee: "13/9" });
    expect(statuses(report.claims)).toEqual({ guarantee: "unproven" });
  });

  it("refuses to replay a directed document", () => {
    expect(() => replay(star, paths, { directed, paths })).toThrow(/The reference is directed/);
  });
});
