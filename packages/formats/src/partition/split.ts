import { quote } from "../error.js";
import { idOf } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { unquote } from "../input/rows.js";
import { SEPARATOR_HINT } from "../table/dialect.js";
import type { VertexId } from "../types.js";
import type { Paths, Target } from "./target.js";

/** A whole run of spaces: a pattern that could start within the run would take quadratic time. */
const GAP = String.raw`(?:(?<!\s)\s+)`;
const ARROW = String.raw`${GAP}?(?:<?[-=]{1,9}>|--+|[→↔⟶⇒—–])\s*|${GAP}[->]\s+`;
/** What may stand between two ids, from the strictest reading to the loosest. */
const SEPARATORS = [
  String.raw`\s+`,
  ARROW,
  String.raw`${GAP}?[,;\t|]\s*`,
  String.raw`${ARROW}|[\s,;|()[\]{}]+`,
  String.raw`${ARROW}|${GAP}?[,;\t|()[\]{}]\s*`,
  String.raw`${ARROW}|${GAP}?-\s*`,
  String.raw`${ARROW}|[\s,;|()[\]{}:>-]+`,
];
const DELIMITERS = [",", "\t", ";", "|"];
/** As in "Path 3: a b c" and "3) a b c". */
const LABEL = /^(?:(?:[\p{L}_]+ ?#?)?\d+(?: ?\([^()]*\))? ?(?::|[.)=]\s| =)|\p{L}+ ?:)\s*/u;
/** How R, pandas and Python fill a short row. */
const MISSING = /^(NA|NaN|nan|None|null)$/;

/** Splits a partition's text into rows of ids. The graph's ids show what separates them. */
export class Splitter {
  private readonly separators = SEPARATORS.map((separator) => new RegExp(separator, "g"));
  private readonly isNumbered: boolean;

  constructor(
    private readonly target: Target,
    private readonly offset: number,
    private readonly context: Context,
  ) {
    this.isNumbered = target.isNumbered;
  }

  async rows(text: string, firstLine: number): Promise<Paths> {
    const match = SEPARATOR_HINT.exec(text);
    const hint = match && !this.target.has(match[0].replaceAll('"', "")) ? match : undefined;
    text = text.slice(hint?.[0].length ?? 0);
    text = this.withPathsApart(text);
    const raw = text.split(/\r\n?|\n/, Math.min(this.context.limits.records + 2, text.length + 1));
    this.context.checkLimit("records", raw.length - Number(raw.at(-1) === ""));
    const lines = raw.map((line) => line.trim()).map((line) => (this.isComment(line) ? "" : line));
    const sample = lines.filter((line) => line !== "").slice(0, 200);
    const delimiter = hint?.[1] ?? this.delimiterOf(sample);
    if (delimiter) return this.cells(text, delimiter, firstLine);

    const misses = this.separators.map((_, i) =>
      this.misses(sample.flatMap((line) => this.split(line, i))),
    );
    const usual = misses.indexOf(Math.min(...misses));
    // A copy sheds the spare room of an array that grew, which is most of a short row's memory.
    return lines.map((line) => this.row(line, usual).slice()).filter((row) => row.length > 0);
  }

  /** Breaks the line between paths that share one: `[[a, b], [c]]`, `(a b) (c)` or `a b; c`. */
  private withPathsApart(text: string): string {
    const line = text.trim();
    const isOneLine = !/[\r\n"]/.test(line);
    if (/^[[({]\s*[[({]/.test(line) || (isOneLine && /^[[({]/.test(line) && this.isNumbered)) {
      return text.replace(/(?<=[\])}]),? *(?=[[({])/g, "\n");
    }
    const parts = isOneLine ? line.split(/[;|]/).map((part) => part.trim()) : [];
    return parts.length > 1 && parts.some((part) => this.isList(part)) ? parts.join("\n") : text;
  }

  /** Whether this is no id, but several. */
  private isList(text: string): boolean {
    if (!/[\s,;-]/.test(text) || this.isKnown(text)) return false;
    return this.misses(this.split(text, SEPARATORS.length - 1)) === 0;
  }

  private isComment(line: string): boolean {
    if (!/^([#%]|\/\/)/.test(line)) return this.isNumbered && /^c(\s|$)/.test(line);
    // A hashtag may be a vertex.
    return !this.target.has(/^[^\s,;]*/.exec(line)?.[0] ?? "") || /^(#|%|\/\/)\s/.test(line);
  }

  private isKnown(id: VertexId): boolean {
    return this.target.has(typeof id === "number" ? id + this.offset : id);
  }

  /** The length of the text that is neither a vertex nor a number, which may be a group. */
  private misses(ids: VertexId[]): number {
    const length = (id: VertexId) =>
      (typeof id === "number" && id >= 0) || this.isKnown(id) ? 0 : String(id).length + 0.5;
    return ids.reduce<number>((sum, id) => sum + length(id), 0);
  }

  /** The delimiter of a spreadsheet's file: one that nearly every line has outside its quotes. */
  private delimiterOf(sample: string[]): string | undefined {
    const isSpaced = (line: string) => this.split(line, 0).every((id) => this.isKnown(id));
    if (sample.every(isSpaced)) return undefined;
    const outlines = sample.map((line) => line.replace(/"[^"]*"/g, "q"));
    const counts = DELIMITERS.map((mark) => outlines.filter((line) => line.includes(mark)).length);
    const mark = DELIMITERS[counts.indexOf(Math.max(...counts))];
    if (Math.max(...counts) === 0) return undefined;
    // Labels, brackets, arrows and trailing comments are not a spreadsheet's.
    const cells = sample
      .flatMap((line) => line.replace(/"[^"]*"/g, "").split(mark))
      .map((cell) => cell.trim());
    const isMarkup = (cell: string) =>
      /^[[({']|[\])}]$|:|\s(#|\/\/)|--|->/.test(cell) && !this.isKnown(cell);
    const odd = cells.filter((cell) => isMarkup(cell) || this.isList(cell));
    return odd.length > sample.length / 20 ? undefined : mark;
  }

  private async cells(text: string, delimiter: string, firstLine: number): Promise<Paths> {
    const { parse } = (await import("papaparse")).default;
    // papaparse knows one kind of line end in a file.
    text = text.replace(/("[^"]*")|\r\n?/g, (_, quoted?: string) => quoted ?? "\n");
    const { data, errors } = parse<string[]>(text, { delimiter, newline: "\n" });
    const isComment = ([first]: string[]) => !this.isKnown(first) && this.isComment(first.trim());
    const error = errors.find(({ row = 0 }) => !isComment(data[row]));
    if (error) {
      const line = firstLine + (text.slice(0, error.index).match(/\r\n?|\n/g)?.length ?? 0);
      const reason = `the CSV is malformed: ${error.message.toLowerCase()}`;
      throw this.context.error("syntax", reason, line);
    }
    const rows = data.filter((cells) => cells.join("").trim() !== "" && !isComment(cells));
    return rows.map((cells) => cells.map((cell) => this.cell(cell)));
  }

  private cell(text: string): VertexId {
    const id = idOf(text);
    if (typeof id === "number" || this.isKnown(id)) return id;
    const bare = text.trim().replace(/^"(.*)"$/, "$1");
    if (this.isKnown(bare)) return idOf(bare);
    if (MISSING.test(bare)) return "";
    // pandas writes a column of integers so if it has a gap.
    if (!/^\d+\.0$/.test(bare)) return bare.startsWith("'") ? text : idOf(bare);
    if (this.context.isFirst("decimal"))
      this.context.warn(`numbers like ${quote(bare)} were read as whole numbers`);
    return idOf(bare.slice(0, -2));
  }

  /** A line split in the file's usual way, unless only another way gives vertices. */
  private row(line: string, usual: number): VertexId[] {
    const row = this.split(line, usual);
    if (row.every((id) => typeof id === "number" || this.isKnown(id))) return row;
    for (let i = 0; i < SEPARATORS.length; i++) {
      const other = this.split(line, i);
      if (other.every((id) => this.isKnown(id))) return other;
    }
    return row;
  }

  private split(line: string, way: number): VertexId[] {
    const ids = this.words(line, way);
    const label = ids.every((id) => typeof id === "number" || this.isKnown(id))
      ? undefined
      : LABEL.exec(line)?.[0];
    if (!label) return ids;
    const rest = this.words(line.slice(label.length), way);
    // In "a: 2", a is a vertex and 2 its group.
    const name = idOf(label.replace(/\s*[:=]\s*$/, ""));
    return rest.length === 1 && this.isKnown(name) && !this.isKnown(rest[0])
      ? [name, ...rest]
      : rest;
  }

  private words(line: string, way: number): VertexId[] {
    const separator = this.separators[way];
    const ids: VertexId[] = [];
    for (let at = 0; at < line.length;) {
      const string = quotedAt(line, at);
      separator.lastIndex = at + (string?.length ?? 0);
      const end = separator.exec(line);
      const text = line.slice(at, end?.index);
      if (at > 0 && /^(#|%|\/\/)/.test(text) && !this.isKnown(text)) break;
      if (text === string && !(text.startsWith("'") && this.isKnown(text))) {
        ids.push(idOf(text.startsWith('"') ? unquote(text) : text.slice(1, -1)));
      } else if (text !== "") {
        const comment = this.isKnown(text) ? -1 : text.search(/\s(#|\/\/)/);
        ids.push(idOf(comment < 0 ? text : text.slice(0, comment).trimEnd()));
        if (comment >= 0) break;
      }
      at = end ? separator.lastIndex : line.length;
    }
    return ids;
  }
}

/** The string in double quotes, or in Python's single ones, that opens at `start`. */
function quotedAt(line: string, start: number): string | undefined {
  if (line[start] === "'") return /^'[^']*'(?=[\s,;)\]}]|$)/.exec(line.slice(start))?.[0];
  if (line[start] !== '"') return undefined;
  for (let at = start + 1; at < line.length; at++) {
    if (line[at] === "\\" || line.startsWith('""', at)) at++;
    else if (line[at] === '"') return line.slice(start, at + 1);
  }
  return undefined;
}
