import { checkChoice, checkInteger, FormatError } from "../error.js";
import { type Input, withInput } from "../input/input.js";
import { warnOfOddIds } from "./oddities.js";
import { readTable, type TableFormat } from "../table/read.js";
import {
  type FileGraph,
  type GraphFormat,
  graphFormats,
  type ReadGraphOptions,
  type Source,
} from "../types.js";
import { GraphBuilder, type Reader } from "./builder.js";
import { TITLES } from "./describe.js";
import { detectFormat } from "./detect.js";

/** The formats whose edges have attributes or columns, among which `--cost-column` can choose. */
const HAVE_COLUMNS = ["edgelist", "graphml", "gexf", "gml", "dot", "json"];

/** Each reader loads on first use, so that a small edge list pays for none of them. */
export const READERS: Record<Exclude<GraphFormat, TableFormat>, () => Promise<Reader>> = {
  dimacs: async () => (await import("../readers/dimacs.js")).readDimacs,
  pace: async () => (await import("../readers/dimacs.js")).readDimacs,
  metis: async () => (await import("../readers/metis.js")).readMetis,
  mtx: async () => (await import("../readers/mtx.js")).readMtx,
  hcp: async () => (await import("../readers/hcp.js")).readHcp,
  graphml: async () => (await import("../readers/graphml.js")).readGraphml,
  gml: async () => (await import("../readers/gml.js")).readGml,
  gexf: async () => (await import("../readers/gexf.js")).readGexf,
  pajek: async () => (await import("../readers/pajek.js")).readPajek,
  dot: async () => (await import("../readers/dot.js")).readDot,
  graph6: async () => (await import("../readers/graph6.js")).readGraph6,
  sparse6: async () => (await import("../readers/graph6.js")).readGraph6,
  json: async () => (await import("../readers/json.js")).readJson,
};

/**
 * Reads a graph file of any supported format, gzipped or not, as a simple graph: undirected and
 * without costs, unless the options ask for those.
 *
 * @example
 * const graph = await readGraph("a b\nb c\n");
 * graph.ids; // ["a", "b", "c"]
 *
 * @throws {FormatError} if the input cannot be read, or an option is wrong.
 */
export async function readGraph(
  source: Source,
  options: ReadGraphOptions = {},
): Promise<FileGraph> {
  checkChoice("--format", options.format, graphFormats);
  checkInteger("--skip-lines", options.skipLines, 0);
  checkInteger("--graph-index", options.graphIndex, 1);
  return withInput(source, options, async (input) => {
    const { context } = input;
    const graph = new GraphBuilder(context, options);
    const format = options.format ?? detectFormat(input);
    if (format && options.costColumn !== undefined && !HAVE_COLUMNS.includes(format)) {
      const reason = `--cost-column is for columns and attributes, and this is ${TITLES[format]}`;
      throw context.error("bad-option", `${reason}; --costs reads its own weights`);
    }
    if (isTable(format)) {
      const kind = await readTable(input, graph, format);
      if (graph.vertexCount === 0) context.warn("the file holds no vertices");
      warnOfOddIds(graph.ids, context, true);
      return graph.finish(kind);
    }
    const columns = format === "json" ? undefined : (options.source ?? options.target);
    if ((columns ?? options.separator) !== undefined) {
      context.warn(
        `--source, --target and --separator are for tables, and this is ${TITLES[format]}`,
      );
    }
    return readAs(format, input, graph);
  });
}

function isTable(format: GraphFormat | undefined): format is TableFormat | undefined {
  return format === undefined || !(format in READERS);
}

async function readAs(
  format: keyof typeof READERS,
  input: Input,
  graph: GraphBuilder,
): Promise<FileGraph> {
  try {
    const read = await READERS[format]();
    await read(input, graph);
    input.context.line = undefined;
    warnOfOddIds(graph.ids, input.context, false);
    return graph.finish(format);
  } catch (error) {
    const mayBeOther =
      error instanceof FormatError &&
      (error.code === "syntax" ||
        (format === "metis" && ["out-of-range", "truncated"].includes(error.code)));
    if (!mayBeOther || graph.options.format) throw error;
    const reason = `${error.reason} (read as ${TITLES[format]}; --format names another format)`;
    throw new FormatError(error.code, reason, error, { cause: error.cause });
  }
}
