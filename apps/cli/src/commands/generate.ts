import { resolve } from "node:path";
import { TIGHT_INSTANCES } from "@tripath/core/generate";
import {
  type GraphOutput,
  graphOutputOf,
  graphOutputs,
  type IndexedGraph,
  partitionOutputOf,
  writeGraph,
  writePartition,
} from "@tripath/formats";
import type { Command } from "commander";
import { CommandError } from "../errors.js";
import {
  countVertices,
  DEFAULT_VERTICES,
  FAMILIES,
  type FamilyName,
  flagOf,
  type Generated,
  generateFamily,
  type Parameters,
} from "../families.js";
import { openOutput } from "../io/output.js";
import { listenForCtrlCIfLarge } from "../io/signals.js";
import { note } from "../io/terminal.js";
import { checkCount, graphLimits, readable } from "../limits.js";
import { examples } from "../options/help.js";
import { choice, decimal, integer, oneOf, pathSize } from "../options/values.js";
import { counted } from "../words.js";

interface GenerateFlags extends Parameters {
  output?: string;
  outputFormat?: GraphOutput;
  partition?: string;
  reference?: string;
  quiet?: boolean;
}

export function defineGenerate(command: Command): void {
  command
    .summary("make a seeded graph to try things on")
    .description("Make a graph on the vertices 1 to n. The same options give the same graph.")
    .argument("<family>", "one of the families below", oneOf(Object.keys(FAMILIES)))
    .option("-n, --vertices <n>", `how many vertices (default: ${DEFAULT_VERTICES})`, integer(0))
    .option("--degree <d>", "the mean degree (default: 4; unit-disk: 6)", decimal("a number"))
    .option("--seed <n>", "the seed (default: 1)", integer())
    .option("--columns <n>", "the grid's width", integer(1))
    .option("--range <r>", "the radio range, in a field of side 1", decimal("a number"))
    .option("--costs", "give each edge its length as its cost")
    .option("-k <k>", "the vertices on a planted path, or inf (default: 3)", pathSize)
    .addOption(choice("--instance <name>", "the tight instance", TIGHT_INSTANCES))
    .option("--copies <n>", "how many copies of it (default: 1)", integer(1))
    .option("--partition <file>", "write the tight instance's stuck partition here")
    .option("--reference <file>", "write its optimal partition here")
    .option("-o, --output <file>", "write to this file, in the format of its extension")
    .addOption(choice("--output-format <name>", "whatever the extension", graphOutputs))
    .option("-q, --quiet", "print no summary")
    .addHelpText("after", listFamilies)
    .addHelpText(
      "after",
      examples(
        "tripath generate planted -n 1000000 --seed 7 -o planted.gr.gz",
        "tripath generate unit-disk -n 200 --range 0.1 -o field.graphml",
        "tripath generate dag -n 1000 -o tasks.graphml",
        "tripath generate tight --copies 10 -o tight.txt --partition stuck.txt",
      ),
    )
    .action(generate);
}

function listFamilies(): string {
  const rows = Object.entries(FAMILIES).map(([name, { description, takes }]) => {
    return `${name.padEnd(18)}${description.padEnd(36)}${takes.map(flagOf).join(" ")}`;
  });
  return ["\nFamilies:", ...rows].join("\n  ");
}

async function generate(family: FamilyName, flags: GenerateFlags): Promise<void> {
  const { output: file = "-", outputFormat, partition, reference, quiet, ...parameters } = flags;
  if (family !== "tight" && (partition ?? reference) !== undefined) {
    throw new CommandError("--partition and --reference go with the family tight");
  }
  checkDistinct([file, partition, reference].filter((name) => name !== undefined));
  const format = outputFormat ?? graphOutputOf(file);
  const output = await openOutput(file);
  const writeStuck = await openPartitionOutput(partition);
  const writeOptimal = await openPartitionOutput(reference);

  checkCount("vertices", countVertices(family, parameters));
  const generated = generateFamily(family, parameters);
  checkCount("edges", generated.endpoints.length / 2);
  listenForCtrlCIfLarge(generated.vertexCount, generated.endpoints.length / 2);
  // Counting from 1 gives a vertex the same name in every format, as several have no other way.
  const graph = { ...generated, ids: new Int32Array(generated.vertexCount).map((_, v) => v + 1) };
  const chunks = writeGraph(graph, format);
  await output(format === "json" || format === "dot" ? readable(chunks, graphLimits) : chunks);
  await writeStuck?.(graph, generated.partition);
  await writeOptimal?.(graph, generated.reference);
  if (!quiet) note(describe(generated));
}

function checkDistinct(files: string[]): void {
  if (new Set(files.map((file) => resolve(file))).size === files.length) return;
  throw new CommandError("the graph and each partition need a file of their own");
}

async function openPartitionOutput(file: string | undefined) {
  if (file === undefined) return undefined;
  const format = partitionOutputOf(file);
  const output = await openOutput(file);
  return (graph: IndexedGraph, indices: number[][] = []) => {
    const paths = indices.map((path) => path.map((v) => v + 1));
    return output(writePartition(graph, { paths }, format));
  };
}

function describe({ vertexCount, endpoints, directed, optimum }: Generated): string {
  const vertices = counted(vertexCount, "vertex", "vertices");
  const known = optimum === undefined ? "" : `; the optimum is ${counted(optimum, "path")}`;
  const edges = counted(endpoints.length / 2, directed ? "arc" : "edge");
  return `generated ${vertices} and ${edges}${known}${directed ? "; solve it with --directed" : ""}`;
}
