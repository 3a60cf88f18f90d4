import { verify } from "@tripath/verifier";
import { describe, expect, test, vi } from "vitest";
import { planted, plantedDirected } from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { expectCertified } from "../checks.js";

// The tests with HiGHS itself are in its own package. Here the search is switched off, so that the
// kernel of this graph stays open.
vi.mock("../../src/auto/executor.js", () => ({
  Executor: class {
    *perform(tasks) {
      yield;
      return tasks.map(({ index, work }) => ({ kind: "search", index, work, saved: 0 }));
    }
    close() {}
  },
}));

const graph = planted({ vertices: 300, degree: 5 });
const run = (solver, call = solve) =>
  call(graph, { algorithm: "exact", exactSolver: { name: "Oracle", ...solver } });

describe("exact", () => {
  test("says what it needs", () => {
    expect(() => solve(graph, { algorithm: "exact" })).toThrow(/exactSolver.*@tripath\/highs/);
  });

  test("hands a solver only what it says that it takes", () => {
    const solver = { name: "Oracle", solve: vi.fn((problem) => problem) };
    const options = { algorithm: "exact", k: 4 };
    expect(() => solve(graph, { ...options, exactSolver: solver })).toThrow(
      'The exactSolver Oracle does not take k = 4, as its takes lacks "k"',
    );
    expect(solver.solve).not.toHaveBeenCalled();
    solve(graph, { ...options, exactSolver: { ...solver, takes: ["k"] } });
    expect(solver.solve).toHaveBeenCalledWith(expect.objectContaining({ k: 4 }));
  });

  test("hands over arcs with paths along them, and refuses a path against them", () => {
    const arcs = plantedDirected({ vertices: 300, degree: 5 });
    const runDirected = (solver) =>
      solve(arcs, {
        algorithm: "exact",
        directed: true,
        exactSolver: { name: "Oracle", ...solver },
      });
    const solver = { takes: ["directed"], solve: vi.fn((problem) => problem) };
    expect(() => runDirected({ ...solver, takes: ["k"] })).toThrow("not take a directed graph");
    runDirected(solver);
    const [[{ paths, directed, ...component }]] = solver.solve.mock.calls;
    expect(verify(component, paths, { directed })).toMatchObject({ valid: true, directed: true });

    const reverse = (problem) => ({ ...problem, paths: problem.paths.map((p) => p.toReversed()) });
    expect(() => runDirected({ ...solver, solve: reverse })).toThrow("no arc leads");
  });

  test("a solver that gets no further leaves the certified answer", () => {
    const solver = { solve: vi.fn((problem) => problem) };
    const result = run(solver);
    expectCertified(graph, result);
    expect(result).not.toHaveProperty("external");
    const [[{ paths, lowerBound, ...component }]] = solver.solve.mock.calls;
    expect(verify(component, paths).valid).toBe(true);
    expect(lowerBound).toBeLessThan(paths.length);
  });

  test("a bound that rests on the solver is marked, and the verifier leaves it unproven", async () => {
    const raise = async ({ paths, lowerBound }) => ({ paths, lowerBound: lowerBound + 1 });
    const result = await run({ solve: () => expect.unreachable(), solveAsync: raise }, solveAsync);
    expect(result.lowerBound).toBe(101);
    expect(result.external).toEqual({ solver: "Oracle", certifiedBound: 100 });
    expect(verify(graph, result)).toMatchObject({ accepted: true, lowerBound: 100 });
  });

  test("a wrong answer is refused", () => {
    const lose = ({ paths, lowerBound }) => ({ paths: paths.slice(1), lowerBound });
    const boast = ({ paths }) => ({ paths, lowerBound: paths.length + 1 });
    expect(() => run({ solve: lose })).toThrow(/is on no path/);
    expect(() => run({ solve: boast })).toThrow(/Oracle gave a bound of/);
  });
});
