import { sample } from "../graphs/collection.js";
import { SHAPES } from "../graphs/shapes.js";
import { FAMILIES, recipesOf, type Source } from "../graphs/source.js";
import { run } from "../jobs/run.js";
import { count, duration, times } from "../report/format.js";
import { Target } from "../report/target.js";
import { largeGraphs, type Section } from "./section.js";

export const approx: Section = async (sheet, context) => {
  const { size, repeatFor, graphs } = context.mode;
  const cost = sheet.aim(Target.atMost("`approx` over a breadth-first pass", 20, times));
  const growth = sheet.aim(Target.atMost("that ratio's growth at ten times the size", 1.5, times));
  sheet.header = ["graph", "vertices", "edges", "one pass", "`approx`", "ratio", "growth"];

  async function measure(source: Source) {
    const job = { source, seconds: repeatFor };
    const { vertices, edges, pass, approx } = await run("timeApprox", job);
    const cells = [count(vertices), count(edges), duration(pass), duration(approx)];
    return { cells, ratio: approx / pass };
  }

  for (const { name, source } of sample(await largeGraphs(context), graphs)) {
    await sheet.row(name, async () => {
      const { cells, ratio } = await measure(source);
      return [...cells, cost.record(name, ratio)];
    });
  }
  for (const recipe of [...recipesOf(FAMILIES), ...recipesOf(SHAPES)]) {
    await sheet.row(recipe, async () => {
      const small = await measure({ recipe, size: size / 10 });
      const { cells, ratio } = await measure({ recipe, size });
      const passes = recipe in FAMILIES ? cost.record(recipe, ratio) : times(ratio);
      const grown = growth.record(recipe, ratio / small.ratio);
      return [...cells, passes, grown];
    });
  }
};
