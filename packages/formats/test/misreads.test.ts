import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { describeGraph, readGraph } from "../src/index.js";
import { expectError, expectGraph } from "./helpers.js";

const ABC = "a-b b-c";
const LETTERS = "a-b b-c c-d d-e e-f";
const FROM_0 = "0-1 1-2 2-3 3-4 4-5";
const FROM_1 = "1-2 2-3 3-4 4-5 5-6";
const fixture = (name) => readFileSync(new URL(`fixtures/misreads/${name}`, import.meta.url));

describe("files from bug reports", () => {
  it.for([
    ["biogrid-tab3.txt", FROM_1, /from "Entrez Gene Interactor A" and/],
    ["case-twin.csv", "Oak-Elm Elm-Ash ASH-Fir Fir-Yew Yew-Box", /"ASH" and "Ash" differ only/],
    ["dynamic-start-end.csv", LETTERS, /not from "start" and "end"; --source/],
    ["edge-index-2xE.json", FROM_0, /row of sources/],
    ["gml-attr-ID.gml", FROM_0],
    ["gml-latin1-entities.gml", "Köln-Zürich", undefined, { labels: true }],
    ["gml-node-without-id.gml", "1-2 alone", /has no id/],
    ["hashtags-typed.csv", "ann-#tea #tea-#cake #cake-bob bob-#jam #jam-cy"],
    ["hcp-fixed-edges.hcp", FROM_1],
    ["json-Source-Target-records.json", LETTERS],
    ["json-n-edges.json", "0-1 1-2 3 4", /stated count/],
    ["json-pandas-split.json", LETTERS],
    ["json-uv-records.json", FROM_1],
    ["json-uvw.json", FROM_1],
    ["json-weighted-map.json", ABC],
    ["multi-target-cell.csv", "hub-ash;elm oak-fir;yew box-hub", /if it lists several/],
    ["named-nodes.graphml", "n0-n1 n1-n2 n2-n3 n3-n4 n4-n5"],
    ["neo4j-apoc-all.csv", "1-2 2-3 4 5"],
    ["network.sif", "ga-gb gb-gc gc-gd gd-ge ge-gf"],
    ["pace2024-cutwidth.gr", "1-4 2-4 2-5 3-6"],
    ["pajek-infomap-links.net", FROM_1],
    ["pandas-float-ids.csv", "1-2.0 2-3.0 3-4.0 4-5.0 5-6.0", /"2.0" and "2" differ/],
    ["python-edges.txt", FROM_1],
    [
      "r-1e05.csv",
      "99998-99999 99999-1e+05 100000-100001 100001-100002 100002-100003",
      /"1e\+05" and "100000"/,
    ],
    ["r-na-isolates.csv", "oak-elm elm-ash fir yew", /"fir" is alone/],
    ["sjis.json", "表-山 山-川", undefined, { encoding: "shift_jis" }],
  ])("reads %s", ([name, expected, warning, options]) =>
    expectGraph(fixture(name), expected, warning, { name, ...options }),
  );

  it.for([{ name: "g.g6" }, {}])("reads graph6 that starts like JSON, with %j", async (options) => {
    const graph = await readGraph(fixture("graph6-28-vertices.g6"), options);
    expect([graph.vertexCount, graph.edgeCount]).toEqual([28, 42]);
  });

  it.for([
    ["mermaid.mmd", "unsupported", /Mermaid/],
    ["mermaid-labels.mmd", "unsupported", /Mermaid/],
    ["pajek-unknown-section.net", "syntax", /line 8: "\*Properties" is not a section/],
    ["sjis.json", "syntax", /not UTF-8.*--encoding/],
  ])("refuses %s", ([name, code, message]) =>
    expectError(readGraph(fixture(name), { name }), code, message),
  );
});

