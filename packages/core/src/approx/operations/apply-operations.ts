import type { Adjacency } from "../../graph/adjacency.js";
import { MIDPOINT, PAIRED, type Partition } from "../../partition/partition.js";
import type { Tracer } from "../../partition/tracer.js";
import { Worklist } from "../../graph/worklist.js";
import { fourTwoByOneFour, isSupplied } from "./linked-operation.js";
import {
  fourOneByOneThree,
  threeOneByZeroThreeClass1,
  threeOneByZeroThreeClass2,
  threeZeroByZeroTwo,
} from "./operations.js";
import { OperationContext } from "./context.js";

/**
 * Step 2: applies the operation of highest priority until none applies. Close to linear time.
 *
 * There is one worklist per priority. A 3-path that fails at one priority waits at the next, and
 * starts again from the top when a 2-path appears nearby. Losing a 2-path never enables an
 * operation, so when the lists above are empty, nothing of higher priority applies anywhere.
 */
export function applyOperations(graph: Adjacency, partition: Partition, tracer?: Tracer): void {
  const context = new OperationContext(graph, partition, tracer);
  const { roles } = partition;
  const class1 = context.triples;
  const class2 = new Worklist(graph.vertexCount);
  const third = new Worklist(graph.vertexCount);
  const fourth = new Worklist(graph.vertexCount);

  // Operation 1 uses up most supplies, so they are looked for only after it.
  drainPairs(context);
  context.queueTriples();
  for (;;) {
    drainPairs(context);
    if (class1.size > 0) {
      const w = class1.pop();
      if (roles[w] === MIDPOINT && !threeOneByZeroThreeClass1(context, w)) class2.push(w);
    } else if (class2.size > 0) {
      // Everything from here on needs a supply, which few paths have.
      const w = class2.pop();
      if (roles[w] !== MIDPOINT || !isSupplied(context, w)) continue;
      if (!threeOneByZeroThreeClass2(context, w)) third.push(w);
    } else if (third.size > 0) {
      const w = third.pop();
      if (roles[w] === MIDPOINT && !fourOneByOneThree(context, w)) fourth.push(w);
    } else if (fourth.size > 0) {
      const w = fourth.pop();
      if (roles[w] === MIDPOINT) fourTwoByOneFour(context, w);
    } else {
      return;
    }
  }
}

/** Applies operation 1 alone until it no longer applies. After Step 1, that is within 13/9. */
export function applyOperationOne(graph: Adjacency, partition: Partition, tracer?: Tracer): void {
  drainPairs(new OperationContext(graph, partition, tracer));
}

function drainPairs(context: OperationContext): void {
  while (context.pairs.size > 0) {
    const b = context.pairs.pop();
    if (context.partition.roles[b] === PAIRED) threeZeroByZeroTwo(context, b);
  }
}
