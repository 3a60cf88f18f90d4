import type { PlainGraph } from "@tripath/testkit";
import type { Case } from "./case.js";
import { induced } from "./graphs.js";

type Fails = (candidate: Case) => Promise<boolean>;

/** Each makes a case plainer or quicker. */
const SIMPLIFICATIONS: ((given: Case) => Case)[] = [
  (given) => ({ ...given, abortAfter: undefined, options: { ...given.options, timeLimit: 0 } }),
  (given) => ({ ...given, initialSeed: undefined }),
  (given) => ({ ...given, costSeed: undefined }),
  (given) => ({ ...given, options: { ...given.options, trace: undefined } }),
  (given) => ({ ...given, options: { ...given.options, threads: 1 } }),
];

/**
 * A case that still `fails`, and would not without any one of its vertices or edges. Once `isOver`,
 * the smallest so far.
 */
export async function shrink(failing: Case, fails: Fails, isOver: () => boolean): Promise<Case> {
  let best = failing;
  const accept = async (candidate: Case): Promise<boolean> => {
    if (isOver() || !(await fails(candidate))) return false;
    best = candidate;
    return true;
  };

  /** Delta debugging: drops halves of the items, then quarters, and so on down to single ones. */
  const drop = async <T>(items: T[], graphWith: (kept: T[]) => PlainGraph): Promise<void> => {
    let kept = items;
    for (let count = items.length; count > 0; count >>= 1) {
      for (let start = 0; start < kept.length && !isOver();) {
        const rest = kept.toSpliced(start, count);
        if (await accept({ ...best, graph: graphWith(rest) })) kept = rest;
        else start += count;
      }
    }
  };

  for (const simplify of SIMPLIFICATIONS) await accept(simplify(best));
  for (let before; before !== best;) {
    before = best;
    const { graph } = best;
    await drop(graph.vertices, (vertices) => induced(graph, vertices));
    await drop(best.graph.edges, (edges) => ({ ...best.graph, edges }));
  }
  return best;
}
