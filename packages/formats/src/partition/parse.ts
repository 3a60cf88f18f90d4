import { FormatError, locate } from "../error.js";
import { GraphBuilder } from "../graph/builder.js";
import { documentFormat } from "../graph/detect.js";
import { READERS } from "../graph/read.js";
import { Cursor } from "../input/cursor.js";
import { type Input, wholeText } from "../input/input.js";
import type { JsonObject } from "../input/json.js";
import type { IndexedGraph } from "../types.js";
import type { FilePartition, PartitionForm, ReadPartitionOptions } from "./types.js";
import { readRows, type Rows } from "./rows.js";
import { applyHeader } from "./columns.js";
import type { RowForm } from "./forms.js";
import { readJsonRows, renameIds } from "./json.js";
import { Splitter } from "./split.js";
import { shifted, Target } from "./target.js";

export async function parsePartition(
  input: Input,
  graph: IndexedGraph,
  { form, offset = 0 }: ReadPartitionOptions,
): Promise<FilePartition> {
  const { context } = input;
  const target = new Target(graph);
  const syntax = documentFormat(input.head);
  const isMarkup = syntax === "graphml" || syntax === "gexf" || syntax === "dot";
  if (form === "attributes" && !isMarkup) throw context.error("syntax", "expected GraphML or DOT");

  const found = isMarkup
    ? await readAttributes(input, syntax)
    : await readText(input, syntax === "json", form, offset, target);
  const { document }: Found = found;
  if (form === "document" && !document)
    throw context.error("syntax", 'expected a JSON object with "paths"');
  context.line = undefined;
  const { paths, reading, hints, form: rowForm } = readRows(found, offset, target, context);
  for (const path of paths) for (const [i, id] of path.entries()) path[i] = target.own(id);
  if (document) renameIds(document, (id) => target.own(shifted(id, offset)));
  return {
    form: isMarkup ? "attributes" : document ? "document" : rowForm,
    ...(reading && { reading }),
    document: { ...document, paths },
    warnings: context.warnings,
    hints: hints.map((hint) => locate(hint, context)),
  };
}

type Found = Rows & { document?: JsonObject };

async function readText(
  input: Input,
  mayBeJson: boolean,
  asked: PartitionForm | undefined,
  offset: number,
  target: Target,
): Promise<Found> {
  const { context, firstLine } = input;
  const form: RowForm | undefined =
    asked === "document" || asked === "attributes" ? undefined : asked;
  const text = await wholeText(input);
  const isJson = mayBeJson || asked === "document";
  if (isJson || text.trimStart().startsWith("[")) {
    try {
      const found = readJsonRows(new Cursor(text, context, firstLine));
      return form && form !== found.form ? { ...found, form, title: undefined } : found;
    } catch (error) {
      // A list a line and Python's lists of names or of tuples only start like JSON.
      const isLines = !isJson || /^\s*\[\s*\[\s*'/.test(text);
      if (!isLines || !(error instanceof FormatError) || error.code !== "syntax") throw error;
      context.line = undefined;
    }
  }
  const rows = await new Splitter(target, offset, context).rows(text, firstLine);
  const isNested = (rows.length > 1 ? /^\s*[[({]/ : /^\s*[[({]\s*[[({]/).test(text);
  return { ...applyHeader(rows, form, target, context), isNested };
}

/** A graph whose nodes have the attribute `path`, and perhaps `position`. */
async function readAttributes(input: Input, syntax: "graphml" | "gexf" | "dot"): Promise<Found> {
  const builder = new GraphBuilder(input.context, {});
  const read = await READERS[syntax]();
  await read(input, builder);
  const { ids } = builder.finish(syntax);
  const [path, position] = [builder.attributes.get("path"), builder.attributes.get("position")];
  if (!path && ids.length > 0) {
    throw input.context.error(
      "unsupported",
      'this is a graph, not a partition: no node has the attribute "path"',
    );
  }
  const rows = Array.from(ids, (id, v) => [id, path?.[v] ?? "", position?.[v] ?? ""]);
  rows.sort((a, b) => Number(a[1]) - Number(b[1]) || 0);
  return { rows, form: "table", title: 'a node and its attribute "path"' };
}
