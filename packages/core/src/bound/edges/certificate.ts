import type { VertexId } from "../../graph/input.js";
import type { Dual, EdgeCut } from "../../solution.js";
import type { PlacedCertificate } from "../bound.js";
import type { Cut } from "./separation/cut-pool.js";
import type { IntegerDual } from "./integer-dual.js";
import type { Variables } from "./variables.js";

/** Of a bound on paths. Every k up to 16 divides it. */
export const DENOMINATOR = 720_720;

/** The dual as it stands in a document. It lists only the vertices that have a weight. */
export function certificateOf(
  variables: Variables,
  { denominator, weights, cuts }: IntegerDual,
  byWalks: boolean,
): Dual<number> {
  const vertices: number[] = [];
  for (let v = 0; v < variables.graph.vertexCount; v++) {
    if (weights[v] !== 0 || (!byWalks && weights[variables.degreeIn(v)] !== 0)) vertices.push(v);
  }
  const values = vertices.map((v) => weights[v]);
  const dual = { denominator, vertices, cuts: listCuts(variables, cuts) };
  if (byWalks) return { ...dual, weights: values };
  if (!variables.graph.directions) return { ...dual, degree: values };
  return { ...dual, out: values, in: vertices.map((v) => weights[variables.degreeIn(v)]) };
}

/** The cuts with a weight, each after those that it is made from. */
function listCuts(variables: Variables, weights: Map<Cut, number>): EdgeCut<number>[] {
  const needed = new Set(weights.keys());
  for (const { source } of needed)
    if ("cuts" in source) source.cuts.forEach((cut) => needed.add(cut));
  const cuts = [...needed].sort((a, b) => a.rank - b.rank);
  const positions = new Map(cuts.map((cut, i) => [cut, i]));
  const { graph, tails, heads } = variables;
  const n = graph.vertexCount;
  return cuts.map((cut) => {
    const { source } = cut;
    const weight = weights.get(cut) ?? 0;
    if (!("cuts" in source)) return { rule: "room", weight, vertices: source };
    const { degrees } = source;
    return {
      rule: "rounding",
      weight,
      divisor: 2,
      ...(graph.directions
        ? { out: degrees.filter((i) => i < n), in: degrees.filter((i) => i >= n).map((i) => i - n) }
        : { degree: degrees }),
      edges: source.edges.map((edge) => [tails[edge], variables.vertexOf(heads[edge])]),
      cuts: source.cuts.map((term) => positions.get(term) ?? 0),
    };
  });
}

/** The components' duals as one, in the whole graph's vertices. */
export function mergeDuals(parts: PlacedCertificate<Dual<number>>[]): { dual?: Dual<number> } {
  if (parts.length === 0) return {};
  const duals = parts.map((part) => renameDual(part.certificate, (v) => part.vertices[v]));
  const vertices = duals.flatMap((part) => part.vertices);
  const dual: Dual<number> = { denominator: DENOMINATOR, vertices };
  for (const key of ["weights", "degree", "out", "in"] as const) {
    if (!duals.some((part) => part[key])) continue;
    dual[key] = duals.flatMap((part) => part[key] ?? part.vertices.map(() => 0));
  }
  const cuts: EdgeCut<number>[] = [];
  for (const part of duals) {
    const earlier = cuts.length;
    for (const cut of part.cuts ?? []) {
      if (cut.rule === "rounding" && cut.cuts) cut.cuts = cut.cuts.map((i) => earlier + i);
      cuts.push(cut);
    }
  }
  return { dual: { ...dual, cuts } };
}

/** A copy of a dual, on other names for its vertices. */
export function renameDual<Id extends VertexId>(
  { cuts, ...dual }: Dual<number>,
  name: (v: number) => Id,
): Dual<Id> {
  const renameCut = (cut: EdgeCut<number>): EdgeCut<Id> => {
    if (cut.rule === "room") return { ...cut, vertices: cut.vertices.map(name) };
    const { rule, weight, divisor, edges, cuts: earlier } = cut;
    const renamed: EdgeCut<Id> = { rule, weight, divisor };
    for (const key of ["degree", "out", "in"] as const) {
      if (cut[key]?.length) renamed[key] = cut[key].map(name);
    }
    if (edges?.length) renamed.edges = edges.map(([u, v]) => [name(u), name(v)]);
    if (earlier?.length) renamed.cuts = earlier;
    return renamed;
  };
  return { ...dual, vertices: dual.vertices.map(name), ...(cuts && { cuts: cuts.map(renameCut) }) };
}
