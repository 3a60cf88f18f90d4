import type { VertexId } from "../trusted/document.js";

/** A long path or list shows this many items. */
const MAX_SHOWN = 12;

/** A string in quotes, with nothing left in it that could steer a terminal. */
function quote(text: string): string {
  const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, escape);
}

/** A caller's value, whatever it is. */
export function showValue(value: unknown): string {
  if (typeof value === "string")
    return quote(value.length > 60 ? `${value.slice(0, 60)}...` : value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** An id, in quotes unless it is one plain word. */
export function showId(id: VertexId): string {
  const text = String(id);
  return /^[\p{L}\p{M}\p{N}_.]+$/u.test(text) ? text : quote(text);
}

/** The first few items, and how many more there are. */
export function showList<T>(items: readonly T[], show: (item: T) => string, separator = ", ") {
  const shown = items.slice(0, MAX_SHOWN).map(show).join(separator);
  const more = items.length - MAX_SHOWN;
  return more > 0 ? `${shown}${separator}... (${showNumber(more)} more)` : shown;
}

/** `a-b-c`. */
export function showPath(path: readonly VertexId[]): string {
  return showList(path, showId, "-");
}

/** `1,234`, `1,234.5678`. */
export function showNumber(value: number): string {
  return String(value).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** `1 path`, `2 paths`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${showNumber(count)} ${count === 1 ? one : many}`;
}

/** Lines with their cells aligned in columns. */
export function table(rows: string[][], indent = ""): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, i) => (widths[i] = Math.max(widths.at(i) ?? 0, cell.length)));
  }
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, i) => cell.padEnd(widths[i]))
        .join("  ")
        .trimEnd(),
  );
}

/** An amount of quarters in tokens: `1/4`, `3/2`, `2`. */
export function showTokens(quarters: number): string {
  if (quarters % 4 === 0) return showNumber(quarters / 4);
  return quarters % 2 === 0 ? `${showNumber(quarters / 2)}/2` : `${showNumber(quarters)}/4`;
}
