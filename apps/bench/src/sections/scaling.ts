import type { Problem, Recipe } from "../graphs/source.js";
import { run } from "../jobs/run.js";
import { count, megabytes, percent, times } from "../report/format.js";
import { Target } from "../report/target.js";
import { costGap } from "./costs.js";
import type { Section } from "./section.js";
import { columnsFor, describe } from "./survey.js";

/** A family, its share of the mode's size, and what is asked. */
const ROWS: [Recipe, number, Omit<Problem, "source">][] = [
  ["unit disk", 0.5, { k: 3 }],
  ["planted", 0.2, { k: 8 }],
  ["unit disk", 0.2, { k: 4 }],
  ["unit disk", 0.2, { k: Infinity }],
  ["random DAG", 1, { k: Infinity, directed: true }],
  ["planted directed", 0.2, { k: 3, directed: true }],
  ["planted directed", 0.2, { k: Infinity, directed: true }],
  ["unit disk with distances", 0.1, { k: 3, costs: true }],
];

export const scaling: Section = async (sheet, { mode }) => {
  const time = sheet.aim(Target.atMost("time at ten times the size", 15, times));
  const memory = sheet.aim(Target.atMost("memory at ten times the size", 10, times));
  const gap = sheet.aim(Target.atMost("gap in cost", 0.05, percent));
  sheet.header = ["graph", "vertices", ...columnsFor("no flags"), "growth", "memory", "growth"];
  sheet.header.push("gap in cost");

  for (const [recipe, share, asked] of ROWS) {
    const name = `${recipe}, k = ${asked.k === Infinity ? "inf" : String(asked.k)}`;
    await sheet.row(name, async () => {
      const size = share * mode.size;
      const small = await run("search", { ...asked, source: { recipe, size: size / 10 } });
      const large = await run("search", { ...asked, source: { recipe, size } });
      return [
        count(size),
        ...describe(large),
        time.record(name, large.seconds / small.seconds),
        megabytes(large.bytes),
        memory.record(name, large.bytes / small.bytes),
        asked.costs ? gap.record(name, costGap(large)) : "",
      ];
    });
  }
};
