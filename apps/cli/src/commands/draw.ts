import { basename, extname } from "node:path";
import type { VertexId } from "@tripath/core";
import type { FileGraph, FilePartition } from "@tripath/formats";
import type { Command } from "commander";
import { CommandError, EXIT } from "../errors.js";
import { checkInputs, loadGraph } from "../io/input.js";
import { openOutput } from "../io/output.js";
import { note, warn } from "../io/terminal.js";
import { examples } from "../options/help.js";
import {
  addGraphFlags,
  addPartitionFlags,
  GRAPH_ARGUMENT,
  type PartitionFlags,
} from "../options/reading.js";
import { addSearchFlags, type SearchFlags } from "../options/searching.js";
import { choice, integer, pathSize } from "../options/values.js";
import { loadBoth, remarkOn, verifyFile } from "../partitions.js";
import { search, summarise } from "../search.js";

interface DrawFlags extends SearchFlags, PartitionFlags {
  output: string;
  title?: string;
  theme?: "light" | "dark";
  width?: number;
}

export function defineDraw(command: Command): void {
  command
    .summary("draw a graph and its paths as SVG")
    .description("Draw a graph and its paths as SVG, with a legend.")
    .argument(...GRAPH_ARGUMENT)
    .argument("[partition]", "the paths to draw; by default the solver finds them")
    .requiredOption("-o, --output <file>", "the SVG file, or - for standard output")
    .option("-k <k>", "the most vertices on a path, or inf (default: the file's, or 3)", pathSize)
    .option("--title <text>", "a line above the drawing")
    .addOption(choice("--theme <name>", "the colours", ["light", "dark"]))
    .option("--width <pixels>", "by default it grows with the graph", integer(200))
    .addHelpText(
      "after",
      examples(
        "tripath draw graph.txt -o graph.svg",
        "tripath draw graph.txt answer.json --theme dark --title Sensors -o answer.svg",
      ),
    )
    .action(drawGraph);
  addGraphFlags(command);
  addPartitionFlags(command);
  addSearchFlags(command.optionsGroup("Finding the paths:"));
}

async function drawGraph(graphFile: string, file: string | undefined, flags: DrawFlags) {
  checkInputs(graphFile, file);
  if (!["", ".svg"].includes(extname(basename(flags.output.toLowerCase(), ".gz")))) {
    throw new CommandError(`${flags.output}: a drawing is SVG; give the file the extension .svg`);
  }
  const output = await openOutput(flags.output, graphFile);
  const { graph, partition } =
    file === undefined
      ? { graph: await loadGraph(graphFile, flags), partition: undefined }
      : await loadBoth(graphFile, file, flags);
  const { checkDrawable, draw } = await import("@tripath/draw");
  checkDrawable(graph);
  if (file !== undefined && partition) checkPaths(file, graph, partition, flags);
  const paths = partition?.document.paths ?? (await findPaths(graph, flags));
  const { title, theme, width } = flags;
  const { directed, costs } = graph;
  await output([await draw(graph, paths, { title, theme, width, directed, costs })]);
}

async function findPaths(graph: FileGraph, flags: DrawFlags): Promise<VertexId[][]> {
  const solution = await search(graph, flags);
  if (!flags.quiet) note(summarise(solution));
  return solution.paths;
}

/** An invalid partition is drawn too: a picture is the quickest way to see what is wrong. */
function checkPaths(file: string, graph: FileGraph, partition: FilePartition, flags: DrawFlags) {
  const report = verifyFile(file, graph, partition.document, flags.k);
  const fault = remarkOn(file, partition, report, flags);
  if (!fault) return;
  if (report.defectCounts["unknown-vertex"] > 0) throw new CommandError(fault, EXIT.rejected);
  warn(fault);
  process.exitCode = EXIT.rejected;
}
