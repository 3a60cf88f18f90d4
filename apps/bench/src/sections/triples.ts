import { sample } from "../graphs/collection.js";
import { count, duration, percent, times } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { columnsFor, countProven, describe, gapCell, survey } from "./survey.js";

/** The graph on which the default effort is held against the release. */
const FLORIDA = /road-FLA/;

export const triples: Section = async (sheet, { mode, collection, released }) => {
  const gap = sheet.aim(Target.atMost("no flags: gap, where over one path", 0.0005, percent));
  const provenFirst = sheet.aim(Target.atLeast("no flags: proven optimal", 29, count));
  const provenLast = sheet.aim(Target.atLeast("time limit: proven optimal", 33, count));
  const overrun = sheet.aim(Target.atMost("time over the limit", 0.1, percent));
  const mean = sheet.aim(Target.atLeast("speed-up over released, geometric mean", 1, times));
  const speed = sheet.aim(Target.atLeast("Florida: speed-up over released", 2, times));
  const widening = sheet.aim(Target.atMost("Florida: gap less released's, in paths", 0, count));
  sheet.header = ["graph", "vertices", ...columnsFor("no flags"), "gap", "`verify`"];
  sheet.header.push(...columnsFor("time limit"), ...columnsFor("released"), "speed-up");

  const entries = sample(await collection.triples(), mode.graphs);
  if (entries.length === 0) return;
  const plan = { timeLimit: mode.timeLimit, released: released(), plot: "gap-against-time.svg" };
  const ratios: number[] = [];
  const done = await survey(sheet, entries, plan, ({ name, vertices }, { first, last, old }) => {
    // The limit binds only once there is a first answer.
    const allowed = Math.max(mode.timeLimit, last.history[0].seconds);
    if (last !== first) overrun.record(name, Math.max(0, last.seconds / allowed - 1));
    const cells = [count(vertices), ...describe(first), gapCell(gap, name, first, 1)];
    cells.push(duration(first.verifySeconds), ...describe(last));
    if (!old) return cells;

    const ratio = old.seconds / first.seconds;
    ratios.push(ratio);
    if (!FLORIDA.test(name)) return [...cells, ...describe(old), times(ratio)];
    widening.record(name, first.paths - first.bound - (old.paths - old.bound));
    return [...cells, ...describe(old), speed.record(name, ratio)];
  });
  provenFirst.record("", countProven(done, "first"));
  provenLast.record("", countProven(done, "last"));
  const logarithm = ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0);
  if (ratios.length > 0) mean.record("", Math.exp(logarithm / ratios.length));
};
