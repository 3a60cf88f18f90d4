import type { Context } from "../input/context.js";
import type { Direction } from "../types.js";

/** Splits a line's text into cells. */
type Split = (line: string) => string[];

const ARROW = /<?-{1,9}>|<?=>|--|[→↔—–]|\s-\s/;
const SPACED_ARROW = /\s(<?-{1,9}>|<?=>|--?|[→↔—–])\s/;

/** What the arrow in a line says of its edge. A single dash says nothing. */
export function directionOfArrow(line: string): Direction {
  const arrow = ARROW.exec(line)?.[0] ?? "";
  if (/^(<|--$|↔)/.test(arrow)) return "undirected";
  return /[>→]/.test(arrow) ? "directed" : "unstated";
}

/** A way to write edges that no separator describes. It holds if every line fits it. */
interface Notation {
  fits: (line: string) => boolean;
  /** What one line at least must show. */
  sign?: RegExp;
  split: Split;
  warning?: string;
}

/** a -> b, or a vertex alone */
const ARROWS: Notation = {
  fits: (line) => isArrow(line) || !/[\s,;]/.test(line),
  sign: ARROW,
  split: (line) => line.replace(/;$/, "").split(ARROW),
};

const NOTATIONS: Notation[] = [
  // (0, 0) (0, 1) {}: ids that are tuples or in single quotes, as Python prints them.
  {
    fits: (line) => /^(\([^()]*\)|'[^']*')(\s+(\([^()]*\)|'[^']*'|\{.*|[\d.]+)(\s|$)|$)/.test(line),
    sign: /[)']\s+[(']/,
    split: (line) => line.match(/\([^()]*\)|'[^']*'|\{.*|\S+/g) ?? [],
  },
  // (a, b), [a, b] or {a, b}
  {
    fits: (line) => /^[([{][^()[\]]*,[^()[\]]*[)\]}],?$/.test(line),
    split: (line) =>
      line
        .slice(1)
        .replace(/[)\]}],?$/, "")
        .match(/\s*("[^"]*"|'[^']*'|[^,]+)/g) ?? [],
  },
  // a: b, c
  {
    fits: (line) => /^[^\s:,;]+\s*:(\s|$)|^\d+:(\d+(,\s*\d+)*)?$/.test(line),
    split: (line) => words(line.replace(/:/, " ")),
  },
  // 1 [2, 3] or 1 -> 2, 3
  {
    fits: (line) => /^\d+(\s+\[[\d\s,]*\]|\s*->[\d\s,]*)$/.test(line),
    sign: /[[,]/,
    split: (line) => words(line.replace("->", " ")),
  },
  // a b;
  { fits: (line) => /^[^,;>-]+;$/.test(line), sign: /\S\s+[^\s;]/, split: words },
  // | a | b |, with Markdown's rule below the header.
  {
    fits: (line) => /^\|.*\|$/.test(line),
    split: (line) => (/^[-|:\s]+$/.test(line) ? [] : line.slice(1, -1).split("|")),
  },
  // a -> b 5
  {
    fits: (line) => /^\S+\s+\S+\s+\S+\s+[-+.\d]+(e[-+]?\d+)?$/i.test(line) && isArrow(line),
    split: (line) => line.replace(ARROW, " ").split(/\s+/),
  },
  // a[Start] -> b: text
  {
    ...ARROWS,
    sign: new RegExp(String.raw`(${ARROW.source}).*(: |[[|])|\].*(${ARROW.source})`),
    warning: "all text on each side of an arrow was read as a name; take any labels off the lines",
  },
  ARROWS,
  {
    fits: (line) => /^\w+-\w+$/.test(line),
    split: (line) => line.split("-"),
    warning: 'each line was read as two vertices joined by "-"; --separator space keeps it whole',
  },
];

/** The splitter for the notation of these lines, if they have one. */
export function findNotation(lines: string[], context: Context): Split | undefined {
  if (lines.length === 0) return undefined;
  if (isBitMatrix(lines)) return (line) => Array.from(line);
  const notation = NOTATIONS.find(
    ({ fits, sign }) => lines.every(fits) && (!sign || lines.some((line) => sign.test(line))),
  );
  if (!notation) return undefined;
  if (notation.warning) context.warn(notation.warning);
  return (line) => notation.split(line.replace(/\s#\s.*/, "").trimEnd()).map(unquoted);
}

/** A matrix with nothing between its cells. */
function isBitMatrix(lines: string[]): boolean {
  const { length } = lines[0];
  const areRows = lines.every((line) => line.length === length && /^[01]+$/.test(line));
  return areRows && length > 2 && (lines.length === length || length > 64);
}

/** In "a--b c" the dashes belong to a name. */
function isArrow(line: string): boolean {
  const isPair = line.split(ARROW).length === 2 && !/[\t,]|;./.test(line);
  return isPair && (!/\s/.test(line) || SPACED_ARROW.test(line));
}

function words(text: string): string[] {
  return text.match(/"[^"]*"|[^\s,;[\]]+/g) ?? [];
}

function unquoted(cell: string): string {
  return cell.trim().replace(/^(["'])(.*)\1$/, "$2");
}
