import { describe, expect, test } from "vitest";
import { recheck } from "../src/recheck.js";
import { summarise } from "../src/search.js";
import { describeCost } from "../src/words.js";
import { json, output, read, tripath, write } from "./run.js";

const rowsOf = (name) =>
  read(name)
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(","));

describe("the timetable", () => {
  const trips = () => {
    const minutes = (time) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3));
    return rowsOf("timetable-trips.csv").map(([id, from, departs, to, arrives]) => {
      return { id, from, to, departs: minutes(departs), arrives: minutes(arrives) };
    });
  };

  test("has an arc for just the trips that one bus can run in turn", () => {
    const empty = { "Harbour,Market": 15, "Airport,Market": 25, "Airport,Harbour": 35 };
    const arcs = trips().flatMap((a) =>
      trips().flatMap((b) => {
        const drive = empty[[a.to, b.from].sort().join()] ?? 0;
        return a.arrives + drive + 5 <= b.departs
          ? [[a.id, b.id, String(b.departs - a.arrives)]]
          : [];
      }),
    );
    expect(rowsOf("timetable.csv")).toEqual(arcs);
  });

  test("needs four buses, with a proof that verify checks without being told of directions", () => {
    const { stderr } = tripath("solve timetable.csv --directed -k inf --costs -o buses.json");
    expect(stderr).toMatch(/^4 paths, optimal; cost \d+, the least for so few paths;/m);
    const departs = new Map(trips().map((trip) => [trip.id, trip.departs]));
    for (const path of JSON.parse(read("buses.json")).paths) {
      expect(path).toEqual(path.toSorted((a, b) => departs.get(a) - departs.get(b)));
    }
    const report = json("verify timetable.csv buses.json --costs --require optimal");
    expect(report).toMatchObject({ directed: true, costGap: 0 });

    const unchecked = tripath("verify timetable.csv buses.json -q");
    expect(unchecked.stdout).toMatch(/^VERIFIED.*unproven: .*cost/m);
    expect(unchecked.stderr).toMatch(/^warning: buses.json: .* without --costs/);
    const piped = tripath("verify - buses.json", { input: read("timetable.csv") });
    expect([piped.status, piped.stderr]).toEqual([2, expect.stringContaining("add --directed")]);
    expect(tripath("replay timetable.csv buses.json").stderr).toContain("for undirected graphs");
  });
});

test("--directed outranks a silent document, in verify, draw and --initial", () => {
  write("arcs.txt", "a b\nc b\n");
  write("plan.json", '{ "paths": [["a", "b", "c"]] }');
  expect(json("verify arcs.txt plan.json").verified).toBe(true);
  const { status, stdout } = tripath("verify arcs.txt plan.json --directed --json");
  expect([status, JSON.parse(stdout).defects[0].kind]).toEqual([1, "against-arc"]);
  expect(tripath("solve arcs.txt --directed --initial plan.json").status).toBe(1);
  const drawn = tripath("draw arcs.txt plan.json --directed -o -");
  expect([drawn.status, drawn.stdout]).toEqual([1, expect.stringContaining("fault-edge-arrow")]);
});

test.each(["txt", "csv", "graphml", "dot"])("arcs and costs come back from .%s", (extension) => {
  write("arcs.csv", "from,to,weight,toll\na,b,1,0.5\nb,c,1,0.1\nc,a,9,0.2\nb,a,9,7\n");
  const flags = "--directed --cost-column toll";
  output(`solve arcs.csv ${flags} -o answer.${extension}`);
  expect(json(`verify arcs.csv answer.${extension} ${flags}`)).toMatchObject({
    paths: 1,
    cost: 0.3,
  });
});

test("the wind farm gets four strings, whose cost is that of the file's rows", () => {
  const { paths, cost, costBound } = json("solve wind-farm.csv -k 5 --costs");
  const isUsed = ([u, v]) => paths.some((path) => `,${path},`.match(`,(${u},${v}|${v},${u}),`));
  const used = rowsOf("wind-farm.csv").filter(isUsed);
  expect([paths.length, used.length]).toEqual([4, 14]);
  expect(used.reduce((sum, row) => sum + Number(row[2]), 0)).toBe(cost);
  expect(costBound).toBeGreaterThan(0.98 * cost);
  expect(output("draw wind-farm.csv -k 5 --costs -o -")).toContain(
    `cost ${cost.toLocaleString("en")}`,
  );
});

test("a cost bound that rests on HiGHS passes the check as far as it is certified, and says so", () => {
  const graph = { edges: ["ab", "bc"].map((pair) => [...pair]), costs: [3, 4] };
  const certificates = { cost: { decimals: 0, price: 3, denominator: 1, vertices: [] } };
  const answer = {
    paths: [[..."abc"]],
    lowerBound: 1,
    optimal: true,
    cost: 7,
    costBound: 7,
    certificates,
  };
  const external = { solver: "HiGHS", certifiedBound: 1, certifiedCostBound: 6 };
  expect(() => recheck(graph, answer)).toThrow("failed its check");
  recheck(graph, { ...answer, external });
  expect(summarise({ ...answer, external })).toBe(
    "1 path, optimal; cost 7, the least for so few paths, according to HiGHS (the certificates prove 6)",
  );
});

test("info counts arcs, and gives the range of the costs", () => {
  write("arcs.txt", "a b -1500.25\nb a 2\n");
  expect(output("info arcs.txt --directed --costs")).toMatch(/^arcs +2\ncosts +-1,500.25 to 2$/m);
  expect(json("info arcs.txt")).toMatchObject({ edges: 1, directed: false, costs: null });
});

test("generate makes directed graphs and distances", () => {
  const solved = (family, flags) =>
    json(`solve - ${flags}`, { input: output(`generate ${family}`) });
  expect(solved("dag", "--directed -k inf")).toMatchObject({
    optimal: true,
    certificates: { hall: {} },
  });
  expect(solved("planted-directed -n 40 -k 4", "--directed -k 4 -a exact").paths).toHaveLength(10);

  const field = JSON.parse(output("generate unit-disk --costs --output-format json"));
  const at = new Map(field.nodes.map((node) => [node.id, node]));
  expect(field.edges.length).toBeGreaterThan(100);
  for (const { source, target, weight } of field.edges) {
    const [a, b] = [at.get(source), at.get(target)];
    expect(weight).toBeCloseTo(Math.hypot(a.x - b.x, a.y - b.y), 5);
  }
});

test.each([
  ["replay tight.txt tight-stuck.txt --directed", "for undirected graphs"],
  ["replay wind-farm.csv tight-stuck.txt --costs", "counts paths alone"],
  ["solve timetable.csv --directed -a approx", "directed"],
  ["solve sensors.txt --costs", "sensors.txt, line"],
  ["generate tree --costs", "tree does not take --costs"],
])("%s is refused", (line, words) => {
  expect(tripath(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(words) });
});

test.each([
  [210, 200, "cost 210, at most 5% above the least (lower bound 200)"],
  [1000.5, 999, "cost 1,000.5, at most 0.16% above the least (lower bound 999)"],
  [-0.1, -0.4, "cost -0.1, at most 0.3 above the least (lower bound -0.4)"],
  [0.1234, undefined, "cost 0.1234"],
])("the gap of the cost %d over %d is rounded up", (cost, bound, words) => {
  expect(describeCost(cost, bound)).toBe(words);
});
