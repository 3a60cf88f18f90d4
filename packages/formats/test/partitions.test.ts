import { describe, expect, it } from "vitest";
import { readGraph, readPartition } from "../src/index.js";
import { expectError } from "./helpers.js";

const numbers = await readGraph("1 2\n2 3\n3 4\n4 5\n5 6");
const names = await readGraph('New York,St-Louis\nSt-Louis,"Lee, A"\n"Lee, A",x\nx,y');
const show = ({ document }) => document.paths.map((path) => path.join(" ")).join(" | ");

describe("the forms", () => {
  it.for([
    ['{"paths": [["1", 2, 3], [4, 5, 6]]}', "document"],
    ["[[1,2,3],[4,5,6]]", "paths"],
    ["[(1, 2, 3), (4, 5, 6)]", "paths"],
    ["[1, 2, 3]\n[4, 5, 6]", "paths"],
    ["# best\n1 2 3 # first\n\n4\t5 6\r\n", "paths"],
    ["1,2,3\r4,5,6", "paths"],
    ["sep=;\n1;2;3\n4;5;6", "paths"],
    ["1-2-3\n4 - 5 - 6", "paths"],
    ["1 -> 2 -> 3\n4→5→6", "paths"],
    ["Path 1: 1 2 3\nPath 2: 4 5 6", "paths"],
    ["1 2 3; 4 5 6", "paths"],
    ["(1,2,3) (4,5,6)", "paths"],
    ["node,group\r\n1,1\n2,1\r\n3,1\r4,2\n5,2\n6,2", "table"],
    ["node,group\n1,１\n2,1\n3,1\n4,2\n5,2\n6,2", "table"],
    ["v1,v2,v3\n1,2,3\n4,5,6", "paths"],
    ["path,vertices\n0,1 2 3\n1,4 5 6", "paths"],
    ['path_id,path\n0,"[1, 2, 3]"\n1,"[4, 5, 6]"', "paths"],
    ["group,vertex\nA,2\nA,1\nA,3\nB,4\nB,5\nB,6", "table"],
    ["vertex;path;position\n3;1;3\n2;1;2\n1;1;1\n4;2;1\n5;2;2\n6;2;3", "table"],
    ['{"1":0,"2":0,"3":0,"4":1,"5":1,"6":1}', "table"],
    ["source,target\n1,2\n2,3\n4,5\n5,6", "edges"],
  ])("reads %j as %s", async ([text, form]) => {
    const partition = await readPartition(text, numbers);
    expect(partition).toMatchObject({ form, warnings: [], hints: [] });
    expect(partition.document.paths).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });

  it.for([
    ["1 2\n3 2\n4 5\n5 6", "edges"],
    ["0\n0\n0\n1\n1\n1", "groups"],
    ["[0,0,0,1,1,1]", "groups"],
    ["1,1\n2,1\n3,1\n4,2\n5,2\n6,2", "table"],
    ["0 1\n0 2\n0 3\n1 4\n1 5\n1 6", "table"],
    ["knoten;pfad\n1;0\n2;0\n3;0\n4;1\n5;1\n6;1", "table"],
    ["2\n1 2 3\n4 5 6", "paths"],
  ])("guesses that %j is %s, and names the flag", async ([text, form]) => {
    const partition = await readPartition(text, numbers);
    expect([partition.form, show(partition)]).toEqual([form, "1 2 3 | 4 5 6"]);
    expect(partition.warnings.join()).toMatch(/--partition-/);
    expect(partition.reading).toMatch(/^the rows were read as /);
  });

  it.for([
    'New York,St-Louis,"Lee, A"\nx,y',
    "New York -> St-Louis -> Lee, A\nx -> y",
    "New York - St-Louis - Lee, A\nx - y",
    '"New York" St-Louis "Lee, A"\nx y',
    "New York\tSt-Louis\tLee, A\nx\ty",
  ])("splits %j by the graph's names", async (text) => {
    const { document } = await readPartition(text, names);
    expect(document.paths).toEqual([
      ["New York", "St-Louis", "Lee, A"],
      ["x", "y"],
    ]);
  });

  it("obeys the flags", async () => {
    const read = async (text, options) => show(await readPartition(text, numbers, options));
    expect(await read("1 2\n3 4", { form: "edges" })).toBe("1 2 | 3 4 | 5 | 6");
    expect(await read("1 2\n2 3", { form: "paths" })).toBe("1 2 | 2 3");
    expect(await read("x\n0 1 2\n3 4 5", { offset: 1, skipLines: 1 })).toBe("1 2 3 | 4 5 6");
  });
});

