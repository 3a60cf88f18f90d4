import { edgesApart, type Scene } from "@tripath/draw/scene";
import type { Move, Report, Status, VertexId } from "@tripath/verifier";
import type { Words } from "../../controls/caption.js";
import { costWords, counted, figure, listed } from "../../words.js";
import type { Checked } from "../../worker/check.js";
import { CONDITIONS, titleOf } from "../operations.js";

/** One line of a report, and how to light it on the graph. */
export interface Finding {
  readonly status: Status | "improvable";
  readonly title: string;
  readonly text: string;
  readonly light?: Pick<Scene, "faults" | "links"> & { readonly focus: readonly number[] };
  /** An improvement that can be applied. */
  readonly move?: Move;
}

type Indexer = (ids: readonly VertexId[]) => number[];

/** The verdict's title also says how the rows were read, unless each is simply a path. */
export function verdictOf({ report, reading }: Pick<Checked, "report" | "reading">): Words {
  const words = verdictOnPaths(report);
  return reading ? { ...words, title: `${words.title}; ${reading}` } : words;
}

function verdictOnPaths(report: Report): Words {
  const { valid, accepted, paths, lowerBound, gap, k, hint, cost } = report;
  if (!valid) {
    const defects = Object.values(report.defectCounts).reduce((sum, count) => sum + count);
    const text = hint ? `Hint: ${hint.message}.` : "Choose a finding to see it alone.";
    return { title: `Invalid: ${counted(defects, "defect")}`, text, tone: "bad" };
  }
  const quality = gap ? `at most ${figure(gap)} above the optimum` : "optimal";
  const text =
    `Every vertex is on one path of at most ${counted(k, "vertex", "vertices")}. No partition has fewer than ${counted(lowerBound, "path")}. ${costWords(report)}`.trim();
  const total = cost === null ? "" : `; cost ${figure(cost)}`;
  return accepted
    ? { title: `Valid: ${counted(paths, "path")}, ${quality}${total}`, text, tone: "good" }
    : {
        title: "Rejected: the paths are valid, but the file says something false",
        text,
        tone: "bad",
      };
}

export function findingsOf(report: Report, toIndices: Indexer): Finding[] {
  const moves = [report.chain, report.operation].filter((move) => move !== null);
  const checks = report.valid ? Object.entries(report.checks) : [];
  const evidence = [
    ...checks.map(([name, check]) => ({ ...check, title: spaced(name), vertices: [] })),
    ...report.certificates.map((found) => ({ ...found, title: `certificate ${found.name}` })),
    ...report.claims.map((claim) => {
      return { ...claim, title: `claim ${claim.name} = ${String(claim.claimed)}`, vertices: [] };
    }),
    ...(report.trace ? [{ ...report.trace, title: "trace" }] : []),
  ];
  return [
    ...defectsOf(report, toIndices),
    ...moves.map((move) => improvement(move, toIndices)),
    ...evidence.map(({ status, title, message, vertices }) => ({
      status,
      title: `${title}: ${status}`,
      text: message,
      light: ringed(toIndices(vertices)),
    })),
  ];
}

/** The report lists the first few defects of each kind, and counts the rest. */
function defectsOf({ defects, defectCounts }: Report, toIndices: Indexer): Finding[] {
  return Object.entries(defectCounts).flatMap(([name, count]): Finding[] => {
    const line = { status: "refuted", title: spaced(name) } as const;
    const lines = defects
      .filter(({ kind }) => kind === name)
      .map(({ kind, message, vertices }) => {
        const at = toIndices(vertices);
        const isStep = kind === "missing-edge" || kind === "against-arc";
        const light = isStep ? { faults: [at], focus: at } : ringed(at);
        return { ...line, text: message, light };
      });
    const more = count - lines.length;
    return more > 0 ? [...lines, { ...line, text: `and ${figure(more)} more` }] : lines;
  });
}

function improvement(move: Move, toIndices: Indexer): Finding {
  const names = (paths: VertexId[][]) => listed(paths.map((path) => path.join("–")));
  const [removed, added] = [move.removed.map(toIndices), move.added.map(toIndices)];
  return {
    status: "improvable",
    title: titleOf(move),
    text: `${CONDITIONS[move.class]} Replace ${names(move.removed)} by ${names(move.added)}.`,
    light: { links: edgesApart(added, removed), focus: removed.flat() },
    move,
  };
}

function ringed(vertices: number[]): Finding["light"] {
  return vertices.length > 0 ? { faults: vertices.map((v) => [v]), focus: vertices } : undefined;
}

function spaced(name: string): string {
  return name.replace("-", " ");
}
