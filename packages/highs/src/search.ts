import type { ExactAnswer, ExactProblem } from "@tripath/core";
import type { CallbackEvent, Highs, Model } from "highs";
import { Best } from "./best.js";
import { Instance } from "./instance.js";
import { chooseProgram } from "./programs/choose.js";
import { type Cut, decode, type Program, toModel } from "./programs/program.js";

/** The rounds of cuts on the linear relaxation, which cost far less than those on whole solutions. */
const MAX_LINEAR_ROUNDS = 50;

/**
 * Runs HiGHS on the problem, blocking, and hands each new best answer to `onChange`.
 *
 * HiGHS takes no row while it runs. So a program that needs cuts is solved again with those that
 * its solutions broke, until one breaks none. Each run is a relaxation, and its bound holds.
 *
 * @throws if HiGHS fails. Its memory may then be corrupt: do not use that runtime again.
 */
export function search(
  highs: Highs,
  problem: ExactProblem,
  onChange: (answer: ExactAnswer) => void,
  choose: (instance: Instance) => Program = chooseProgram,
): void {
  const deadline = performance.now() + 1000 * problem.timeLimit;
  const instance = new Instance(problem);
  const program = choose(instance);
  const best = new Best(instance, problem, onChange);
  const { callbackType, modelStatus, solutionStatus } = highs.constants;

  /** Returns whether the run ended in time. */
  function run(model: Model, callbacks = {}): boolean {
    const secondsLeft = Math.max(deadline - performance.now(), 0) / 1000;
    model.zeroAllClocks();
    if (secondsLeft < Infinity) model.options.set({ time_limit: secondsLeft });
    const status = model.run(callbacks).modelStatus;
    const { optimal, objectiveTarget, timeLimit } = modelStatus;
    if (status === optimal || status === objectiveTarget) return true;
    if (status === timeLimit) return false;
    throw new Error(`it ended with status ${status}`);
  }

  function cutRelaxation(model: Model, separate: (values: Float64Array) => Cut[]): void {
    model.options.set({ solve_relaxation: true });
    for (let round = 0; round < MAX_LINEAR_ROUNDS && !best.isOptimal && run(model); round++) {
      best.offerBound(model.getObjectiveValue());
      if (!addCuts(model, separate(model.getSolution().colValue))) break;
    }
    model.options.set({ solve_relaxation: false });
  }

  /** Returns whether another run is due. */
  function branchAndBound(model: Model): boolean {
    const cuts: Cut[][] = [];
    const take = (values: Float64Array): void => {
      best.offerPaths(instance.trace(decode(program, values)));
      cuts.push(program.separate?.(values) ?? []);
    };
    model.options.set({ objective_target: best.bound + 0.5 });
    model.setSolution({ colValue: program.encode(best.paths) });
    const isInTime = run(model, {
      [callbackType.mipImprovingSolution]({ data }: CallbackEvent): undefined {
        if (data.mip_solution) take(data.mip_solution);
      },
      [callbackType.mipInterrupt]({ data }: CallbackEvent): undefined {
        best.offerBound(data.mip_dual_bound ?? -Infinity);
      },
    });
    if (model.info.get("primal_solution_status") === solutionStatus.feasible) {
      take(model.getSolution().colValue);
    }
    best.offerBound(Number(model.info.get("mip_dual_bound")));
    return isInTime && addCuts(model, cuts.flat());
  }

  // With no variable there is one partition, and HiGHS would refuse the program.
  if (program.columns.length === 0) {
    best.offerBound(instance.valueOf(best.paths));
    return;
  }
  highs.withModel(toModel(instance, program), (model) => {
    // The default would stop at a gap of one path in 10,000.
    model.options.set({ output_flag: false, mip_rel_gap: 0 });
    if (program.separate) cutRelaxation(model, program.separate);
    while (!best.isOptimal && branchAndBound(model));
  });
}

/** Returns whether there were any. */
function addCuts(model: Model, cuts: Cut[]): boolean {
  for (const { columns, limit } of cuts) {
    model.addRow(-Infinity, limit, { indices: columns, values: columns.map(() => 1) });
  }
  return cuts.length > 0;
}
