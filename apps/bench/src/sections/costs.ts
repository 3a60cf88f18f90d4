import { numberIn, sample } from "../graphs/collection.js";
import type { Result } from "../jobs/search.js";
import { amount, count, duration, percent } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { pathsAndBound, survey } from "./survey.js";

/** The known optima are given to six decimals. */
const ROUNDING = 1e-6;

export const costs: Section = async (sheet, { mode, collection }) => {
  const extra = sheet.aim(Target.atMost("no flags: paths above the optimum", 0, count));
  const excess = sheet.aim(Target.atMost("no flags: cost above the optimum", 0.01, percent));
  const time = sheet.aim(Target.atMost("no flags: time, where the optimum is known", 2, duration));
  const reached = sheet.aim(Target.atLeast("time limit: known optima reached", 11, count));
  const gap = sheet.aim(
    Target.atMost("time limit: gap in cost, where the optimum is known", 0.02, percent),
  );
  const windPaths = sheet.aim(
    Target.atMost("time limit: gap in paths, k = 5 and 8 on wind farms", 0, count),
  );
  const windGap = sheet.aim(
    Target.atMost("time limit: gap in cost, k = 5 and 8 on wind farms", 0.03, percent),
  );
  sheet.header = [
    "graph",
    "optimum",
    "no flags: paths / bound",
    "cost",
    "above optimum",
    "gap",
    "time",
  ];
  sheet.header.push("time limit: paths / bound", "cost", "gap", "time");

  const farms = collection.list("weighted", /^wind-/);
  const lines = [
    ...collection.table("best/costs.tsv").map((line) => ({ ...line, best_found: line.paths })),
    ...farms.flatMap((file) => ["5", "8"].map((k) => ({ file, k }))),
  ];
  const entries = sample(await collection.entries(lines, { costs: true }), mode.graphs);
  let optimal = 0;
  await survey(sheet, entries, { timeLimit: mode.timeLimit / 3 }, (entry, { first, last }) => {
    const { name, best } = entry;
    const optimum = numberIn(entry.known, "cost");
    const row = (known: string, above: string, seconds: string, lastGap: Target): string[] => [
      ...[
        known,
        pathsAndBound(first),
        amount(costOf(first)),
        above,
        percent(costGap(first)),
        seconds,
      ],
      ...[pathsAndBound(last), amount(costOf(last)), lastGap.record(name, costGap(last))],
      duration(last.seconds),
    ];
    if (optimum === undefined || best === undefined) {
      windPaths.record(name, last.paths - last.bound);
      return row("", "", duration(first.seconds), windGap);
    }

    const above = (result: Result): number => Math.max(0, costOf(result) - optimum - ROUNDING);
    if (last.paths <= best && (last.costBound ?? -Infinity) > optimum + ROUNDING) {
      throw new Error(`the bound ${String(last.costBound)} exceeds the known cost ${optimum}`);
    }
    extra.record(name, first.paths - best);
    if (last.paths <= best && above(last) === 0) optimal++;
    const aboveFirst = excess.record(name, above(first) / Math.abs(optimum));
    return row(amount(optimum), aboveFirst, time.record(name, first.seconds), gap);
  });
  reached.record("", optimal);
};

function costOf({ cost }: Result): number {
  return cost ?? NaN;
}

/** `(cost - bound) / cost`, with the bound that the verifier proves. */
export function costGap(result: Result): number {
  const gap = costOf(result) - (result.costBound ?? -Infinity);
  return gap === 0 ? 0 : gap / Math.abs(costOf(result));
}
