import { describe, expect, it } from "vitest";
import { Graph, solve } from "../../src/index.js";

const edges = (text) => ({ edges: text.split(" ").map((pair) => [...pair]) });

describe("the option directed", () => {
  it("lists each path along its arcs, in progress too", () => {
    const seen = [];
    const onProgress = ({ partition }) => seen.push(partition());
    const graph = { vertexCount: 4, endpoints: [1, 0, 2, 3] };
    const result = solve(graph, { k: 2, directed: true, onProgress });
    expect(result).toMatchObject({ version: 2, directed: true });
    expect(result.paths.join(" ")).toBe("1,0 2,3");
    expect(seen).toEqual([result.paths]);
  });

  it("counts opposite arcs as two, and drops loops and repeats", () => {
    const { graph } = solve(edges("ab ba ab bc cc"), { k: 1, directed: true });
    expect(graph).toEqual({ vertices: 3, edges: 3 });
  });

  it("leaves an undirected document at version 1", () => {
    const result = solve(edges("ab cb"), { directed: false });
    expect(result.version).toBe(1);
    expect(result).not.toHaveProperty("directed");
  });

  it("refuses an initial path that goes against an arc", () => {
    const options = { directed: true, initial: [["b", "a"]] };
    expect(() => solve(edges("ab"), options)).toThrow('no arc leads from "b" to "a" on path 1');
  });

  it.each(["approx", "approx-13-9", "approx-3-2"])("is refused by %s", (algorithm) => {
    expect(() => solve(edges("ab"), { directed: true, algorithm })).toThrow(
      `${algorithm} does not apply to a directed graph with k = 3.`,
    );
  });

  it("is refused with a Graph, as costs are", () => {
    const graph = new Graph(edges("ab"));
    expect(() => solve(graph, { directed: true })).toThrow("directed does not apply, as a Graph");
    expect(() => solve(graph, { costs: [1] })).toThrow("costs does not apply, as a Graph");
  });
});

describe("the option costs", () => {
  it.each([
    [[1], "There are 1 costs for 2 edges."],
    [[1, NaN], "costs[1] is NaN, not a finite number."],
    [["1", 2], 'costs[0] is "1", not a finite number.'],
    ["12", "costs must be an array of numbers"],
  ])("refuses %j", (costs, message) => {
    expect(() => solve(edges("ab bb"), { costs })).toThrow(message);
  });

  it("runs a path in its cheaper sense, by the cheapest of repeated arcs", () => {
    const pathFor = (costs) => solve(edges("ab ba ba"), { k: 2, directed: true, costs }).paths[0];
    expect(pathFor([2, 1, 3])).toEqual(["b", "a"]);
    expect(pathFor([2, 4, 3])).toEqual(["a", "b"]);
  });
});
