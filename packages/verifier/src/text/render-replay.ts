import type { Balance, Census, ReplayReport, Transfer } from "../replay/report.js";
import { defectLines, joinBlocks, moveLines } from "./blocks.js";
import { counted, showId, showNumber, showPath, showTokens, table } from "./words.js";

const INDENT = "  ";

const RULES: Record<Transfer["phase"], [title: string, ...cases: string[]]> = {
  1: [
    "Phase 1. Each 2-path of Q hands its token to the paths of R that its two vertices lie on.",
    "case 1    one is a singleton of R, and gets all",
    "case 2    else one is a 2-path of R, and gets all",
    "case 3    else both are 3-paths of R, and get 1/2 each",
  ],
  2: [
    "Phase 2. A 3-path of R that holds 3/2 hands 1/2 back to a 2-path u-v of Q. That sends it through\n" +
      "a pipe v > w > x to x's path of R: w is next to v in R, and x is on w's 3-path P of Q.",
    "case 1    x is a singleton of R, and gets the 1/2",
    "case 2.1  else w is an endpoint of P: x is the other one, and gets the 1/2",
    "case 2.2  else w is the midpoint of P: each endpoint is an x, and gets 1/4",
  ],
};

/**
 * A replay as a ledger in plain text: the transfers of each phase, the balances against their caps,
 * the inequalities, and a verdict line. A table of more than `limit` rows (40) is summarised.
 */
export function renderReplay(report: ReplayReport, options: { limit?: number } = {}): string {
  const { limit = 40 } = options;
  const { partition, reference, tokens } = report;
  if (!report.valid) {
    const faults = (name: string, census: Census) =>
      census.valid
        ? []
        : [`${name} is not a 3-path partition of the graph.`, ...defectLines(census)];
    return joinBlocks([
      faults("Q, the partition,", partition),
      faults("R, the reference,", reference),
      ["INVALID: there is nothing to replay"],
    ]);
  }

  const totals = [tokens.issued, tokens.afterPhase1, tokens.afterPhase2].map(showTokens);
  const inequalities = report.inequalities.map(({ name, formula, instance, holds }) => [
    name === "sum" ? "2*(1) + (2) + (3)" : `(${name})`,
    formula,
    instance,
    holds ? "holds" : "FAILS",
  ]);
  return joinBlocks([
    [
      `Q, the partition: ${describe(partition)}`,
      `R, the reference: ${describe(reference)}`,
      `Q is ${report.locallyOptimal ? "" : "not "}locally optimal. Each of its 2-paths starts with one token.`,
    ],
    ...phaseBlocks(report, 1, limit),
    ...phaseBlocks(report, 2, limit),
    ["Balances. In the end a singleton of R may hold 1 token, a 2-path 2, and a 3-path 1."],
    report.balances.length > limit
      ? balanceSummary(report.balances)
      : balanceLines(report.balances),
    [
      `Tokens: ${totals[0]} at the start, ${totals[1]} after Phase 1, ${totals[2]} after Phase 2: ` +
        (tokens.conserved ? "none is made or lost." : "NOT CONSERVED."),
    ],
    [
      "Inequalities. (1) compares singletons, (2) counts vertices, and (3) adds up the caps.",
      ...table(inequalities, INDENT),
    ],
    breakLines(report, limit),
    moveLines(report.chain),
    moveLines(report.operation),
    [verdict(report)],
  ]);
}

function describe({ paths, singletons, twoPaths, threePaths }: Census): string {
  const parts = [counted(singletons, "singleton"), `${showNumber(twoPaths)} of two vertices`];
  return `${counted(paths, "path")} (${parts.join(", ")}, ${showNumber(threePaths)} of three)`;
}

function phaseBlocks(report: ReplayReport, phase: Transfer["phase"], limit: number): string[][] {
  const [title, ...cases] = RULES[phase];
  const transfers = report.transfers.filter((transfer) => transfer.phase === phase);
  if (transfers.length === 0) return [[title, `${INDENT}Nothing moves.`]];
  const lines =
    transfers.length > limit ? transferSummary(transfers) : transferLines(report, transfers);
  return [[title, ...cases.map((line) => INDENT + line)], lines];
}

function transferLines({ balances }: ReplayReport, transfers: Transfer[]): string[] {
  const rows = transfers.map(({ source, from, pipe, destination, quarters, ...transfer }) => [
    ...(from === null ? [] : [showPath(balances[from].path)]),
    showPath(source),
    ...(pipe === null ? [] : [pipe.map(showId).join(" > ")]),
    transfer.case,
    showTokens(quarters),
    showPath(balances[destination].path),
  ]);
  const start = transfers[0].phase === 1 ? ["2-path of Q"] : ["from path of R", "u-v", "pipe"];
  return table([[...start, "case", "amount", "to path of R"], ...rows], INDENT);
}

function transferSummary(transfers: Transfer[]): string[] {
  const names = [...new Set(transfers.map((transfer) => transfer.case))].sort();
  const rows = names.map((name) => {
    const these = transfers.filter((transfer) => transfer.case === name);
    const quarters = these.reduce((sum, transfer) => sum + transfer.quarters, 0);
    return [name, showNumber(these.length), showTokens(quarters)];
  });
  return table([["case", "transfers", "tokens"], ...rows], INDENT);
}

function balanceCells({ afterPhase1, capAfterPhase1, afterPhase2, cap }: Balance): string[] {
  const against = (held: number, most: number) =>
    `${showTokens(held)} ${held <= most ? "<=" : ">"} ${showTokens(most)}`;
  const cells = [against(afterPhase1, capAfterPhase1), against(afterPhase2, cap)];
  return afterPhase2 > cap ? [...cells, "OVER"] : cells;
}

function balanceLines(balances: Balance[]): string[] {
  const rows = balances.map((balance) => [showPath(balance.path), ...balanceCells(balance)]);
  return table([["path of R", "after Phase 1", "after Phase 2"], ...rows], INDENT);
}

/** One row for all the paths of one length that have the same balances. */
function balanceSummary(balances: Balance[]): string[] {
  const groups = new Map<string, { balance: Balance; count: number }>();
  for (const balance of balances) {
    const key = `${balance.path.length} ${balance.afterPhase1} ${balance.afterPhase2}`;
    groups.set(key, { balance, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  const rows = [...groups]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, { balance, count }]) => [
      showNumber(count),
      String(balance.path.length),
      ...balanceCells(balance),
    ]);
  return table([["paths of R", "vertices", "after Phase 1", "after Phase 2"], ...rows], INDENT);
}

function breakLines({ breaks }: ReplayReport, limit: number): string[] {
  if (breaks.length === 0) return [];
  const lines = breaks.slice(0, limit).map(({ message }) => INDENT + message);
  const more = breaks.length - lines.length;
  return [
    "Where the argument breaks:",
    ...lines,
    ...(more > 0 ? [`${INDENT}... and ${showNumber(more)} more`] : []),
  ];
}

function verdict({ holds, locallyOptimal, breaks, partition, reference }: ReplayReport): string {
  if (!holds) return `BREAKS: the argument fails in ${counted(breaks.length, "place")}`;
  const result = `Q has ${counted(partition.paths, "path")}, at most 4/3 of R's ${showNumber(reference.paths)}`;
  const luck = locallyOptimal ? "" : ", though against another reference the argument may break";
  return `HOLDS: ${result}${luck}`;
}
