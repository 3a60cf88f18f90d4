import { forcedSingletons, tutteBergeBound } from "./bounds/barriers.js";
import { kernelBound } from "./bounds/kernel.js";
import { attempt, Refutation, type TooCostly } from "./faults.js";
import type { Components } from "./graph.js";
import type { NamedGraph } from "./input/read-graph.js";
import type { Certificates } from "./input/types.js";
import type { Partition } from "./partition.js";

export interface CheckedCertificate {
  name: keyof Certificates;
  /** The singletons (for `singletons`) or the paths that every partition has, or the fault. */
  proves: number | Refutation | TooCostly;
  /** What it must prove to serve its purpose. */
  needed: number;
  confirmed: boolean;
}

/** Checks each certificate against the graph alone. `partition` is null if it is invalid. */
export function checkCertificates(
  named: NamedGraph,
  components: Components,
  partition: Partition | null,
  { singletons, tutteBerge, kernel }: Certificates,
  k: number,
): CheckedCertificate[] {
  const { graph, names } = named;
  return [
    singletons &&
      check("singletons", partition?.countOfLength(1) ?? 0, () => {
        const forced = forcedSingletons(graph, components, names.marks(singletons.midpoints));
        return forced.reduce((sum, count) => sum + count, 0);
      }),
    tutteBerge &&
      check("tutteBerge", partition?.count ?? 0, () => {
        if (k !== 2) throw new Refutation(`it holds for k = 2, not for k = ${k}`);
        return Math.max(0, tutteBergeBound(graph, names.marks(tutteBerge.barrier)));
      }),
    kernel && check("kernel", 0, () => kernelBound(named, kernel, k)),
  ].filter((checked) => checked !== undefined);
}

function check(name: keyof Certificates, needed: number, bound: () => number): CheckedCertificate {
  const proves = attempt(bound);
  return { name, proves, needed, confirmed: typeof proves === "number" && proves >= needed };
}
