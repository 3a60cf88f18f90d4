import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ExactProblem } from "@tripath/core";
import type { PeerAnswer } from "./highs.js";
import { decode, Instance, PROGRAMS, toModel, warmUp } from "./programs.js";

/** It takes 320 MB, so it is installed only for the section that runs it. */
export const CP_SAT_PACKAGE = "or-tools-wasm@0.9.1";

/** What is used of the package. */
interface CpSat {
  createModel(model: object): Promise<Uint8Array>;
  solve(model: Uint8Array, parameters: object): Promise<{ response: Response }>;
}

interface Response {
  status: string;
  solution: number[];
  bestObjectiveBound: number;
}

/** CP-SAT's answer on the program of paths, with a worker for each core. It is installed in `folder`. */
export async function runCpSat(problem: ExactProblem, folder: string): Promise<PeerAnswer> {
  const entry = join(folder, "node_modules/or-tools-wasm/build/javascript/node/cp-sat.js");
  const { CpSat } = (await import(pathToFileURL(entry).href)) as { CpSat: CpSat };
  const parameters = { numWorkers: availableParallelism(), maxTimeInSeconds: problem.timeLimit };

  async function solve(instance: Instance): Promise<PeerAnswer> {
    const program = PROGRAMS.paths(instance);
    const model = await CpSat.createModel(toProto(toModel(instance, program)));
    const started = performance.now();
    const { status, solution, bestObjectiveBound } = (await CpSat.solve(model, parameters))
      .response;
    const seconds = (performance.now() - started) / 1000;
    if (!["OPTIMAL", "FEASIBLE", "UNKNOWN"].includes(status)) throw new Error(`CP-SAT: ${status}`);
    const lowerBound = Math.max(0, Math.ceil(bestObjectiveBound));
    return { paths: instance.trace(decode(program, solution)), lowerBound, seconds };
  }

  await solve(new Instance(warmUp(problem)));
  return solve(new Instance(problem));
}

function toProto({ matrix, colCost, offset, rowLower, rowUpper }: ReturnType<typeof toModel>) {
  const costs = Array.from(colCost);
  const rows = Array.from(rowLower, (lower, row) => ({
    vars: new Array<number>(),
    coeffs: new Array<number>(),
    domain: [Math.max(lower, -costs.length), rowUpper[row]],
  }));
  for (const column of costs.keys()) {
    for (let i = matrix.starts[column]; i < matrix.starts[column + 1]; i++) {
      rows[matrix.indices[i]].vars.push(column);
      rows[matrix.indices[i]].coeffs.push(matrix.values[i]);
    }
  }
  return {
    variables: costs.map(() => ({ domain: [0, 1] })),
    constraints: rows.map((linear) => ({ linear })),
    objective: { vars: [...costs.keys()], coeffs: costs, offset },
  };
}
