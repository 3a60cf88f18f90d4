import { type Adjacency, degree, NONE } from "../../graph/adjacency.js";
import type { Random } from "../../util/random.js";
import type { MeasuredPaths } from "./measured-paths.js";
import type { Walker } from "./walker.js";

/** The link that a kick cuts is at most this many edges from where it is aimed. */
const FARTHEST = 4;
const SCATTER_STEPS = 5;
const GATHER_STEPS = 10;
/** The pieces get this many walks to meet again, doubled fewer than so many times. */
const WALKS = 5;
const WALK_DOUBLINGS = 5;
/** The draws from the journal in search of an end. */
const DRAWS = 8;

/**
 * Frees paths that no walk can move. Cuts a link near v, which adds a path, and scatters the two
 * pieces. If walks from all that has changed do not win a path back, the kick is undone.
 */
export function kick(
  v: number,
  graph: Adjacency,
  paths: MeasuredPaths,
  walker: Walker,
  random: Random,
): void {
  for (let left = random.below(FARTHEST + 1); left > 0 && degree(graph, v) > 0; left--) {
    v = graph.neighbours[graph.offsets[v] + random.below(degree(graph, v))];
  }
  const u = paths.links.slots[2 * v + random.below(2)];
  if (u === NONE) return;

  const before = paths.count;
  const journal = paths.record();
  paths.cut(u, v);
  walker.walk(u, 1 + random.below(SCATTER_STEPS), false);
  walker.walk(v, 1 + random.below(SCATTER_STEPS), false);
  for (let left = WALKS << random.below(WALK_DOUBLINGS); left > 0 && paths.count > before; left--) {
    let x = v;
    for (let draw = 0; draw < DRAWS; draw++) {
      x = journal[random.below(journal.length)];
      if (paths.endsShortPath(x)) break;
    }
    walker.walk(x, GATHER_STEPS);
  }
  if (paths.count > before) paths.undo();
  else paths.keep();
}
