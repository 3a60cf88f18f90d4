import {
  type FileGraph,
  type PartitionOutput,
  partitionOutputOf,
  partitionOutputs,
  writePartition,
} from "@tripath/formats";
import { type Command, Option } from "commander";
import { CommandError, EXIT } from "../errors.js";
import { checkInputs, loadGraph, loadPartition } from "../io/input.js";
import { openOutput } from "../io/output.js";
import { interruptible } from "../io/signals.js";
import { note, warn } from "../io/terminal.js";
import { partitionLimits, readable } from "../limits.js";
import { examples } from "../options/help.js";
import {
  addGraphFlags,
  addPartitionFlags,
  GRAPH_ARGUMENT,
  type PartitionFlags,
} from "../options/reading.js";
import { addSearchFlags, type SearchFlags } from "../options/searching.js";
import { choice, pathSize } from "../options/values.js";
import { remarkOn, verifyFile } from "../partitions.js";
import { search, summarise } from "../search.js";

interface SolveFlags extends SearchFlags, PartitionFlags {
  initial?: string;
  output?: string;
  outputFormat?: PartitionOutput;
  json?: boolean;
}

export function defineSolve(command: Command): void {
  command
    .summary("split a graph into few paths, with a proven lower bound")
    .description(
      "Split a graph into as few paths as possible, and prove a lower bound. " +
        "Prints a path a line. Ctrl-C gives the best answer so far.",
    )
    .argument(...GRAPH_ARGUMENT)
    .option("-k <k>", "the most vertices on a path, or inf (default: 3)", pathSize);
  addSearchFlags(command);
  command
    .option("--initial <partition>", "start from this partition")
    .option("--trace", "record each step in the JSON document")
    .option("-o, --output <file>", "write to this file, in the format of its extension")
    .addOption(choice("--output-format <name>", "whatever the extension", partitionOutputs))
    .addOption(
      new Option("--json", "write the document with its certificates").conflicts("outputFormat"),
    )
    .addHelpText(
      "after",
      examples(
        "tripath solve graph.txt",
        "tripath solve roads.gr.gz --time-limit 30 -o answer.json",
        "tripath solve links.csv --source from --target to -k 5 -o paths.csv",
        "tripath solve trips.csv --directed -k inf --cost-column minutes",
        "tripath solve graph.txt --algorithm approx --initial plan.txt --trace --json",
      ),
    )
    .action(solve);
  addGraphFlags(command);
  addPartitionFlags(command);
}

async function solve(file: string, flags: SolveFlags): Promise<void> {
  checkInputs(file, flags.initial);
  const format = flags.json
    ? "json"
    : (flags.outputFormat ?? partitionOutputOf(flags.output ?? ""));
  const output = await openOutput(flags.output, file);
  if (flags.trace && format !== "json") warn("only JSON holds the trace; add --json to see it");

  const graph = await loadGraph(file, flags);
  const initial =
    flags.initial === undefined ? undefined : await loadInitial(flags.initial, graph, flags);
  await interruptible(async () => {
    const solution = await search(graph, flags, initial);
    const chunks = writePartition(graph, solution, format);
    await output(format === "graphml" ? chunks : readable(chunks, partitionLimits));
    if (!flags.quiet) note(`${summarise(solution)}; ${process.uptime().toFixed(2)} s`);
  });
}

async function loadInitial(file: string, graph: FileGraph, flags: SolveFlags) {
  const partition = await loadPartition(file, graph, flags);
  const { paths } = partition.document;
  const fault = remarkOn(file, partition, verifyFile(file, graph, paths, flags.k ?? 3), flags);
  if (fault) throw new CommandError(fault, EXIT.rejected);
  return paths;
}
