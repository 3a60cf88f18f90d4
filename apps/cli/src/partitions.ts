import type { FileGraph, FilePartition } from "@tripath/formats";
import { type PartitionInput, type Report, verify, VerifyError } from "@tripath/verifier";
import { CommandError } from "./errors.js";
import { canReadAgain, loadGraph, loadPartition, nameOf, printHints } from "./io/input.js";
import { note, warn } from "./io/terminal.js";
import type { PartitionFlags } from "./options/reading.js";

/** How a partition's file was read. Every verdict on it, in words or in JSON, carries this. */
export interface Reading {
  form: FilePartition["form"];
  /** Null if each row was simply read as a path. */
  reading: string | null;
  /** Likely reasons why the partition is invalid, such as another form. */
  hints: readonly string[];
}

export function readingOf({ form, reading, hints }: FilePartition): Reading {
  return { form, reading: reading ?? null, hints };
}

/** Reads a graph and a partition of it. A document that says so makes the graph directed. */
export async function loadBoth(graphFile: string, file: string, flags: PartitionFlags) {
  let graph = await loadGraph(graphFile, flags);
  const partition = await loadPartition(file, graph, flags);
  const { directed, cost, costBound } = partition.document;
  if (directed === true && !graph.directed) {
    const cause = `${nameOf(file)}: the document is of a directed graph`;
    if (!canReadAgain(graphFile)) throw new CommandError(`${cause}; add --directed`);
    if (!flags.quiet) note(`${cause}, so the graph is read again, as with --directed`);
    graph = await loadGraph(graphFile, { ...flags, directed }, graph.warnings);
  }
  // A document does not name the column of its costs, and a wrong guess would refute a true claim.
  if ((cost ?? costBound) !== undefined && !graph.costs) {
    warn(`${nameOf(file)}: its cost is not checked without --costs or --cost-column`);
  }
  return { graph, partition };
}

/** Verifies what a user's file holds, for `k` or else for the k that it names. */
export function verifyFile(
  file: string,
  graph: FileGraph,
  content: PartitionInput,
  k: number | undefined,
): Report {
  try {
    return verify(graph, content, { k, directed: graph.directed, costs: graph.costs });
  } catch (error) {
    throw error instanceof VerifyError
      ? new CommandError(`${nameOf(file)}: ${error.message}`)
      : error;
  }
}

/**
 * For a command that prints no verdict: says at once how the file was read. Returns why the
 * partition is invalid, in one line, if it is.
 */
export function remarkOn(
  file: string,
  partition: FilePartition,
  { valid, k, defects, hint }: Report,
  { quiet }: PartitionFlags,
): string | undefined {
  const how = partition.reading ? `; ${partition.reading}` : "";
  if (valid && how && !quiet) note(`${nameOf(file)}: a valid partition${how}`);
  printHints(partition);
  if (valid) return undefined;
  const cause = (hint ?? defects[0]).message;
  const more = defects.length > 1 ? " (tripath verify lists the defects)" : "";
  return `${nameOf(file)}: the partition is invalid for k = ${k}: ${cause}${more}${how}`;
}
