import type { Context } from "../input/context.js";
import { isNumber } from "../input/row.js";
import { MAX_TITLES, warnOfTitles } from "./header.js";
import { namedColumns } from "./names.js";
import { countsUp, type Sample, type SampleRow } from "./sample.js";

/** Where a matrix has its labels. */
export interface MatrixShape {
  /** The names of the columns, if a row gives them. */
  labels: string[] | undefined;
  hasRowLabels: boolean;
  /** The last line above the cells, or 0. */
  top: number;
  /** Another reading that fits too, and its flag. */
  doubt?: string | undefined;
}

const AS_EDGES = "--format edgelist reads weighted edges";

/** The shape of a table that is said to be a matrix. */
export function askedShape(sample: Sample, header: boolean | undefined): MatrixShape {
  const { rows, start } = sample;
  const found = shapeOf(sample, header);
  if (found) return found;
  const first = rows.at(0);
  if (!first || !(header ?? !first.cells.slice(1).every(isCell))) {
    return { labels: undefined, hasRowLabels: hasNames(rows), top: start };
  }
  const body = rows.slice(1);
  const hasRowLabels = first.cells[0] === "" || hasNames(body);
  const labels = hasRowLabels ? labelsAbove(first.cells, body) : first.cells;
  return { labels, hasRowLabels, top: first.line };
}

/** The shape of a table that looks more like a matrix than like a list, below any titles. */
export function guessShape(
  sample: Sample,
  header: boolean | undefined,
  context: Context,
): MatrixShape | undefined {
  const { rows } = sample;
  for (const titles of titleCounts(rows)) {
    const start = titles > 0 ? rows[titles - 1].line : sample.start;
    const shape = shapeOf({ ...sample, start, rows: rows.slice(titles) }, header);
    if (!shape) continue;
    if (titles > 0) warnOfTitles(rows.slice(0, titles), context);
    if (shape.doubt) context.warn(`the rows were read as an adjacency matrix; ${shape.doubt}`);
    return shape;
  }
  return undefined;
}

/** How many rows may stand above a matrix: none, its size, a title, or a block of prose. */
function titleCounts(rows: SampleRow[]): number[] {
  if (rows.length < 3) return [0];
  const [first, second] = rows.map(({ cells }) => cells);
  if (first.length <= 2 && first.every((cell) => cell === String(second.length))) return [0, 1];
  if (isCell(first[0])) return [0];
  const block = rows.slice(0, MAX_TITLES).findIndex((row) => row.endsBlock) + 1;
  return [0, block, first.length < second.length - 1 ? 1 : 0];
}

function shapeOf(sample: Sample, header: boolean | undefined): MatrixShape | undefined {
  const { rows, start, complete } = sample;
  if (rows.length < 2) return undefined;
  const [{ cells: first, line }, ...body] = rows;
  // "source" and "target" are vertices only if each has a row.
  const hasRow = (column: number) => body.some(({ cells }) => cells[0] === first[column]);
  const ends = namedColumns(first);
  if (ends && (ends.includes(0) || !ends.every(hasRow))) return undefined;
  if (header !== false) {
    const shape = labelledShape(rows[0], body, complete);
    if (shape) return shape;
  }
  const areIds = new Set(first).size === first.length && first.every((cell) => /^\d+$/.test(cell));
  const areNumbered =
    areIds && body.length === first.length && (first.length > 3 || countsUp(first));
  if (header ?? (areNumbered || !first.some(isCell))) {
    if (body[0].cells.length !== first.length || !isAdjacency(body, 0, complete)) return undefined;
    const doubt = first.length === 3 && !header ? AS_EDGES : undefined;
    return { labels: first, hasRowLabels: false, top: line, doubt };
  }
  const skip = hasNames(rows) ? 1 : 0;
  if (!isAdjacency(rows, skip, complete)) return undefined;
  const doubt = first.length === 3 && !isBinary(rows, skip) ? AS_EDGES : undefined;
  return { labels: undefined, hasRowLabels: skip === 1, top: start, doubt };
}

