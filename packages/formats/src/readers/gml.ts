import { quote } from "../error.js";
import type { GraphBuilder, Reader } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { Cursor } from "../input/cursor.js";

/** The names of the characters of ISO 8859-1 from 160 on, which GML takes from HTML. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
  deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest
  Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml
  ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
  agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml
  eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const ENTITIES = new Map([
  ...Object.entries({ amp: "&", quot: '"', lt: "<", gt: ">", apos: "'" }),
  ...LATIN_1.split(/\s+/).map((name, i) => [name, String.fromCharCode(160 + i)] as const),
]);
const SPACE = /\s+|#.*/y;
const WORD = /[^\s[\]"]+/y;

/** GML: keys, each with a number, a string or a list of more keys in brackets. */
export const readGml: Reader = async (input, graph) => {
  const { context } = input;
  const cursor = await Cursor.open(input);
  /** The keys of the open lists. */
  const path: string[] = [];
  /** The values of the open node or edge. */
  const fields = new Map<string, string>();
  /** The nodes without an id, which no edge can name by one. */
  const nameless: Map<string, string>[] = [];
  let graphs = 0;
  let isWanted = false;

  for (let key = nextToken(cursor); key !== ""; key = nextToken(cursor)) {
    if (key === "]") {
      const closed = path.pop();
      if (closed === undefined) throw context.error("syntax", 'a "]" closes no list');
      if (isWanted && path.length === 1) {
        if (closed === "node" && field(fields, "id") === undefined) nameless.push(new Map(fields));
        else addItem(closed, fields, graph, context);
      }
      if (path.length <= 1) fields.clear();
      continue;
    }
    if (!/^[\p{L}_]/u.test(key))
      throw context.error("syntax", `expected a key, found ${quote(key)}`);
    const spelling = key;
    key = key.toLowerCase();
    const value = nextToken(cursor);
    if (value === "") throw context.error("truncated", `the file ends after the key ${quote(key)}`);
    if (value === "]") throw context.error("syntax", `the key ${quote(key)} has no value`);
    if (value === "[") {
      if (path.length === 0 && key === "graph") graphs++;
      if (path.length === 0) isWanted = key === "graph" && graph.startGraph();
      if (path.length === 0 && (key === "node" || key === "edge")) {
        throw context.error("syntax", `this ${key} stands outside "graph [ ]"`);
      }
      context.checkLimit("nesting", path.push(key));
    } else if (path.length === 1) {
      if (isWanted && key === "directed" && value === "1") graph.direction = "directed";
    } else if (
      path.length === 2 ||
      (path[2] === "graphics" && path.length === 3 && /^[xy]$/.test(key))
    ) {
      const isEnd = path[1] === "node" ? key === "id" : key === "source" || key === "target";
      if (isEnd && fields.has(spelling))
        throw context.error("syntax", `a second ${quote(key)} in one list`);
      fields.set(spelling, textOf(value));
    }
  }
  if (path.length > 0) {
    throw context.error(
      "truncated",
      `the file ends within the list ${quote(path[path.length - 1])}`,
    );
  }
  if (graphs === 0) throw context.error("syntax", 'the file has no "graph [ ]"');
  context.line = undefined;
  for (const [i, node] of nameless.entries()) {
    let id = field(node, "label") ?? `node ${i + 1}`;
    while (graph.isDeclared(id)) id += ` (${i + 1})`;
    if (i === 0) context.warn(`a node has no id, and was read as the vertex ${quote(id)}`);
    addItem("node", node.set("id", id), graph, context);
  }
};

/** Keys are case-sensitive: `ID` is an attribute beside `id`, and stands for it only where it lacks. */
function field(fields: Map<string, string>, key: string): string | undefined {
  if (fields.has(key)) return fields.get(key);
  for (const [other, value] of fields) if (other.toLowerCase() === key) return value;
  return undefined;
}

function addItem(
  kind: string,
  fields: Map<string, string>,
  graph: GraphBuilder,
  context: Context,
): void {
  function id(key: string): string | number {
    const value = field(fields, key);
    if (value === undefined)
      throw context.error("syntax", `the ${kind} that ends here has no ${key}`);
    return idOf(value);
  }
  if (kind === "node") {
    const vertex = graph.declare(id("id"));
    for (const key of ["label", "x", "y"]) {
      const value = field(fields, key);
      if (value !== undefined) graph.attributes.set(vertex, key, value);
    }
  } else if (kind === "edge") {
    const [u, v] = [graph.ids.add(id("source")), graph.ids.add(id("target"))];
    graph.edge(u, v, graph.costs?.among(fields));
    if (fields.size > 2)
      graph.weighted ||= (field(fields, "weight") ?? field(fields, "value")) !== undefined;
  }
}

/** A bracket, a word or a string with its quotes, or "" at the end. */
function nextToken(cursor: Cursor): string {
  while (cursor.take(SPACE) !== "");
  if (cursor.next !== '"')
    return cursor.take(WORD) || cursor.takeTo(cursor.at + cursor.next.length);
  let string = cursor.takeThrough('"', "a string");
  // GML has no escapes, but some writers put a backslash before a quote within a string.
  const rest = /[^"\r\n[\]]*"(?![^\s\]])|[^"\r\n[\]]*\\"/y;
  while (string.endsWith('\\"')) {
    const more = cursor.take(rest);
    if (more === "") break;
    string += more;
  }
  return string;
}

function textOf(token: string): string {
  if (!token.startsWith('"')) return token;
  return token.slice(1, -1).replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w+);/gi, (entity, name: string) => {
    if (!name.startsWith("#")) return ENTITIES.get(name) ?? entity;
    const code = Number(name.replace("#", "0"));
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}
