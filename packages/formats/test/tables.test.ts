import { describe, expect, it } from "vitest";
import { describeGraph, readGraph } from "../src/index.js";
import { expectError, expectGraph } from "./helpers.js";

const ABC = "a-b b-c";
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

describe("edge lists", () => {
  it.for([
    ["a b\nb c", ABC],
    ["a\tb\nb\tc", ABC],
    ["a\t\tb\nb\tc", ABC],
    ["a\tb\nb c", ABC],
    [" a , b \n\n b ,c,,\n", ABC],
    ["a;b\n;\nb;c", ABC],
    ["a|b\nb|c", ABC],
    ["sep=;\nSource;Target\na;b\nb;c", ABC],
    ["a b 0.5\nb c 1e3", ABC],
    ["a b 1,5\nb c 2,5", ABC],
    ["a b {'weight': 1}\nb c {}", ABC],
    ["a,b,{'weight': 1, 'x': 2}\nb,c,{}", ABC],
    ["# x\n% y\n// z\na b # w\nb c", ABC],
    ["a,b # w\nb,c", ABC],
    ["a -> b\nb -> c", ABC],
    ["a--b\nb--c", ABC],
    ["a -> b 5\nb -> c 6", ABC],
    ["('a', 'b')\n('b', 'c')", ABC],
    ["{a, b}\n{b, c}", ABC],
    ["a b;\nb c;", ABC],
    ["(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}", "(0, 0)-(0, 1) (0, 1)-(1, 1)"],
    ["New York\tBoston\nBoston\tSt. Louis", "New York-Boston Boston-St. Louis"],
    ['"Lee, A","say ""x"""\n"Lee, A","two\nlines"', 'Lee, A-say "x" Lee, A-two\nlines'],
    ['"a b" c\nc "d\\"e"', 'a b-c c-d"e'],
    ["c# f#\nf# a#b", "c#-f# f#-a#b"],
    ["c d\nd e\np q", "c-d d-e p-q"],
    ["graph node\nnode edge", "graph-node node-edge"],
  ])("reads %j", ([text, expected]) => expectGraph(text, expected));

  it("reads a space far down among tabs", async () => {
    const graph = await readGraph(`${lines(2000, (i) => `${i}\t${i + 1}`)}\n0 7\n`);
    expect([graph.vertexCount, graph.edgeCount]).toEqual([2001, 2001]);
  });

  it.for([
    ["a b\nb c\nd", `${ABC} d`, /line 3: "d" is alone/],
    ["1 2 5\n2 3 7", "1-2 2-3", /--format adjlist/],
    ["1 2 1\n2 3\n3 4 2", "1-2 2-3 3-4", /--format adjlist/],
    ["1-2\n2-3", "1-2 2-3", /--separator/],
    ["source,target\n#a,b\nb,c", "b-c", /line 2: "#a,b" was skipped as a comment/],
    ["source,target\na,b\nb,c,d", ABC, /line 3: .* more cells/],
    ["source,target\n1,2\n2,NA\n3,1", "1-2 2-NA 3-1", /such as "NA"/],
    ["source,target\n1,2.0\n2,3.0", "1-2.0 2-3.0", /"2.0" and "2" differ/],
    ["é a\na e\u0301", "é-a a-e\u0301", /accents/],
    ["a b;\nb c", "a-b; b-c", /with its marks/],
    ["a \x1b[32mb", "a-\x1b[32mb", /with its marks/],
    ["1E+00,2\n2E+00,3", "1E+00-2 2E+00-3", /"2E\+00" and "2" differ/],
  ])("warns of %j", ([text, expected, warning]) => expectGraph(text, expected, warning));

  it.for([
    ["1,2\n2,3\n3,1\n1 3", "syntax", /line 4: .*another separator/],
    ['a,b\nb,"c', "syntax", /line 2: a quote opens/],
    ['a,"b"c', "syntax", /text follows a closing quote/],
    ["Id,Label\n1,a\n2,b", "unsupported", /table of nodes/],
    ["a 2\nb {}\nc {}\nb 0\nc 0", "unsupported", /multiline/],
    ["nodedef>name\na", "unsupported", /GDF/],
  ])("refuses %j", ([text, code, message]) => expectError(readGraph(text), code, message));

  it("says what was dropped", async () => {
    expect(describeGraph(await readGraph("a b 1.5\nb a 2\nb b 1\nb c 1"))).toBe(
      `read 3 vertices and 2 edges as an edge list, ends in columns 1 and 2, first edge "a" -- "b"; dropped weights or other columns (--costs reads an edge's weight), 1 loop, 1 repeated edge`,
    );
  });
});

