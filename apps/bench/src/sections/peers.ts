// The sections that measure HiGHS and CP-SAT. They do not run tripath's solver, so they keep.
import { join } from "node:path";
import { type Entry, sample } from "../graphs/collection.js";
import { runProgram } from "../jobs/command.js";
import { run } from "../jobs/run.js";
import { CP_SAT_PACKAGE } from "../peers/cp-sat.js";
import { count, duration } from "../report/format.js";
import type { Run, Sheet } from "../report/sheet.js";
import type { Context, Section } from "./section.js";
import { pathsAndBound } from "./survey.js";

export const MIN_PEER_VERTICES = 1000;
/** Larger graphs are left out for k = 3, as no peer comes near a proof within its limit. */
const MAX_PEER_VERTICES = 40_000;

export const highsTriples: Section = async (sheet, context) => {
  await measureHighs(sheet, context, await fittingTriples(context));
};

export const highsCovers: Section = async (sheet, context) => {
  const { collection } = context;
  const lines = collection.table("best/long-paths.tsv").filter(({ k }) => k === "inf");
  await measureHighs(sheet, context, await collection.entries(lines));
};

export const highsDirected: Section = async (sheet, context) => {
  const { collection } = context;
  const lines = collection.table("best/directed.tsv");
  await measureHighs(sheet, context, await collection.entries(lines, { directed: true }));
};

export const cpSat: Section = async (sheet, context) => {
  const { mode, scratch } = context;
  const entries = sample(await fittingTriples(context), mode.graphs);
  if (entries.length === 0) return;
  const folder = join(scratch, "cp-sat");
  runProgram("npm", ["install", "--ignore-scripts", "--prefix", folder, CP_SAT_PACKAGE]);
  await measure(sheet, entries, (entry) =>
    run("cpSat", { ...entry, timeLimit: mode.peerLimit, folder }),
  );
};

/** The run that proved the optimum first, or else the one with the smallest gap. */
export function bestOf(runs: Run[]): Run {
  const gap = ({ paths, bound }: Run): number => paths - bound;
  return runs.toSorted((a, b) => gap(a) - gap(b) || a.seconds - b.seconds)[0];
}

/** The time to a proven optimum, or else paths and bound. */
export function outcome(run: Run): string {
  return run.paths === run.bound ? duration(run.seconds) : pathsAndBound(run);
}

async function fittingTriples({ collection }: Context): Promise<Entry[]> {
  return (await collection.triples()).filter(
    ({ vertices }) => vertices >= MIN_PEER_VERTICES && vertices <= MAX_PEER_VERTICES,
  );
}

function measureHighs(sheet: Sheet, { mode }: Context, entries: Entry[]): Promise<void> {
  const job = (entry: Entry) => run("highs", { ...entry, timeLimit: mode.peerLimit });
  return measure(sheet, sample(entries, mode.graphs), job);
}

async function measure(sheet: Sheet, entries: Entry[], job: (entry: Entry) => Promise<Run[]>) {
  sheet.header = ["graph", "vertices", "best run", "paths / bound", "time to a proof"];
  for (const entry of entries) {
    await sheet.row(entry.name, async () => {
      const best = bestOf(await job(entry));
      if (best.bound > (entry.best ?? Infinity))
        throw new Error("its bound exceeds a known partition");
      sheet.runs[entry.name] = [best];
      const time = best.paths === best.bound ? duration(best.seconds) : "";
      return [count(entry.vertices), best.solver, pathsAndBound(best), time];
    });
  }
}