/** A matrix with labels above it and beside it. */
function labelledShape(
  { cells: first, line }: SampleRow,
  body: SampleRow[],
  complete: boolean,
): MatrixShape | undefined {
  const labels = labelsAbove(first, body);
  const names = body.map(({ cells }) => cells[0]);
  const known = new Set(labels);
  const shape = { labels, hasRowLabels: true, top: line };
  if (known.size < labels.length || new Set(names).size < names.length) return undefined;
  const areCells = body.every(({ cells }) => cells.slice(1).every(isCell));
  const fit = names.every((name) => known.has(name));
  const isWhole = !complete || names.length === labels.length;

  if (first[0] === "" && labels.length > 3 && fit) return shape;
  const areRenamed = !fit && names.every((name, i) => isRenamed(name, labels.at(i)));
  if (areRenamed && areCells && isWhole && labels.length > 2) {
    const doubt = labels.length === 3 && !isHollow(body, 1) ? AS_EDGES : undefined;
    return { ...shape, labels: undefined, doubt };
  }
  if (first[0] === "") {
    // The reader says which row has no column.
    const isNearly = names.length <= labels.length + 1 && !countsUp(names);
    if (!fit)
      return areCells && labels.length > 2 && (isNearly || isBinary(body, 1)) ? shape : undefined;
    if (!countsUp(labels)) return shape;
    // pandas writes the same first row above an edge list with an index.
    if (!isWhole || !areCells) return undefined;
    return isHollow(body, 1) ? shape : { ...shape, doubt: AS_EDGES };
  }
  if (!fit || !areCells || labels.length < 2) return undefined;
  if (!first.every(isNumber)) return body.some(({ cells }) => cells.length > 1) ? shape : undefined;

  // With nothing but numbers, the labels must be in order, and beside a corner they may be weights.
  const isFull = body.every(({ cells }) => cells.length === labels.length + 1);
  if (!isFull || names.join() !== labels.join()) return undefined;
  if (labels.length === first.length) return labels.length > 2 ? shape : undefined;
  const doubt = "--no-header reads the labels as cells";
  return labels.length > 2 && countsUp(labels) ? { ...shape, doubt } : undefined;
}

/** The first row without the corner above the rows' labels, if it has one. */
function labelsAbove(first: string[], body: SampleRow[]): string[] {
  const hasCorner = first[0] === "" || body.every(({ cells }) => cells.length <= first.length);
  return hasCorner ? first.slice(1) : first;
}

/** R calls the column of the row "1" V1 or X1, and that of "a b" a.b. */
function isRenamed(name: string, label = ""): boolean {
  const dotted = name.replace(/[^\p{L}\p{N}_]/gu, ".");
  return [dotted, `V${dotted}`, `X${dotted}`].includes(label);
}

/** Whether the cells look like an adjacency matrix, or like what is left of a damaged one. */
function isAdjacency(rows: SampleRow[], skip: number, complete: boolean): boolean {
  const width = rows[0].cells.length - skip;
  const others = rows.flatMap(({ cells }) => cells.slice(skip).filter((cell) => !isCell(cell)));
  // The reader names a stray cell in a square.
  if (width < 3 || others.length > (width > 4 && rows.length === width ? 1 : 0)) return false;
  const isFull = ({ cells }: SampleRow) => cells.length - skip === width;
  const isSquare = complete ? rows.length === width : rows.length <= width;
  if (!isSquare || !rows.every(isFull)) {
    const isCut = rows.length > 2 && rows.length < width && rows.slice(0, -1).every(isFull);
    return (
      width > 3 && rows.length > 1 && (isBinary(rows, skip) || (isCut && isHollow(rows, skip)))
    );
  }
  if (isHollow(rows, skip) || isBinary(rows, skip)) return true;
  const cell = (i: number, j: number) => valueOf(rows[i].cells[j + skip]);
  const isSymmetric = rows.every((_, i) => rows.every((_, j) => cell(i, j) === cell(j, i)));
  const withZeros = rows.filter(({ cells }) => cells.slice(skip).some((text) => !valueOf(text)));
  return (width > 3 && isSymmetric) || (width > 4 && withZeros.length > rows.length / 2);
}

function isHollow(rows: SampleRow[], skip: number): boolean {
  return rows.every(({ cells }, i) => valueOf(cells[i + skip]) === 0);
}

function isBinary(rows: SampleRow[], skip: number): boolean {
  const isBit = (cell: string) => [0, 1].includes(valueOf(cell));
  return rows.every(({ cells }) => cells.slice(skip).every(isBit));
}

function hasNames(rows: SampleRow[]): boolean {
  return !rows.some(({ cells }) => isCell(cells[0]));
}

function isCell(text: string): boolean {
  return isNumber(text) || /^(|true|false|NA|-)$/i.test(text);
}

function valueOf(text = ""): number {
  return /^true$/i.test(text) ? 1 : Number(text.replace(",", ".")) || 0;
}