describe("a table in JSON", () => {
  it.for([
    '{"Source":["a","b"],"Target":["b","c"],"Weight":[1,2]}',
    '{"0":{"from":"a","to":"b"},"1":{"from":"b","to":"c"}}',
    '{"schema":{},"data":[{"index":0,"src":"a","dst":"b"},{"index":1,"src":"b","dst":"c"}]}',
    '{"source":"a","target":"b"}\n{"source":"b","target":"c"}\n',
    '[["source","target"],["a","b"],["b","c"]]',
    '[{"left":"a","right":"b"},{"left":"b","right":"c"}]',
    '{"left":{"0":"a","1":"b"},"right":{"0":"b","1":"c"}}',
    '{"Nodes":["a","b","c"],"Edges":[{"SOURCE":"a","TARGET":"b"},{"SOURCE":"b","TARGET":"c"}]}',
    '{"a":{"a":0,"b":1,"c":0},"b":{"a":1,"b":0,"c":1},"c":{"a":0,"b":1,"c":0}}',
    '{"edge_index":[["a","b"],["b","c"]]}',
    '{"senders":["a","b"],"receivers":["b","c"]}',
    '{"0":{"0":"a","1":"b","2":"a"},"1":{"0":"b","1":"c","2":"b"}}',
  ])("reads %s", (text) => expectGraph(text, ABC));

  it.for([
    ['[{"n":1,"p":"a","q":"b"},{"n":2,"p":"b","q":"c"}]', { source: "P", target: "q" }],
    ['{"p":["a","b"],"q":["b","c"]}', { source: "p", target: "q" }],
    ['[[1,"a","b"],[2,"b","c"]]', { source: 2, target: 3 }],
  ])("reads %s with %j", ([text, options]) => expectGraph(text, ABC, undefined, options));

  it.for([
    ['[{"id":"a"},{"id":"b"}]', "a b", /no item of the list is an edge/],
    ['[{"from":"a","to":"b"},{"from":"c","to":null}]', "a-b c", /edge 2 has only "c"/],
    ['[{"id":"a","next":["b","c"]},{"id":"d","next":[]}]', "a-b a-c d", /neighbours/],
    ['{"p":["a","b"],"q":["b","c"]}', "p-a p-b q-b q-c", /--source and --target/],
    ['{"edges":[["a","b"]],"isolated":["c"]}', "a-b", /"isolated" .* was not read/],
    ['{"num_nodes":3,"edges":[["a","b"]]}', "a-b", /says 3 vertices/],
    ['{"meta":{"n":"3"},"edges":[[1,2]]}', "1-2 3", /stated count/],
    ['{"V":3,"edges":[[1,2]]}', "1-2", /"V" was not read/],
    ['{"nodes":3,"edges":[[1,2]]}', "1-2 3", /stated count/],
    ['{"edges":{"a":["b"],"b":["c"]}}', ABC, /a vertex and its neighbours/],
  ])("warns of %s", ([text, expected, warning]) => expectGraph(text, expected, warning));

  it.for([
    ['{"source":["a","b"],"target":["b"]}', "truncated", /differ in length/],
    ['[{"id":1,"name":"a"},{"id":2,"name":"b"}]', "unsupported", /table of nodes/],
    ['{"a":{"x":1,"y":2},"b":{"x":3,"y":4}}', "syntax", /expected a graph/],
    ['{"n":4000000000,"edges":[[0,1]]}', "limit", /past the limit/],
  ])("refuses %s", ([text, code, message]) => expectError(readGraph(text), code, message));
});

describe("what Python prints", () => {
  it.for([
    ["EdgeView([('a', 'b'), ('b', 'c')])", ABC],
    ["[('a', 'b', {'weight': 1.5, 'ok': True}),\n ('b', 'c', {})]", ABC],
    ["edges = [\n  ('a', 'b'),  # it's first\n  ('b', 'c'),\n]", ABC],
    ["{('a', 'b'), ('b', 'c')}", ABC],
    ["{'a': {'b'}, 'b': {'c'}, 'c': set()}", ABC],
    ["{1: [2], 2: [3], 3: []}", "1-2 2-3"],
    ["(1, 2), (2, 3)\n", "1-2 2-3"],
    ["[(np.int64(1), np.int64(2))]", "1-2"],
    ["[[1 2]\n [2 3]]", "1-2 2-3"],
    ["array([[1, 2],\n [2, 3]], dtype=int32)", "1-2 2-3"],
    ["defaultdict(<class 'list'>, {1: [2], 2: [3]})", "1-2 2-3"],
    ["Edges: [(1, 2), (2, 3)]", "1-2 2-3"],
    ["{{1, 2}, {2, 3}}", "1-2 2-3"],
    ["[((0, 0), (0, 1))]", "[0,0]-[0,1]"],
    [`[("it's", 'a\\'(,)\\xe9')]`, "it's-a'(,)é"],
  ])("reads %j", ([text, expected]) => expectGraph(text, expected));

  it.for([
    ["[[1 2]\n ...\n [2 3]]", "syntax", /line 2/],
    ["[(1, 2),\n (2, 3", "truncated", /line 2/],
  ])("refuses %j", ([text, code, message]) => expectError(readGraph(text), code, message));
});

