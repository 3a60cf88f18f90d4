import { documentArgument, type PartitionInput } from "../arguments/document.js";
import { graphArgument, type GraphInput } from "../arguments/graph.js";
import { VerifyError } from "../error.js";
import { describeMove } from "../text/checks.js";
import { describeValidity } from "../text/defects.js";
import { counted, showId, showNumber, showPath, showTokens } from "../text/words.js";
import { Components } from "../trusted/graph.js";
import type { NamedGraph } from "../trusted/names.js";
import type { VertexId } from "../trusted/document.js";
import { Partition } from "../trusted/partition.js";
import { examineQuality } from "../trusted/quality.js";
import { isValid } from "../trusted/validity.js";
import { searchChains } from "../witnesses/chains.js";
import { carryOut } from "../witnesses/operation.js";
import { inequalities } from "./inequalities.js";
import type { Balance, Break, Census, ReplayReport } from "./report.js";
import { CAP, CAP_AFTER_PHASE_1, phase1, phase2, settle, TOKEN } from "./tokens.js";

/**
 * Runs the proof of the ratio 4/3 on a 3-path partition Q, against any other one R. Each 2-path of
 * Q hands a token to paths of R; if Q is locally optimal, none of them ends over its cap, and
 * 3|Q| <= 4|R| follows. Otherwise the report says where the argument breaks, if it does.
 * Takes close to linear time.
 *
 * @example
 * const edges = [[1, 2], [2, 3], [3, 4], [4, 5], [5, 6]];
 * const report = replay({ edges }, [[1, 2], [3, 4], [5, 6]], [[1, 2, 3], [4, 5, 6]]);
 * report.holds; // false
 * report.operation.added; // two 3-paths
 */
export function replay<Id extends VertexId = number>(
  input: GraphInput<Id>,
  partition: PartitionInput,
  reference: PartitionInput,
): ReplayReport<Id> {
  const named = graphArgument(input);
  const { graph, names } = named;
  const [q, ofQ] = readPartition(named, partition, "The partition");
  const [r, ofR] = readPartition(named, reference, "The reference");
  const nothing: ReplayReport<Id> = {
    valid: false,
    holds: false,
    partition: ofQ,
    reference: ofR,
    locallyOptimal: false,
    chain: null,
    operation: null,
    transfers: [],
    balances: [],
    tokens: { issued: 0, afterPhase1: 0, afterPhase2: 0, conserved: true },
    inequalities: [],
    breaks: [],
  };
  if (!ofQ.valid || !ofR.valid) return nothing;

  const first = phase1(q, r);
  const afterFirst = settle(new Int32Array(r.count), first);
  const { transfers: second, deadEnds } = phase2(q, r, afterFirst);
  const afterSecond = settle(afterFirst, second);
  const balances = Array.from(afterSecond, (afterPhase2, p): Balance<Id> => ({
    path: names.ids(r.path(p)),
    afterPhase1: afterFirst[p],
    capAfterPhase1: CAP_AFTER_PHASE_1[r.length(p)],
    afterPhase2,
    cap: CAP[r.length(p)],
  }));

  const breaks: Break<Id>[] = [];
  if (ofQ.singletons > ofR.singletons) {
    const message = `Q has ${counted(ofQ.singletons, "singleton")}, and R only ${showNumber(ofR.singletons)}`;
    breaks.push({ kind: "singletons", path: null, vertices: [], message });
  }
  for (const { path, vertices } of deadEnds) {
    const [u, v, w] = names.ids(vertices).map(showId);
    const where = q.lengthAt(vertices[2]) === 1 ? "a singleton" : "on a 2-path";
    const message = `${showPath(balances[path].path)} cannot give up 1/2: the way through ${u}-${v} leads to ${w}, which is ${where} of Q and not on a 3-path`;
    breaks.push({ kind: "no-pipe", path, vertices: names.ids(vertices), message });
  }
  balances.forEach(({ path, afterPhase2, cap }, p) => {
    if (afterPhase2 <= cap) return;
    const message = `${showPath(path)} ends with ${showTokens(afterPhase2)}, over its cap of ${showTokens(cap)}`;
    breaks.push({ kind: "over-cap", path: p, vertices: [...path], message });
  });

  const issued = TOKEN * ofQ.twoPaths;
  const [afterPhase1, afterPhase2] = [afterFirst, afterSecond].map((held) =>
    held.reduce((sum, quarters) => sum + quarters, 0),
  );
  const conserved = afterPhase1 === issued && afterPhase2 === issued;
  const quality = examineQuality(named, new Components(graph), q, 3, searchChains(graph, q, 3), []);
  return {
    ...nothing,
    valid: true,
    holds: conserved && breaks.length === 0,
    locallyOptimal: quality.checks["locally-optimal"],
    chain: describeMove(names, q, quality.chain),
    operation: describeMove(names, q, carryOut(quality.operation)),
    transfers: [...first, ...second].map((transfer) => ({
      ...transfer,
      source: names.ids(transfer.source),
      pipe: transfer.pipe && names.ids(transfer.pipe),
    })),
    balances,
    tokens: { issued, afterPhase1, afterPhase2, conserved },
    inequalities: inequalities(ofQ, ofR),
    breaks,
  };
}

function readPartition(named: NamedGraph, input: unknown, subject: string): [Partition, Census] {
  const { paths, directed } = documentArgument(input, subject);
  if (directed) {
    const message = `${subject} is directed, and the proof of 4/3 is for undirected graphs only`;
    throw new VerifyError("INVALID_DOCUMENT", message);
  }
  const partition = Partition.from(named.graph.size, paths, (id) => named.names.vertex(id));
  const valid = isValid(named.graph, partition, 3);
  const census = {
    ...describeValidity(named, paths, { given: partition, valid, k: 3 }),
    paths: partition.count,
    singletons: partition.countOfLength(1),
    twoPaths: partition.countOfLength(2),
    threePaths: partition.countOfLength(3),
  };
  return [partition, census];
}