describe("headers", () => {
  it.for([
    "SOURCE,TARGET\na,b\nb,c",
    "FromNodeId ToNodeId\na b\nb c",
    "Id,Label,Source,Target\n1,x,a,b\n2,y,b,c",
    ",source,target\n0,a,b\n1,b,c",
    '"","from","to"\n"1","a","b"\n"2","b","c"',
    ":START_ID,:END_ID,:TYPE\na,b,K\nb,c,K",
    "source_name,source_id,target_id,target_name\nx,a,b,y\ny,b,c,z",
    "id,start,end,u,v\n1,2001,2002,a,b\n2,2003,2004,b,c",
    "# id,source,target\n0,a,b\n1,b,c",
    "| source | target |\n|---|---|\n| a | b |\n| b | c |",
  ])("knows the header of %j", (text) => expectGraph(text, ABC));

  it.for([
    ["node1,node2\na,b\nb,c", /--no-header/],
    ['"V1","V2"\n"a","b"\n"b","c"', /--no-header/],
    ["Person,Friend\na,b\nb,c", /--no-header/],
    ["0,1\na,b\nb,c", /--no-header/],
    [",0,1\n0,a,b\n1,b,c", /--no-header/],
    ["left,right,n\na,b,1\nb,c,2", /from "left" and "right"; --source/],
    ["date,from_user,to_user\nmon,a,b\ntue,b,c", /from "from_user" and "to_user"/],
    ['"V1" "V2"\n"1" "a" "b"\n"2" "b" "c"', /row numbers/],
    ["My network\n\nsource,target\na,b\nb,c", /line 1: skipped 1 line/],
    ["source,target\na,b\nsource,target\nb,c", /line 3: the header stands here again/],
  ])("guesses at %j, and says so", ([text, warning]) => expectGraph(text, ABC, warning));

  it.for([
    ["x y\na b\nb c", `x-y ${ABC}`],
    ["v1 v2\nv3 v4\nv4 v5", "v1-v2 v3-v4 v4-v5"],
    ["node_a node_b\nnode_c node_d", "node_a-node_b node_c-node_d"],
    ["source target\nsource a\na target", "source-target source-a a-target"],
    ["0,1\n1,2\n2,3", "0-1 1-2 2-3"],
  ])("keeps the first row of %j, and names the flag", ([text, expected]) =>
    expectGraph(text, expected, /--header/),
  );

  it.for([
    ["x y\na b\nb c", { header: true }, ABC],
    ["from to\na b", { header: false }, "from-to a-b"],
    ["k,p,q\n1,a,b\n2,b,c", { source: "p", target: "Q" }, ABC],
    ["1,a,b\n2,b,c", { source: 2, target: "3" }, ABC],
    ["x\ny z w\na b\nb c", { skipLines: 2 }, ABC],
    ["a/b\nb/c", { separator: "/" }, ABC],
    ["5 1\n1 2", { header: true }, "1-2 3 4 5"],
    ["1 2 3\n4 5 6", { format: "adjlist" }, "1-2 1-3 4-5 4-6"],
    ["1 2 3\n4", { format: "edgelist" }, "1-2 4"],
  ])("reads %j with %j", ([text, options, expected]) =>
    expectGraph(text, expected, undefined, options),
  );

  it("lists the columns when a flag names none", () =>
    expectError(readGraph("from,to\na,b", { source: "x" }), "bad-option", /"x" is no column/));
});

