import { FormatError } from "../error.js";
import { extensionOf, formatOfExtension } from "../extensions.js";
import type { IndexedGraph, VertexId } from "../types.js";

const CHUNK_LENGTH = 1 << 16;
/** Besides the graph formats, extensions that promise something other than lines of text. */
const FOREIGN = "xlsx xls ods xml svg png pdf html zip bz2 xz zst".split(" ");

/** The output that a file's extension names, or else the first, which is plain text. */
export function outputOf<T extends string>(name: string, outputs: readonly T[]): T {
  const extension = extensionOf(name);
  const format = formatOfExtension(extension);
  const output = outputs.find((output) => output === (format ?? extension));
  if (output) return output;
  if (format === undefined && !FOREIGN.includes(extension)) return outputs[0];
  const reason = `.${extension} files are not written; the formats are ${outputs.join(", ")}`;
  throw new FormatError("bad-option", reason, { file: name });
}

/** Ends each line, and joins them into chunks. */
export function* chunked(lines: Iterable<string>, end = "\n"): Generator<string> {
  let chunk = "";
  for (const line of lines) {
    chunk += line + end;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  if (chunk !== "") yield chunk;
}

export function idAt({ ids }: IndexedGraph, vertex: number): VertexId {
  return ids ? ids[vertex] : vertex;
}

/** An id between spaces: as it is if it is a plain name, and otherwise as a JSON string. */
export function word(id: VertexId): string {
  if (typeof id === "number") return String(id);
  if (/^-?[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u.test(id) && !id.includes("--")) return id;
  // JSON leaves these as they are, but a terminal would act on them or hide them.
  return JSON.stringify(id).replace(
    /[\x7f-\x9f\u200b-\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g,
    (mark) => {
      return `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`;
    },
  );
}

/** An id as a cell of CSV or TSV. */
export function cell(id: VertexId): string {
  if (typeof id === "number" || /^\p{L}[\p{L}\p{N}_.-]*$/u.test(id)) return String(id);
  return `"${id.replaceAll('"', '""')}"`;
}

/** Whether a spreadsheet would run this text, or would once apostrophes are taken off its front. */
export function isFormula(id: VertexId): boolean {
  return typeof id === "string" && /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(id);
}

/** The lines of a JSON list, with an item on each. `after` follows its closing bracket. */
export function* jsonList(
  key: string,
  count: number,
  item: (i: number) => unknown,
  after: string,
): Generator<string> {
  yield `  ${JSON.stringify(key)}: [`;
  for (let i = 0; i < count; i++) yield `    ${JSON.stringify(item(i))}${i + 1 < count ? "," : ""}`;
  yield `  ]${after}`;
}
