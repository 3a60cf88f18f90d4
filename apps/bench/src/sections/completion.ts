import { numberIn, sample } from "../graphs/collection.js";
import { run } from "../jobs/run.js";
import { count, duration, percent } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";

export const completion: Section = async (sheet, { mode, collection }) => {
  const found = sheet.aim(Target.atLeast("no flags: published optima found", 1, percent));
  const proven = sheet.aim(Target.atLeast("no flags: proven optimal", 0.99, percent));
  sheet.header = ["path covers", "graphs", "optimum found", "proven", "time in all"];

  const lines = sample(collection.table("completion/graphs.tsv"), 30 * mode.graphs);
  if (lines.length === 0) return;
  const name = "Hamiltonian completion";
  await sheet.row(name, async () => {
    const optima = lines.map((line) => numberIn(line, "path_cover") ?? NaN);
    const results = await run(
      "coverAll",
      lines.map(({ graph6 = "" }) => graph6),
    );
    const wrong = results.findIndex(({ bound }, i) => bound > optima[i]);
    if (wrong >= 0)
      throw new Error(`a bound exceeds the optimum of ${lines[wrong].source_file ?? wrong}`);
    return [
      count(lines.length),
      found.record(
        name,
        results.filter(({ paths }, i) => paths <= optima[i]).length / lines.length,
      ),
      proven.record(
        name,
        results.filter(({ paths, bound }) => paths === bound).length / lines.length,
      ),
      duration(results.reduce((sum, { seconds }) => sum + seconds, 0)),
    ];
  });
};
