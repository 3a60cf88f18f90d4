// Only type-checked. Each expected error shows that the types have not decayed to `any`.
import { Graph } from "@dagrejs/graphlib";
import { solve, solveAsync, type SolveOptions } from "@tripath/core";
import { grid } from "@tripath/core/generate";
import { draw } from "@tripath/draw";
import { defaultLimits, type Limits, readGraph, writePartition } from "@tripath/formats";
import { fromGraphlib, solve as solveGraphlib } from "@tripath/graphlib";
import { solve as solveGraphology } from "@tripath/graphology";
import { loadHighs } from "@tripath/highs";
import { type EdgeListGraph, type IndexedGraph, replay, verify } from "@tripath/verifier";
import { UndirectedGraph } from "graphology";

const graph = { edges: [["a", "b"]] };
export const named: string[][] = solve(graph).paths;
export const indexed: number[][] = solve(grid({ vertices: 9 })).paths;
const options: SolveOptions<string> = { k: 4 };
export const plain = [new Graph()].map(fromGraphlib);
export const adapted: string[][][] = [
  solveGraphlib(new Graph(), options).paths,
  solveGraphology(new UndirectedGraph(), options).paths,
];

const file = await readGraph("a b\n");
const result = await solveAsync(file, { algorithm: "exact", exactSolver: await loadHighs() });
export const verdicts: boolean[] = [verify(file, result).valid, replay(file, result, named).holds];
export const texts: string[] = [await draw(file, result), ...writePartition(file, result)];

// Types that programs read as well as write may neither widen nor narrow.
export const solveChecked = (checked: IndexedGraph) => solve(checked);
export const listed = (checked: EdgeListGraph): Iterable<unknown> | undefined => checked.vertices;
export const ownLimits = (limits: Limits): typeof defaultLimits => limits;

// @ts-expect-error The ids keep the caller's type.
export const numbers: number[][] = solve(graph).paths;
// @ts-expect-error There is no such algorithm.
solve(graph, { algorithm: "fastest" });
// @ts-expect-error There is no such format.
await readGraph("", { format: "xlsx" });
// @ts-expect-error A partition is a list of paths.
verify(graph, 3);
