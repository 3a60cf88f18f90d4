import { asText } from "./format.js";

type Format = (value: number) => string;

/** A limit that every figure recorded against it must keep. */
export class Target {
  readonly #text: string;
  readonly #format: Format;
  readonly #limit: number;
  /** 1 if higher figures are worse, and -1 if lower ones are. */
  readonly #sign: 1 | -1;
  readonly #figures: { label: string; value: number }[] = [];

  static atMost(text: string, limit: number, format: Format): Target {
    return new Target(`${text}: at most ${format(limit)}`, limit, format, 1);
  }

  static atLeast(text: string, limit: number, format: Format): Target {
    return new Target(`${text}: at least ${format(limit)}`, limit, format, -1);
  }

  private constructor(text: string, limit: number, format: Format, sign: 1 | -1) {
    this.#text = text;
    this.#limit = limit;
    this.#format = format;
    this.#sign = sign;
  }

  /** Returns the figure as a table cell, marked if it misses. */
  record(label: string, value: number): string {
    this.#figures.push({ label, value });
    return this.#holds(value) ? this.#format(value) : `**${this.#format(value)}**`;
  }

  /** Whether each figure so far keeps the limit. */
  get results(): boolean[] {
    return this.#figures.map(({ value }) => this.#holds(value));
  }

  /** The target, its worst figure, and the verdict. With a failed row, it cannot count as met. */
  summary(hasFailures: boolean): string[] {
    const figures = this.#figures;
    if (figures.length === 0) return [this.#text, "", "not measured"];
    const worst = figures.reduce((a, b) => (this.#sign * (b.value - a.value) > 0 ? b : a));
    const isTied = figures.every(({ value }) => value === worst.value);
    const where = isTied ? "" : ` (${asText(worst.label)})`;
    const misses = this.results.filter((holds) => !holds).length;
    const missed =
      figures.length > 1 ? `**missed** on ${misses} of ${figures.length}` : "**missed**";
    const verdict = misses > 0 ? missed : hasFailures ? "incomplete" : "met";
    return [this.#text, this.#format(worst.value) + where, verdict];
  }

  #holds(value: number): boolean {
    return this.#sign * (value - this.#limit) <= 0;
  }
}
