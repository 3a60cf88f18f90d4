import { run } from "../jobs/run.js";
import { times } from "../report/format.js";
import { Target } from "../report/target.js";
import type { Section } from "./section.js";
import { columnsFor, describe, isProven } from "./survey.js";

/** The graphs that the release proves only with a time limit. */
const SLOW_PROOFS = /ds-exact_020|^power\.|^PGP/;

export const proofs: Section = async (sheet, { mode, collection, released }) => {
  const speed = sheet.aim(Target.atLeast("a proof for k = 3, sooner than released", 5, times));
  sheet.header = ["graph", ...columnsFor("now"), ...columnsFor("released"), "speed-up"];

  for (const entry of (await collection.triples()).filter(({ name }) => SLOW_PROOFS.test(name))) {
    const checkout = released();
    if (checkout === undefined) return;
    await sheet.row(entry.name, async () => {
      const job = { ...entry, timeLimit: mode.timeLimit };
      const [now, old] = [await run("search", job), await run("search", { ...job, checkout })];
      const ratio = isProven(now) ? old.seconds / now.seconds : 0;
      return [...describe(now), ...describe(old), speed.record(entry.name, ratio)];
    });
  }
};
