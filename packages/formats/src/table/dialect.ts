import { quote } from "../error.js";
import type { Context } from "../input/context.js";
import { headLines, type Input } from "../input/input.js";
import { isNumber } from "../input/row.js";
import type { Dialect } from "../input/rows.js";
import { findNotation } from "./notations.js";

const NAMES = new Map([
  ["space", " "],
  ["tab", "\t"],
  ["\\t", "\t"],
  ["comma", ","],
  ["semicolon", ";"],
  ["pipe", "|"],
]);

/** Excel's hint at the separator, on the first line. */
export const SEPARATOR_HINT = /^\s*"?sep=(.)"?[^\S\r\n]*(?=[\r\n]|$)/i;
export const COMMENT = /^\s*([#%]|\/\/)/;
/** A comment mark with a name right after it, as in a hashtag. */
export const MARKED_NAME = /^\s*([#%]|\/\/)[\p{L}\p{N}\p{So}_]/u;
const MAX_LINES = 400;
const MARKS = ["\t", ";", ",", "|"];

/** How the lines of a table split into cells. */
export function chooseDialect(input: Input, asked: string | undefined): Dialect {
  const lines = headLines(input).filter(
    (line) => line.trim() !== "" && (!COMMENT.test(line) || MARKED_NAME.test(line)),
  );
  const unmarked = lines.filter((line) => !COMMENT.test(line));
  const dialect = separate(input, asked, unmarked.length > 0 ? unmarked : lines);
  // A mark starts names if it starts a second cell, or every row below a header, or in SIF.
  const seconds = lines.slice(0, 5 * MAX_LINES).map((line) => splitLine(line, dialect).at(1) ?? "");
  const rest = dialect.separator && unmarked.length === 1 ? lines.slice(1) : [];
  const startsNames = (mark: string) => {
    const isMarked = (text: string) => MARKED_NAME.exec(text)?.[1] === mark;
    if (input.context.extension === "sif") return true;
    return seconds.some(isMarked) || (rest.length > 1 && rest.every(isMarked));
  };
  return { ...dialect, nameMarks: ["#", "%"].filter(startsNames).join("") };
}

/** The cells of a line that is no row, or not yet known to be one. Quotes shield no separator. */
export function splitLine(line: string, { separator, split }: Dialect): string[] {
  if (split) return split(line.trim());
  const cells = separator ? line.split(separator) : line.trim().split(/\s+/);
  return cells.map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
}

function separate(input: Input, asked: string | undefined, all: string[]): Dialect {
  const { context } = input;
  const hinted = SEPARATOR_HINT.exec(input.head)?.[1];
  if (asked !== undefined) return dialectOf(parseSeparator(asked, context));
  if (hinted !== undefined && hinted < "\x7f") return dialectOf(hinted);
  if (context.extension === "sif") return dialectOf(/\S *\t+ *\S/.test(input.head) ? "\t" : " ");

  const lines = all.slice(0, MAX_LINES).map(outline);
  const split = findNotation(lines, context);
  if (split) return { ...dialectOf(" "), split };
  const dialect = dialectOf(guessSeparator(lines, context));
  // In a spreadsheet's file, and among names with spaces, " # " is part of a cell.
  dialect.trailingComments ??=
    !isSheet(context) && lines.every((line) => !/[^\s,;] +[^\s,;]/.test(line));
  return dialect;
}

function isSheet({ extension }: Context): boolean {
  return extension === "csv" || extension === "tsv";
}

function dialectOf(separator: string): Dialect {
  const comments = "#%/";
  if (separator === " ") return { quotes: "json", comments, trailingComments: true };
  return { separator, quotes: "csv", comments };
}

function parseSeparator(asked: string, context: Context): string {
  const separator = NAMES.get(asked.toLowerCase()) ?? asked;
  if (/^[\t -~]$/.test(separator) && !/["\d]/.test(separator)) return separator;
  const choices = "one ASCII character, or space, tab, comma, semicolon or pipe";
  throw context.error("bad-option", `--separator takes ${choices}; found ${quote(asked)}`);
}

/** A line without the parts in which a separator means nothing: quotes, a dict, a comment. */
function outline(line: string): string {
  return line
    .slice(0, 2000)
    .replace(/"([^"\\]|\\.)*"/g, "q")
    .replace(/\s(\{.*\}\s*|#\s.*)$/, "")
    .trim();
}

/** The mark that most lines have, or else a space. */
function guessSeparator(lines: string[], context: Context): string {
  // A tab beside a comma or a semicolon is padding.
  const tight = lines.map((line) => line.replace(/\s*([,;])\s*/g, "$1"));
  const counts = MARKS.map((mark) => tight.filter((line) => line.includes(mark)).length);
  const most = Math.max(...counts);
  const mark = MARKS[counts.indexOf(most)];
  const spaced = lines.filter((line) => !line.includes(mark) && /\s/.test(line)).length;
  if (most === 0 || most < spaced || (most === spaced && !isSheet(context))) return " ";

  const rows = lines.filter((line) => line.includes(mark)).map((line) => line.split(mark));
  const inEveryEdge = (test: (id: string) => boolean) =>
    rows.every((row) => row.slice(0, 2).some(test));
  // Spaces between numbers separate: "1 2<tab>5", or ids that are coordinates, "0,0 0,1".
  if (inEveryEdge((id) => /\S\s+\S/.test(id) && id.trim().split(/\s+/).every(isNumber))) return " ";
  if (mark === "\t") {
    // Where no name has a space, a space further down stands for a tab.
    if (rows.every((row) => row.every(isNumber))) return " ";
    const hasSpacedNames = rows.some((row) => row.some((cell) => /\S +\S/.test(cell)));
    return spaced > 0 && !hasSpacedNames && !isSheet(context) ? " " : mark;
  }
  // "a b 1,5" has a decimal comma.
  if (!isSheet(context) && rows.every((row) => /^\S+\s+\S+\s+-?\d+,\d+$/.test(row.join(mark))))
    return " ";

  const rival = MARKS.find((other) => other !== mark && inEveryEdge((id) => id.includes(other)));
  const fitSpaces =
    !isSheet(context) && lines.every((line) => /^\S*[^\s,;|]\s+[^\s,;|]\S*$/.test(line));
  if (rival !== undefined || fitSpaces) {
    const other = `${rival === undefined ? "spaces" : quote(rival)} would fit too`;
    context.warn(`cells were split at ${quote(mark)}, though ${other}; --separator settles it`);
  }
  return mark;
}
