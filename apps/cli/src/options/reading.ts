import {
  graphFormats,
  type PartitionForm,
  partitionForms,
  type ReadGraphOptions,
} from "@tripath/formats";
import type { Command } from "commander";
import { choice, integer } from "./values.js";

export interface GraphFlags extends Omit<ReadGraphOptions, "name" | "limits"> {
  quiet?: boolean;
}

export interface PartitionFlags extends GraphFlags {
  partitionFormat?: PartitionForm;
  partitionSkipLines?: number;
  partitionOffset?: number;
}

export const GRAPH_ARGUMENT = ["<graph>", "a graph file, or - for standard input"] as const;

/** The flags of every command that reads a graph. They follow the command's own. */
export function addGraphFlags(command: Command): void {
  command
    .option("-q, --quiet", "print only warnings and errors on standard error")
    .optionsGroup("Directions and costs (each is dropped unless asked for):")
    .option("--directed", "paths follow the arcs; an undirected edge is two arcs")
    .option("--costs", "read each edge's weight as its cost, to be least among the fewest paths")
    .option("--cost-column <column>", "the costs' attribute, or their column by name or number")
    .optionsGroup("Reading the graph (each is detected unless given):")
    .addOption(choice("--format <name>", "the format", graphFormats))
    .option("--header", "a table's first row holds names or counts")
    .option("--no-header", "a table's first row is data")
    .option("--source <column>", "an edge's first end: a column's name, or its number from 1")
    .option("--target <column>", "an edge's second end")
    .option("--separator <mark>", "one character, or space, tab, comma, semicolon or pipe")
    .option("--skip-lines <n>", "pass over lines at the top", integer(0))
    .option("--encoding <name>", "the text encoding of every input, such as shift_jis")
    .option("--labels", "name the vertices by their labels, not their ids")
    .option("--graph-index <n>", "which of the file's graphs to read, from 1", integer(1))
    .option("--ignore-counts", "read a file that holds less than its header says");
}

export function addPartitionFlags(command: Command): void {
  command
    .optionsGroup("Reading a partition:")
    .addOption(choice("--partition-format <name>", "the form", partitionForms))
    .option("--partition-skip-lines <n>", "pass over lines at the top", integer(0))
    .option("--partition-offset <n>", "add this to every id that is a whole number", integer());
}
