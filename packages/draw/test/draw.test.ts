import { solve } from "@tripath/core";
import { grid, unitDisk } from "@tripath/core/generate";
import { describe, expect, it } from "vitest";
import { draw, DRAW_LIMITS } from "../src/index.js";
import { parse } from "./svg.js";

const chain = (...ids) => ({ edges: ids.slice(1).map((id, i) => [ids[i], id]) });
const letters = chain(..."abcdefghij");
const paths = ["abcd", "efg", "hi", "j"].map((word) => [...word]);
const KINDS = ["longer", "triple", "pair", "singleton"];

describe("draw", () => {
  it("draws every vertex and edge, and counts the paths in the legend", async () => {
    const { outlines, labels, legend } = parse(await draw(letters, paths));
    expect(KINDS.map((kind) => outlines(`${kind}-vertex`).length)).toEqual([4, 3, 2, 1]);
    expect(KINDS.map((kind) => outlines(`${kind}-edge`).length)).toEqual([3, 2, 1, 0]);
    expect(outlines("edge")).toHaveLength(9);
    expect(labels).toEqual([..."abcdefghij"]);
    expect(legend).toEqual(["4-path × 1", "3-path × 1", "2-path × 1", "1-path × 1", "other edge"]);
  });

  it("points an arrow along each arc, and marks a step against one", async () => {
    const graph = { edges: new Set(chain(..."abcd").edges), positions: [0, 0, 1, 0, 2, 0, 3, 0] };
    const partition = { directed: true, paths: [[..."ab"], [..."dc"]] };
    const { outlines, legend } = parse(await draw(graph, partition));
    const pointsRight = (head) => parseFloat(head) > parseFloat(head.split("L")[1]);
    expect(outlines("edge-arrow").map(pointsRight)).toEqual([true, true, true]);
    expect(outlines("pair-edge-arrow").map(pointsRight)).toEqual([true, false]);
    expect(outlines("fault-edge-arrow").map(pointsRight)).toEqual([false]);
    expect(legend).toContain("other arc");
    expect(await draw(graph, partition.paths)).not.toMatch(/arrow|fault/);
  });

  it("shows the cost of each used edge, the least among its repeats, and the total", async () => {
    const graph = { edges: ["bc", "ab", "cb", "cd"].map((ends) => [...ends]) };
    const costs = [0.2, 0.1, -1234.5, 8];
    const shown = async (options) => parse(await draw(graph, [[..."abc"], ["d"]], options));
    const { labels, legend } = await shown({ costs });
    expect([labels.slice(4), legend.at(-1)]).toEqual([["0.1", "-1,235"], "cost -1,234.4"]);
    expect((await shown({ costs, directed: true })).legend.at(-1)).toBe("cost 0.3");
    await expect(shown({ costs: [1] })).rejects.toThrow(/costs/);
  });

  it("tells the kinds of path apart without colour", async () => {
    const { outlines } = parse(await draw(letters, paths));
    const shapes = KINDS.map((kind) => {
      const [outline] = outlines(`${kind}-vertex`);
      const columns = new Set(outline.split("L").map((corner) => parseFloat(corner)));
      return `${outline.split("L").length} corners in ${columns.size} columns`;
    });
    expect(new Set(shapes).size).toBe(4);
  });

  it("keeps a graph's own coordinates, with y upwards, inside the picture", async () => {
    const graph = unitDisk({ vertices: 30, seed: 4 });
    const { elements } = parse(await draw(graph, solve(graph, { algorithm: "approx" })));
    const labels = elements.filter((e) => e.name === "text" && !e.inLegend);
    const order = (of) => labels.map((_, v) => v).sort((u, v) => of(u) - of(v));
    expect(labels).toHaveLength(30);
    expect(order((v) => labels[v].attributes.x)).toEqual(order((v) => graph.positions[2 * v]));
    expect(order((v) => labels[v].attributes.y)).toEqual(order((v) => -graph.positions[2 * v + 1]));
    for (const { attributes } of labels) {
      expect(Number(attributes.x)).toBeGreaterThan(0);
      expect(Number(attributes.x)).toBeLessThan(Number(elements[0].attributes.width));
    }
  });

  it("keeps names and the title as text", async () => {
    const names = ["<img src=x>", "a&amp;b", '"]]><!--', "__proto__"];
    const title = "</title><script>alert(1)</script>";
    const { elements, labels } = parse(await draw(chain(...names, "nul\0 \ud800"), [], { title }));
    expect(labels).toEqual([title, ...names, "nul\ufffd \ufffd"]);
    const tags = new Set(elements.map(({ name }) => name));
    expect([...tags].sort()).toEqual(["g", "path", "rect", "svg", "text", "title"]);
  });

  it("marks what is wrong with a partition", async () => {
    const wrong = [["a", "c"], ["d", "e"], ["e"], []];
    const { outlines, legend } = parse(await draw(chain(..."abcde"), wrong));
    expect(outlines("fault-edge")).toHaveLength(1);
    expect(outlines("fault-vertex")).toHaveLength(3);
    expect(outlines("bare-vertex")).toHaveLength(1);
    expect(legend).toEqual(expect.arrayContaining(["on no path", "finding"]));
  });

  it('takes "7" for 7, unless the graph has both', async () => {
    expect(parse(await draw(chain(7, 8), [["7", "8"]])).legend).toEqual(["2-path × 1"]);
    expect(parse(await draw(chain(7, "7"), [["7", 7]])).legend).toEqual(["2-path × 1"]);
  });

  it.each([
    ["no vertex", { edges: [] }],
    ["one vertex", { edges: [], vertices: ["a"] }],
    ["a vertical line", { ...chain(1, 2), positions: [5, 0, 5, 1] }],
    ["tiny coordinates", { ...chain(1, 2), positions: [0, 0, 1e-9, 1e-9] }],
  ])("gives finite numbers for %s", async (_, graph) => {
    const svg = await draw(graph, solve(graph));
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    expect(Number(parse(svg).elements[0].attributes.height)).toBeGreaterThan(0);
  });

  it("draws a graph at the limit", async () => {
    const graph = grid({ vertices: DRAW_LIMITS.vertices });
    const { outlines } = parse(await draw(graph, solve(graph, { algorithm: "approx" })));
    expect(KINDS.flatMap((kind) => outlines(`${kind}-vertex`))).toHaveLength(DRAW_LIMITS.vertices);
  });

  it("honours the width and the theme", async () => {
    const [light, dark] = await Promise.all(
      ["light", "dark"].map(async (theme) => parse(await draw(letters, [], { theme, width: 333 }))),
    );
    const paper = ({ elements }) => elements.find(({ name }) => name === "rect").attributes.fill;
    expect(dark.elements[0].attributes.width).toBe("333");
    expect(paper(dark)).not.toBe(paper(light));
  });

  it.each([
    ["INVALID_PARTITION", /"z"/, letters, [["a", "z"]], {}],
    ["INVALID_OPTION", /theme/, letters, [], { theme: "constructor" }],
    ["INVALID_OPTION", /width/, letters, [], { width: NaN }],
    ["INVALID_OPTION", /positions/, { ...letters, positions: [0, 0] }, [], {}],
    ["TOO_LARGE", /50,001 vertices/, { vertexCount: 50_001, endpoints: [] }, [], {}],
  ])("refuses with %s and %s", async (code, message, graph, partition, options) => {
    const refusal = { name: "DrawError", code, message: expect.stringMatching(message) };
    await expect(draw(graph, partition, options)).rejects.toMatchObject(refusal);
  });
});
