import type { Collection, Entry } from "../graphs/collection.js";
import type { Mode } from "../mode.js";
import type { Results } from "../report/page.js";
import type { Sheet } from "../report/sheet.js";

export interface Context {
  readonly mode: Mode;
  readonly collection: Collection;
  /** What the sections have stored, in this run or an earlier one. */
  readonly results: Results;
  /** The folder of the built release. The quick mode has one only if it was given. */
  readonly released: () => string | undefined;
  /** A folder that is deleted when the benchmark ends. */
  readonly scratch: string;
}

/** Fills a sheet with measurements. */
export type Section = (sheet: Sheet, context: Context) => Promise<void>;

/** The graphs on which a linear-time pass takes long enough to be compared with. */
export async function largeGraphs({ collection, mode }: Context): Promise<Entry[]> {
  return (await collection.triples()).filter(({ vertices }) => vertices >= mode.size / 10);
}
