import type { Input } from "../input/input.js";

const PAIRS = "write each edge as two ids on a line";
/** `1-2, `, `{1,2},`, `(1,2) ` or `1 2;`. Commas between round brackets are Python's, and are read. */
const EDGE = String.raw`\w+(--?|->)\w+[,; ]+|\{\w+, ?\w+\}[,; ]+|\(\w+, ?\w+\)[; ]+|\w+[ ,]\w+; *`;

/** Notations that would pass for a table, by how their first lines go, and what to do about each. */
const OTHERS: [RegExp, string, string][] = [
  [/^nodedef>/i, "GDF", "export GraphML or CSV"],
  [/^dl(\s+n\s*=|\n|$)/i, "UCINET DL", "export Pajek or CSV"],
  [/^\*(node|tie) data/i, "Netdraw's VNA", "export Pajek"],
  [/^\(tlp\s/, "Tulip's format", "export GML"],
  [/^LEDA\.GRAPH/, "LEDA's format", "export GML"],
  [/^IGRAPH (\w+ )?[UD][-N][-W][-B]|^\+ \d+\/\d+ edge/, "igraph's printed form", "use write_graph"],
  [/^\[,1\] +\[,2\]/, "a matrix as R prints it", "use write.csv"],
  [/^<\w+ .*sparse|^(\(\d+, \d+\)\t\S+(\n|$)){2}/, "a matrix as SciPy prints it", "use mmwrite"],
  [/^t [#\d].*\nv \d/, "gSpan's format", PAIRS],
  [new RegExp(`^(${EDGE}){2}\\S.*$`), "a line of several edges", PAIRS],
  [/^33D32945\s/i, "SteinLib's format", PAIRS],
  [/^(Weighted)?AdjacencyGraph\n/, "Ligra's format", PAIRS],
  [/^DGS00\d\n/, "GraphStream's DGS", "export GraphML"],
  [/^(ply\nformat|OFF\n\d)|^(v( +-?[\d.e-]+){3}\n){3}/, "a mesh", PAIRS],
  [
    /^(---\n[^]*?\n---\n)?(%%.*\n)*((graph|flowchart)( +(T[DB]|BT|LR|RL))?(;|\n[^]*(--|==|-\.))|\w+Diagram(-v2)?\n|mindmap\n)/,
    "Mermaid",
    PAIRS,
  ],
  [/^@start(uml|dot)/, "PlantUML", PAIRS],
  [/^\\(documentclass|begin\{|graph|draw|node)/, "TikZ", PAIRS],
  [/^(CREATE|MERGE|MATCH)\s*\(|^\(.*\)<?-\[.*\]->?\(/i, "Cypher", "export CSV or GraphML"],
  [/^(INSERT INTO|CREATE TABLE) /i, "SQL", "export the table as CSV"],
  [/^@(prefix|base) |^<\S+> +<\S+> +\S.*\.(\n|$)/, "RDF", PAIRS],
  [/^(Graph\[)?\{[^{}:]*(<?->|irectedEdge)/, "Mathematica's notation", PAIRS],
  [/^\([^\n]*\([^\n]*\)[^\s(),]*;$/, "a Newick tree", PAIRS],
  [/^([\w.]+\([^()]+,.+\)[.;]?(\n|$)){2}/, "a program", PAIRS],
  [/^(---\n)?(.+:.*\n)*.+:\n- |^(---\n)?- .*[:[]/, "YAML", "convert it to JSON"],
];

/** Refuses a notation that is not read. `lines` are the first that are not blank, trimmed. */
export function refuseOtherNotations(lines: string[], { context, firstLine }: Input): void {
  const top = lines.filter((line) => !/^(#|\/\/)/.test(line)).slice(0, 20);
  const start = top.map((line) => line.slice(0, 500)).join("\n");
  let other = OTHERS.find(([pattern]) => pattern.test(start))?.slice(1);
  if (context.extension === "tgf" || isTgf(lines))
    other = ["Trivial Graph Format", "export GraphML"];
  if (context.extension === "lgl" || isLgl(lines)) other = ["LGL", "export NCOL or GraphML"];
  if (!other) return;
  const [name, advice] = other.map(String);
  throw context.error("unsupported", `this is ${name}, which is not read; ${advice}`, firstLine);
}

/** A line for each vertex, a lone `#`, and then edges between those vertices. */
function isTgf(lines: string[]): boolean {
  const at = lines.findIndex((line) => line.startsWith("#"));
  if (at < 2 || lines[at] !== "#" || at === lines.length - 1) return false;
  const ids = new Set(lines.slice(0, at).map((line) => line.split(/\s/, 1)[0]));
  const isEdge = (line: string) => line.split(/\s+/, 2).every((id) => ids.has(id));
  return ids.size === at && lines.slice(at + 1).every(isEdge);
}

/** Each vertex behind a `#`, above its neighbours and their weights. */
function isLgl(lines: string[]): boolean {
  const fits = (line: string) => /^(# \S+|[^\s#,;]+( +[\d.e+-]+)?)$/.test(line);
  if (!lines.at(0)?.startsWith("# ") || !lines.every(fits)) return false;
  const names = new Set(lines.map((line) => line.split(" ")[0]));
  return lines.slice(1).some((line) => line.startsWith("# ") && names.has(line.slice(2)));
}
