import fc from "fast-check";
import { expect, it } from "vitest";
import { FormatError, readGraph } from "../src/index.js";

const RUNS = { seed: 12, numRuns: Number(process.env.RUNS ?? 150) };

/** Ids that other programs write without quotes, though a reader may take them for something else. */
const AWKWARD = [
  ...["#tea", "#cake", "%5", "NA", "null", "007", "7", "0", "1", "2", "3", "2001", "1.5", "-1"],
  ...["source", "target", "id", "weight", "a", "A", "c", "e", "p", "u", "v", "pp", "é", "日本"],
  ...["__proto__", "a-b", "x:y", "it's", "nodes", "edges", "data", "graph"],
];
const HEADERS = ["source target", "From To", "u v", "person1 person2", "src_id dst_id"];
/** Other columns, by name, with their value in row i. */
const EXTRAS = {
  id: (i) => i + 1,
  weight: (i) => i + 0.5,
  start: (i) => 2001 + i,
  end: (i) => 2010 + i,
  type: () => "Undirected",
  note: (i) => `n${i}`,
};

const tables = fc
  .record({
    ids: fc.uniqueArray(fc.constantFrom(...AWKWARD), { minLength: 3, maxLength: 7 }),
    picks: fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 2, maxLength: 9 }),
    ends: fc.constantFrom(...HEADERS).map((names) => names.split(" ")),
    extras: fc.subarray(Object.keys(EXTRAS)),
    before: fc.nat(2),
  })
  .map(({ ids, picks, ends, extras, before }) => {
    const pairs = picks.map(([u, v]) => [ids[u % ids.length], ids[v % ids.length]]);
    const values = (i) => extras.map((name) => EXTRAS[name](i));
    const names = extras.toSpliced(before, 0, ...ends);
    const rows = pairs.map((pair, i) => values(i).toSpliced(before, 0, ...pair));
    return { pairs, names, rows, extras };
  });

const json = JSON.stringify;
const lines = (rows, mark) => rows.map((row) => `${row.join(mark)}\n`).join("");
const zip = (keys, values) => Object.fromEntries(keys.map((key, i) => [key, values[i]]));
const records = ({ names, rows }) => rows.map((row) => zip(names, row));
const columns = ({ names, rows }) => names.map((_, j) => rows.map((row) => row[j]));
const quoted = (cell) => (typeof cell === "string" ? `"${cell}"` : cell);
const repr = (id) => (id.includes("'") ? `"${id}"` : `'${id}'`);
const verticesOf = ({ pairs }) => [...new Set(pairs.flat())];
const listsOf = (t) => verticesOf(t).map((u) => t.pairs.filter(([a]) => a === u).map(([, v]) => v));
const each = (items, write) => items.map(write).join("\n");

