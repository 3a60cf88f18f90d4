import { join } from "node:path";
import { CHECKOUT, runTripath } from "../jobs/command.js";
import { run } from "../jobs/run.js";
import { count, duration, megabytes, times } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { describe, pathsAndBound } from "./survey.js";

/** A planted graph of ten million edges. */
export const large: Section = async (sheet, { mode, released, scratch }) => {
  const growth = sheet.aim(Target.atMost("`auto`: time over that of a tenth", 15, times));
  const cores = sheet.aim(Target.atLeast("`auto`: CPU time over wall time", 1.5, times));
  const ceiling = sheet.aim(Target.atMost("`auto`: memory", 2e9, megabytes));
  const speed = sheet.aim(Target.atLeast("`approx`: speed-up over released", 2.5, times));
  const memory = sheet.aim(Target.atMost("`approx`: memory over released's", 1, times));
  sheet.header = ["run", "vertices", "paths / bound", "time", "memory", "compared with"];
  sheet.header.push("time ratio", "memory ratio", "CPU over wall");
  const source = { recipe: "planted", size: 5 * mode.size } as const;

  await sheet.row("auto", async () => {
    const tenth = await run("search", { source: { ...source, size: source.size / 10 } });
    const whole = await run("search", { source });
    return [
      count(source.size),
      ...describe(whole),
      ceiling.record("auto", whole.bytes),
      `a tenth: ${duration(tenth.seconds)}, ${megabytes(tenth.bytes)}`,
      growth.record("auto", whole.seconds / tenth.seconds),
      times(whole.bytes / tenth.bytes),
      cores.record("auto", whole.cpuSeconds / whole.seconds),
    ];
  });

  await sheet.row("approx, from file to checked answer", async () => {
    const [file, document] = [join(scratch, "large.txt"), join(scratch, "large.json")];
    await run("writeEdgeList", { source, file });
    const args = ["solve", file, "--algorithm", "approx", "-o", document];
    const checkout = released();
    const old = checkout === undefined ? undefined : runTripath(checkout, args);
    const now = runTripath(CHECKOUT, args);
    const answer = pathsAndBound(await run("checkDocument", { file, document }));
    const cells = [count(source.size), answer, duration(now.seconds), megabytes(now.bytes)];
    if (!old) return cells;
    return [
      ...cells,
      `released: ${duration(old.seconds)}, ${megabytes(old.bytes)}`,
      speed.record("approx", old.seconds / now.seconds),
      memory.record("approx", now.bytes / old.bytes),
    ];
  });
};
