import { edgesOf, graphOf, seededRandom, shuffled } from "@tripath/testkit";
import { describe, expect, test } from "vitest";
import { solve } from "../../src/index.js";
import { expectFaithfulTrace, expectLocallyOptimal } from "../checks.js";

// A configuration is words of one-letter vertices: "uwv" is a path of the partition, and "a~b" is
// another edge of the graph. "s" and "t" are the free ends of the supplies sS, hH and tT, jJ.
const SUPPLY = "sS hH S~h";
const TWO_SUPPLIES = `${SUPPLY} tT jJ T~j`;

const linked = (name, supplies, links, triangles = "") =>
  links
    .split(" ")
    .map((link) => [
      `operation 4, supplies ${supplies}, link ${link}${triangles && `, rotating by ${triangles}`}`,
      name,
      `uwv xyz ${TWO_SUPPLIES} ${supplies} ${link} ${triangles}`,
    ]);

const CONFIGURATIONS = [
  ["operation 1", "1", "aA bB cC a~b B~c"],
  ["operation 1, where one end has a choice", "1", "aA bB cC a~b b~c B~c"],
  ["operation 2.1", "2.1", "uwv aA bB cC u~a w~b v~c"],
  ["operation 2.1, where all must choose well", "2.1", "uwv aA bB cC u~a w~a w~b v~a v~b v~c"],
  ["operation 2.1, the midpoint first", "2.1", "uwv aA bB cC w~a u~a u~b v~a v~b v~c"],
  ["operation 2.1, the midpoint last", "2.1", "uwv aA bB cC u~a v~a v~b w~a w~b w~c"],
  ["operation 2.2a", "2.2a", `uwv aA ${SUPPLY} w~s u~a`],
  ["operation 2.2b", "2.2b", `uwv aA ${SUPPLY} u~s v~a`],
  ["operation 2.2, rotating the midpoint to its partner", "2.2", `uwv aA ${SUPPLY} u~s w~a u~v`],
  ["operation 3", "3", `uwv ${TWO_SUPPLIES} u~s u~t`],
  ["operation 3, where only a third h is free", "3", `uwv ${TWO_SUPPLIES} u~s u~t S~T S~j`],
  ["operation 3, rotating the midpoint to an end", "3", `uwv ${TWO_SUPPLIES} w~s w~t u~v`],
  ...linked("4-end-end", "u~s x~t", "v~z v~y w~z v~x u~z"),
  ...linked("4-end-mid", "u~s y~t", "u~x u~z w~x w~z v~x v~z"),
  ...linked("4-mid-mid", "w~s y~t", "u~x u~z v~x v~z"),
  ...linked("4-", "u~s x~t", "w~y w~x", "u~v"),
  ...linked("4-", "w~s y~t", "w~x", "u~v"),
  ...linked("4-", "u~s y~t", "v~y", "x~z"),
];

const NEAR_MISSES = [
  ["a 2-path whose ends share their only partner", "aA bB a~b a~B"],
  ["a 3-path with two partners for three vertices", "uwv aA bB u~a w~b v~a v~b"],
  ["a supply at an endpoint and a partner at the midpoint", `uwv aA ${SUPPLY} u~s w~a`],
  ["a partner that is part of the supply", `uwv ${SUPPLY} u~s v~h`],
  ["two supplies at a midpoint", `uwv ${TWO_SUPPLIES} w~s w~t`],
  ["two supplies that share a 2-path", `uwv ${SUPPLY} tT T~h u~s u~t`],
  ["a link between the supplied endpoints", `uwv xyz ${TWO_SUPPLIES} u~s x~t u~x`],
  ["a link between the midpoints", `uwv xyz ${TWO_SUPPLIES} u~s x~t w~y`],
  ["a link at a supplied midpoint", `uwv xyz ${TWO_SUPPLIES} u~s y~t v~y`],
  ["linked 3-paths with one supply between them", `uwv xyz ${SUPPLY} u~s x~s v~z`],
];

// Operation 3 leaves the 2-path w-v, which is what the next operation was missing.
const THIRD = `uwv ${TWO_SUPPLIES} u~s u~t`;
const SEQUELS = [
  ["as a partner", "2.1", `${THIRD} xyz aA bB x~a y~b z~w`],
  ["as the s of a supply", "2.2b", `${THIRD} xyz aA bB w~a x~v z~b`],
  ["as the h of a supply", "2.2b", `${THIRD} xyz aA bB w~A x~a z~b`],
  ["as the h of a supply whose other h is needed", "2.2b", `${THIRD} xyz aA bB w~A x~a z~b A~B`],
];

/** The configuration under many numberings and orientations, so that no order of trial hides it. */
function* numberings(configuration) {
  const words = configuration.trim().split(" ");
  const letters = [...new Set(configuration.replaceAll(/[ ~]/g, ""))];
  const random = seededRandom(1);
  for (let i = 0; i < 40; i++) {
    const order = shuffled(random, letters);
    const read = (word) => [...word.replace("~", "")].map((letter) => order.indexOf(letter));
    const initial = words
      .filter((word) => !word.includes("~"))
      .map((word) => (random() < 0.5 ? read(word) : read(word).reverse()));
    const graph = graphOf(letters.length, edgesOf(words.map(read)));
    const indexed = { vertexCount: letters.length, endpoints: graph.edges.flat() };
    const result = solve(indexed, { algorithm: "approx", initial, trace: true });
    expect(solve(indexed, { algorithm: "approx", initial }).paths).toEqual(result.paths);
    yield { graph, initial, result };
  }
}

describe("applies", () => {
  test.each(CONFIGURATIONS)("%s", (_, name, configuration) => {
    for (const { graph, initial, result } of numberings(configuration)) {
      expect(result.trace.map((step) => step.class.slice(0, name.length))).toEqual([name]);
      expect(result.paths).toHaveLength(initial.length - 1);
      expectFaithfulTrace(graph, initial, result);
    }
  });
});

describe("goes on with a new 2-path", () => {
  test.each(SEQUELS)("%s", (_, name, configuration) => {
    for (const { graph, initial, result } of numberings(configuration)) {
      expect(result.trace.map((step) => step.class)).toEqual(["3", name]);
      expectFaithfulTrace(graph, initial, result);
    }
  });
});

describe("leaves alone", () => {
  test.each(NEAR_MISSES)("%s", (_, configuration) => {
    for (const { graph, result } of numberings(configuration)) {
      expect(result.trace).toEqual([]);
      expectLocallyOptimal(graph, result);
    }
  });
});
