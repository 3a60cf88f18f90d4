import { afterEach, describe, expect, test, vi } from "vitest";
import { grid, planted, powerLaw } from "../../src/generate/index.js";
import { solve, solveAsync } from "../../src/index.js";
import { expectCertified } from "../checks.js";

const threadsModule = process.getBuiltinModule("worker_threads");
const { Worker } = threadsModule;

/** Returns the list that every new worker joins. Each runs `script` instead, if one is given. */
function watchWorkers(script) {
  const workers = [];
  vi.spyOn(threadsModule, "Worker").mockImplementation(function (url, options) {
    const worker = script ? new Worker(script, { eval: true }) : new Worker(url, options);
    workers.push(worker);
    return worker;
  });
  return workers;
}

const expectEnded = (workers) =>
  vi.waitFor(() => expect(workers.filter(({ threadId }) => threadId !== -1)).toEqual([]), 10_000);

afterEach(() => vi.restoreAllMocks());

test("a small graph starts no thread", async () => {
  const workers = watchWorkers();
  expect((await solveAsync(planted({ vertices: 3000 }), { threads: 4 })).optimal).toBe(true);
  expect(workers).toEqual([]);
});

describe("a graph that is searched in strips", () => {
  // A grid that has lost every eleventh edge, beside a graph that needs weights for its bound.
  const mesh = grid({ vertices: 110_000, columns: 200 });
  const sparse = powerLaw({ vertices: 600 });
  const graph = {
    vertexCount: mesh.vertexCount + sparse.vertexCount,
    endpoints: [
      ...mesh.endpoints.filter((_, i) => (i >> 1) % 11 !== 0),
      ...sparse.endpoints.map((v) => v + mesh.vertexCount),
    ],
  };
  const alone = solve(graph, { threads: 1 });

  test("has the same answer on any number of threads, blocking or not", async () => {
    const workers = watchWorkers();
    expectCertified(graph, alone);
    expect(alone.certificates.kernel).toHaveProperty("weights");
    expect(JSON.stringify(solve(graph, { threads: 2 }))).toBe(JSON.stringify(alone));
    expect(JSON.stringify(await solveAsync(graph, { threads: 3 }))).toBe(JSON.stringify(alone));
    expect(workers).toHaveLength(5);
    await expectEnded(workers);
  });

  test("is solved in the calling thread if no worker starts", async () => {
    const workers = watchWorkers("throw new Error('no such file')");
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
