import { describeEdges } from "@tripath/formats";
import type { Command } from "commander";
import { loadGraph } from "../io/input.js";
import { printJson } from "../io/report.js";
import { writeStandardOutput } from "../io/streams.js";
import { examples } from "../options/help.js";
import { addGraphFlags, GRAPH_ARGUMENT, type GraphFlags } from "../options/reading.js";
import { rangeOf, statisticsOf } from "../statistics.js";
import { number } from "../words.js";

/** Enough to show a wrong guess at a glance. */
const EDGES_SHOWN = 5;

export function defineInfo(command: Command): void {
  command
    .summary("say how a graph file is read, and what it holds")
    .description("Say how a graph file is read: its format, its size, and what is dropped from it.")
    .argument(...GRAPH_ARGUMENT)
    .option("--json", "print the facts as JSON")
    .addHelpText(
      "after",
      examples("tripath info graph.graphml", "tripath info links.csv --no-header --json"),
    )
    .action(info);
  addGraphFlags(command);
}

async function info(file: string, flags: GraphFlags & { json?: boolean }): Promise<void> {
  const graph = await loadGraph(file, flags);
  const { format, vertexCount: vertices, edgeCount: edges, dropped, warnings } = graph;
  const statistics = statisticsOf(graph);
  const directed = graph.directed === true;
  const costs = graph.costs && rangeOf(graph.costs);
  const coordinates = graph.positions !== undefined;
  const firstEdges = describeEdges(graph, EDGES_SHOWN);
  if (flags.json) {
    printJson({
      format,
      vertices,
      edges,
      directed,
      costs: costs ?? null,
      ...statistics,
      coordinates,
      ...graph.understood,
      firstEdges,
      dropped,
      warnings,
    });
    return;
  }
  const noun = directed ? "arc" : "edge";
  const rows = [
    ["format", format],
    ["vertices", number(vertices)],
    [`${noun}s`, number(edges)],
    ...(costs ? [["costs", `${number(costs.least)} to ${number(costs.most)}`]] : []),
    ["components", number(statistics.components)],
    ["largest component", number(statistics.largestComponent)],
    ["isolated vertices", number(statistics.isolated)],
    ["leaves", number(statistics.leaves)],
    ["largest degree", number(statistics.largestDegree)],
    ["coordinates", coordinates ? "yes" : "no"],
    ...firstEdges.map((edge, i) => [i === 0 ? `first ${noun}s` : "", edge]),
  ];
  const width = Math.max(...rows.map(([label]) => label.length));
  writeStandardOutput(rows.map(([label, value]) => `${label.padEnd(width)}  ${value}\n`));
}
