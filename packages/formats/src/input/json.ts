import { messageOf, quote } from "../error.js";
import type { Cursor } from "./cursor.js";

const NUMBER = /-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const SMALL_INTEGER = /(0|[1-9]\d{0,14})(?![.\deE])/y;
const LITERAL = /true|false|null/y;
/** Not JSON, but Python writes them for attributes. */
const NOT_FINITE = /NaN|-?Infinity/y;
const SPACE = /[ \t\r\n]+/y;

/**
 * Parses JSON and keeps its ids whole. Where `isId` says so, a number that would not print as it
 * was written (`1e3`, 2^53 + 1) becomes a string. `isId` gets the nearest key above the number.
 *
 * `JSON.parse` does the parsing. The pass before it finds those numbers, bounds the nesting, and
 * names the line of a mistake, which `JSON.parse` does not.
 */
export function parseJson(cursor: Cursor, isId: (key: string) => boolean): unknown {
  const { context } = cursor;
  const text = new JsonChecker(cursor, isId).check();
  context.line = undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw context.error("syntax", `the JSON is malformed: ${messageOf(error)}`);
  }
}

/** The line on which a list or an object opens, if it is a part of `root`, the parsed text. */
export function lineOf(part: unknown, root: unknown, cursor: Cursor): number | undefined {
  /** By depth, the parsed value of each list or object that is open. */
  const values = [root];
  let line: number | undefined;
  new JsonChecker(
    cursor,
    () => false,
    (depth, parent) => {
      if (parent) {
        const key = parent.close === "]" ? parent.index : (JSON.parse(`"${parent.key}"`) as string);
        values[depth] = (values[depth - 1] as JsonObject | undefined)?.[key];
      }
      if (values[depth] === part) line = cursor.context.line;
    },
  ).check();
  return line;
}

/** An open list or object, with the nearest key and the place of the item being read. */
interface Open {
  close: string;
  key: string;
  index: number;
}

class JsonChecker {
  private readonly open: Open[] = [];
  /** The new text so far, which stands for the old one up to `copied`. */
  private readonly pieces: string[] = [];
  private copied = 0;
  private records = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly isId: (key: string) => boolean,
    private readonly onOpen?: (depth: number, parent: Open | undefined) => void,
  ) {}

  check(): string {
    const { cursor, open } = this;
    do {
      if (this.value()) continue;
      while (open.length > 0 && this.accept(open[open.length - 1].close)) open.pop();
      if (open.length === 0) break;
      if (!this.accept(",")) throw this.expected(`"," or "${open[open.length - 1].close}"`);
      this.key();
    } while (open.length > 0);
    if (this.peek() !== "") throw this.expected("the end of the file after one JSON value");
    return this.pieces.join("") + cursor.text.slice(this.copied);
  }

  /** Passes a value, or opens one and returns true if more is in it. */
  private value(): boolean {
    const { cursor, open } = this;
    const next = this.peek();
    const key = open.at(-1)?.key ?? "";
    if (next === "[" || next === "{") {
      const close = next === "[" ? "]" : "}";
      cursor.context.checkLimit("records", ++this.records);
      this.onOpen?.(open.length, open.at(-1));
      cursor.at++;
      if (this.accept(close)) return false;
      cursor.context.checkLimit("nesting", open.push({ close, key, index: -1 }));
      this.key();
      return true;
    }
    if (next === '"') this.string();
    else if (cursor.take(SMALL_INTEGER) === "" && cursor.take(LITERAL) === "") this.number(key);
    return false;
  }

  private number(key: string): void {
    const { cursor } = this;
    const start = cursor.at;
    const text = cursor.take(NUMBER);
    if (text === "" && cursor.take(NOT_FINITE) === "") throw this.expected("a value");
    const value = Number(text);
    const isExact = String(value) === text && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    if (text !== "" && (isExact || !this.isId(key))) return;
    this.pieces.push(cursor.text.slice(this.copied, start), text === "" ? "null" : `"${text}"`);
    this.copied = cursor.at;
  }

  /** Passes the key of the next member, if an object is open. */
  private key(): void {
    const top = this.open[this.open.length - 1];
    top.index++;
    if (top.close === "]") return;
    if (this.peek() !== '"') throw this.expected("a key in double quotes");
    top.key = this.string().slice(1, -1);
    if (!this.accept(":")) throw this.expected('":"');
  }

  private string(): string {
    const { context } = this.cursor;
    const { line } = context;
    const text = this.cursor.takeString();
    if (!/[^ -[\]-\uffff]/.test(text)) return text;
    try {
      JSON.parse(text);
      return text;
    } catch {
      const reason = `the string ${quote(text.slice(1, -1))} has a line break, a control character or a bad escape`;
      throw context.error("syntax", reason, line);
    }
  }

  private peek(): string {
    const { cursor } = this;
    if (cursor.next <= " ") cursor.take(SPACE);
    return cursor.next;
  }

  private accept(mark: string): boolean {
    if (this.peek() !== mark) return false;
    this.cursor.at++;
    return true;
  }

  private expected(what: string): Error {
    const { text, at, context } = this.cursor;
    if (at >= text.length)
      return context.error("truncated", `the JSON is truncated: expected ${what}`);
    const found = /^.*/.exec(text.slice(at, at + 20))?.[0] ?? "";
    const hasComma = text.slice(0, at).trimEnd().endsWith(",") && /^[\]}]/.test(found);
    let hint = hasComma ? " (JSON allows no comma after the last item)" : "";
    if (/^[/#]/.test(found)) hint = " (JSON has no comments)";
    return context.error("syntax", `expected ${what}, found ${quote(found)}${hint}`);
  }
}

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isId(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

/** A value as an id, if it is one. NetworkX writes a tuple as a list, which is named by its JSON. */
export function asId(value: unknown): string | number | undefined {
  if (isArray(value) && value.length > 0 && value.every(isId)) return JSON.stringify(value);
  return isId(value) ? value : undefined;
}
