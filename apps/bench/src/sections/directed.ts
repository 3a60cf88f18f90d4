import { sample } from "../graphs/collection.js";
import { run } from "../jobs/run.js";
import { count, percent, times } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { columnsFor, describe, gapCell, survey } from "./survey.js";

export const directed: Section = async (sheet, { mode, collection }) => {
  const acyclic = sheet.aim(Target.atMost("no flags: gap of a path cover of a DAG", 0, percent));
  const passes = sheet.aim(Target.atMost("epfl-hyp over a breadth-first pass", 40, times));
  const excess = sheet.aim(
    Target.atMost("no flags: paths above the best known, where over one", 0.005, percent),
  );
  const known = sheet.aim(Target.atMost("time limit: gap where a best is known", 0, percent));
  const gap = sheet.aim(Target.atMost("time limit: gap elsewhere", 0.02, percent));
  sheet.header = ["graph", "vertices", ...columnsFor("no flags"), "gap", "above best"];
  sheet.header.push(...columnsFor("time limit"), "gap", "passes");

  const entries = await collection.entries(collection.table("best/directed.tsv"), {
    directed: true,
  });
  await survey(sheet, sample(entries, mode.graphs), mode, async (entry, { first, last }) => {
    const { name, source, vertices, k, kind, best } = entry;
    const isExact = k === Infinity && kind.includes("DAG");
    const cells = [
      count(vertices),
      ...describe(first),
      gapCell(isExact ? acyclic : undefined, name, first),
      best === undefined
        ? ""
        : excess.record(name, first.paths - best > 1 ? first.paths / best - 1 : 0),
      ...describe(last),
      gapCell(best === undefined ? gap : known, name, last),
    ];
    if (!isExact || !name.includes("epfl-hyp")) return cells;
    const ratio = await run("timeDirectedCover", { source, seconds: mode.repeatFor });
    return [...cells, passes.record(name, ratio)];
  });
};
