// The dual of docs/certificates.md, word for word: on edge lists, with every walk listed, in bigints.
import { pick, randomInt, range, shuffled } from "@tripath/testkit";

const sum = (values) => values.reduce((total, value) => total + value, 0n);
const max = (values) => values.reduce((most, value) => (value > most ? value : most));
const times = (list = [], isHit) => BigInt(list.filter(isHit).length);
const joins = ([a, b], u, v) => (a === u && b === v) || (a === v && b === u);

/** Each cut as its coefficient on the arc u -> v, and its right side. */
function inequalities(cuts, k) {
  const made = [];
  for (const cut of cuts) {
    if (cut.rule === "room") {
      const { length } = cut.vertices;
      const at = (u, v) => BigInt(cut.vertices.includes(u) && cut.vertices.includes(v));
      made.push({ at, side: BigInt(length - Math.ceil(length / k)) });
      continue;
    }
    const { degree = [], out = [], in: into = [], edges = [] } = cut;
    const terms = (cut.cuts ?? []).map((index) => made[index]);
    const at = (u, v) =>
      times([...degree, ...out], (w) => w === u) +
      times([...degree, ...into], (w) => w === v) +
      times(edges, (edge) => joins(edge, u, v)) +
      sum(terms.map((term) => term.at(u, v)));
    const side =
      BigInt(2 * degree.length + out.length + into.length + edges.length) +
      sum(terms.map((term) => term.side));
    const divisor = BigInt(cut.divisor);
    made.push({ at: (u, v) => at(u, v) / divisor, side: side / divisor });
  }
  return made;
}

/** The two bounds on `price * paths + cost`, times the denominator. The graph's edges are distinct. */
export function literalBounds({ vertices, edges }, { k, directed, costs }, dual, price) {
  const { cuts = [] } = dual;
  const of = (name, v) => BigInt(dual[name]?.[dual.vertices.indexOf(v)] ?? 0);
  const made = inequalities(cuts, Math.min(k, vertices.length));
  const weighed = (term) => sum(made.map((cut, i) => BigInt(cuts[i].weight) * term(cut)));
  const arcs = edges.flatMap(([a, b], i) =>
    [[a, b], ...(directed ? [] : [[b, a]])].map(([u, v]) => {
      const cost = BigInt(costs?.[i] ?? 0) * BigInt(dual.denominator);
      const atEnds = of("degree", u) + of("degree", v) + of("out", u) + of("in", v);
      return { u, v, toll: cost + atEnds + weighed((cut) => cut.at(u, v)) };
    }),
  );
  const rent =
    weighed((cut) => cut.side) +
    sum(vertices.map((v) => 2n * of("degree", v) + of("out", v) + of("in", v)));
  const p = BigInt(price);

  const savings = vertices.flatMap((a) =>
    vertices
      .filter((b) => a < b)
      .map((b) =>
        max([0n, ...arcs.filter(({ u, v }) => joins([a, b], u, v)).map(({ toll }) => p - toll)]),
      ),
  );
  const best = (v, from, length) => {
    const steps = length > 1 ? arcs.filter((arc) => arc.u === v && arc.v !== from) : [];
    return (
      of("weights", v) + max([0n, ...steps.map((arc) => best(arc.v, v, length - 1) - arc.toll)])
    );
  };
  const walks = (v) => of("weights", v) - max([0n, best(v, -1, Math.min(k, vertices.length)) - p]);
  return {
    byEdges: p * BigInt(vertices.length) - rent - sum(savings),
    byWalks: dual.weights ? sum(vertices.map(walks)) - rent : null,
  };
}

/** A legal dual for a connected graph, with cuts of every rule. */
export function randomDual(random, { vertices, edges }, directed) {
  const some = (list, chance) => shuffled(random, list).filter(() => random() < chance);
  const repeated = (list, chance) => [...some(list, chance), ...some(list, 0.1)];
  const cuts = range(randomInt(random, 0, 4)).map((index) => ({
    weight: pick(random, [0, 0, 1, 3]),
    ...(random() < 0.4
      ? { rule: "room", vertices: some(vertices, 0.6) }
      : {
          rule: "rounding",
          divisor: pick(random, [1, 2, 2, 3]),
          degree: repeated(vertices, 0.4),
          edges: repeated(edges, 0.2).map((edge) => shuffled(random, edge)),
          cuts: repeated(range(index), 0.5),
          ...(directed && { out: repeated(vertices, 0.2), in: repeated(vertices, 0.2) }),
        }),
  }));
  const named = some(vertices, 0.95);
  const sparse = () => named.map(() => pick(random, [0, 0, 0, 0, 1]));
  return {
    denominator: 6,
    vertices: named,
    degree: sparse(),
    cuts,
    ...(random() < 0.6 && { weights: named.map(() => randomInt(random, -1, 4)) }),
    ...(directed && { out: sparse(), in: sparse() }),
  };
}

/** Changes one number at a time, and keeps each change that does not lower the score. */
export function climb(random, start, steps, score) {
  const dual = structuredClone(start);
  const lists = [dual.weights, dual.degree, dual.out, dual.in].filter(Boolean);
  const places = [
    ...lists.flatMap((list) => list.map((_, i) => [list, i])),
    ...dual.cuts.map((cut) => [cut, "weight"]),
    ...("price" in dual ? range(4).map(() => [dual, "price"]) : []),
  ];
  let best = score(dual);
  for (let step = 0; step < steps && places.length > 0; step++) {
    const [holder, key] = pick(random, places);
    const old = holder[key];
    const least = holder === dual.weights ? -Infinity : 0;
    holder[key] = Math.max(least, old + pick(random, [-6, -3, -1, 1, 3, 6]));
    const next = score(dual);
    if (next >= best) best = next;
    else holder[key] = old;
  }
  return dual;
}