describe("a wrong partition", () => {
  it.for([
    "2 1 3\n4 5 6",
    "1 2 3\n3 4 5\n6",
    "1 2 3\n4 5 7",
    "1 2 3 4 5 6",
    "1 2\n3 4",
    "1 2\n1 2\n3 4\n5 6",
    "1 2\n2 3\n4 5\n6",
    "1\n2\n3\n4\n5",
    "1 3 2 4 5 6",
    "0\n1\n2\n3\n4\n5",
    "1\n2\n3\n4\n5\n6\n6",
  ])("is not repaired: %j", async (text) => {
    expect(show(await readPartition(text, numbers))).toBe(text.replaceAll("\n", " | "));
  });

  it.for([
    "[[1, 3, 2, 4, 5, 6]]",
    "[[1, 3, 2, 4, 5, 99]]",
    "[[1], [2], [3], [4], [5], [5]]",
    "[[0, 0, 0, 1, 1, 1]]",
    "[(0, 0, 0, 1, 1, 1)]",
    "[1]\n[2]\n[3]\n[4]\n[5]\n[5]",
    "[1, 3, 2, 4, 5, 6]",
  ])("stays paths, and the groups that would fit are a hint: %j", async (text) => {
    const { form, reading, hints } = await readPartition(text, numbers);
    expect([form, reading]).toEqual(["paths", undefined]);
    expect(hints.join()).toMatch(/--partition-format groups .* fit the graph/);
  });

  it.for([
    ["0\n1\n0\n1\n0\n1", "groups"],
    ["0\n0\n0\n1\n1", "groups"],
    ["1 1\n2 2\n3 1\n4 2\n5 1\n6 2", "table"],
    ["1 1\n2 1\n3 1\n4 2\n5 2", "table"],
    ["1 A\n2 A\n3 B\n4 B\n5 C", "table"],
    ["1 3\n3 5", "edges"],
    ["1 3\n3 1\n2 4\n4 2\n5 6\n6 5", "edges"],
  ])("keeps the form of its shape: %j", async ([text, form]) => {
    expect((await readPartition(text, numbers)).form).toBe(form);
  });

  it.for([
    ["0 1 2\n3 4 5", /counts from 0 and the graph from 1: with --partition-offset 1/],
    ["0,0\n1,0\n2,0\n3,1\n4,1\n5,1", /counts from 0/],
    ["1 2\n3 4", /--partition-format edges/],
    ["0 1\n1 2\n3 4", /--partition-offset 1/],
    ["My paths\n1 2 3\n4 5 6", /--partition-skip-lines/],
    ["vertex,group\n1,0\n2,0\n4,0\n3,1\n5,1\n6,1", /no order makes a path/],
    ["from,to\n1,2\n2,3\n3,1", /close a cycle/],
    ["[[1.0, 2, 3], [4, 5, 6]]", /no "1.0", but it has "1"/],
  ])("gets a hint: %j", async ([text, hint]) => {
    expect((await readPartition(text, numbers)).hints.join()).toMatch(hint);
  });

  it.for(["1 3\n5 6", "1 2\n7 8", "1 2\n3 4\n9"])(
    "gets no hint of a form that does not fit: %j",
    async (text) => {
      const { hints } = await readPartition(text, numbers);
      expect(hints.join()).not.toMatch(/--partition-format/);
    },
  );

  it.for([
    ["[[1,2,3],[4,5", "truncated", /JSON is truncated/],
    ['{"paths": [[1, null]]}', "syntax", /vertex 2 of item 1/],
    ['{"format": "tripath-partition", "version": 3}', "unsupported", /version 3/],
    ["```\n1 2 3\n```", "unsupported", /code fence/],
    ["graph { 1 -- 2 }", "unsupported", /a graph, not a partition/],
    ['vertex,path\n1,1\n"2,1', "syntax", /line 3: the CSV is malformed/],
  ])("is refused: %j", ([text, code, message]) =>
    expectError(readPartition(text, numbers), code, message),
  );
});

it("keeps the rest of a document, with the graph's own ids", async () => {
  const certificates = { singletons: { midpoints: ["2"] } };
  const text = JSON.stringify({ paths: [], lowerBound: 2, certificates });
  expect((await readPartition(text, numbers)).document).toEqual({
    paths: [],
    lowerBound: 2,
    certificates: { singletons: { midpoints: [2] } },
  });
});

it("takes no vertex for a comment", async () => {
  const graph = { vertexCount: 2, ids: ["# a", " #"], endpoints: [0, 1] };
  const { document } = await readPartition('vertex,path\n"# a",1\n# no\n" #",1', graph);
  expect(document.paths).toEqual([graph.ids]);
});

it("finds the order of a long group", async () => {
  const n = 5000;
  const endpoints = Array.from({ length: n - 1 }, (_, v) => [v, v + 1]).flat();
  const rows = Array.from({ length: n }, (_, i) => `${(7 * i) % n},g`);
  const text = `vertex,group\n${rows.join("\n")}`;
  const [path] = (await readPartition(text, { vertexCount: n, endpoints })).document.paths;
  expect(path).toEqual([...rows.keys()]);
});
