import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  describeEdges,
  describeGraph,
  graphOutputs,
  readGraph,
  readPartition,
  writeGraph,
  writePartition,
} from "../src/index.js";
import { expectError, SAMPLES } from "./helpers.js";

const MM = "%%MatrixMarket matrix coordinate";
const graphml = (keys, body, as = "undirected") =>
  `<graphml>${keys}<graph edgedefault="${as}">${body}</graph></graphml>`;
const gexf = (body) => `<gexf><graph>${body}</graph></gexf>`;
const shown = (graph) =>
  describeEdges(graph, 99)
    .map((edge) => edge.replace(/["\s)]|cost/g, "").replace("(", ":"))
    .join(" ");

describe("directions", () => {
  it.for([
    ["a b\nb a\na b\nb b\nc b", "a->b b->a c->b"],
    ["to,from\na,b", "b->a"],
    ["# Undirected graph\n1 2", "1->2 2->1"],
    ["% sym\n1 2", "1->2 2->1"],
    ["Source,Target,Type\na,b,Directed\nb,c,Undirected\nc,b,Directed", "a->b b->c c->b"],
    ["from,to,directed\na,b,true\nb,c,false", "a->b b->c c->b"],
    ["successor,predecessor\na,b", "b->a"],
    ["a -> b\nb -- c\nc <-> d", "a->b b->c c->b c->d d->c"],
    ["1: 2 3\n2: 1\n3:", "1->2 1->3 2->1"],
    ["0 1 0\n0 0 0\n1 0 0", "0->1 2->0"],
    ["p sp 3 2\na 2 1 5\ne 2 3", "2->1 2->3 3->2"],
    [`${MM} pattern general\n2 2 1\n2 1`, "2->1"],
    ["%%MatrixMarket matrix array real general\n2 2\n0\n1\n0\n0", "2->1"],
    ["*Vertices 3\n*Arcs\n2 1\n*Edges\n2 3", "2->1 2->3 3->2"],
    [">>digraph6<<&AO", "0->1"],
    [
      graphml(
        "",
        '<edge source="a" target="b"/><edge source="b" target="c" directed="false"/>',
        "directed",
      ),
      "a->b b->c c->b",
    ],
    [
      gexf('<edge source="a" target="b" type="directed"/><edge source="b" target="c"/>'),
      "a->b b->c c->b",
    ],
    ["graph [ edge [ source 2 target 1 ] directed 1 ]", "2->1"],
    ["digraph { b -> a; { edge [dir=none] b -> c } c -> d }", "b->a b->c c->b c->d"],
    ['{"directed":false,"edges":[[1,2]]}', "1->2 2->1"],
    [
      '{"options":{"type":"mixed"},"edges":[{"source":1,"target":2},{"source":2,"target":3,"undirected":true}]}',
      "1->2 2->3 3->2",
    ],
    ['{"b":["a"],"a":[]}', "b->a"],
  ])("are kept in %j", async ([text, expected]) => {
    const graph = await readGraph(text, { directed: true });
    expect(shown(graph)).toBe(expected);
    expect(graph).toMatchObject({
      edgeCount: expected.split(" ").length,
      dropped: { directions: false },
    });
  });

  it.for([
    "dimacs",
    "pace",
    "metis",
    "mtx",
    "hcp",
    "gml",
    "gexf",
    "pajek",
    "dot",
    "graph6",
    "sparse6",
  ])("are both ways in undirected %s", async (format) => {
    const graph = await readGraph(SAMPLES[format], { directed: true });
    expect(graph).toMatchObject({ edgeCount: 4, dropped: { repeats: 0 }, warnings: [] });
    expect(describeGraph(graph)).toContain("each edge is two arcs");
  });

  it("are said to be assumed, or dropped", async () => {
    expect(describeGraph(await readGraph("a b", { directed: true }))).toContain(
      "states no direction",
    );
    const graph = await readGraph("digraph { a -> b }");
    expect(graph.directed).toBeUndefined();
    expect(describeGraph(graph)).toContain("dropped directions (--directed");
  });
});

describe("costs", () => {
  it.for([
    ["a b 3\nb a -2.5\nb c 0\nc c x", "a--b:-2.5 b--c:0"],
    ["a b 3\nb a 2\na b 1", "a->b:1 b->a:2", { directed: true }],
    ["id,source,target,year,Weight\n1,a,b,2001,1e3", "a--b:1000"],
    ["source,target,kind,metres\na,b,x,7", "a--b:7"],
    ["source,target,p,q\na,b,1,2", "a--b:2", { costColumn: "Q" }],
    ["3 2\n1 2 5\n2 3 7", "1--2:5 2--3:7"],
    ["a -> b -1\nb -> c 1e3", "a--b:-1 b--c:1000"],
    ["a\t\tb\t\t3\nb\tc\t4", "a--b:3 b--c:4"],
    ["a b 1 2", "a--b:2", { costColumn: 4 }],
    ["from;to;cost\na;b;1,234", "a--b:1.234"],
    ["a\tb\t1,234\nb\tc\t0,5", "a--b:1.234 b--c:0.5"],
    ["a b {'x': 1, 'weight': 2.5}", "a--b:2.5"],
    ["a b {'x': 1, 'weight': 2.5}", "a--b:1", { costColumn: "x" }],
    [",a,b\na,0,4\nb,3,0", "a--b:3"],
    ["p sp 2 1\na 1 2 7", "1--2:7"],
    ["p min 2 1\na 1 2 0 9 7", "1--2:7"],
    ["2 1 1\n2 7\n1 7", "1--2:7", { format: "metis" }],
    [`${MM} real skew-symmetric\n2 2 1\n2 1 3`, "2->1:3 1->2:-3", { directed: true }],
    ["*Vertices 2\n*Edges\n1 2 0.5", "1--2:0.5"],
    [
      graphml(
        '<key id="d" for="edge" attr.name="weight"><default>4</default></key>',
        '<edge source="a" target="b"/><edge source="b" target="c"><data key="d">2</data></edge>',
      ),
      "a--b:4 b--c:2",
    ],
    [gexf('<edge source="a" target="b" weight="2"/>'), "a--b:2"],
    [
      gexf(
        '<attributes class="edge"><attribute id="0" title="km"/></attributes><edge source="a" target="b"><attvalue for="0" value="3"/></edge>',
      ),
      "a--b:3",
      { costColumn: "km" },
    ],
    ["graph [ edge [ source 1 target 2 value 3 ] ]", "1--2:3"],
    ["graph { edge [weight=2]; a -- b; b -- c [weight=3] }", "a--b:2 b--c:3"],
    ['{"edges":[{"u":1,"v":2,"w":1.50}]}', "1--2:1.5"],
    ['{"edges":[{"source":1,"target":2,"attributes":{"weight":3}}]}', "1--2:3"],
    ['{"edges":[{"v":"a","w":"b","value":3}]}', "a--b:3"],
    ['{"a":{"b":2},"b":{"c":3}}', "a--b:2 b--c:3"],
    ["[(1, 2, {'weight': 3}), (2, 3, {'weight': 4})]", "1--2:3 2--3:4"],
    ["[[1, 2, 3], [2, 3, 4]]", "1--2:3 2--3:4"],
  ])("are read from %j", async ([text, expected, options]) => {
    const graph = await readGraph(text, { costs: true, ...options });
    expect(shown(graph)).toBe(expected);
    expect(graph.dropped.weights).toBe(false);
  });

  it.for([
    ["a b 1\nb c", /line 2: the edge from "b" to "c" has no cost in column 3/],
    ["from,to,cost\na,b,1\nb,c,", /line 3: .* no cost under "cost"/],
    ["a b 1\nb c NaN", /line 2: .*"NaN", which is no finite number/],
    ["a\tb\t4\t9\nb\tc\t\t9", /line 2: .* no cost in column 3/],
    ['{"links":[{"source":"a","target":"b","key":0}]}', /no column is plainly the costs/],
    ["a b 1e999", /no finite number/],
    ['from,to,cost\na,b,"1,234"', /line 2: .*decimals or thousands/],
    ["a;b;0,5\nb;c;1.234", /line 2: .*decimal mark/],
    ["from,to,cost\na,b,1,5", /line 2: .*more cells than the header/],
    ["from,to,p,q\na,b,1,2", /--cost-column names one of "p", "q"/],
    [SAMPLES.pace, /line 3: .* has no cost/],
    ["graph {\na -- b\nb -- c [weight=1] }", /line 2: .* has no cost/],
    [gexf('<edge source="a" target="b"/>'), /no edge has a weight/],
    ['[{"from":1,"to":2,"cost":1},{"from":2,"to":3,"cost":null}]', /from "2" to "3" has no cost/],
    ['{"2":[[0]],\n"edges":[\n[1,2,3],\n[2,3,"x"]]}', /line 4: .*"x"/],
    ['[{"data":{"source":1,"target":2,"weight":1}},\n{"data":{"source":2,"target":3}}]', /line 2/],
  ])("are never made up for %j", ([text, message]) =>
    expectError(readGraph(text, { costs: true }), "syntax", message),
  );
});

describe("writing", { timeout: 60_000 }, () => {
  const graphs = fc
    .record({
      directed: fc.boolean(),
      edges: fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.integer({ min: -20, max: 20 })), {
        minLength: 1,
      }),
    })
    .map(({ directed, edges }) => {
      const least = new Map();
      for (const [u, v, cost] of edges) {
        const key = directed || u < v ? `${u + 1} ${v + 1}` : `${v + 1} ${u + 1}`;
        if (u !== v) least.set(key, Math.min(cost / 4, least.get(key) ?? Infinity));
      }
      const text = edges.map(([u, v, cost]) => `${u + 1} ${v + 1} ${cost / 4}\n`).join("");
      return { directed, least, text: `from to cost\n${text}${[1, 2, 3, 4, 5, 6].join("\n")}` };
    });
  const costsOf = ({ ids, endpoints, costs, directed }, name = (v) => ids[v]) =>
    new Map(
      Array.from(costs, (cost, i) => {
        const ends = [name(endpoints[2 * i]), name(endpoints[2 * i + 1])];
        return [(directed ? ends : ends.sort()).join(" "), cost];
      }),
    );

  it.for(graphOutputs.filter((format) => !["pace", "metis"].includes(format)))(
    "keeps arcs and least costs as %s",
    (format) =>
      fc.assert(
        fc.asyncProperty(graphs, async ({ directed, least, text }) => {
          fc.pre(least.size > 0);
          const graph = await readGraph(text, { directed, costs: true });
          expect(costsOf(graph)).toEqual(least);
          const again = await readGraph(writeGraph(graph, format), { directed, costs: true });
          const isNumbered = ["dimacs", "mtx"].includes(format);
          expect(costsOf(again)).toEqual(costsOf(graph, isNumbered ? (v) => v + 1 : undefined));
          if (directed) expect(again.understood.directions).toBe("directed");
        }),
        { seed: 15, numRuns: 40 },
      ),
  );

  it("refuses a format that would lose them", () => {
    const graph = { vertexCount: 2, endpoints: [0, 1] };
    expect([...writeGraph({ ...graph, costs: [7] }, "metis")].join("")).toBe("2 1 1\n2 7\n1 7\n");
    expect(() => writeGraph({ ...graph, costs: [0.5] }, "metis")).toThrow(/cannot hold costs/);
    expect(() => writeGraph({ ...graph, directed: true }, "pace")).toThrow(
      /cannot hold directions/,
    );
  });

  it("marks only the arc that a path takes, and shows its cost", async () => {
    const graph = await readGraph("a b 1\nb a 2", { directed: true, costs: true });
    const document = { paths: [["b", "a"]] };
    const written = (format) => [...writePartition(graph, document, format)].join("");
    expect(written("dot").match(/.*used=true/g)).toEqual([
      '  "b" -> "a" [cost="2", label="2", used=true',
    ]);
    expect(written("csv")).toBe("vertex,path,position,cost\nb,1,1,\na,1,2,2\n");
    for (const format of ["csv", "tsv", "dot", "graphml"]) {
      expect((await readPartition(written(format), graph)).document).toEqual(document);
    }
  });
});

describe("a partition of a directed graph", () => {
  const graph = {
    vertexCount: 4,
    endpoints: [2, 1, 1, 0, 2, 0],
    ids: [1, 2, 3, 4],
    directed: true,
  };

  it.for([
    ["vertex,group\n1,a\n2,a\n3,a\n4,b", "3,2,1 4"],
    ["vertex,path,position\n1,1,1\n2,1,2\n3,1,3\n4,2,1", "1,2,3 4"],
    ["1 2 3\n4", "1,2,3 4"],
    ["source,target\n2,1\n3,2", "3,2,1 4"],
    ["source,target\n1,2\n2,3", "1,2,3 4"],
    ["source,target\n2,1\n3,1", "2,1 3,1 4", /branch/],
    ["source,target\n2,1\n1,2", "2,1,2 3 4", /cycle/],
  ])("is read from %j, and never reversed", async ([text, expected, hint]) => {
    const { document, hints } = await readPartition(text, graph);
    expect(document.paths.join(" ")).toBe(expected);
    if (hint) expect(hints.join()).toMatch(hint);
  });

  it("orders a group whenever some order is a path", () => {
    const arcs = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 5, maxLength: 18 });
    const seen = new Set();
    const property = fc.asyncProperty(arcs, fc.boolean(), async (pairs, directed) => {
      const has = (u, v) =>
        pairs.some(([a, b]) => (a === u && b === v) || (!directed && a === v && b === u));
      const all = [0, 1, 2, 3, 4, 5];
      const grows = (path) =>
        path.length === 6 ||
        all.some((v) => !path.includes(v) && has(path.at(-1), v) && grows([...path, v]));
      const graph = { vertexCount: 6, endpoints: pairs.flat(), directed };
      const { document } = await readPartition("7\n".repeat(6), graph, { form: "groups" });
      const isPath = document.paths[0].every((v, i, path) => i === 0 || has(path[i - 1], v));
      expect(isPath).toBe(all.some((v) => grows([v])));
      seen.add(`${directed} ${isPath}`);
    });
    return fc.assert(property, { seed: 15, numRuns: 600 }).then(() => expect(seen.size).toBe(4));
  });

  it("decides a long group without a cycle, with a path or with none", async () => {
    const n = 500;
    const arcs = Array.from({ length: n }, (_, v) => [1, 2, 3].map((step) => [v, v - step]))
      .flat()
      .filter(([, v]) => v >= 0);
    const read = (pairs) =>
      readPartition("0\n".repeat(n), { vertexCount: n, endpoints: pairs.flat(), directed: true });
    expect((await read(arcs)).document.paths[0]).toEqual([...Array(n).keys()].reverse());
    const { hints } = await read(arcs.filter(([u, v]) => u !== 9 || v !== 8));
    expect(hints.join()).toContain("no order makes a path");
  });

  it("keeps a document of version 2 whole, and shifts only its ids", async () => {
    const documentOf = (a, b) => {
      const rounding = { rule: "rounding", divisor: 2, weight: 1, cuts: [0], edges: [[a, b]] };
      const cuts = [
        { rule: "room", vertices: [a, b], weight: 1 },
        { ...rounding, degree: [a], out: [b], in: [a] },
      ];
      const numbers = { weights: [-1, 2], degree: [1, 2], out: [1, 0], in: [0, 3] };
      const dual = { denominator: 2, vertices: [a, b], ...numbers, cuts };
      return {
        ...{ format: "tripath-partition", version: 2, directed: true, cost: 1e21, costBound: 0.5 },
        graph: { vertices: 4, edges: 3 },
        paths: [[b, a]],
        certificates: {
          hall: { vertices: [a] },
          kernel: { reductions: [], dual },
          cost: { ...dual, decimals: -2, price: 3 },
        },
      };
    };
    const text = [...writePartition(graph, documentOf(0, 1), "json")].join("");
    const { document } = await readPartition(text.replace("0.5", "0.50"), graph, { offset: 1 });
    expect(document).toEqual(documentOf(1, 2));
  });
});
