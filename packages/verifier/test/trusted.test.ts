import { readdirSync, readFileSync } from "node:fs";
import { bruteForceOptimum, pick, randomInt, range } from "@tripath/testkit";
import { expect, it } from "vitest";
import { examine } from "../src/trusted/examine.js";
import { graphArgument } from "../src/arguments/graph.js";
import { searchSingletons } from "../src/witnesses/singletons.js";
import { alone, forSeeds, smallGraph } from "./support.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

it("has the size that the manual gives", () => {
  const files = readdirSync(new URL("../src/trusted", import.meta.url), { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !file.startsWith("generated"),
  );
  const lines =
    files
      .map((file) => read(`../src/trusted/${file}`))
      .join("")
      .split("\n").length - 1;
  const size = `${lines.toLocaleString("en")} lines in ${files.length} files`;
  expect(read("../../../docs/verifying.md").match(/[\d,]+ lines in \d+ files/)[0]).toBe(size);
});

it("confirms nothing false, whatever the search for witnesses returns", () => {
  forSeeds(1000, (random) => {
    const graph = smallGraph(random, 8);
    const directed = random() < 0.4;
    const named = graphArgument(graph, { directed });
    const k = randomInt(random, 1, 4);
    const optimum = bruteForceOptimum(graph, k, { directed });
    const any = () => randomInt(random, 0, graph.vertices.length - 1);
    const guess = () => ({
      set: Uint8Array.from(graph.vertices, () => Number(random() < 0.3)),
      hall: Uint8Array.from(graph.vertices, () => Number(random() < 0.5)),
      chain: pick(random, [null, { class: "singleton", added: [range(2).map(any)] }]),
    });
    const document = { k, paths: alone(graph), optimal: false };
    const facts = examine(named, document, k, guess);
    const honest = examine(named, document, k, searchSingletons);
    expect(facts.lowerBound).toBeLessThanOrEqual(optimum);
    expect(facts.upperBound).toBeGreaterThanOrEqual(optimum);
    if (facts.claims.optimal) expect(facts.paths).toBeGreaterThan(optimum);
    if (facts.checks["fewest-singletons"]) expect(honest.chain).toBeNull();
  });
});
