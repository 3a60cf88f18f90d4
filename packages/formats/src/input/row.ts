import { grown } from "../arrays.js";
import { quote } from "../error.js";
import type { Context } from "./context.js";

/** In `Row.values`: the field is not a plain small integer. */
export const TEXT = -1;
/** In `Row.values`: the field's text is not its bytes, and stands in `texts`. */
export const DECODED = -2;

const NUMBER = /^[+-]?((\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?|inf(inity)?|nan)$/i;

/** Whether text is a number as programs and spreadsheets write one, decimal commas included. */
export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

/** The fields of one line, as places in a buffer. One object serves for every line of a file. */
export class Row {
  bytes: Uint8Array = new Uint8Array(0);
  count = 0;
  /** The whole line, if a notation split it. */
  notation = "";
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  /** A field's value if it is at most nine digits with no leading zero, or TEXT, or DECODED. */
  values = new Int32Array(16);
  private readonly texts: string[] = [];
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly context: Context) {}

  push(start: number, end: number, value: number): void {
    const i = this.count++;
    if (i === this.values.length) {
      this.starts = grown(this.starts, 0);
      this.ends = grown(this.ends, 0);
      this.values = grown(this.values, 0);
    }
    this.starts[i] = start;
    this.ends[i] = end;
    this.values[i] = value;
  }

  pushText(text: string): void {
    this.texts[this.count] = text;
    this.push(0, 0, DECODED);
  }

  decode(start: number, end: number): string {
    return this.decoder.decode(this.bytes.subarray(start, end));
  }

  /** Field i, or "" past the row's end. */
  text(i: number): string {
    if (i >= this.count) return "";
    const value = this.values[i];
    if (value >= 0) return String(value);
    return value === DECODED ? this.texts[i] : this.decode(this.starts[i], this.ends[i]);
  }

  cells(): string[] {
    return Array.from({ length: this.count }, (_, i) => this.text(i));
  }

  /** The start of the row in quotes, for a message. */
  show(): string {
    const length = Math.min(this.count, 32);
    return quote(Array.from({ length }, (_, i) => this.text(i)).join(" "));
  }

  isEmpty(i: number): boolean {
    return i >= this.count || (this.values[i] === TEXT && this.starts[i] === this.ends[i]);
  }

  /** The first field from i on that is not empty, or `count`. */
  nextFilled(i: number): number {
    while (i < this.count && this.isEmpty(i)) i++;
    return i;
  }

  isQuoted(i: number): boolean {
    return this.bytes[this.starts[i] - 1] === 34;
  }

  /** Whether field i is these bytes. */
  spells(i: number, word: Uint8Array): boolean {
    const start = this.starts[i];
    if (this.ends[i] - start !== word.length) return false;
    for (let at = 0; at < word.length; at++) if (this.bytes[start + at] !== word[at]) return false;
    return true;
  }

  /** The row's first byte, in lower case if it is a letter. */
  initial(): number {
    return this.bytes[this.starts[0]] | 0x20;
  }

  /** Field i as a whole number. `what` names it if it is none. */
  integer(i: number, what: string): number {
    if (i < this.count && this.values[i] >= 0) return this.values[i];
    const text = this.text(i);
    if (/^[+-]?\d+(\.0*)?$/.test(text)) return Number(text);
    const found = i < this.count ? quote(text) : `the end of the line ${this.show()}`;
    throw this.context.error("syntax", `expected ${what}, found ${found}`);
  }

  /** Whether field i, a matrix cell, is other than zero. An empty cell is zero. */
  isNonzero(i: number): boolean {
    if (this.isEmpty(i)) return false;
    if (this.values[i] >= 0) return this.values[i] > 0;
    const text = this.text(i).trim();
    if (/^(true|false)$/i.test(text)) return text.length === 4;
    if (isNumber(text) && !/n/i.test(text)) return /^[^ed]*[1-9]/i.test(text);
    const reason = `a matrix cell must be a finite number, with 0 for no edge; found ${quote(text)}`;
    throw this.context.error("syntax", reason);
  }
}
