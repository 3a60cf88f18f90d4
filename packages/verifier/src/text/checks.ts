import type { Finding, Move, Report } from "../report.js";
import type { Facts } from "../trusted/examine.js";
import type { Names } from "../trusted/names.js";
import type { VertexId } from "../trusted/document.js";
import { OPERATION_OF, removedBy, type Replacement } from "../trusted/moves.js";
import type { Partition } from "../trusted/partition.js";
import { certifiedBy } from "../witnesses/singletons.js";
import { counted, showNumber } from "./words.js";

export const INVALID = "the partition is invalid";

/** Why a finding is as it is, and whether that refutes what is not confirmed. */
export type Reason = [message: string, refutes?: boolean];

/** The only maker of findings. `isConfirmed` is always taken as it is from the trusted facts. */
export function finding(isConfirmed: boolean, [message, refutes]: Reason): Finding {
  return { status: isConfirmed ? "confirmed" : refutes ? "refuted" : "unproven", message };
}

export function describeChecks(facts: Facts): Report["checks"] {
  const check = (name: keyof Facts["checks"], reason: (facts: Facts) => Reason) =>
    finding(facts.checks[name], facts.valid ? reason(facts) : [INVALID, true]);
  return {
    "fewest-singletons": check("fewest-singletons", whyFewest),
    "locally-optimal": check("locally-optimal", whyLocal),
    optimal: check("optimal", whyOptimal),
  };
}

function whyFewest({ given, k, directed, forced, chain, certificates }: Facts): Reason {
  const has = given.countOfLength(1);
  if (chain) return [`it has ${counted(has, "singleton")}, and a chain of swaps removes one`, true];
  if (has === 0) return ["it has no singleton"];
  const proof = `every partition has ${counted(forced, "singleton")} or more`;
  if (directed && k >= 3 && forced < has) {
    return [
      `it has ${counted(has, "singleton")}, and a matching leaves only ${showNumber(forced)}`,
      true,
    ];
  }
  if (forced !== has) return [`it has ${showNumber(has)}, and ${proof}`];
  const isCertified = certifiedBy(certificates, k, directed) !== undefined;
  return [`${proof}, by ${isCertified ? "the certificate" : "the verifier's own search"}`];
}

function whyLocal({ k, directed, checks, chain, operation }: Facts): Reason {
  if (directed) return ["the operations are defined for undirected graphs only"];
  if (k !== 3) return ["the operations are defined for k = 3 only"];
  if (operation) {
    return [`operation ${OPERATION_OF[operation.class]} (class ${operation.class}) applies`, true];
  }
  if (checks["fewest-singletons"]) return ["no operation applies, which proves 4/3"];
  return ["no operation applies, but it must also have the fewest singletons", chain !== null];
}

export function whyOptimal({ paths, lowerBound, upperBound }: Facts): Reason {
  if (paths === null) return [INVALID, true];
  if (paths === lowerBound) return [`no partition has fewer than ${counted(paths, "path")}`];
  if (upperBound < paths) return [`a partition of ${counted(upperBound, "path")} exists`, true];
  return [`at most ${counted(paths - lowerBound, "path")} above the optimum`];
}

/** A replacement in the user's ids, with the paths that it removes. */
export function describeMove<Id extends VertexId>(
  names: Names<Id>,
  partition: Partition,
  replacement: Replacement | null,
): Move<Id> | null {
  if (!replacement) return null;
  const indices = removedBy(replacement, partition);
  return {
    operation: OPERATION_OF[replacement.class],
    class: replacement.class,
    indices,
    removed: indices.map((p) => names.ids(partition.path(p))),
    added: replacement.added.map((path) => names.ids(path)),
  };
}
