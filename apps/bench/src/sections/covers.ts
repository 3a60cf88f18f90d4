import { type Entry, sample } from "../graphs/collection.js";
import { count, percent } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { columnsFor, describe, gapCell, survey } from "./survey.js";

const isFhcp = ({ kind }: Entry): boolean => kind.includes("FHCP");
const isDual = ({ kind }: Entry): boolean => kind.includes("mesh dual");

/** Path covers that are hard to find: Hamiltonian graphs, duals of meshes, and a road network. */
export const covers: Section = async (sheet, { mode, collection }) => {
  const wholeFhcp = sheet.aim(Target.atLeast("time limit: FHCP graphs with one path", 15, count));
  const fhcp = sheet.aim(Target.atMost("time limit: paths on an FHCP graph", 5, count));
  const wholeDuals = sheet.aim(Target.atLeast("time limit: mesh duals with one path", 2, count));
  const dual = sheet.aim(
    Target.atMost("time limit: paths on a mesh dual, unless it is proven to need more", 2, count),
  );
  const roadFirst = sheet.aim(Target.atMost("no flags: gap on the New York roads", 0.25, percent));
  const roadLast = sheet.aim(Target.atMost("time limit: gap on the New York roads", 0.1, percent));
  sheet.header = ["graph", "vertices", ...columnsFor("no flags"), "gap"];
  sheet.header.push(...columnsFor("time limit"), "gap");

  const lines = [
    ...collection.list("hamiltonian").map((file) => ({ file, best_found: "1" })),
    ...collection.list("networks", /^dual-/).map((file) => ({ file })),
    ...collection.list("graphs", /road-NY/).map((file) => ({ file })),
  ];
  const entries = sample(await collection.entries(lines, { k: Infinity }), mode.graphs);
  const done = await survey(sheet, entries, mode, (entry, { first, last }) => {
    const { name, vertices } = entry;
    if (isFhcp(entry)) fhcp.record(name, last.paths);
    if (isDual(entry)) dual.record(name, last.bound > 2 ? 2 : last.paths);
    const [firstGap, lastGap] = name.includes("road-NY") ? [roadFirst, roadLast] : [];
    const cells = [count(vertices), ...describe(first), gapCell(firstGap, name, first)];
    return [...cells, ...describe(last), gapCell(lastGap, name, last)];
  });
  const whole = entries.filter((entry) => done.get(entry)?.last.paths === 1);
  wholeFhcp.record("", whole.filter(isFhcp).length);
  wholeDuals.record("", whole.filter(isDual).length);
};
