import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { TaskRunner } from "../../src/auto/tasks.js";
import { grid, planted, powerLaw } from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { thresholds } from "../../src/util/thresholds.js";
import { expectCertified } from "../checks.js";
import { watchWorkers } from "../workers.js";

const expectEnded = (workers) =>
  vi.waitFor(() => expect(workers.filter(({ threadId }) => threadId !== -1)).toEqual([]), 10_000);

const usual = { ...thresholds };
afterEach(() => {
  Object.assign(thresholds, usual);
  vi.restoreAllMocks();
});

test("a short run starts no thread", async () => {
  const workers = watchWorkers();
  expect((await solveAsync(planted({ vertices: 3000 }), { threads: 4 })).optimal).toBe(true);
  expect(workers).toEqual([]);
});

describe("a graph that is searched in strips", () => {
  // A grid that has lost every eleventh edge, beside a graph that needs weights for its bound.
  const mesh = grid({ vertices: 9000, columns: 30 });
  const sparse = powerLaw({ vertices: 600 });
  const graph = {
    vertexCount: mesh.vertexCount + sparse.vertexCount,
    endpoints: [
      ...mesh.endpoints.filter((_, i) => (i >> 1) % 11 !== 0),
      ...sparse.endpoints.map((v) => v + mesh.vertexCount),
    ],
  };
  let alone;
  beforeEach(() => {
    Object.assign(thresholds, { workPerThread: 1, stripVertices: 1000, stripHoles: 1 });
    alone ??= solve(graph, { threads: 1 });
  });

  test("has the same answer on any number of threads, blocking or not", async () => {
    const workers = watchWorkers();
    const inCaller = vi.spyOn(TaskRunner.prototype, "perform");
    expectCertified(graph, solve(graph, { threads: 1 }));
    expect(alone.certificates.kernel).toHaveProperty("weights");
    const tasks = inCaller.mock.calls.length;
    expect(JSON.stringify(solve(graph, { threads: 2 }))).toBe(JSON.stringify(alone));
    expect(JSON.stringify(await solveAsync(graph, { threads: 3 }))).toBe(JSON.stringify(alone));
    expect(inCaller.mock.calls.length).toBeLessThan(3 * tasks);
    expect(workers).toHaveLength(3);
    await expectEnded(workers);
  });

  test("is solved in the calling thread if no worker loads", async () => {
    const workers = watchWorkers("throw new Error('no such file')");
    expect(JSON.stringify(solve(graph, { threads: 2 }))).toBe(JSON.stringify(alone));
    expect(JSON.stringify(await solveAsync(graph, { threads: 2 }))).toBe(JSON.stringify(alone));
    expect(workers).toHaveLength(2);
  });

  test("ends its threads when a callback throws", async () => {
    const workers = watchWorkers();
    const onProgress = () => {
      if (workers.length > 0) throw new Error("enough");
    };
    await expect(solveAsync(graph, { threads: 2, onProgress })).rejects.toThrow("enough");
    await expectEnded(workers);
  });
});
