import type { Solution } from "@tripath/core";
import type { FileGraph } from "@tripath/formats";
import { renderReplay, replay } from "@tripath/verifier";
import type { Command } from "commander";
import { CommandError, EXIT } from "../errors.js";
import { checkInputs, loadGraph, loadPartition, nameOf, printHints } from "../io/input.js";
import { printJson, printVerdict } from "../io/report.js";
import { examples } from "../options/help.js";
import {
  addGraphFlags,
  addPartitionFlags,
  GRAPH_ARGUMENT,
  type PartitionFlags,
} from "../options/reading.js";
import { addSearchFlags, type SearchFlags } from "../options/searching.js";
import { integer } from "../options/values.js";
import { readingOf, verifyFile } from "../partitions.js";
import { search, summarise } from "../search.js";

interface ReplayFlags extends SearchFlags, PartitionFlags {
  rows?: number;
  json?: boolean;
}

const UNDIRECTED = "the proof of the ratio 4/3 is for undirected graphs";

export function defineReplay(command: Command): void {
  command
    .summary("run the proof of the ratio 4/3 on a partition, token by token")
    .description(
      "Run the proof of the ratio 4/3 on a partition against a reference, and print its ledger: " +
        "every transfer of tokens, every balance, and the inequalities.",
    )
    .argument(...GRAPH_ARGUMENT)
    .argument("<partition>", "a partition into paths of at most three vertices")
    .argument("[reference]", "another one; by default the solver finds it")
    .option("--rows <n>", "summarise a table of more rows than this (default: 40)", integer(0))
    .option("--json", "print the whole ledger as JSON")
    .addHelpText(
      "after",
      examples(
        "tripath replay graph.txt answer.json",
        "tripath replay graph.txt stuck.txt optimal.txt --rows 1000",
      ),
    )
    .action(runReplay);
  addGraphFlags(command);
  addPartitionFlags(command);
  addSearchFlags(command.optionsGroup("Finding a reference:"));
}

async function runReplay(
  graphFile: string,
  partitionFile: string,
  referenceFile: string | undefined,
  flags: ReplayFlags,
): Promise<void> {
  checkInputs(graphFile, partitionFile, referenceFile);
  if (flags.directed) throw new CommandError(`--directed does not apply: ${UNDIRECTED}`);
  if (flags.costs || flags.costColumn !== undefined) {
    throw new CommandError("costs do not apply: the proof of the ratio 4/3 counts paths alone");
  }
  const graph = await loadGraph(graphFile, flags);
  const q = await load(partitionFile, graph, flags);
  const r = referenceFile === undefined ? null : await load(referenceFile, graph, flags);
  let solved: Solution | null = null;
  const report = replay(graph, q.document, r?.document ?? (solved = await search(graph, flags)));
  if (!report.valid) process.exitCode = EXIT.rejected;
  if (flags.json) {
    printJson({
      ...report,
      partition: { ...report.partition, ...readingOf(q) },
      reference: { ...report.reference, ...(r && readingOf(r)) },
      solver: solved && { optimal: solved.optimal, lowerBound: solved.lowerBound },
    });
  } else {
    const origin = solved ? `The solver found the reference: ${summarise(solved)}.\n\n` : "";
    printVerdict(origin + renderReplay(report, { limit: flags.rows }), report.holds, [
      q.reading && `in Q, ${q.reading}`,
      r?.reading && `in R, ${r.reading}`,
    ]);
  }
  printHints(q);
  if (r) printHints(r);
}

async function load(file: string, graph: FileGraph, flags: ReplayFlags) {
  const partition = await loadPartition(file, graph, flags);
  if (partition.document.directed === true) {
    throw new CommandError(`${nameOf(file)}: the document is of a directed graph: ${UNDIRECTED}`);
  }
  // So that the message for a malformed document names its file.
  verifyFile(file, graph, partition.document, 3);
  return partition;
}
