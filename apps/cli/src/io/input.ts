import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import {
  describeGraph,
  type FileGraph,
  type FilePartition,
  type Limits,
  readGraph,
  readPartition,
  type Source,
} from "@tripath/formats";
import { codeOf, CommandError, fileError } from "../errors.js";
import { graphLimits, MAX_SMALL_SIZE, partitionLimits, SMALL_LIMITS } from "../limits.js";
import type { GraphFlags, PartitionFlags } from "../options/reading.js";
import { withStatus } from "./status.js";
import { note, warn } from "./terminal.js";

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 1 << 20;

/** Reads a graph, and says what was read, dropped and guessed, but for what was `said` before. */
export async function loadGraph(
  file: string,
  flags: GraphFlags,
  said: readonly string[] = [],
): Promise<FileGraph> {
  const name = nameOf(file);
  const graph = await read(file, "the graph", graphLimits, (source, limits) =>
    readGraph(source, { ...flags, name, limits }),
  );
  if (!flags.quiet) note(`${name}: ${describeGraph(graph)}`);
  for (const warning of graph.warnings) if (!said.includes(warning)) warn(warning);
  return graph;
}

export async function loadPartition(
  file: string,
  graph: FileGraph,
  flags: PartitionFlags,
): Promise<FilePartition> {
  const partition = await read(file, "the partition", partitionLimits, (source, limits) =>
    readPartition(source, graph, {
      name: nameOf(file),
      form: flags.partitionFormat,
      skipLines: flags.partitionSkipLines,
      offset: flags.partitionOffset,
      encoding: flags.encoding,
      limits,
    }),
  );
  for (const warning of partition.warnings) warn(warning);
  return partition;
}

/** Says what probably made an invalid partition so, such as counting from 0. */
export function printHints({ hints }: Pick<FilePartition, "hints">): void {
  for (const hint of hints) note(`hint: ${hint}`);
}

/** Standard input can be read only once. */
export function checkInputs(...files: (string | undefined)[]): void {
  if (files.filter((file) => file === "-").length <= 1) return;
  throw new CommandError("only one file can be standard input (-)");
}

export function canReadAgain(file: string): boolean {
  return file !== "-" && statSync(file).isFile();
}

export function nameOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

function read<T>(
  file: string,
  what: string,
  limits: () => Limits,
  reader: (source: Source, limits: Partial<Limits>) => Promise<T>,
): Promise<T> {
  const isTyped = file === "-" && process.stdin.isTTY;
  if (isTyped) note("reading standard input; Ctrl-D ends it");
  return withStatus(isTyped ? "" : `reading ${what}`, async () => {
    const { source, isSmallFile } = open(file);
    if (!isSmallFile) return reader(source, limits());
    // A small file needs the true limits only if its header, or gzip, makes it a large graph.
    return reader(source, SMALL_LIMITS).catch((error: unknown) => {
      if (codeOf(error) !== "limit") throw error;
      return reader(open(file).source, limits());
    });
  });
}

function open(file: string): { source: Source; isSmallFile: boolean } {
  let descriptor;
  try {
    descriptor = file === "-" ? STANDARD_INPUT : openSync(file, "r");
  } catch (error) {
    throw fileError(file, "read", error);
  }
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) {
    throw new CommandError(`${nameOf(file)}: cannot be read: it is a folder`);
  }
  if (file === "-") return { source: process.stdin, isSmallFile: false };
  const isSmallFile = stats.isFile() && stats.size <= MAX_SMALL_SIZE;
  return { source: chunksOf(descriptor), isSmallFile };
}

/** Through one buffer, which spares the collector the whole file. */
function* chunksOf(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  try {
    for (;;) {
      const length = readSync(descriptor, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
