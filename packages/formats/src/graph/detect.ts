import { formatOfExtension } from "../extensions.js";
import { headLines, type Input } from "../input/input.js";
import type { GraphFormat } from "../types.js";
import { looksLikeMetis } from "./detect-metis.js";
import { refuseOtherNotations } from "./other-notations.js";

/** Extensions that plain edge lists often have too. */
const LOOSE = ["net", "graph", "gr"];

const DOT =
  /^(strict\s+)?(di)?graph\b\s*("([^"\\]|\\.)*"|<[^{]*>|[^\s{}"]+)?\s*\{(?!'|\}\s*[^\s])/is;
const GML = /^((creator|version|comment)\s+("[^"]*"|[^\s"]\S*)\s+)*graph\s*\[/i;
/** `[(1, 2), ...`, `EdgeView([...`, `edges = [...`, or nothing but pairs in brackets on one line. */
const PYTHON =
  /^(\w+\s*=\s*[[{(]|(\w+\s*=\s*)?[\w.]+\([[{<]|([Ee]dges: *)?[[{]\s*(\(|\{\w+,)|\(?(\([^()\n]*\), *)+\([^()\n]*\)\)?\s*$)/;
const PROBLEM =
  /^\s*p\s+(edges?|col|sp|max|min|asn|mat|clq|tw|td|ds|vc|cep|tww|ocr|w?cnf|hs|htd)\s+\d+\s+\d+/i;

/** Text without the white space and the comments at its start. */
function skipComments(text: string): string {
  const comment = /\s+|(#|\/\/).*|\/\*[^]*?\*\//y;
  let at = 0;
  while (comment.test(text)) at = comment.lastIndex;
  return text.slice(at);
}

/** The XML, JSON or DOT format that the text starts like. */
export function documentFormat(head: string): GraphFormat | undefined {
  const start = skipComments(head);
  if (/^<([?!]|(\w+:)?(graphml|gexf|html|svg|graph|gxl)[\s>/])/i.test(start)) {
    const root = /<(\w+:)?(graphml|gexf)[\s>/]/i.exec(start)?.[2];
    return root?.toLowerCase() === "gexf" ? "gexf" : "graphml";
  }
  if (/^(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[\]{]|$))/.test(start)) return "json";
  const uncommented = start.slice(0, 4096).replace(/\/\*[^]*?\*\/|^\/\/.*|\s\/\/.*/gm, " ");
  return DOT.test(uncommented) ? "dot" : undefined;
}

/**
 * The format by a mark that only it has, or else by the extension, or else by a look at the text.
 * `undefined` is a table of a kind yet to be told.
 */
export function detectFormat(input: Input): GraphFormat | undefined {
  const { context } = input;
  if (context.extension === "sif") return undefined;
  const named = formatOfExtension(context.extension);
  const isOwn = named !== undefined && !LOOSE.includes(context.extension);
  const all = headLines(input);
  const lines = all.map((line) => line.trim()).filter((line) => line !== "");
  const data = lines.filter((line) => !/^[#%]/.test(line));
  const areGraph6 = data.length > 0 && data.slice(0, 20).every(isGraph6);
  if (!isOwn || named === "edgelist") refuseOtherNotations(lines, input);

  // Names and graph6 may start with brackets too, but only a literal has a comma, colon or quote.
  const start = skipComments(input.head);
  const document = documentFormat(start) ?? (PYTHON.test(start) ? "json" : undefined);
  const isWeak = document === "json" && (isOwn || areGraph6) && !/[,:"']/.test(start);
  const marked = (isWeak ? undefined : document) ?? markedFormat(lines, named);
  if (marked) return marked;

  if (named === "metis" && (context.extension !== "graph" || /^[\d\s]*$/.test(data.at(0) ?? ""))) {
    return named;
  }
  if (named === "pace" && data.some((line) => /^[cpae]\s/i.test(line))) return named;
  if (isOwn) return named;
  if (named === undefined && areGraph6) {
    context.warn("the text was read as graph6; --format edgelist reads it as names");
    return "graph6";
  }
  return looksLikeMetis(all, context) ? "metis" : undefined;
}

/** The line formats that announce themselves. */
function markedFormat(lines: string[], named: GraphFormat | undefined): GraphFormat | undefined {
  const top = lines.slice(0, 50);
  if (top.some((line) => /^%+\s*MatrixMarket/i.test(line))) return "mtx";
  if (/^(>>sparse6<<|:[?-~]+$)/.test(top.at(0) ?? "")) return "sparse6";
  if (/^>>(di)?graph6<</.test(top.at(0) ?? "")) return "graph6";
  const data = lines.filter((line) => !/^(c(\s|$)|[#%])/i.test(line));
  const first = data.slice(0, 12);
  if (first.some((line) => /^\*vertices\s+\d/i.test(line))) return "pajek";
  if (first.some((line) => /^DIMENSION\s*:\s*\d|^EDGE_DATA_SECTION/i.test(line))) return "hcp";
  if (GML.test(first.join("\n"))) return "gml";
  return problemFormat(first, named);
}

/** DIMACS or PACE, if a `p` line is among these. Only DIMACS puts a letter before each edge. */
function problemFormat(lines: string[], named: GraphFormat | undefined): GraphFormat | undefined {
  const isOtherProblem =
    /^p\s+[a-z]\S+\s+\d+\s+\d+$/i.test(lines.at(0) ?? "") &&
    /^([ea]\s+)?\d+\s+\d/i.test(lines.at(1) ?? "0 0");
  const at = isOtherProblem ? 0 : lines.findIndex((line) => PROBLEM.test(line));
  if (at < 0) return undefined;
  const next = lines.at(at + 1);
  if (next !== undefined) return /^\d/.test(next) ? "pace" : "dimacs";
  return named === "dimacs" || /^p\s+(edge|col|sp)/i.test(lines[at]) ? "dimacs" : "pace";
}

/** Whether a line is as long as its first characters say that a graph6 line is. */
function isGraph6(line: string): boolean {
  if (!/^[?-~]+$/.test(line)) return false;
  const group = (i: number) => line.charCodeAt(i) - 63;
  const isLong = line.startsWith("~");
  const n = isLong ? (group(1) << 12) + (group(2) << 6) + group(3) : group(0);
  const length = (isLong ? 4 : 1) + Math.ceil((n * (n - 1)) / 12);
  const padding = (6 - (((n * (n - 1)) / 2) % 6)) % 6;
  if (n < 2 || /^[A-Z][a-z]+$/.test(line)) return false;
  return line.length === length
    ? group(length - 1) % 2 ** padding === 0
    : isLong && line.length > 1e5;
}