/** By a file's name, its text. */
const LAYOUTS = {
  "header.csv": (t) => lines([t.names, ...t.rows], ","),
  "semicolons.csv": (t) => lines([t.names, ...t.rows], ";"),
  "header.txt": (t) => lines([t.names, ...t.rows], " "),
  "commented.tsv": (t) => `#${lines([t.names, ...t.rows], "\t")}`,
  "r.csv": (t) =>
    lines(
      [["", ...t.names], ...t.rows.map((row, i) => [`${i + 1}`, ...row])].map((row) =>
        row.map(quoted),
      ),
      ",",
    ),
  "pairs.txt": (t) => lines(t.pairs, " "),
  "weights.txt": (t) =>
    lines(
      t.pairs.map((pair, i) => [...pair, i + 0.5]),
      "\t",
    ),
  "arrows.txt": (t) => lines(t.pairs, " -> "),
  "g.adjlist": (t) =>
    lines(
      listsOf(t).map((list, i) => [verticesOf(t)[i], ...list].map(quoted)),
      " ",
    ),
  "matrix.csv": (t) =>
    lines(
      [
        ["", ...verticesOf(t)].map(quoted),
        ...listsOf(t).map((list, i) => [
          quoted(verticesOf(t)[i]),
          ...verticesOf(t).map((v) => +list.includes(v)),
        ]),
      ],
      ",",
    ),
  "g.sif": (t) => lines(t.pairs, "\tpd\t"),
  "python.txt": (t) => `[${t.pairs.map((pair) => `(${pair.map(repr).join(", ")})`).join(", ")}]`,
  "records.json": (t) => json(records(t)),
  "lines.json": (t) => each(records(t), (record) => json(record)),
  "edges.json": (t) => json({ edges: records(t) }),
  "split.json": (t) => json({ columns: t.names, index: [...t.rows.keys()], data: t.rows }),
  "index.json": (t) => json({ ...records(t) }),
  "columns.json": (t) =>
    json(
      zip(
        t.names,
        columns(t).map((column) => ({ ...column })),
      ),
    ),
  "lists.json": (t) => json(zip(t.names, columns(t))),
  "pairs.json": (t) => json(t.pairs),
  "map.json": (t) => json(zip(verticesOf(t), listsOf(t))),
  "g.gml": (t) =>
    `graph [\n${each(t.pairs, ([u, v]) => `edge [ source "${u}" target "${v}" Source 1 ]`)} ]`,
  "g.dot": (t) =>
    `graph {\n${lines(
      t.pairs.map((pair) => pair.map(quoted)),
      " -- ",
    )}}`,
  "g.gexf": (t) =>
    `<gexf><graph>${each(t.pairs, ([u, v]) => `<edge source="${u}" target="${v}"/>`)}</graph></gexf>`,
};

/** The layouts that hold a table's other columns, and those that say that edges run both ways. */
const HAS_COLUMNS = /^(?!matrix|pairs|map|weights|arrows|python|g\.)/;
const IS_UNDIRECTED = /\.(gml|dot|gexf)$/;

/** The vertices, and the least cost of each edge or arc, in no order. */
function summary(ids, edges, directed) {
  const least = new Map();
  for (const [u, v, cost = 0] of edges) {
    const key = json(directed ? [`${u}`, `${v}`] : [`${u}`, `${v}`].sort());
    if (u !== v) least.set(key, Math.min(cost, least.get(key) ?? Infinity));
  }
  return json([Array.from(ids, String).sort(), [...least].sort()]);
}

it.for(Object.keys(LAYOUTS))(
  "%s is read right or with a message",
  { timeout: 120_000 },
  async (name) => {
    let right = 0;
    const flags = [fc.boolean(), fc.boolean()];
    const property = fc.asyncProperty(tables, ...flags, async (table, directed, wantsCosts) => {
      const extras = HAS_COLUMNS.test(name) ? table.extras : [];
      const costs = wantsCosts && (extras.includes("weight") || name === "weights.txt");
      const listed = table.pairs.map((pair, i) => [...pair, costs ? EXTRAS.weight(i) : 0]);
      const isTwoWay = extras.includes("type") || IS_UNDIRECTED.test(name);
      const back = isTwoWay ? listed.map(([u, v, cost]) => [v, u, cost]) : [];
      const expected = summary(verticesOf(table), [...listed, ...back], directed);

      const text = LAYOUTS[name](table);
      const graph = await readGraph(text, { name, directed, costs }).catch((error) => {
        if (!(error instanceof FormatError)) throw error;
      });
      if (!graph) return;
      const edges = Array.from({ length: graph.edgeCount }, (_, i) => [
        ...[0, 1].map((side) => graph.ids[graph.endpoints[2 * i + side]]),
        graph.costs?.[i],
      ]);
      const found = summary(graph.ids, edges, directed);
      if (found === expected) right++;
      else if (graph.warnings.length === 0) expect(found, text).toBe(expected);
    });
    await fc.assert(property, RUNS);
    // A reader that refused everything would pass otherwise.
    expect(right).toBeGreaterThan(0.6 * RUNS.numRuns);
  },
);
