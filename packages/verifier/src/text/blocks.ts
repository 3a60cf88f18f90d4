import type { DefectKind, Move, Validity } from "../report.js";
import { counted, showList, showNumber, showPath, table } from "./words.js";

const DEFECT_NAMES: Record<DefectKind, [one: string, many?: string]> = {
  "unknown-vertex": ["unknown vertex", "unknown vertices"],
  "repeated-vertex": ["repeated vertex", "repeated vertices"],
  "uncovered-vertex": ["uncovered vertex", "uncovered vertices"],
  "missing-edge": ["missing edge"],
  "against-arc": ["step against an arc", "steps against arcs"],
  "empty-path": ["empty path"],
  "overlong-path": ["overlong path"],
};

/** The defects by kind, and the hint. */
export function defectLines({ defectCounts, defects, hint }: Validity): string[] {
  const lines = (Object.keys(DEFECT_NAMES) as DefectKind[]).flatMap((kind) => {
    const listed = defects.filter((defect) => defect.kind === kind);
    if (listed.length === 0) return [];
    const more = defectCounts[kind] - listed.length;
    return [
      `${counted(defectCounts[kind], ...DEFECT_NAMES[kind])}:`,
      ...listed.map(({ message }) => `  ${message}`),
      ...(more > 0 ? [`  ... and ${showNumber(more)} more`] : []),
    ];
  });
  return hint ? [...lines, "", `Hint: ${hint.message}.`] : lines;
}

/** A move as a block of lines, or none. */
export function moveLines(move: Move | null): string[] {
  if (!move) return [];
  const title =
    move.operation === "fewest-singletons"
      ? "A chain of swaps removes a singleton:"
      : `Operation ${move.operation} (class ${move.class}) removes a path:`;
  const rows = [
    ["replace", showList(move.removed, showPath)],
    ["by", showList(move.added, showPath)],
  ];
  return [title, ...table(rows, "  ")];
}

/** Blocks of lines as one text, with an empty line between those that are not empty. */
export function joinBlocks(blocks: string[][]): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return `${filled.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
