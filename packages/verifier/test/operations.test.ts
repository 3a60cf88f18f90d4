import {
  applicableClasses,
  CLASSES,
  edgesOf,
  graphOf,
  lacksShared,
  randomInt,
  range,
  richInTwoPaths,
  shuffled,
} from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { verify } from "../src/index.js";
import {
  ALL_SEEDS,
  applyMove,
  countOfLength,
  forSeeds,
  graphOfWalks,
  sharedProof,
} from "./support.js";

const shape = (paths) => `${countOfLength(paths, 2)}-${countOfLength(paths, 3)}`;

/** Compares the verifier with the literal enumeration, and returns the class that it names. */
function compare(graph, paths) {
  const applicable = applicableClasses(graph, paths);
  const highest = CLASSES.find((name) => applicable.has(name));
  const { operation, checks, bounds } = verify(graph, paths);
  expect(checks["locally-optimal"].status).toBe(highest ? "refuted" : "confirmed");
  if (!highest) {
    const value = Math.ceil((3 * paths.length) / 4);
    expect(bounds).toContainEqual({ source: "local-optimality", value });
    return "none";
  }
  // The classes of operation 4 share one priority.
  if (highest.startsWith("4")) expect([...applicable]).toContain(operation.class);
  else expect(operation.class).toBe(highest);
  expect(operation.operation).toBe(`${shape(operation.removed)}-By-${shape(operation.added)}`);
  expect(applyMove(graph, paths, operation)).toHaveLength(paths.length - 1);
  return operation.class;
}

describe("local optimality", () => {
  it("names an operation of the highest priority just when one applies", () => {
    const seen = new Map();
    forSeeds(3000, (random) => {
      const { graph, paths } = richInTwoPaths(random);
      const name = compare(graph, paths);
      seen.set(name, (seen.get(name) ?? 0) + 1);
    });
    if (!ALL_SEEDS) return;
    for (const name of [...CLASSES, "none"]) expect(seen.get(name), name).toBeGreaterThan(20);
  });

  it("keeps enough helpers where a vertex has many that clash", () => {
    const seen = new Set();
    forSeeds(1500, (random) => {
      // The 2-paths meet only at their second vertices, so operation 1 cannot apply.
      const twos = range(randomInt(random, 4, 12)).map((i) => [2 * i + 3, 2 * i + 4]);
      const hubs = shuffled(random, twos).slice(0, randomInt(random, 1, 2));
      const some = (chance) => twos.filter(() => random() < chance);
      const links = hubs.flatMap((hub) => some(0.8).map((other) => [hub[1], other[1]]));
      const at = randomInt(random, 0, 2);
      const many = some(0.9).map(([near]) => [at, near]);
      const few = some(0.08).map(([near]) => [randomInt(random, 0, 2), near]);
      const paths = shuffled(random, [[0, 1, 2], ...twos]);
      const edges = [...edgesOf(paths), ...links, ...many, ...few];
      seen.add(compare(graphOf(paths.flat().length, edges), paths));
    });
    if (!ALL_SEEDS) return;
    expect([...seen]).toEqual(expect.arrayContaining(["2.2a", "2.2b", "3", "none"]));
  });

  it("counts a 2-path once, though both its vertices are next to the same one", () => {
    const paths = [
      [0, 1],
      [2, 3],
      [4, 5],
      [6, 7, 8],
    ];
    const walks = [...paths, [0, 7], [2, 8], [4, 6]];
    expect(compare(graphOfWalks(...walks, [0, 6, 1], [6, 2]), paths)).toBe("2.1");
    expect(compare(graphOfWalks(...walks, [2, 6, 3], [6, 0]), paths)).toBe("2.1");
  });

  it("counts a pair of 2-paths once, though it is a supply in three ways", () => {
    const paths = [
      [0, 1],
      [2, 3],
      [4, 5],
      [6, 7, 8],
    ];
    const graph = graphOfWalks(...paths, [6, 0, 3, 1, 6, 2], [3, 4], [8, 0]);
    expect(compare(graph, paths)).toBe("2.2b");
  });

  it("finds the one supply that avoids the 2-path which all others share", () => {
    const spokes = range(8).map((i) => [2 * i + 5, 2 * i + 6]);
    const paths = [[0, 1, 2], [3, 4], ...spokes, [21, 22], [23, 24]];
    const graph = graphOfWalks(...paths, ...spokes.map((two) => [0, ...two, 3]), [0, 21, 22, 23]);
    expect(compare(graph, paths)).toBe("3");
  });

  it("takes just the link edges that operation 4 lists", () => {
    const paths = [
      [0, 1, 2],
      [3, 4, 5],
      [6, 7],
      [8, 9],
      [10, 11],
      [12, 13],
    ];
    const linksWith = (x, y) =>
      [0, 1, 2].flatMap((a) =>
        [3, 4, 5].flatMap((b) => {
          const graph = graphOfWalks(...paths, [x, 6, 7, 8], [y, 10, 11, 12], [a, b]);
          return compare(graph, paths) === "none" ? [] : `${a}${b}`;
        }),
      );
    expect(linksWith(0, 3)).toEqual(["05", "15", "23", "24", "25"]);
    expect(linksWith(0, 4)).toEqual(["03", "05", "13", "15", "23", "25"]);
    expect(linksWith(1, 4)).toEqual(["03", "05", "23", "25"]);
  });

  it("is not judged for another k", () => {
    const edges = edgesOf([range(6)]);
    const report = verify(
      { edges },
      [
        [0, 1],
        [2, 3],
        [4, 5],
      ],
      { k: 4 },
    );
    expect(report.operation).toBeNull();
    expect(report.checks["locally-optimal"].status).toBe("unproven");
  });
});

describe.skipIf(lacksShared("proofs"))("the public instances", () => {
  it.each(["1", "2.2a", "2.2b", "3"])("names operation %s where only it applies", (name) => {
    const { graph, Q } = sharedProof(`only-operation-${name}`);
    expect(compare(graph, Q)).toBe(name);
  });

  it.each([9, 18, 27])("proves the tight partition of %i vertices within 4/3", (n) => {
    const { graph, Q, R } = sharedProof(`tight-${n}`);
    const report = verify(graph, Q);
    expect(report.bounds).toContainEqual({ source: "local-optimality", value: R.length });
    expect(report).toMatchObject({ gap: n / 9, ratio: 4 / 3 });
  });
});
