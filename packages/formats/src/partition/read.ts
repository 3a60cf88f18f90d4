import { checkChoice, checkInteger } from "../error.js";
import { withInput } from "../input/input.js";
import { type IndexedGraph, type Source } from "../types.js";
import { type FilePartition, partitionForms, type ReadPartitionOptions } from "./types.js";

/**
 * Reads anyone's partition of `graph`: a partition document, a JSON array of paths, a path a line, a
 * table of each vertex's group, a group a line, the edges used, or GraphML or DOT with the attribute
 * `path`. The form follows from the options and the file's shape, never from which reading would be
 * valid. If the graph is directed, a group without positions is ordered along the arcs, and nothing
 * that the file puts in order is reversed. Near-linear time.
 *
 * @example
 * const graph = await readGraph("a b\nb c\n");
 * const { document } = await readPartition("vertex,group\na,1\nc,1\nb,1\n", graph);
 * document.paths; // [["a", "b", "c"]]
 *
 * @throws {FormatError} if the input cannot be read, or an option is wrong.
 */
export async function readPartition(
  source: Source,
  graph: IndexedGraph,
  options: ReadPartitionOptions = {},
): Promise<FilePartition> {
  checkChoice("--partition-format", options.form, partitionForms);
  checkInteger("--partition-skip-lines", options.skipLines, 0);
  checkInteger("--partition-offset", options.offset);
  const { parsePartition } = await import("./parse.js");
  return withInput(source, options, (input) => parsePartition(input, graph, options));
}
