import type { InputOptions, VertexId } from "../types.js";

export const partitionForms = [
  "document",
  "paths",
  "table",
  "groups",
  "edges",
  "attributes",
] as const;

export type PartitionForm = (typeof partitionForms)[number];

export interface ReadPartitionOptions extends InputOptions {
  /** `--partition-format`: overrides detection. */
  form?: PartitionForm | undefined;
  /** `--partition-skip-lines`: how many lines to pass over at the top of the file. */
  skipLines?: number | undefined;
  /** `--partition-offset`: added to every id that is a whole number. */
  offset?: number | undefined;
}

/** A partition as read from a file. It need not be valid: that is for the verifier to say. */
export interface FilePartition {
  readonly form: PartitionForm;
  /** How the rows were read, in words that a verdict must repeat. Absent if each is simply a path. */
  readonly reading?: string;
  /** An id that the graph has is the graph's own, with its type. Any other is as the file has it. */
  readonly document: { paths: VertexId[][] } & Record<string, unknown>;
  /** Guesses, each a whole message that names the flag that settles it. */
  readonly warnings: readonly string[];
  /** Likely reasons why the partition is invalid, such as counting from 0. */
  readonly hints: readonly string[];
}
