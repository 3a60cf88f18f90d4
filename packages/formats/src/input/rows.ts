import { quote } from "../error.js";
import { take } from "./chunks.js";
import type { Context } from "./context.js";
import type { Input } from "./input.js";
import { Row, TEXT } from "./row.js";

/** How a line splits into fields. */
export interface Dialect {
  /** One ASCII character. Without it, any run of spaces and tabs separates. */
  separator?: string | undefined;
  /** Quotes as in CSV, with JSON's escapes, or with no escapes. Without it they are text. */
  quotes?: "csv" | "json" | "plain";
  /** The characters that open a comment line. A slash must be doubled. */
  comments?: string;
  /** Those of them that start a name, and no comment, where a letter or a digit follows. */
  nameMarks?: string;
  /** Whether a `#` that stands alone as a word starts a comment. */
  trailingComments?: boolean;
  /** Splits a line's text, for the rare layouts that the fields above cannot describe. */
  split?: ((line: string) => string[]) | undefined;
}

/** Takes each row, with no fields for a blank line. A comment is one field. */
export interface RowVisitor {
  row(row: Row): void;
  comment?(row: Row): void;
}

const [TAB, LF, CR, SPACE] = [9, 10, 13, 32];
const [QUOTE, HASH, SLASH, ZERO, BACKSLASH] = [34, 35, 47, 48, 92];
/** In `Scanner.opensComment`. */
const [ALWAYS, UNLESS_NAME] = [1, 2];
/** In place of a position: the bytes end before the row does. */
const MORE = -1;

const NUL_BYTE = "a NUL byte: this is not plain text, or --encoding must name it, as in utf-16le";

/** Visits every row of the input. `context.line` is the row's line during the visit. */
export async function readRows(input: Input, dialect: Dialect, visitor: RowVisitor): Promise<void> {
  const { chunks, context } = input;
  const scanner = new Scanner(input, dialect, visitor);
  let rest: Uint8Array = new Uint8Array(0);
  for (let final = false; !final;) {
    // Doubling what is left over keeps the rescans of a long line linear in all.
    const size = Math.min(2 * rest.length, context.limits.lineBytes + 2) + 1;
    const bytes = await take(chunks, size, rest);
    final = bytes.length < size;
    rest = scanner.scan(bytes, final);
  }
  context.line = undefined;
}

/** Visits the whole rows of the input's head, and leaves the input unread. */
export function peekRows(input: Input, dialect: Dialect, visitor: RowVisitor): void {
  new Scanner(input, dialect, visitor).scan(input.headBytes, input.complete);
  input.context.line = undefined;
}

class Scanner {
  private readonly context: Context;
  private readonly row: Row;
  /** The separator's byte, or -1 for white space. */
  private readonly separator: number;
  private readonly opensComment = new Uint8Array(256);
  private line: number;
  /** The line ends within the quoted fields of the row being split. */
  private innerLines = 0;
  /** Whether the bytes being scanned are the last. */
  private final = false;

  constructor(
    input: Input,
    private readonly dialect: Dialect,
    private readonly visitor: RowVisitor,
  ) {
    this.context = input.context;
    this.row = new Row(input.context);
    this.line = input.firstLine;
    this.separator = dialect.separator?.charCodeAt(0) ?? -1;
    for (const mark of dialect.comments ?? "") {
      this.opensComment[mark.charCodeAt(0)] = dialect.nameMarks?.includes(mark)
        ? UNLESS_NAME
        : ALWAYS;
    }
  }

  /** Visits the whole rows in `bytes`, and returns what is left. */
  scan(bytes: Uint8Array, final: boolean): Uint8Array {
    this.row.bytes = bytes;
    this.final = final;
    const rest = bytes.subarray(this.visitRows(bytes));
    this.context.checkLimit("lineBytes", rest.length - 1);
    return rest;
  }

