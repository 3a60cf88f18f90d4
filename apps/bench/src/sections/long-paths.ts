import { numberIn, sample } from "../graphs/collection.js";
import { amount, count, percent, times } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { columnsFor, countProven, describe, gapCell, survey } from "./survey.js";

/** In a shorter run, starting the verifier outweighs what it checks. */
const MIN_TIMED_SECONDS = 0.1;

export const longPaths: Section = async (sheet, { mode, collection, released }) => {
  const small = sheet.aim(Target.atMost("no flags: gap under 200 vertices", 0, percent));
  const gap = sheet.aim(
    Target.atMost("no flags: gap elsewhere, where over two paths, transit aside", 0.02, percent),
  );
  const excess = sheet.aim(Target.atMost("time limit: paths above the best known", 0, count));
  const lead = sheet.aim(Target.atLeast("time limit: bound above the relaxation", 0, amount));
  const proven = sheet.aim(Target.atLeast("time limit: proven optimal", 32, count));
  const slowing = sheet.aim(Target.atMost("no flags: time over released's", 3, times));
  const checking = sheet.aim(Target.atMost("`verify` over a search of 0.1 s or more", 1, times));
  sheet.header = ["graph", ...columnsFor("no flags"), "gap", "`verify` over it"];
  sheet.header.push(...columnsFor("time limit"), "above best", "above relaxation");
  sheet.header.push(...columnsFor("released"), "ours over it");

  const entries = sample(
    await collection.entries(collection.table("best/long-paths.tsv")),
    mode.graphs,
  );
  if (entries.length === 0) return;
  const plan = { timeLimit: mode.timeLimit, released: released(), plot: "long-paths-gap.svg" };
  const done = await survey(sheet, entries, plan, (entry, { first, last, old }) => {
    const { name, vertices, best, known } = entry;
    const relaxation = numberIn(known, "relaxation");
    const share = first.verifySeconds / first.seconds;
    return [
      ...describe(first),
      vertices < 200
        ? gapCell(small, name, first)
        : gapCell(name.includes("transit") ? undefined : gap, name, first, 2),
      first.seconds < MIN_TIMED_SECONDS ? times(share) : checking.record(name, share),
      ...describe(last),
      best === undefined ? "" : excess.record(name, last.paths - best),
      relaxation === undefined ? "" : lead.record(name, last.bound - relaxation),
      ...(old ? [...describe(old), slowing.record(name, first.seconds / old.seconds)] : []),
    ];
  });
  proven.record("", countProven(done, "last"));
};
