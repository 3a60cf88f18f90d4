import { needDirected, Refutation, Unproven, within } from "../faults.js";
import type { NamedGraph } from "../names.js";
import type { EdgeCut, RoundingCut, VertexId } from "../document.js";
import { small } from "./exact.js";

/** The steps that cuts may cost: a fixed number, and more for each edge and entry of a list. */
export function limitSteps(edges: number, listed: number): (steps: number) => void {
  const allowed = 2 ** 27 + 256 * (edges + listed);
  let spent = 0;
  return (steps) => {
    if ((spent += steps) <= allowed) return;
    throw new Unproven(
      `checking its cuts would take more than ${allowed.toLocaleString("en")} steps`,
    );
  };
}

/** A graph in pieces that are bounded one by one. A vertex in no piece has -1. */
export interface GraphInPieces extends NamedGraph {
  pieceOf: Int32Array;
}

/** The vertex that a certificate names. Refutes it if that is in no piece. */
export function inPiece({ names, pieceOf }: GraphInPieces, id: VertexId): number {
  const v = names.known(id);
  if (pieceOf[v] < 0) throw new Refutation("{0} is not in the kernel", [names.id(v)]);
  return v;
}

/** Adds what the cuts charge for each arc to `tolls`, and returns the rent of each piece that has any. */
export function chargeCuts(
  pieces: GraphInPieces,
  cuts: readonly EdgeCut[],
  k: number,
  tolls: Float64Array,
): Map<number, bigint> {
  const lists = (cut: EdgeCut) =>
    cut.rule === "room" ? [cut.vertices] : [cut.degree, cut.out, cut.in, cut.edges, cut.cuts];
  const listed = cuts.flatMap(lists).reduce((sum, list) => sum + (list?.length ?? 0), 0);
  const builder = new CutBuilder(pieces, limitSteps(pieces.graph.edgeCount, listed));
  const reused = new Set(cuts.flatMap((cut) => (cut.rule === "room" ? [] : (cut.cuts ?? []))));
  const earlier: (Inequality | undefined)[] = [];
  const rent = new Map<number, bigint>();
  cuts.forEach((cut, index) => {
    const made = within(`cut ${index + 1}`, () =>
      cut.rule === "room" ? builder.room(cut.vertices, k) : builder.rounding(cut, earlier),
    );
    earlier.push(reused.has(index) ? made : undefined);
    const weight = small(cut.weight, "the weight of a cut");
    made.arcs.forEach((arc, i) => (tolls[arc] += weight * made.coefficients[i]));
    const piece = pieces.pieceOf[made.vertex];
    rent.set(piece, (rent.get(piece) ?? 0n) + BigInt(weight) * BigInt(made.bound));
  });
  return rent;
}

/** Every partition keeps `coefficients . x <= bound`, where x marks the `arcs` that it uses. */
interface Inequality {
  arcs: number[];
  coefficients: number[];
  bound: number;
  /** A vertex of its piece, or -1 if it names none. */
  vertex: number;
}

/** Makes one inequality after another. An undirected edge is two arcs with the same coefficient. */
class CutBuilder {
  readonly #pieces: GraphInPieces;
  readonly #spend: (steps: number) => void;
  /** The sum in hand: each arc's coefficient, the arcs where that is not 0, and one of its vertices. */
  readonly #sum: Float64Array;
  #arcs: number[] = [];
  #vertex = -1;

  constructor(pieces: GraphInPieces, spend: (steps: number) => void) {
    this.#pieces = pieces;
    this.#spend = spend;
    this.#sum = new Float64Array(pieces.graph.neighbours.length);
  }

  /** A set of s vertices falls into `ceil(s / k)` paths or more, and each saves an edge. */
  room(ids: readonly VertexId[], k: number): Inequality {
    const { graph, names } = this.#pieces;
    const set = new Set<number>();
    for (const v of this.#expanded(ids)) {
      if (set.has(v)) throw new Refutation("{0} is named twice", [names.id(v)]);
      set.add(v);
    }
    for (const v of set) {
      for (let arc = graph.start[v]; arc < graph.end[v]; arc++) {
        if (set.has(graph.neighbours[arc])) this.#add(arc, 1);
      }
    }
    return this.#divide(set.size - Math.ceil(set.size / k), 1);
  }

  rounding(cut: RoundingCut, earlier: readonly (Inequality | undefined)[]): Inequality {
    const { graph, names } = this.#pieces;
    if (cut.out?.length || cut.in?.length) needDirected(graph, "a cut on the arcs out or in");
    let bound = 0;
    for (const rule of ["degree", "out", "in"] as const) {
      for (const v of this.#expanded(cut[rule] ?? [])) {
        for (let arc = graph.start[v]; arc < graph.end[v]; arc++) {
          if (rule !== "in") this.#add(arc, 1);
          if (rule !== "out") this.#add(graph.arc(graph.neighbours[arc], v), 1);
        }
        bound += rule === "degree" ? 2 : 1;
      }
    }
    for (const pair of cut.edges ?? []) {
      const [u, v] = pair.map((id) => this.#include(inPiece(this.#pieces, id)));
      if (!graph.adjacent(u, v))
        throw new Refutation("the graph has no edge {path}", names.ids([u, v]));
      this.#add(graph.arc(u, v), 1);
      this.#add(graph.arc(v, u), 1);
      bound++;
    }
    const terms = (cut.cuts ?? []).map((index) => {
      const term = earlier.at(index);
      if (!term) throw new Refutation(`no earlier cut has the index ${index}`);
      this.#spend(term.arcs.length / (graph.directed ? 1 : 2));
      return term;
    });
    for (const term of terms) {
      if (term.vertex >= 0) this.#include(term.vertex);
      for (let i = 0; i < term.arcs.length; i++) this.#add(term.arcs[i], term.coefficients[i]);
      bound += term.bound;
    }
    return this.#divide(bound, small(cut.divisor, "a divisor"));
  }

  /** The vertices of a list whose neighbours are about to be read. */
  #expanded(ids: readonly VertexId[]): number[] {
    const vertices = ids.map((id) => this.#include(inPiece(this.#pieces, id)));
    for (const v of vertices) this.#spend(this.#pieces.graph.degree(v));
    return vertices;
  }

  #include(v: number): number {
    const { names, pieceOf } = this.#pieces;
    if (this.#vertex < 0) this.#vertex = v;
    if (pieceOf[v] === pieceOf[this.#vertex]) return v;
    throw new Refutation("it spans two components", names.ids([this.#vertex, v]));
  }

  #add(arc: number, coefficient: number): void {
    if (!this.#pieces.graph.hasArc(arc)) return;
    if (this.#sum[arc] === 0) this.#arcs.push(arc);
    this.#sum[arc] += coefficient;
  }

  /** Divides the sum in hand and rounds it down, as x is whole and not negative. Starts a new sum. */
  #divide(bound: number, divisor: number): Inequality {
    const part = (value: number) => Math.floor(small(value, "a sum of cuts") / divisor);
    const arcs = this.#arcs.filter((arc) => this.#sum[arc] >= divisor);
    const coefficients = arcs.map((arc) => part(this.#sum[arc]));
    const made = { arcs, coefficients, bound: part(bound), vertex: this.#vertex };
    for (const arc of this.#arcs) this.#sum[arc] = 0;
    this.#arcs = [];
    this.#vertex = -1;
    return made;
  }
}
