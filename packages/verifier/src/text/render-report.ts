import { type Bound, type CheckName, CHECKS, type Finding, type Report } from "../report.js";
import { defectLines, joinBlocks, moveLines } from "./blocks.js";
import { counted, showNumber, showValue, table } from "./words.js";

const SOURCES: Record<Bound["source"], string> = {
  components: "counting in each component",
  "local-optimality": "local optimality",
  matching: "a maximum matching",
  tutteBerge: "the tutteBerge certificate",
  hall: "the hall certificate",
  kernel: "the kernel certificate",
};

/**
 * A report as plain text. The last line is the verdict, which starts with `VERIFIED` if the report
 * is accepted and each check in `require` is confirmed, and otherwise with `REJECTED`.
 */
export function renderReport(
  report: Report,
  options: { require?: readonly CheckName[] } = {},
): string {
  const { graph, paths, k, valid } = report;
  const size = `${counted(graph.vertices, "vertex", "vertices")}, ${counted(graph.edges, report.directed ? "arc" : "edge")}`;
  const head = [
    ["graph", size],
    ["partition", `${counted(paths, "path")}, ${valid ? "valid" : "INVALID"} for k = ${k}`],
    ["lower bound", describeBound(report)],
    ...costRows(report),
  ];
  const checks = valid ? CHECKS.map((name): Row => [name, report.checks[name]]) : [];
  const evidence = evidenceRows(report);
  const findings = [...checks, ...evidence].map(([name, { status, message }]) => [
    name,
    status === "refuted" ? "REFUTED" : status,
    message,
  ]);
  return joinBlocks([
    table(head),
    defectLines(report),
    table(findings),
    moveLines(report.chain),
    moveLines(report.operation),
    [verdict(report, evidence, options.require ?? [])],
  ]);
}

type Row = [name: string, finding: Finding];

function evidenceRows({ certificates, claims, trace }: Report): Row[] {
  const show = (value: unknown) =>
    typeof value === "number" ? showNumber(value) : showValue(value);
  return [
    ...certificates.map((found): Row => [`certificate ${found.name}`, found]),
    ...claims.map((claim): Row => [`claim ${claim.name} = ${show(claim.claimed)}`, claim]),
    ...(trace ? [["trace", trace] satisfies Row] : []),
  ];
}

function describeBound({ lowerBound, bounds, paths, gap }: Report): string {
  const [{ source }] = bounds.filter(({ value }) => value === lowerBound);
  const bound = `${counted(lowerBound, "path")}, by ${SOURCES[source]}`;
  if (!gap) return bound;
  // Rounded up, so that the figure shown is proven too.
  const ratio = Math.ceil((10_000 * paths) / lowerBound) / 10_000;
  return `${bound} (gap ${showNumber(gap)}, ratio at most ${ratio})`;
}

function costRows({ cost, costBound, costGap }: Report): string[][] {
  if (cost === null) return [];
  const gap = costGap ? ` (gap ${showNumber(costGap)})` : "";
  const bound =
    costBound === null
      ? "none is proven"
      : `${showNumber(costBound)}, by the cost certificate${gap}`;
  return [
    ["cost", showNumber(cost)],
    ["cost bound", bound],
  ];
}

function costVerdict({ cost, costGap }: Report): string {
  if (cost === null) return "";
  const quality = costGap ? `at most ${showNumber(costGap)} above the least` : "the least";
  return `; cost ${showNumber(cost)}${costGap === null ? "" : `, ${quality} for so few paths`}`;
}

function verdict(report: Report, evidence: Row[], required: readonly CheckName[]): string {
  if (!report.valid) {
    const defects = Object.values(report.defectCounts).reduce((sum, count) => sum + count);
    return `REJECTED: the partition is invalid, with ${counted(defects, "defect")}`;
  }
  const faults = [
    ...evidence
      .filter(([, { status }]) => status === "refuted")
      .map(([name]) => `${name} is refuted`),
    ...required
      .filter((name) => report.checks[name].status !== "confirmed")
      .map((name) => `the required check ${name} is ${report.checks[name].status}`),
  ];
  if (faults.length > 0) return `REJECTED: the partition is valid, but ${faults.join(", and ")}`;
  const quality = report.gap
    ? `at most ${counted(report.gap, "path")} above the optimum`
    : "optimal";
  const open = evidence.filter(([, { status }]) => status === "unproven").map(([name]) => name);
  const caveat = open.length > 0 ? `; unproven: ${open.join(", ")}` : "";
  return `VERIFIED: a valid ${report.directed ? "directed " : ""}partition into ${counted(report.paths, "path")}, ${quality}${costVerdict(report)}${caveat}`;
}
