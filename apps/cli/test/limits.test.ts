import { expect, test } from "vitest";
import { readable } from "../src/limits.js";
import { listing, output, tripath, write } from "./run.js";

/** A sixteenth of the heap that the default limits are made for. */
const SMALL_HEAP = { node: ["--max-old-space-size=256"] };
const MAX_VERTICES = 625_000;

test("a graph at the limit for the heap is solved, and its document is verified", () => {
  write("edge.col", `p edge ${MAX_VERTICES} 1\ne 1 2\n`);
  output("solve edge.col -o answer.json", SMALL_HEAP);
  expect(output("verify edge.col answer.json", SMALL_HEAP)).toMatch(/^VERIFIED/m);
});

test.each([
  "solve past.col",
  "info -",
  `generate grid -n ${MAX_VERTICES + 1} -o grid.txt`,
  "generate tight --copies 100000",
])("%s is refused past the limit, with the way to lift it", (line) => {
  const input = `p edge ${MAX_VERTICES + 1} 1\ne 1 2\n`;
  write("past.col", input);
  const { status, stdout, stderr } = tripath(line, { ...SMALL_HEAP, input });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: .*limit of 625,000 vertices.*--max-old-space-size/);
});

test.each(["[1],", "1\n"])("a short partition of very many rows %j is refused", (row) => {
  write("rows.txt", row.includes("[") ? `[${row.repeat(2e6)}[1]]` : row.repeat(2e6));
  const { status, stderr } = tripath("verify tight.txt rows.txt -q", SMALL_HEAP);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/limit of 1,250,000 lists.*heap/)]);
});

test("a document that could not be read back is not written", () => {
  const before = listing();
  const { status, stderr } = tripath("generate random -n 300000 --degree 10 -o a.json", SMALL_HEAP);
  expect([status, listing()]).toEqual([2, before]);
  expect(stderr).toContain("could not be read back");
});

test("the length of a document is counted in bytes", () => {
  const pass = (chunks) => [...readable(chunks, () => ({ documentBytes: 100_000 }))];
  const most = "a".repeat(99_999);
  expect(pass([most, "e"])).toHaveLength(2);
  expect(() => pass([most, "é"])).toThrow(/limit of 100,000 bytes/);
});
