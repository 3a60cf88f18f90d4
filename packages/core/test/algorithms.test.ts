import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { expectConfirmed } from "./confirm.js";

const triangle = { vertexCount: 3, endpoints: [0, 1, 1, 2, 2, 0] };

test("k = 1 leaves every vertex alone", () => {
  const result = solve(triangle, { k: 1 });
  expect(result).toMatchObject({ paths: [[0], [1], [2]], optimal: true, guarantee: "1" });
  expectConfirmed(triangle, result);
});

test.each([
  [1, "auto"],
  [2, "auto"],
  [3, "approx-13-9"],
  [3, "approx-3-2"],
  [4, "auto"],
  [Infinity, "auto"],
  [Infinity, "fewest-singletons"],
])("k = %d and %s take a graph with no edge or no vertex", (k, algorithm) => {
  for (const vertexCount of [0, 1, 5]) {
    const graph = { vertexCount, endpoints: [] };
    const result = solve(graph, { k, algorithm });
    expect(result).toMatchObject({ lowerBound: vertexCount, optimal: true });
    expectConfirmed(graph, result);
  }
});

test.each([
  [{ k: 2, algorithm: "approx" }, "approx does not apply to k = 2. These do: auto, exact."],
  [
    { k: 4, algorithm: "approx" },
    "approx does not apply to k = 4. These do: auto, fewest-singletons, exact.",
  ],
  [{ k: 5, trace: true }, "For k = 5, auto does not record a trace. These do: fewest-singletons."],
  [{ k: 2, trace: true }, "For k = 2, auto does not record a trace. No algorithm does."],
  [
    { algorithm: "approx-3-2", initial: [[0, 1, 2]] },
    "For k = 3, approx-3-2 does not start from an initial partition. " +
      "These do: auto, approx, approx-13-9, fewest-singletons, exact.",
  ],
])("%j is refused with the algorithms that apply", (options, message) => {
  const error = expect.objectContaining({ code: "INVALID_OPTION", message });
  expect(() => solve(triangle, options)).toThrow(error);
});
