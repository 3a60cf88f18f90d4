import type { Source } from "../graphs/source.js";
import { run } from "../jobs/run.js";
import { duration, times } from "../report/format.js";
import { Target } from "../report/target.js";
import { largeGraphs, type Section } from "./section.js";

export const verifier: Section = async (sheet, context) => {
  const { size, repeatFor } = context.mode;
  const cost = sheet.aim(Target.atMost("`verify` over `approx`, on the largest graph", 3, times));
  const growth = sheet.aim(
    Target.atMost("growth of `verify` over a pass, at ten times the size", 1.5, times),
  );
  const reuse = sheet.aim(
    Target.atMost("`verify` of reductions that reuse one stand-in, over fresh ones", 1.5, times),
  );
  sheet.header = ["graph", "`new Graph`", "`approx`", "`verify`", "over `approx`", "growth"];

  async function measure(source: Source) {
    const job = { source, seconds: repeatFor };
    const { pass, build, approx, verifier } = await run("timeVerifier", job);
    const cells = [build, approx, verifier].map(duration);
    return { cells, ratio: verifier / approx, passes: verifier / pass };
  }

  for (const { name, source } of (await largeGraphs(context)).slice(-1)) {
    await sheet.row(name, async () => {
      const { cells, ratio } = await measure(source);
      return [...cells, cost.record(name, ratio)];
    });
  }
  for (const recipe of ["hubs", "power law", "complete bipartite, 1:4"] as const) {
    await sheet.row(recipe, async () => {
      const small = await measure({ recipe, size: size / 10 });
      const { cells, ratio, passes } = await measure({ recipe, size });
      return [...cells, times(ratio), growth.record(recipe, passes / small.passes)];
    });
  }
  const name = "reductions that reuse one stand-in";
  await sheet.row(name, async () => {
    const job = { count: Math.round(0.14 * size), seconds: repeatFor };
    const { fresh, reused } = await run("timeStandIns", job);
    return ["", "", `${duration(reused)}, ${reuse.record(name, reused / fresh)} fresh ones`];
  });
};
