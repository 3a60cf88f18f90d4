import { bruteForceOptimum, lacksShared, pick, randomPartition, range } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import {
  cycle,
  forSeeds,
  graphOfWalks,
  pathGraph,
  ring,
  ringPaths as paths,
  sharedProof,
  smallGraph,
} from "./support.js";

const certificates = { kernel: { reductions: [{ rule: "component", vertices: ring.vertices }] } };

function statuses(graph, document, options?) {
  const report = verify(graph, document, options);
  const found = Object.fromEntries(report.claims.map(({ name, status }) => [name, status]));
  expect(report.accepted).toBe(report.valid && !Object.values(found).includes("refuted"));
  return found;
}

describe("claims", () => {
  it("compares the graph's size, without loops and repeats", () => {
    const graph = {
      edges: [
        [0, 1],
        [1, 0],
        [1, 1],
      ],
    };
    const report = verify(graph, { paths: [[0, 1]], graph: { vertices: 2, edges: 3 } });
    expect(report.claims).toEqual([
      {
        name: "graph.vertices",
        claimed: 2,
        status: "confirmed",
        message: "the graph has 2 vertices",
      },
      { name: "graph.edges", claimed: 3, status: "refuted", message: "the graph has 1 edge" },
    ]);
    expect(statuses(graph, { paths: [[0, 1]], graph: { vertices: 3, edges: 1 } })).toEqual({
      "graph.vertices": "refuted",
      "graph.edges": "confirmed",
    });
  });

  it.each([
    [{ guarantee: null }, {}],
    [
      { lowerBound: 4, optimal: false },
      { lowerBound: "confirmed", optimal: "confirmed" },
    ],
    [
      { lowerBound: 4, optimal: true },
      { lowerBound: "confirmed", optimal: "refuted" },
    ],
    [
      { lowerBound: 5, optimal: true },
      { lowerBound: "unproven", optimal: "unproven" },
    ],
    [
      { lowerBound: 5, optimal: false },
      { lowerBound: "unproven", optimal: "refuted" },
    ],
    [
      { lowerBound: 5, optimal: true, certificates },
      { lowerBound: "confirmed", optimal: "confirmed" },
    ],
    [
      { lowerBound: 4, optimal: true, certificates },
      { lowerBound: "confirmed", optimal: "refuted" },
    ],
    [{ lowerBound: 6, certificates }, { lowerBound: "refuted" }],
    [{ optimal: true }, { optimal: "unproven" }],
    [{ optimal: true, certificates }, { optimal: "confirmed" }],
    [{ optimal: false, certificates }, { optimal: "unproven" }],
  ])("judges %j", (fields, expected) => {
    expect(statuses(ring, { paths, ...fields })).toEqual(expected);
  });

  it("never takes an outside solver's word", () => {
    const external = { solver: "HiGHS", certifiedBound: 4 };
    const document = { paths, lowerBound: 5, optimal: true, guarantee: "1", external };
    expect(statuses(ring, document)).toEqual({
      lowerBound: "unproven",
      "external.certifiedBound": "confirmed",
      optimal: "unproven",
      guarantee: "unproven",
    });
    const report = verify(ring, document);
    expect(report).toMatchObject({ lowerBound: 4, gap: 1, ratio: 1.25 });
    expect(report.checks.optimal.message).toBe("at most 1 path above the optimum");
    expect(report.claims[0].message).toBe('only 4 is proven, and the rest is the word of "HiGHS"');
    expect(verify(ring, { paths, lowerBound: 5 }).claims[0].message).toBe("only 4 is proven");
  });

  it("refutes by a move that saves a path, and by the optimum of a forest", () => {
    const pairs = [
      [0, 1],
      [2, 3],
      [4, 5],
    ];
    const claims = { paths: pairs, lowerBound: 3, optimal: true, guarantee: "4/3" };
    const allRefuted = { lowerBound: "refuted", optimal: "refuted", guarantee: "refuted" };
    expect(statuses(cycle(6), claims)).toEqual(allRefuted);
    expect(statuses(pathGraph(6), { ...claims, k: 6 })).toEqual(allRefuted);
    expect(statuses(cycle(6), { paths: pairs, optimal: false })).toEqual({ optimal: "confirmed" });
    expect(statuses(cycle(3), { paths: [[0, 1], [2]], optimal: true })).toEqual({
      optimal: "refuted",
    });
  });

  it.each([
    ["5/4", "confirmed"],
    ["1.25", "confirmed"],
    ["10", "confirmed"],
    ["125/100", "confirmed"],
    ["1.249999999999999", "unproven"],
    ["0.99", "refuted"],
    ["2/0", "unproven"],
    ["k/2", "unproven"],
    ["2 or so", "unproven"],
  ])("judges the guarantee %s exactly", (guarantee, status) => {
    expect(statuses(ring, { paths, guarantee })).toEqual({ guarantee: status });
  });

  it.skipIf(lacksShared("proofs"))("confirms 13/9 when operation 1 does not apply", () => {
    const { graph, Q } = sharedProof("tight-13-9");
    expect(statuses(graph, { paths: Q, guarantee: "13/9" }).guarantee).toBe("confirmed");
    expect(statuses(graph, { paths: Q, guarantee: "1.44" }).guarantee).toBe("unproven");
  });

  it("confirms 13/9 by the theorem where the bound falls short, for k = 3 only", () => {
    // A triangle with many tails, of which operation 2.1 could use three. Counting proves 35 paths.
    const tails = range(51).map((i) => [2 * i + 3, 2 * i + 4]);
    const graph = graphOfWalks([0, 1, 2, 0], ...tails.map((tail, i) => [i % 3, ...tail]));
    const judged = (guarantee, k) =>
      statuses(graph, { k, paths: [[0, 1, 2], ...tails], guarantee });
    expect(judged("13/9", 3).guarantee).toBe("confirmed");
    expect(judged("1.44", 3).guarantee).toBe("unproven");
    expect(judged("13/9", 4).guarantee).toBe("unproven");
  });

  it("does not confirm 13/9 where operation 1 applies", () => {
    const document = {
      paths: [
        [0, 1],
        [2, 3],
        [4, 5],
      ],
      guarantee: "13/9",
    };
    expect(statuses(cycle(6), document).guarantee).toBe("refuted");
  });

  it("confirms no guarantee for an invalid partition", () => {
    const found = statuses(ring, { paths: [], guarantee: "2", lowerBound: 5 });
    expect(found).toEqual({ guarantee: "unproven", lowerBound: "unproven" });
  });

  it.each([{ k: 3 }, {}])("leaves unproven every certificate for another k, given %j", (fields) => {
    const certificates = {
      singletons: { midpoints: [] },
      tutteBerge: { barrier: [] },
      kernel: { reductions: [] },
    };
    const document = { ...fields, paths: [[0, 1, 2, 3, 4, 5]], lowerBound: 2, certificates };
    const report = verify(pathGraph(6), document, { k: Infinity });
    expect(report).toMatchObject({ accepted: true, lowerBound: 1 });
    const finding = { status: "unproven", message: "the document is for k = 3, not for k = 6" };
    expect([...report.certificates, ...report.claims]).toMatchObject(Array(4).fill(finding));
    expect(report.certificates.map(({ proves }) => proves)).toEqual([null, null, null]);
  });

  it("does not confirm `optimal: false` because the partition is invalid", () => {
    expect(statuses(cycle(3), { paths: [[0, 1]], optimal: false })).toEqual({
      optimal: "unproven",
    });
  });

  it("does not carry claims and certificates over to another k", () => {
    const document = {
      k: 3,
      paths,
      lowerBound: 5,
      optimal: true,
      guarantee: "1",
      certificates,
      trace: [],
    };
    const report = verify(ring, document, { k: 5 });
    expect(report).toMatchObject({ accepted: true, k: 5, lowerBound: 3 });
    for (const finding of [...report.claims, report.trace]) {
      expect(finding.message).toBe("the document is for k = 3, not for k = 5");
    }
  });

  it("takes every k from the number of vertices up for a path cover", () => {
    const document = { k: 4, paths: [[0, 1, 2, 3]], optimal: true };
    for (const k of [9, Infinity])
      expect(statuses(cycle(4), document, { k }).optimal).toBe("confirmed");
  });

  it("never confirms a false claim or refutes a true one", () => {
    forSeeds(1000, (random) => {
      const graph = smallGraph(random, 12);
      const k = pick(random, [2, 3, 3, 3, 4, Infinity]);
      const best = bruteForceOptimum(graph, k);
      const paths = randomPartition(random, graph, k);
      const lowerBound = best + pick(random, [0, 1]);
      const [above, below] = pick(random, [
        [1, 1],
        [4, 3],
        [13, 9],
        [13, 9],
        [3, 2],
      ]);
      const found = statuses(graph, { k, paths, lowerBound, guarantee: `${above}/${below}` });
      const wrong = (isTrue) => (isTrue ? "refuted" : "confirmed");
      expect(found.lowerBound).not.toBe(wrong(lowerBound <= best));
      expect(found.guarantee).not.toBe(wrong(paths.length * below <= best * above));
    });
  });
});