describe("counts", () => {
  it.for([
    ["5 3\n1 2\n2 3\n3 4", "1-2 2-3 3-4 5", /the graph's size; --no-header/],
    ["4 4 3\n1 2\n2 3\n3 4", "1-2 2-3 3-4", /the graph's size; --no-header/],
    ["5\n3\n0 1\n1 2\n2 3", "0-1 1-2 2-3 4", /the graph's size; --no-header/],
    ["4 6\n1 2\n2 3\n3 4", "1-2 2-3 3-4 4-6", /could be the graph's size; --header/],
    ["4 1\n1 2\n2 3\n3 4", "1-2 2-3 3-4 4-1", undefined],
    ["# Nodes: 5 Edges: 1\n0 1", "0-1", /says 5 vertices, but the file names 2/],
    ["% sym unweighted\n% 1 5 5\n1 2", "1-2", /says 5 vertices/],
    ["% bip unweighted\n% 2 1 2\n1 1\n1 2", "L1-R1 L1-R2", /bipartite/],
  ])("reads %j", ([text, expected, warning]) => expectGraph(text, expected, warning));

  it("takes fewer edges than the comments claim for a truncated file", async () => {
    const text = "# Nodes: 3 Edges: 3\n0 1\n1 2";
    await expectError(readGraph(text), "truncated", /--ignore-counts/);
    await expectGraph(text, "0-1 1-2", undefined, { ignoreCounts: true });
  });
});

describe("adjacency lists", () => {
  it.for(["1 2 3\n2\n3", "1: 2 3\n2: 1\n3: 1", "1:2,3\n2:1\n3:1", "1 [2, 3]\n2 [1]\n3 [1]"])(
    "reads %j",
    (text) => expectGraph(text, "1-2 1-3", /--format edgelist/),
  );

  it("tells a long list of equal degrees from weighted edges", async () => {
    const cycle = await readGraph(
      lines(3000, (i) => `${i} ${(i + 1) % 3000} ${(i + 2999) % 3000}`),
    );
    const weighted = await readGraph(lines(3000, (i) => `${i} ${i + 1} ${1 + (i % 7)}`));
    expect([cycle.format, weighted.format]).toEqual(["adjlist", "edgelist"]);
  });
});

describe("matrices", () => {
  it.for([
    ["0 1 0\n1 0 1\n0 1 0", "0-1 1-2"],
    ["010\n101\n010", "0-1 1-2"],
    ["0 .5 .2 0\n.5 0 0 0\n.2 0 0 0\n0 0 0 0", "0-1 0-2 3"],
    [",a,b,c\na,0,1,0\nb,0,0,2\nc,0,0,0", ABC],
    [",a,b,c\nc,0,0,0\nb,0,0,1\na,0,1,0", "b-c a-b"],
    ["name;a;b;c\na;0;0,5;0,0\nb;0;0;1\nc;0;0;0", ABC],
    ['" ","a","b"\n"a","0"," 1"\n"b"," 0","0"', "a-b"],
    [",a,b,c\na,,1,\nb,,,1\nc,,,", ABC],
    [",a,b,c\na,-,1,0\nb,0,NA,1\nc,0,0,-", ABC],
    [",a,b,c\na,FALSE,TRUE,FALSE\nb,FALSE,FALSE,TRUE\nc,FALSE,FALSE,FALSE", ABC],
    ['"a" "b" "c"\n"a" 0 1 0\n"b" 0 0 1\n"c" 0 0 0', ABC],
    ['"","V1","V2","V3"\n"1",0,1,0\n"2",0,0,1\n"3",0,0,0', "1-2 2-3"],
    ["7,3,9,5\n0,1,0,0\n0,0,1,0\n0,0,0,0\n0,0,0,0", "7-3 3-9 5"],
  ])("reads %j", ([text, expected]) => expectGraph(text, expected));

  it.for([
    ["0 2 0\n2 0 3\n0 3 0", "0-1 1-2", /--format edgelist/],
    ["3\n0 1 0\n1 0 1\n0 1 0", "0-1 1-2", /skipped 1 line/],
    [",x,y,z\na,1,0,0\nb,1,1,1", "a-x b-x b-y b-z", /has no column/],
  ])("warns of %j", ([text, expected, warning]) => expectGraph(text, expected, warning));

  it.for([
    ["0 1 0 0\n1 0 1 0\n0 1 0 1", "truncated", /4 columns but 3 rows/],
    ["0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0", "syntax", /line 4: this row has 2 cells/],
    [",a,b\na,,x\nb,x,", "syntax", /line 2: .*found "x"/],
    [`0 x 0 0 0${"\n1 0 0 0 0".repeat(4)}`, "syntax", /found "x"/],
    [",a,b\na,0,NA\nb,1,0", "syntax", /found "NA"/],
  ])("refuses %j", ([text, code, message]) => expectError(readGraph(text), code, message));
});
