import {
  forcedDirectedSingletons,
  forcedSingletons,
  hallBound,
  tutteBergeBound,
} from "./bounds/barriers.js";
import { costBound } from "./bounds/cost.js";
import { kernelBound } from "./bounds/kernel.js";
import { attempt, needDirected, Refutation, type Unproven } from "./faults.js";
import type { Components } from "./graph.js";
import type { NamedGraph } from "./names.js";
import type { Certificates, VertexId } from "./document.js";
import type { Partition } from "./partition.js";

export interface CheckedCertificate {
  name: keyof Certificates;
  /** The singletons, the paths or the cost that every partition has at least, or the fault. */
  proves: number | Refutation | Unproven;
  /** What it must prove to serve its purpose. */
  needed: number;
  confirmed: boolean;
}

/** Checks each certificate against the graph and the number of `paths`. `partition` is null if invalid. */
export function checkCertificates(
  named: NamedGraph,
  components: Components,
  partition: Partition | null,
  paths: number,
  { singletons, directedSingletons, tutteBerge, hall, kernel, cost }: Certificates,
  k: number,
): CheckedCertificate[] {
  const { graph, names } = named;
  const alone = partition?.countOfLength(1) ?? 0;
  const total = (counts: Int32Array) => counts.reduce((sum, count) => sum + count, 0);
  const directedSet = (ids: readonly VertexId[]) => {
    needDirected(graph, "it");
    return names.marks(ids);
  };
  return [
    singletons &&
      check("singletons", alone, () =>
        total(forcedSingletons(graph, components, names.marks(singletons.midpoints))),
      ),
    directedSingletons &&
      check("directedSingletons", alone, () =>
        total(
          forcedDirectedSingletons(graph, components, directedSet(directedSingletons.vertices)),
        ),
      ),
    tutteBerge &&
      check("tutteBerge", partition?.count ?? 0, () => {
        if (k !== 2) throw new Refutation(`it holds for k = 2, not for k = ${k}`);
        return Math.max(0, tutteBergeBound(graph, names.marks(tutteBerge.barrier)));
      }),
    hall && check("hall", 0, () => Math.max(0, hallBound(graph, directedSet(hall.vertices)))),
    kernel && check("kernel", 0, () => kernelBound(named, kernel, k)),
    cost && check("cost", -Infinity, () => costBound(named, cost, k, paths)),
  ].filter((checked) => checked !== undefined);
}

function check(name: keyof Certificates, needed: number, bound: () => number): CheckedCertificate {
  const proves = attempt(bound);
  return { name, proves, needed, confirmed: typeof proves === "number" && proves >= needed };
}
