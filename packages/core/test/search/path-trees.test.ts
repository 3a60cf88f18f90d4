import { pick, range, seededRandom } from "@tripath/testkit";
import { expect, test } from "vitest";
import { Links } from "../../src/partition/links.js";
import { Budget } from "../../src/run/budget.js";
import { PathTrees } from "../../src/search/long-paths/path-trees.js";

test("cuts, joins and reversals agree with plain arrays", () => {
  const random = seededRandom(5);
  const vertices = range(60);
  const trees = new PathTrees(Links.ofSingletons(vertices.length), new Budget(Infinity));
  let paths = vertices.map((v) => [v]);
  for (let step = 0; step < 5_000; step++) {
    const v = pick(random, vertices);
    const path = paths.find((candidate) => candidate.includes(v));
    const other = pick(random, paths);
    const at = path.indexOf(v);
    trees.lift(v);
    expect([trees.position(v), trees.size(v)]).toEqual([at, path.length]);

    const choice = random();
    if (choice < 0.4) {
      trees.reverse(v);
      path.reverse();
    } else if (choice < 0.6 && at > 0) {
      expect(trees.cutBefore(v)).toBe(path[at - 1]);
      paths.push(path.splice(0, at));
    } else if (other !== path) {
      trees.lift(other[0]);
      trees.join(trees.liftAt(v, path.length - 1), other[0]);
      path.push(...other);
      paths = paths.filter((candidate) => candidate !== other);
    }

    if (step % 50 > 0) continue;
    const expected = paths.map((p) => (p[0] <= p.at(-1) ? p : p.toReversed()));
    const listed = trees.toLinks().toPathList();
    expect(listed.toArrays((u) => u)).toEqual(expected.sort((a, b) => a[0] - b[0]));
  }
});