  private visitRows(bytes: Uint8Array): number {
    const { context, row, visitor } = this;
    let at = 0;
    while (at < bytes.length) {
      context.line = this.line;
      row.count = this.innerLines = 0;
      const start = this.skipSpaces(bytes, at);
      const isComment = start < bytes.length && this.isComment(bytes, start);
      const isWhole = isComment || this.dialect.split !== undefined;
      const end = isWhole ? lineEnd(bytes, start) : this.splitFields(bytes, start);
      if (end === MORE) break;
      const isLast = end === bytes.length || (end + 1 === bytes.length && bytes[end] === CR);
      if (isLast && !this.final) break;
      if (end - at > context.limits.lineBytes) context.checkLimit("lineBytes", end - at);

      if (isComment) {
        row.push(start, end, TEXT);
        visitor.comment?.(row);
      } else {
        if (isWhole && start < end) this.splitText(row.decode(start, end));
        visitor.row(row);
      }
      this.line += 1 + this.innerLines;
      at = !isLast && bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
    return at;
  }

  private isComment(bytes: Uint8Array, at: number): boolean {
    const opens = this.opensComment[bytes[at]];
    if (opens === UNLESS_NAME) return !/[\w\x80-\xff]/.test(String.fromCharCode(bytes[at + 1]));
    return opens === ALWAYS && (bytes[at] !== SLASH || bytes[at + 1] === SLASH);
  }

  private splitText(text: string): void {
    this.row.notation = text;
    for (const cell of this.dialect.split?.(text.trimEnd()) ?? []) this.row.pushText(cell);
  }

  /** Fills the row with the fields from `at` on, and returns where its line ends. */
  private splitFields(bytes: Uint8Array, at: number): number {
    const { row, separator } = this;
    const { length } = bytes;
    while (at < length && bytes[at] !== LF && bytes[at] !== CR) {
      const start = at;
      let value = 0;
      for (; at < length && (bytes[at] - ZERO) >>> 0 < 10; at++) {
        value = (value * 10 + bytes[at] - ZERO) | 0;
      }
      const digits = at - start;
      const next = at < length ? bytes[at] : LF;
      const ends =
        next === separator ||
        next === LF ||
        next === CR ||
        (separator < 0 && (next === SPACE || next === TAB));
      if (ends && (digits === 1 || (digits > 1 && digits < 10 && bytes[start] !== ZERO))) {
        row.push(start, at, value);
      } else {
        at = this.textField(bytes, start);
        if (at === MORE) return MORE;
      }
      at = this.skipSpaces(bytes, at < length && bytes[at] === separator ? at + 1 : at);
    }
    return at;
  }

  /** Adds the field at `start`, and returns the place of the separator or line end after it. */
  private textField(bytes: Uint8Array, start: number): number {
    const { separator, dialect } = this;
    if (bytes[start] === QUOTE && dialect.quotes) return this.quotedField(bytes, start);
    let [at, end] = [start, start];
    while (at < bytes.length) {
      const byte = bytes[at];
      if (byte === separator || byte === LF || byte === CR) break;
      if (byte === HASH && dialect.trailingComments && standsAlone(bytes, at)) {
        if (end > start) this.row.push(start, end, TEXT);
        return lineEnd(bytes, at);
      }
      if (byte === 0) throw this.context.error("encoding", NUL_BYTE);
      const space = byte > SPACE && byte < 0xc2 ? 0 : spaceLength(bytes, at);
      if (space === 0) end = ++at;
      else if (separator < 0) break;
      else at += space;
    }
    this.row.push(start, end, TEXT);
    return at;
  }

  private quotedField(bytes: Uint8Array, start: number): number {
    const { row, context } = this;
    const { quotes } = this.dialect;
    let isPlain = true;
    let at = start + 1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      const isEscape =
        byte === QUOTE ? bytes[at + 1] === QUOTE : byte === BACKSLASH && quotes === "json";
      if (byte === LF || byte === CR) {
        if (quotes !== "csv") break;
        if (byte === CR || bytes[at - 1] !== CR) this.innerLines++;
      } else if (isEscape) {
        isPlain = false;
        if (bytes[at + 1] >= SPACE) at++;
      } else if (byte === QUOTE) break;
    }
    const next = this.skipSpaces(bytes, at + 1);
    // A multi-byte space may be cut short by the end of the bytes.
    if (next + 2 >= bytes.length && !this.final && lineEnd(bytes, at) === bytes.length) return MORE;
    if (bytes[at] !== QUOTE) throw context.error("syntax", "a quote opens here and never closes");
    const isApart = this.separator < 0 ? next > at + 1 : bytes[next] === this.separator;
    if (!isApart && next < bytes.length && bytes[next] !== LF && bytes[next] !== CR) {
      const field = quote(row.decode(start, lineEnd(bytes, next)));
      throw context.error("syntax", `text follows a closing quote in ${field}`);
    }
    // Between spaces, "" can only be the empty name. In CSV it is an empty cell.
    if (isPlain && (at > start + 1 || quotes === "csv")) row.push(start + 1, at, TEXT);
    else if (quotes === "csv") row.pushText(row.decode(start + 1, at).replaceAll('""', '"'));
    else row.pushText(unquote(row.decode(start, at + 1)));
    return Math.min(next, bytes.length);
  }

  private skipSpaces(bytes: Uint8Array, at: number): number {
    while (at < bytes.length) {
      const byte = bytes[at];
      if ((byte > SPACE && byte < 0xc2) || byte === this.separator) break;
      const space = spaceLength(bytes, at);
      if (space === 0) break;
      at += space;
    }
    return at;
  }
}

/** The text within double quotes, with JSON's escapes or else with doubled quotes. */
export function unquote(field: string): string {
  try {
    return JSON.parse(field) as string;
  } catch {
    return field.slice(1, -1).replace(/["\\]"/g, '"');
  }
}

function standsAlone(bytes: Uint8Array, at: number): boolean {
  return bytes[at - 1] <= SPACE && (at + 1 === bytes.length || bytes[at + 1] <= SPACE);
}

function lineEnd(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return Math.min(at, bytes.length);
}

/** The bytes of the space at `at`, or 0. No-break and wide spaces and stray marks are spaces. */
function spaceLength(bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte === SPACE || byte === TAB) return 1;
  // The vertical tab, the form feed, and the end-of-file mark of DOS.
  if (byte < SPACE) return byte === 11 || byte === 12 || byte === 26 ? 1 : 0;
  if (byte === 0xc2) return bytes[at + 1] === 0xa0 ? 2 : 0;
  const code = (byte << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
  const isWide = code === 0xe38080 || code === 0xefbbbf || code === 0xe280af;
  return isWide || (code >= 0xe28080 && code <= 0xe2808b) ? 3 : 0;
}
