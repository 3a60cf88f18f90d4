import { GraphBuilder, type Reader } from "../graph/builder.js";
import { idOf } from "../graph/ids.js";
import type { Context } from "../input/context.js";
import { Cursor } from "../input/cursor.js";
import { DotTokens } from "./dot-tokens.js";

/** The most that a `Set` holds in V8. */
const MAX_SET_SIZE = 2 ** 24;

/** A graph or subgraph. One that is opened again under its name goes on where it left off. */
interface Subgraph {
  /** Its vertices, with those of its subgraphs that have closed. */
  vertices: Set<number>;
  named?: Map<string, Subgraph>;
}

/** An open pair of braces. */
interface Scope {
  subgraph: Subgraph;
  /** The operands so far of the statement being read: `a -- {b c} -- d` has three. */
  chain: Set<number>[];
  /** What `edge [...]` has set here or further out. */
  edgeDefaults: Map<string, string>;
}

/** Graphviz's DOT. An edge to a subgraph is an edge to each of its vertices. */
export const readDot: Reader = async (input, graph) => {
  const { context } = input;
  const tokens = new DotTokens(await Cursor.open(input));
  do {
    const target = graph.startGraph() ? graph : new GraphBuilder(context, {});
    new DotParser(tokens, target, context).parse();
    tokens.accept(";");
  } while (!tokens.is("end"));
};

/** Parses one graph, with a stack of scopes in place of recursion. */
class DotParser {
  private readonly scopes: Scope[] = [];
  private operator = "--";

  constructor(
    private readonly tokens: DotTokens,
    private readonly graph: GraphBuilder,
    private readonly context: Context,
  ) {}

  parse(): void {
    const { tokens, scopes } = this;
    tokens.accept("strict");
    if (tokens.accept("digraph")) this.operator = "->";
    else tokens.expect("graph", '"graph" or "digraph"');
    if (this.operator === "->") this.graph.direction = "directed";
    tokens.accept("id");
    this.open({ vertices: new Set() });

    for (let scope = scopes.at(-1); scope; scope = scopes.at(-1)) {
      const isStart = scope.chain.length === 0;
      if (isStart && tokens.accept(";")) continue;
      if (isStart && tokens.accept("}")) {
        scopes.pop();
        if (scopes.length > 0) this.operand(scope.subgraph.vertices, false);
      } else if (isStart && tokens.is("graph", "node", "edge")) {
        const isEdge = tokens.is("edge");
        tokens.expect(tokens.kind);
        if (!tokens.is("[")) tokens.expect("[");
        const attributes = this.attributes();
        if (isEdge) scope.edgeDefaults = new Map([...scope.edgeDefaults, ...attributes]);
      } else if (tokens.is("subgraph", "{")) {
        this.open(this.subgraph(scope.subgraph));
      } else {
        const name = tokens.expect("id", isStart ? 'a statement or "}"' : "a node or a subgraph");
        if (isStart && tokens.accept("=")) tokens.expect("id");
        else this.operand(this.nodes(name), true);
      }
    }
  }

  private open(subgraph: Subgraph): void {
    this.tokens.expect("{");
    const edgeDefaults = this.scopes.at(-1)?.edgeDefaults ?? new Map<string, string>();
    this.context.checkLimit("nesting", this.scopes.push({ subgraph, chain: [], edgeDefaults }));
  }

  private subgraph(parent: Subgraph): Subgraph {
    const { tokens } = this;
    const fresh = { vertices: new Set<number>() };
    if (!tokens.accept("subgraph") || !tokens.is("id")) return fresh;
    const name = tokens.expect("id");
    const subgraph = parent.named?.get(name) ?? fresh;
    (parent.named ??= new Map()).set(name, subgraph);
    return subgraph;
  }

  /** Nodes between commas, each with its port passed over. */
  private nodes(first: string): Set<number> {
    const { tokens } = this;
    const vertices = new Set<number>();
    for (let name = first; ; name = tokens.expect("id")) {
      this.include(vertices, this.graph.ids.add(idOf(name)));
      while (tokens.accept(":")) tokens.expect("id");
      if (!tokens.accept(",")) return vertices;
    }
  }

  private include(vertices: Set<number>, vertex: number): void {
    if (vertices.size < MAX_SET_SIZE) vertices.add(vertex);
    else throw this.context.error("limit", `a subgraph is past the limit of ${MAX_SET_SIZE} nodes`);
  }

  /** Adds an operand to the open statement, and ends that unless an edge operator follows. */
  private operand(vertices: Set<number>, areNodes: boolean): void {
    const { tokens, scopes } = this;
    const { subgraph, chain, edgeDefaults } = scopes[scopes.length - 1];
    if (scopes.length > 1) for (const vertex of vertices) this.include(subgraph.vertices, vertex);
    chain.push(vertices);
    if (tokens.is("--", "->")) {
      tokens.expect(
        this.operator,
        `"${this.operator}" in a ${this.operator === "->" ? "digraph" : "graph"}`,
      );
      return;
    }
    const attributes = this.attributes(chain.length > 1 ? edgeDefaults : undefined);
    if (chain.length === 1 && areNodes) this.describe(vertices, attributes);
    if (chain.length > 1) this.join(chain, attributes);
    chain.length = 0;
  }

  /** Adds the edges of a statement that has just ended. */
  private join(chain: Set<number>[], attributes: Map<string, string>): void {
    const { graph, context } = this;
    const next = context.line;
    context.line = this.tokens.previousLine;
    if (attributes.has("weight") || attributes.has("cost")) graph.weighted = true;
    const cost = graph.costs?.among(attributes);
    const dir = attributes.get("dir");
    const direction = dir === "none" || dir === "both" ? "undirected" : undefined;
    const isDrawnOtherwise = dir === "back" || (dir === "forward" && this.operator === "--");
    if (isDrawnOtherwise && graph.options.directed && context.isFirst("dir")) {
      context.warn(
        `dir=${dir} only draws an arrowhead; the edge was read as "${this.operator}" says`,
      );
    }
    for (let i = 1; i < chain.length; i++) {
      context.checkLimit("edges", graph.listed + chain[i - 1].size * chain[i].size);
      for (const u of chain[i - 1]) for (const v of chain[i]) graph.edge(u, v, cost, direction);
    }
    context.line = next;
  }

  private attributes(defaults?: Map<string, string>): Map<string, string> {
    const { tokens } = this;
    const attributes = new Map(defaults?.size ? defaults : undefined);
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const name = tokens.expect("id", 'an attribute or "]"');
        attributes.set(name, tokens.accept("=") ? tokens.expect("id", "a value") : "true");
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    return attributes;
  }

  private describe(vertices: Set<number>, attributes: Map<string, string>): void {
    if (attributes.get("label") === "\\N") attributes.delete("label");
    const place = attributes.get("pos")?.split(",");
    if (place) attributes.set("x", place[0]).set("y", place.at(1) ?? "");
    for (const vertex of vertices) {
      for (const [name, value] of attributes) this.graph.attributes.set(vertex, name, value);
    }
  }
}
