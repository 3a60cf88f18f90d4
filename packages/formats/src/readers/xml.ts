import { SaxesParser } from "saxes";
import { quote } from "../error.js";
import { type Input, textsOf } from "../input/input.js";

/** An element, without the namespace prefix of its name. */
export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  /** The name as it is written. */
  tag: string;
  /** Whether the tag ends in `/>`. */
  isEmpty: boolean;
  /** The place in the text just after the opening tag. */
  end: number;
  /** The attribute's value, or an error that says that it is missing. */
  required(attribute: string): string;
}

export interface XmlVisitor {
  /** `path` holds the names of the enclosing elements, outermost first. */
  open(element: Element, path: readonly string[]): void;
  /** `text` is the element's text after its last child, and `end` the place after the element. */
  close(name: string, text: string, path: readonly string[], end: number): void;
  /** Takes the document's text piece by piece, before it is parsed. */
  source?(text: string): void;
}

/** Streams a document whose root is `root`. saxes neither reads a DTD nor fetches anything. */
export async function readXml(input: Input, root: string, visitor: XmlVisitor): Promise<void> {
  const { context } = input;
  const parser = new SaxesParser();
  const path: string[] = [];
  const state = { text: "", sinceTag: 0, ended: false, skippedLines: input.firstLine - 1 };

  parser.on("error", (error) => {
    const line = parser.line + state.skippedLines;
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, "");
    if (state.ended) throw context.error("truncated", `the XML is truncated: ${cause}`, line);
    const hint = cause.includes("undefined entity")
      ? " (entities of a DTD are never expanded)"
      : "";
    throw context.error("syntax", `the XML is malformed: ${cause.slice(0, 200)}${hint}`, line);
  });
  parser.on("opentag", (tag) => {
    context.line = parser.line + state.skippedLines;
    context.checkLimit("nesting", path.length + 1);
    const name = tag.name.slice(tag.name.indexOf(":") + 1).toLowerCase();
    if (path.length === 0 && name !== root) {
      throw context.error("syntax", `the root element is ${quote(tag.name)}, not "${root}"`);
    }
    const attributes: Element["attributes"] = tag.attributes;
    function required(attribute: string): string {
      const value = attributes[attribute];
      if (value !== undefined) return value;
      throw context.error("syntax", `<${name}> has no attribute "${attribute}"`);
    }
    const [isEmpty, end] = [tag.isSelfClosing, parser.position];
    visitor.open({ name, attributes, required, tag: tag.name, isEmpty, end }, path);
    path.push(name);
    state.text = "";
    state.sinceTag = 0;
  });
  parser.on("closetag", () => {
    visitor.close(path.pop() ?? "", state.text, path, parser.position);
    state.text = "";
  });
  parser.on("text", (text) => (state.text += text));
  parser.on("cdata", (text) => (state.text += text));

  let started = false;
  for await (let text of textsOf(input)) {
    if (!started) {
      // XML allows nothing before its declaration, but pasted files often have a blank line there.
      const space = /^\s*/.exec(text)?.[0] ?? "";
      state.skippedLines += space.match(/\r\n?|\n/g)?.length ?? 0;
      text = text.slice(space.length);
      started = text !== "";
    }
    state.sinceTag += text.length;
    visitor.source?.(text);
    parser.write(text);
    context.checkLimit("lineBytes", state.sinceTag);
  }
  state.ended = true;
  parser.close();
  context.line = undefined;
}
