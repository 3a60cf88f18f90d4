import type { Input } from "../input/input.js";
import { type Row, TEXT } from "../input/row.js";
import { type Dialect, peekRows } from "../input/rows.js";
import { SEPARATOR_HINT } from "./dialect.js";

export const MAX_ROWS = 1000;

export interface SampleRow {
  line: number;
  /** Trimmed, and without the empty cells at the end. */
  cells: string[];
  /** Whether a blank row follows. */
  endsBlock: boolean;
}

/** The first rows of a table, from which its layout is guessed. */
export interface Sample {
  /** Without blank rows and comments. */
  rows: SampleRow[];
  /** Whether these are all the rows. */
  complete: boolean;
  /** The line of Excel's hint at the separator, which is no row, or 0. */
  start: number;
  /** The comment lines above the first row. */
  comments: { line: number; text: string }[];
  /** Whether all text is in quotes, as R writes it, so that a bare NA is no name. */
  quotesText: boolean;
}

export function takeSample(input: Input, dialect: Dialect): Sample {
  const rows: SampleRow[] = [];
  const comments: Sample["comments"] = [];
  const text = { quoted: 0, bare: 0 };
  let complete = input.complete;
  const hasHint = SEPARATOR_HINT.test(input.head);

  function row(row: Row): void {
    if (rows.length === MAX_ROWS) {
      complete &&= row.count === 0;
      return;
    }
    const cells = row.cells().map((cell) => cell.trim());
    while (cells.length > 0 && row.isEmpty(cells.length - 1)) cells.pop();
    for (const [i, cell] of cells.slice(0, 20).entries()) {
      if (row.values[i] !== TEXT) continue;
      if (row.isQuoted(i)) text.quoted++;
      else if (/^(?!(NA|TRUE|FALSE)$)\p{L}/u.test(cell)) text.bare++;
    }
    const previous = rows.at(-1);
    if (cells.length === 0) {
      if (previous) previous.endsBlock = true;
    } else {
      rows.push({ line: input.context.line ?? 0, cells, endsBlock: false });
    }
  }

  function comment(row: Row): void {
    if (rows.length === 0) comments.push({ line: input.context.line ?? 0, text: row.text(0) });
  }

  peekRows(input, dialect, { row, comment });
  const start = hasHint ? (rows.shift()?.line ?? 0) : 0;
  return { rows, complete, start, comments, quotesText: text.quoted > 0 && text.bare === 0 };
}

/** The most cells in a row. */
export function widthOf(rows: SampleRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/** Whether the cells are 0, 1, 2... or 1, 2, 3... */
export function countsUp(cells: string[]): boolean {
  const first = cells.at(0) === "0" ? 0 : 1;
  return cells.length > 0 && cells.every((cell, i) => cell === String(first + i));
}
