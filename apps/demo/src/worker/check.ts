import { readPartition, type ReadPartitionOptions } from "@tripath/formats";
import { type Move, type PartitionDocument, type Report, verify } from "@tripath/verifier";
import { type Graph, isDrawable, indexer } from "../network.js";

/** Somebody's partition, and the improvements that were applied to it since, oldest first. */
export interface Submission {
  readonly file: File;
  readonly options: ReadPartitionOptions;
  /** Overrides the file's own k. */
  readonly k?: number | undefined;
  readonly moves: readonly Move[];
}

export interface Checked {
  readonly report: Report;
  /** How the rows were read, unless each is simply a path. */
  readonly reading: string | undefined;
  /** What the reader guessed, and why it thinks that the partition may be invalid. */
  readonly notes: readonly string[];
  /** None if the graph is too large to draw. */
  readonly paths: number[][];
  /** The partition with its moves applied, as JSON. */
  readonly document: Blob;
}

export async function check(graph: Graph, submission: Submission): Promise<Checked> {
  const { file, options, k, moves } = submission;
  const read = await readPartition(file, graph, { ...options, name: file.name });
  const document = moves.reduce(applyMove, read.document);
  const { directed, costs } = graph;
  if (read.document.directed === true && !directed) {
    throw new Error(
      `${file.name}: the document is of a directed graph; read the graph with --directed`,
    );
  }
  const report = verify(graph, document, { k, directed, costs });
  const paths = isDrawable(graph) ? document.paths.map(indexer(graph)) : [];
  return {
    report,
    reading: read.reading,
    notes: [...read.warnings, ...read.hints],
    paths: paths.filter((path) => path.length > 0),
    document: new Blob([JSON.stringify(document)]),
  };
}

/** The document's claims and certificates were about the old paths, so they go. */
function applyMove({ k, paths }: PartitionDocument, { indices, added }: Move): PartitionDocument {
  const removed = new Set(indices);
  return { ...(k && { k }), paths: [...paths.filter((_, i) => !removed.has(i)), ...added] };
}
