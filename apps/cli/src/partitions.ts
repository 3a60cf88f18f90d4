import type { FileGraph, FilePartition } from "@tripath/formats";
import { type Report, verify, VerifyError } from "@tripath/verifier";
import { CommandError } from "./errors.js";
import { loadPartition, nameOf, printHints } from "./io/input.js";
import { note } from "./io/terminal.js";
import type { PartitionFlags } from "./options/reading.js";

/** How a partition's file was read. Every verdict on it, in words or in JSON, carries this. */
export interface Reading {
  form: FilePartition["form"];
  /** Null if each row was simply read as a path. */
  reading: string | null;
  /** Likely reasons why the partition is invalid, such as another form. */
  hints: readonly string[];
}

export interface CheckedPartition {
  document: FilePartition["document"];
  report: Report & Reading;
}

/** Reads a user's partition and verifies it, for `k` or else for the k that the file names. */
export async function loadForVerdict(
  file: string,
  graph: FileGraph,
  flags: PartitionFlags,
  k: number | undefined,
): Promise<CheckedPartition> {
  const { document, form, reading = null, hints } = await loadPartition(file, graph, flags);
  try {
    return { document, report: { form, reading, hints, ...verify(graph, document, { k }) } };
  } catch (error) {
    throw error instanceof VerifyError
      ? new CommandError(`${nameOf(file)}: ${error.message}`)
      : error;
  }
}

/** The same for a command that prints no verdict: it says at once how the file was read. */
export async function loadAndVerify(
  ...[file, graph, flags, k]: Parameters<typeof loadForVerdict>
): Promise<CheckedPartition> {
  const checked = await loadForVerdict(file, graph, flags, k);
  const { valid, reading } = checked.report;
  if (valid && reading && !flags.quiet) note(`${nameOf(file)}: a valid partition; ${reading}`);
  printHints(checked.report);
  return checked;
}

/** Why a partition is invalid, in one line. */
export function describeInvalid(file: string, report: Report & Reading): string {
  const { k, defects, hint, reading } = report;
  const cause = (hint ?? defects[0]).message;
  const more = defects.length > 1 ? " (tripath verify lists the defects)" : "";
  const how = reading ? `; ${reading}` : "";
  return `${nameOf(file)}: the partition is invalid for k = ${k}: ${cause}${more}${how}`;
}
