/** What the names of a table's columns say. */

export type Columns = [source: number, target: number];

/** A wider row is a matrix's, and only its start is looked at. */
const MAX_COLUMNS = 200;

/** Names of an edge's two columns, the most telling first. */
const PAIRS = [
  "source target",
  "src dst",
  "from to",
  "source destination",
  "origin destination",
  "origin dest",
  "src dest",
  "source dest",
  "src tgt",
  "src trg",
  "src target",
  "source sink",
  "parent child",
  "predecessor successor",
  "sender receiver",
  "sender recipient",
  "follower followee",
  "ego alter",
  "quelle ziel",
  "von nach",
  "source cible",
  "origen destino",
  "subject object",
  "tail head",
  "start end",
].map((pair) => pair.split(" "));

const LETTERS = ["u v", "v w", "i j"].map((pair) => pair.split(" "));
const SUFFIXES = ["1 2", "a b"].map((pair) => pair.split(" "));

/** Words for what a vertex is, as in "user_id" and "Gene A". */
const NOUN =
  /^(id|name|node|vertex|user|person|friend|neighbou?r|gene|protein|interactor|participant|author|actor|character|city|station|airport|column)s?$/;
const FILLER = /^(id|name|node|vertex)$/;
const MEASURE = /^(date|time|year|month|day|labels?|type|weight|lat|lon|x|y)$/;

/** A name's words in lower case: "FromNodeId" and "from_node_id" have the same three. */
function wordsOf(name: string): string[] {
  const spaced = name.normalize("NFKC").replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  const singular = spaced.toLowerCase().replace(/\b(source|target|sender|receiver)s\b/g, "$1");
  return singular.match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** Every two columns that are named alike but for one word of `pair`, the barest names first. */
function columnsOf(names: string[][], [from, to]: string[]): Columns[] {
  const joined = names.map((words) => words.join(" "));
  const found = names.flatMap((words, source): Columns[] => {
    const twin = words.map((word) => (word === from ? to : word)).join(" ");
    const target = words.includes(from) ? joined.indexOf(twin) : -1;
    return target < 0 || words.some((word) => MEASURE.test(word)) ? [] : [[source, target]];
  });
  const rank = ([source]: Columns) =>
    2 * names[source].filter((word) => word !== "id").length + names[source].length;
  return found.sort((a, b) => rank(a) - rank(b));
}

/** For each pair of words that does so, the columns that it names with nothing more. */
function plainPairs(names: string[][], pairs: string[][]): Columns[] {
  const bare = names.map((words) => words.filter((word) => !FILLER.test(word)).join(" "));
  return pairs
    .filter((pair) => pair.every((word) => bare.includes(word)))
    .map((pair) => {
      const twins = columnsOf(names, pair).find(([source]) => bare[source] === pair[0]);
      const columns: Columns = twins ?? [bare.indexOf(pair[0]), bare.indexOf(pair[1])];
      // An arc runs from its tail, but a triple of a knowledge graph from its head.
      return pair[0] === "tail" ? columns.sort((a, b) => a - b) : columns;
    });
}

/** The columns that are plainly an edge's ends: "Source, Target" or "FromNodeId, ToNodeId". */
export function namedColumns(cells: string[]): Columns | undefined {
  return plainPairs(cells.slice(0, MAX_COLUMNS).map(wordsOf), PAIRS).at(0);
}

/** Two columns that may be an edge's ends. */
export interface Candidate {
  columns: Columns;
  /** "plain" as in "from, to", "likely" as in "gene1, gene2", or "weak": "start, end". */
  kind: "plain" | "likely" | "weak";
}

/** Every two columns whose names suggest an edge's ends, the most telling first. */
export function candidatesOf(cells: string[]): Candidate[] {
  const names = cells.slice(0, MAX_COLUMNS).map(wordsOf);
  const [strong, weak] = [PAIRS.slice(0, -1), PAIRS.slice(-1)];
  const isNoun = ([source]: Columns) => names[source].some((word) => NOUN.test(word));
  const best = (pairs: string[][], test: (columns: Columns) => boolean = () => true) =>
    pairs.flatMap((pair) => columnsOf(names, pair).filter(test).slice(0, 1));
  const plain = plainPairs(names, strong);
  // Beside "source", "source_port" is an attribute.
  const unused = strong.filter((pair) => plainPairs(names, [pair]).length === 0);
  const as = (kind: Candidate["kind"]) => (columns: Columns) => ({ columns, kind });
  return [
    ...plain.map(as("plain")),
    ...best(unused).map(as("likely")),
    ...best(LETTERS, ([source]) => names[source].length === 1).map(as("plain")),
    ...best(SUFFIXES, isNoun).map(as("likely")),
    ...plainPairs(names, weak).map(as("weak")),
    ...best(weak, isNoun).map(as("weak")),
  ];
}

/** Whether a column's name says that it numbers the rows. */
export function isIndexName(name: string): boolean {
  return /^(|_?id|index|edge.?id|Unnamed: 0)$/i.test(name);
}

/** Whether a column's name says that it describes an edge. */
export function isAttributeName(name: string): boolean {
  return isIndexName(name) || wordsOf(name).some((word) => MEASURE.test(word));
}

/** Whether two cells read like the names of columns, and unlike the `ids` below them. */
export function areColumnNames(cells: string[], ids: string[]): boolean {
  const [first, second] = cells.map(wordsOf);
  const used = new Set(ids.flatMap(wordsOf));
  if (/^(u,v|i,j)$/i.test(cells.join())) return !ids.some((id) => /^\p{L}$/u.test(id));
  // R calls columns V1 and V2, or X1 and X2.
  if (/^([VX])1,\1[2]$/.test(cells.join())) return !used.has(first[0]);
  const isTelling = (word: string) =>
    !used.has(word) && (NOUN.test(word) || PAIRS.some((pair) => pair.includes(word)));
  const areTwins = /^(\p{L}{2}.*)1,\1[2]$/u.test(cells.join()) && !used.has(first[0]);
  return areTwins || (first.some(isTelling) && second.some(isTelling));
}

/** The column with this name, in any case if none has it exactly, or -1. */
export function columnNamed(name: string, cells: string[]): number {
  const exact = cells.indexOf(name);
  return exact >= 0 ? exact : cells.findIndex((cell) => cell.toLowerCase() === name.toLowerCase());
}

/** Whether any names are asked for, and each is one of these columns'. */
export function holdsAll(cells: string[], asked: string[]): boolean {
  return asked.length > 0 && asked.every((name) => columnNamed(name, cells) >= 0);
}
