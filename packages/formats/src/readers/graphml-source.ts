import { grown } from "../arrays.js";
import type { GraphBuilder } from "../graph/builder.js";
import type { Context } from "../input/context.js";
import { Edit, EDIT_SIZE, KEYS, OWN_KEY } from "../write/graphml-source.js";
import type { Element, XmlVisitor } from "./xml.js";

/** Keeps a GraphML text as it is read, and the places in it that a partition will change. */
export class SourceRecorder {
  /** Absent once it is past the limit. */
  private text: string | undefined = "";
  private prefix = "";
  private edits = new Float64Array(64 * EDIT_SIZE);
  private length = 0;
  /** The place after the last tag. */
  private previous = 0;
  private hasKeys = false;
  /** The depth of the element that is being cut, and the place where the cut starts. */
  private cutting: { depth: number; start: number } | undefined;
  /** The edits of the open edge elements. */
  private readonly openEdges: number[] = [];

  constructor(private readonly context: Context) {}

  /** A visitor that records, and passes everything on to `inner`. */
  around(inner: XmlVisitor): XmlVisitor {
    return {
      source: (piece) => {
        if (this.text !== undefined) this.text += piece;
        if ((this.text?.length ?? 0) > this.context.limits.documentBytes) this.text = undefined;
      },
      open: (element, path) => {
        this.open(element, path.length);
        inner.open(element, path);
        this.previous = element.end;
      },
      close: (name, text, path, end) => {
        inner.close(name, text, path, end);
        this.close(name, path, end);
        this.previous = end;
      },
    };
  }

  /** Leaves out the element that is opening at this depth. */
  cut(depth: number): void {
    this.cutting ??= { depth, start: this.previous };
  }

  node({ end, isEmpty }: Element, vertex: number): void {
    this.add(Edit.node, isEmpty ? end - 2 : end, end, vertex);
  }

  edge({ end, isEmpty }: Element, u: number, v: number, isTwoWay: boolean): void {
    this.openEdges.push(this.length);
    this.add(isTwoWay ? Edit.edge : Edit.arc, isEmpty ? end - 2 : end, end, u, v);
  }

  edgeEnds(cost: number): void {
    this.edits[(this.openEdges.pop() ?? 0) + EDIT_SIZE - 1] = cost;
  }

  finish(): GraphBuilder["graphml"] {
    const { text, prefix } = this;
    if (text !== undefined) return { text, prefix, edits: this.edits.subarray(0, this.length) };
    this.context.warn(
      "the file is too large to keep: GraphML output will have only its labels and coordinates",
    );
    return undefined;
  }

  private open({ name, tag, attributes, end }: Element, depth: number): void {
    if (depth === 0) this.prefix = tag.slice(0, -name.length);
    if (depth === 1 && name !== "key" && name !== "desc" && !this.hasKeys) {
      this.hasKeys = true;
      this.add(Edit.keys, this.previous, this.previous);
    }
    if (name === "data" && attributes.key?.startsWith(OWN_KEY)) this.cut(depth);
    if (name !== "key" || depth !== 1) return;
    const title = (attributes["attr.name"] ?? attributes.id)?.toLowerCase();
    const clashes = ([own, owner]: string[]) =>
      own === title && [owner, "all"].includes(attributes.for ?? "all");
    if (attributes.id?.startsWith(OWN_KEY)) this.cut(depth);
    else if (KEYS.some(clashes)) this.add(Edit.rename, this.previous, end);
  }

  private close(name: string, path: readonly string[], end: number): void {
    const { cutting, edits, length, previous } = this;
    if (cutting) {
      if (cutting.depth < path.length) return;
      this.cutting = undefined;
      this.add(Edit.cut, cutting.start, end);
    } else if (name === "graph" && path.length === 1 && end > previous) {
      this.add(Edit.undeclared, previous, previous);
    } else if (name === "desc" && /^(node|edge)$/.test(path.at(-1) ?? "")) {
      // The schema wants data after the description.
      if (edits[length - EDIT_SIZE] !== Edit.cut)
        edits.fill(end, length - EDIT_SIZE + 1, length - EDIT_SIZE + 3);
    }
  }

  private add(kind: number, start: number, end: number, u = 0, v = 0): void {
    if (this.text === undefined) return;
    if (this.length === this.edits.length) this.edits = grown(this.edits, 0);
    const { edits, length } = this;
    edits[length] = kind;
    edits[length + 1] = start;
    edits[length + 2] = end;
    edits[length + 3] = u;
    edits[length + 4] = v;
    this.length += EDIT_SIZE;
  }
}
