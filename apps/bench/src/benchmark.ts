import type { Arguments } from "./arguments.js";
import { Collection } from "./graphs/collection.js";
import { timeOnce } from "./jobs/timing.js";
import { buildRelease, currentCommit } from "./release.js";
import { duration } from "./report/format.js";
import { hardware, Results, tidy, toMarkdown } from "./report/page.js";
import { Sheet, verdictTable } from "./report/sheet.js";
import { SECTIONS } from "./sections/index.js";

/** Runs the sections, printing and storing each as it ends. Returns whether nothing failed. */
export async function benchmark(options: Arguments, scratch: string): Promise<boolean> {
  const { folder, mode, sections, wanted, docs } = options;
  const results = new Results(docs ?? scratch);
  const commit = currentCommit();
  let built = options.released;
  const released = () => (built ??= mode.name === "full" ? buildRelease(scratch) : undefined);

  const failures: string[] = [];
  const verdicts: string[][] = [];
  for (const name of sections) {
    const sheet = new Sheet(wanted, (line) => console.error(`[${name}] ${line}`));
    const collection = new Collection(folder, mode.size, wanted, sheet.fail.bind(sheet));
    const { seconds } = await timeOnce(() =>
      SECTIONS[name](sheet, { mode, collection, results, released, scratch }).catch(
        (error: unknown) => sheet.fail("the section", error),
      ),
    );
    failures.push(...sheet.failures.map((failure) => `${name}: ${failure}`));
    if (sheet.isEmpty) {
      sheet.log("no rows to measure");
      continue;
    }
    verdicts.push(...sheet.verdicts().map(([text, ...rest]) => [`${name}: ${text}`, ...rest]));

    const credit = `Measured at ${commit}, in ${mode.name} mode, in ${duration(seconds)}. ${hardware()}.`;
    const stored = { credit, markdown: sheet.toMarkdown(), runs: sheet.runs };
    console.log(await tidy(toMarkdown(name, stored)));
    await results.write(name, stored, sheet.images);
    await results.writePage(Object.keys(SECTIONS));
  }

  if (sections.length > 1) console.log(await tidy(`## All targets\n\n${verdictTable(verdicts)}`));
  if (mode.name === "quick") console.log("The targets are set for the sizes and limits of --full.");
  for (const failure of failures) console.error(failure);
  return failures.length === 0;
}