describe("every row and cell is accounted for", () => {
  it.for([
    ["Source,Target\n#a,#b\n#b,#c", "#a-#b #b-#c"],
    ["tag,user\n#a,x\n#b,x", "#a-x #b-x", undefined, { header: true }],
    ["# tags\n#a #b\n#b c", "#a-#b #b-c"],
    ["#key\tleft\tright\n7\ta\tb\n8\tb\tc", ABC, undefined, { source: "left", target: "right" }],
    ["#id\tleft\tright\n7\ta\tb\n8\tb\tc", ABC, /from "left" and "right"/],
    ["# source,target\na,b\nb,c", ABC, undefined, { header: true }],
    ["source,target,type\na,b,x\n#c,d,y\nb,c,x", ABC, /line 3: .* skipped as a comment/],
    ["# 5 nodes\na b\nb c", ABC, /says 5 vertices/],
    ["source,target,note\na,b,\n,,lost\nb,c,", ABC, /line 3: .* has neither end/],
    ['"from","to"\n1,2\n3,NA', "1-2 3", /"3" is alone/],
    ["from,to\na,b\nc,NA", "a-b c-NA", /for a missing value/],
    ["from,to\na,b\nｂ,c", "a-b ｂ-c", /width/],
    ["from,to\n1,2\n２,3", "1-2 ２-3", /width/],
    ['from,to\na,"b, c"\nb,a', "a-b, c b-a", /lists several/],
    ["actor,film,start,end\na,b,2001,2003\nb,c,2002,2004", ABC, /not from "start" and "end"/],
    ["who,whom,from,to\na,b,2001-01-02,\nb,c,2002-03-04,2004-01-01", ABC, /not from "from"/],
    ["source,target,from,to\na,b,x,y\nb,c,y,z", ABC, /not from "from" and "to"/],
    ["who,whom,from,to\na,b,90,95\nb,c,95,97", "90-95 95-97", /not from "who" and "whom"/],
    ["start,end,who,whom\n7,8,1,2\n5,6,2,3", "7-8 5-6", /not from "who" and "whom"/],
    ["who,whom,source,target\na,b,w,x\nb,c,y,x", "w-x y-x", /not from "who" and "whom"/],
    ["from,to\n#🍵,b\nb,c", "b-c", /skipped as a comment/],
    ["from,to\na,b\nb.,c", "a-b b.-c", /full stop/],
    ["id,u,v\n1,a,u\n2,b,u", "a-u b-u", /read as a header/],
    ['{"source":["a","b"],"target":["target","a"]}', "a-target b-a", /a column of a table/],
    ["from,to\nStraße,b\nSTRASSE,b", "Straße-b STRASSE-b", /case/],
    ['from,to\na,"b,c"', "a-b,c", /lists several/],
    ["a -> b: x\na -> c", "a-b: x a-c", /take any labels off/],
    ["source,target,start,end\na,b,1,2\nb,c,2,3", ABC],
    ["head,relation,tail\na,r,b\nb,r,c", ABC],
    ["a pp b c\nd", "a-b a-c d", /SIF/],
    ["a\tknows\tb\nb\tknows\tc", ABC, /SIF/],
    ["a b\tpp\tc d\te\nf", "a b-c d a b-e f", undefined, { name: "g.sif" }],
    ["[[a]] [[b]]\n[[b]] c", "[[a]]-[[b]] [[b]]-c", undefined, { name: "g.edgelist" }],
  ])("in %j", ([text, expected, warning, options]) =>
    expectGraph(text, expected, warning, options),
  );

  it("names the columns and shows the first edge", async () => {
    expect(describeGraph(await readGraph("id,To,From\n1,a,b"))).toContain(
      'ends in columns "From" and "To", first edge "b" -- "a"',
    );
  });
});

it.for([
  ["0 1 2 3\n1 2 3 4", /row of sources/],
  ["source,a,b,c\ntarget,b,c,d", /row of sources/],
  [`${"1 2 ".repeat(70_000)}\n${"2 3 ".repeat(70_000)}`, /row of sources/],
  ["a -> b -> c\nc -> d", /chains/],
  ["a -> b, c\nc -> d, e", /chains/],
  ["%% x\ngraph LR;\na-->b", /Mermaid/],
  ["1 Ann\n2 Bob\n#\n1 2", /Trivial Graph/],
  ["# a\nb 1.5\n# b\nc 2", /LGL/],
  ["@startuml\na --> b\n@enduml", /PlantUML/],
  ["CREATE (a)-[:R]->(b)", /Cypher/],
  ["{1 <-> 2, 2 <-> 3}", /Mathematica/],
  ["edge(a, b).\nedge(b, c).", /a program/],
  ["edges:\n  - [a, b]\n  - [b, c]", /YAML/],
  ["<a> <knows> <b> .\n", /RDF/],
  ["(1,2) (2,3) (3,4)", /several edges/],
  ["1-2, 2-3, 3-4", /several edges/],
  ["  (0, 1)\t1\n  (1, 2)\t1", /SciPy/],
  ["     [,1] [,2]\n[1,]    1    2", /as R prints/],
  ["((a,b),(c,d));", /Newick/],
])("refuses another notation by name, case %#", ([text, message]) =>
  expectError(readGraph(text), "unsupported", message),
);
