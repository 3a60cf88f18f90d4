import { grown } from "../arrays.js";
import { plural, quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { Input } from "../input/input.js";
import type { Row } from "../input/row.js";
import type {
  Direction,
  FileGraph,
  GraphFormat,
  GraphmlSource,
  ReadGraphOptions,
  Understood,
  VertexId,
} from "../types.js";
import { VertexAttributes } from "./attributes.js";
import { CostReader } from "./costs.js";
import { dropRepeats, type Edges, toArcs } from "./edges.js";
import { IdTable } from "./ids.js";

/** Reads one format into the builder. */
export type Reader = (input: Input, graph: GraphBuilder) => Promise<void>;

/** In `GraphBuilder.ownDirections`. 0 stands for the file's direction. */
const [ONE_WAY, TWO_WAY] = [1, 2];

/** Collects what a reader finds. Vertices are named through `ids`, or else all `numbered`. */
export class GraphBuilder {
  readonly ids: IdTable;
  readonly attributes: VertexAttributes;
  /** The edges that the file lists, with loops and repeats. */
  listed = 0;
  /** What the file says of the edges that do not say themselves. */
  direction: Direction = "undirected";
  weighted = false;
  /** Present if costs are asked for. */
  readonly costs: CostReader | undefined;
  readonly understood: Understood = {};
  graphml: Pick<GraphmlSource, "text" | "prefix" | "edits"> | undefined;
  /** Whether the format lists each edge from both ends, so that the second is no repeat. */
  listsBothEnds = false;
  /** A check for the reader to make once the number of distinct edges is known. */
  checkEdgeCount: ((edges: number) => void) | undefined;

  private endpoints = new Int32Array(1024);
  private length = 0;
  /** By edge, each only if it is asked for. */
  private edgeCosts = new Float64Array(0);
  private ownDirections = new Uint8Array(0);
  private hasOwnArcs = false;
  private statedVertices: number | undefined;
  private numbering: { count: number; first: number } | undefined;
  /** By vertex, whether a node element named it. */
  private declared = new Uint8Array(0);
  private graphsSeen = 0;

  constructor(
    private readonly context: Context,
    readonly options: ReadGraphOptions,
  ) {
    this.ids = new IdTable(context);
    this.attributes = new VertexAttributes(context);
    const wantsCosts = options.costs === true || options.costColumn !== undefined;
    this.costs = wantsCosts ? new CostReader(context, options.costColumn) : undefined;
  }

  get vertexCount(): number {
    return this.numbering?.count ?? this.ids.count;
  }

  /** Makes the vertices the `count` integers from `first` on. */
  numbered(count: number, first: number): void {
    if (count < 0) throw this.context.error("syntax", `${count} is no number of vertices`);
    this.context.checkLimit("vertices", count);
    this.numbering = { count, first };
  }

  /** Notes a number of vertices that the file states beside their names, to be checked at the end. */
  stateVertices(count: number): void {
    this.context.checkLimit("vertices", count);
    this.statedVertices = count;
  }

  /** The lowest id, 0 or 1, if all ids fit a numbering of `count` vertices. */
  firstNumber(count: number): number | undefined {
    const first = this.ids.find(0) >= 0 ? 0 : 1;
    for (let v = 0; v < this.ids.count; v++) {
      const id = this.ids.id(v);
      if (typeof id !== "number" || id < first || id >= first + count) return undefined;
    }
    return first;
  }

  /** The vertex that field i gives by its number from 1. */
  numberedField(row: Row, i: number): number {
    return this.numberedVertex(row.integer(i, "a vertex number"));
  }

  /** The vertex with this number from 1. */
  numberedVertex(number: number): number {
    const count = this.vertexCount;
    if (number >= 1 && number <= count) return number - 1;
    const hint = number === 0 ? "; this format counts from 1" : "";
    const range = count === 0 ? "a graph with no vertices" : `the range 1 to ${count}`;
    throw this.context.error("out-of-range", `vertex ${number} is outside ${range}${hint}`);
  }

  /** The vertex that a node element names. */
  declare(id: VertexId): number {
    const vertex = this.ids.add(id);
    if (vertex >= this.declared.length) this.declared = grown(this.declared, vertex + 1);
    if (this.declared[vertex] === 1 && this.context.isFirst("declared twice")) {
      this.context.warn(`two nodes have the id ${quote(id)}, and were read as one vertex`);
    }
    this.declared[vertex] = 1;
    return vertex;
  }

  isDeclared(id: VertexId): boolean {
    return this.declared[this.ids.find(id)] === 1;
  }

  /** Adds an edge, and returns its cost as a number, or 0 if costs are not asked for. */
  edge(u: number, v: number, cost?: unknown, direction?: Direction): number {
    if (++this.listed > this.context.limits.edges) this.context.checkLimit("edges", this.listed);
    if (u === v) return 0;
    if (this.length === this.endpoints.length) this.endpoints = grown(this.endpoints, 0);
    const edge = this.length >> 1;
    this.endpoints[this.length++] = u;
    this.endpoints[this.length++] = v;
    if (direction !== undefined && direction !== "unstated") this.direct(edge, direction);
    return this.costs ? this.price(edge, this.costs.parse(cost)) : 0;
  }

  /** Field i as the cost for `edge`. No text is made unless costs are asked for. */
  costField(row: Row, i: number): string | undefined {
    return this.costs && row.text(i);
  }

  private direct(edge: number, direction: Direction): void {
    if (direction === "directed") this.hasOwnArcs = true;
    if (!this.options.directed) return;
    if (edge >= this.ownDirections.length) this.ownDirections = grown(this.ownDirections, edge + 1);
    this.ownDirections[edge] = direction === "directed" ? ONE_WAY : TWO_WAY;
  }

  private price(edge: number, cost: number | string): number {
    if (typeof cost === "string") {
      const { numbering, ids } = this;
      // A matrix without labels is numbered only once it is read.
      const name = (end: number) => (end < ids.count ? ids.id(end) : end + (numbering?.first ?? 0));
      const [u, v] = [0, 1].map((side) => quote(name(this.endpoints[2 * edge + side])));
      throw this.context.error("syntax", `the edge from ${u} to ${v} ${cost}`);
    }
    if (edge === this.edgeCosts.length) this.edgeCosts = grown(this.edgeCosts, 512);
    return (this.edgeCosts[edge] = cost);
  }

  /** The number of edges listed at a vertex. Takes linear time. */
  degree(vertex: number): number {
    let degree = 0;
    for (let i = 0; i < this.length; i++) if (this.endpoints[i] === vertex) degree++;
    return degree;
  }

  /** To call at each graph of a file that can hold several: whether this one is to be read. */
  startGraph(): boolean {
    return ++this.graphsSeen === (this.options.graphIndex ?? 1);
  }

  /** Holds the body against the header. Less than it says means a truncated file. */
  checkCount(claimed: number, found: number, one: string, many?: string): void {
    if (claimed === found || this.options.ignoreCounts) return;
    const counts = `the header says ${plural(claimed, one, many)}, but the file has ${found}`;
    if (found < claimed) {
      const reason = `${counts}: it looks truncated; --ignore-counts reads it as it is`;
      throw this.context.error("truncated", reason);
    }
    this.context.warn(`${counts}; all were read (--ignore-counts accepts this)`);
  }

  finish(format: GraphFormat): FileGraph {
    this.context.line = undefined;
    this.checkGraphIndex();
    this.checkDeclared();
    this.checkStatedVertices();
    const { vertexCount, options, understood, attributes } = this;
    const { endpoints, costs, repeats } = this.simplify();
    const own = this.numbering ? range(this.numbering) : this.ids.toArray();
    const [positions, labels] = [attributes.positions(vertexCount), attributes.get("label")];
    if (this.costs?.column !== undefined) understood.costColumn = this.costs.column;
    const graph = {
      endpoints,
      ids: attributes.renamed(own, options.labels),
      ...(positions && { positions }),
      ...(labels && !options.labels && { labels }),
      ...(costs && { costs }),
    };
    return {
      format,
      vertexCount,
      edgeCount: endpoints.length / 2,
      ...graph,
      ...(options.directed && { directed: true }),
      ...(this.graphml && { graphml: { ...this.graphml, graph, isRenamed: graph.ids !== own } }),
      dropped: {
        loops: this.listed - this.length / 2,
        repeats,
        directions: !options.directed && (this.hasOwnArcs || this.direction === "directed"),
        weights: this.weighted && !costs,
      },
      understood,
      warnings: this.context.warnings,
    };
  }

  /** The distinct edges or arcs, and how many were listed again. */
  private simplify(): Edges & { repeats: number } {
    const { ownDirections, direction } = this;
    const { directed = false } = this.options;
    const count = this.length / 2;
    const isTwoWay = (edge: number) =>
      ownDirections[edge] ? ownDirections[edge] === TWO_WAY : direction === "undirected";
    let areArcs = false;
    for (let edge = 0; directed && !areArcs && edge < count; edge++) areArcs = !isTwoWay(edge);

    let listed: Edges = {
      endpoints: this.endpoints.subarray(0, this.length),
      costs: this.costs && this.edgeCosts.subarray(0, count),
    };
    if (areArcs) listed = toArcs(listed, isTwoWay);
    const edges = dropRepeats(listed, areArcs);
    const distinct = edges.endpoints.length / 2;
    this.checkEdgeCount?.(distinct);
    let repeats = listed.endpoints.length / 2 - distinct;
    if (this.listsBothEnds && !areArcs && repeats >= distinct) repeats -= distinct;
    if (!directed || count === 0) return { ...edges, repeats };

    const isStated = this.hasOwnArcs || direction !== "unstated";
    this.understood.directions = areArcs ? (isStated ? "directed" : "unstated") : "undirected";
    return { ...(areArcs ? edges : toArcs(edges, () => true)), repeats };
  }

  private checkStatedVertices(): void {
    const { statedVertices: stated, vertexCount } = this;
    if (stated === undefined || stated === vertexCount || this.options.ignoreCounts) return;
    const claim = `the header says ${plural(stated, "vertex", "vertices")}`;
    const found = `the file names ${vertexCount}, and those were read`;
    this.context.warn(`${claim}, but ${found} (--ignore-counts accepts this)`);
  }

  private checkGraphIndex(): void {
    const { graphIndex } = this.options;
    const holds = `the file holds ${plural(Math.max(1, this.graphsSeen), "graph")}`;
    if (graphIndex === undefined && this.graphsSeen > 1) {
      this.context.warn(`${holds}, and only the first was read; --graph-index picks another`);
    } else if (graphIndex !== undefined && graphIndex > Math.max(1, this.graphsSeen)) {
      throw this.context.error("bad-option", `--graph-index is ${graphIndex}, but ${holds}`);
    }
  }

  private checkDeclared(): void {
    if (this.declared.length === 0) return;
    let [count, first] = [0, 0];
    for (let v = this.ids.count - 1; v >= 0; v--) {
      if (this.declared[v] !== 1) [count, first] = [count + 1, v];
    }
    if (count === 0) return;
    const ids = `${plural(count, "id")} that no node has, such as ${quote(this.ids.id(first))}`;
    this.context.warn(`edges name ${ids}; each was read as a vertex`);
  }
}

function range({ count, first }: { count: number; first: number }): Int32Array {
  const ids = new Int32Array(count);
  for (let v = 0; v < count; v++) ids[v] = first + v;
  return ids;
}
