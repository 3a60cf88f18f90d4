import { quote } from "../error.js";
import type { Cursor } from "../input/cursor.js";

const SPACE = /[ \t\r\n\f\v\ufeff]+|(\/\/|#)[^\r\n]*/y;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/y;
const NUMERAL = /-?(\.\d+|\d+(\.\d*)?)/y;
const MARK = /--|->|[{}[\];,=:]/y;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of DOT, one at a time. */
export class DotTokens {
  /** "id", "end", a keyword in lower case, or the mark itself. */
  kind = "";
  text = "";
  /** The line of the token before this one. */
  previousLine: number | undefined;
  private line: number | undefined;

  constructor(private readonly cursor: Cursor) {
    this.advance();
  }

  /** Whether the token is of one of these kinds. */
  is(...kinds: string[]): boolean {
    return kinds.includes(this.kind);
  }

  /** Moves past the token if it is of this kind. */
  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Moves past a token that must be of this kind, and returns its text. */
  expect(kind: string, what = kind === "id" ? "a name" : `"${kind}"`): string {
    const { text, cursor } = this;
    if (this.accept(kind)) return text;
    if (this.is("end"))
      throw cursor.context.error("truncated", `expected ${what}, but the file ends`);
    throw cursor.context.error("syntax", `expected ${what}, found ${quote(text)}`);
  }

  private advance(): void {
    const { cursor } = this;
    this.skipSpace();
    this.previousLine = this.line;
    this.line = cursor.context.line;
    this.kind = "id";
    if (cursor.next === '"' || cursor.next === "<") {
      this.text = this.strings();
    } else if ((this.text = cursor.take(NAME)) !== "") {
      if (KEYWORD.test(this.text)) this.kind = this.text.toLowerCase();
    } else if ((this.text = cursor.take(MARK)) !== "") {
      this.kind = this.text;
    } else if ((this.text = cursor.take(NUMERAL)) !== "") {
      if (/[\w.\x80-\uffff]/.test(cursor.next) && cursor.context.isFirst("numeral")) {
        const reading = "ends a name here, as it does in Graphviz; quotes keep such a name whole";
        cursor.context.warn(`the number ${this.text} before ${quote(cursor.next)} ${reading}`);
      }
    } else if (cursor.next === "") {
      this.kind = "end";
    } else {
      throw cursor.context.error("syntax", `${quote(cursor.next)} may stand only within quotes`);
    }
  }

  private skipSpace(): void {
    const { cursor } = this;
    for (;;) {
      if (cursor.text.startsWith("/*", cursor.at)) cursor.takeThrough("*/", "a comment");
      else if (cursor.take(SPACE) === "") return;
    }
  }

  /** Quoted and HTML strings, joined by `+`. */
  private strings(): string {
    const { cursor } = this;
    for (let text = ""; ;) {
      if (cursor.next === "<") text += this.html();
      else if (cursor.next === '"') text += unescape(cursor.takeString().slice(1, -1));
      else throw cursor.context.error("syntax", 'expected a quoted string after "+"');
      this.skipSpace();
      if (cursor.take(/\+/y) === "") return text;
      this.skipSpace();
    }
  }

  private html(): string {
    const { cursor } = this;
    const { text } = cursor;
    for (let i = cursor.at, depth = 0; i < text.length; i++) {
      if (text[i] === "<") depth++;
      else if (text[i] === ">" && --depth === 0) return cursor.takeTo(i + 1).slice(1, -1);
    }
    throw cursor.unclosed("an HTML string");
  }
}

/** A backslash escapes only a quote or a line end. Every other one stays. */
function unescape(text: string): string {
  return text.replace(/\\(\r?\n|.)/gs, (pair, next: string) => {
    if (next === '"') return next;
    return next.endsWith("\n") ? "" : pair;
  });
}
