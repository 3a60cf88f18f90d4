import type { PlacedCertificate } from "../bound/bound.js";
import { Links } from "../partition/links.js";
import { copyLinks } from "../partition/transfer.js";
import type { Kernel } from "../reduce/reduce.js";
import { defaultEffort, isOver, now } from "../run/budget.js";
import type { Problem } from "../run/problem.js";
import type { Run } from "../run/run.js";
import { Random } from "../util/random.js";
import { Executor } from "./executor.js";
import type { Stage } from "./method.js";
import { type StageName, STAGES } from "./methods/index.js";
import { Schedule } from "./schedule.js";
import { componentOf, originOf, type SharedComponents, verticesOf } from "./shared-components.js";
import type { TaskContext } from "./tasks.js";

/** The components still open get at most the default effort of a graph this many times their size. */
const MAX_EFFORT = 8;
/** A small graph has few partitions to try, so its effort is also held to this much a vertex. */
const MAX_EFFORT_PER_VERTEX = 200_000;

/**
 * The work on a kernel: rounds of search and bound on each component, until the two meet. What a
 * round does depends only on the rounds before it, so any number of threads gives the same result.
 */
export class Rounds {
  /** The components whose value exceeds their bound. */
  open: Schedule[];
  readonly #problem: Problem;
  readonly #kernel: Kernel;
  readonly #context: TaskContext;
  readonly #schedules: Schedule[];
  readonly #random: Random;
  readonly #executor: Executor;

  constructor(problem: Problem, stage: StageName, kernel: Kernel, shared: SharedComponents) {
    const { k, seed, limits } = problem;
    this.#problem = problem;
    this.#kernel = kernel;
    this.#context = { stage, shared, k, seed, limits };
    this.#random = new Random(seed);
    this.#executor = new Executor(this.#context, problem.threads);
    this.#schedules = Array.from(
      shared.floors,
      (floor, index) => new Schedule(index, componentOf(shared, index), k, floor),
    );
    this.open = this.#schedules.filter((schedule) => schedule.open);
  }

  /** For the whole graph. */
  get value(): number {
    return this.#schedules.reduce((sum, { value }) => sum + value, this.#kernel.offset);
  }

  get bound(): number {
    return this.#schedules.reduce((sum, { bound }) => sum + bound, this.#kernel.offset);
  }

  /** The best partition of the whole graph. Takes O(n). */
  lift(): Links {
    const links = Links.ofSingletons(this.#kernel.graph.vertexCount);
    for (const { index, component } of this.#schedules) {
      copyLinks(component.links, verticesOf(this.#context.shared, index), links);
    }
    return this.#kernel.lift(links);
  }

  /** Runs rounds until nothing is open, `effort` is spent, the limits are over or it is `until`. */
  *improve(effort: number, until = Infinity): Run<void> {
    const { limits } = this.#problem;
    for (let spent = 0; this.open.length > 0 && !isOver(limits) && now() < until;) {
      const openSize = this.open.reduce((sum, { size }) => sum + size, 0);
      const left = effort === Infinity ? effort : this.#effortFor(openSize, effort) - spent;
      if (left < openSize) return;

      const tasks = this.open.flatMap((schedule) =>
        schedule.plan((left * schedule.size) / openSize, this.#random),
      );
      for (const result of yield* this.#executor.perform(tasks)) {
        this.#schedules[result.index].record(result);
        spent += result.work;
      }
      this.report();
    }
  }

  #effortFor(openSize: number, effort: number): number {
    const usual = Math.min(effort, defaultEffort(MAX_EFFORT * openSize));
    const stage: Stage = STAGES[this.#context.stage];
    return Math.min(stage.effort?.(usual) ?? usual, MAX_EFFORT_PER_VERTEX * openSize);
  }

  /** Call when values or bounds have changed. Tells the caller of `solve`. */
  report(bound = this.bound): void {
    this.open = this.open.filter((schedule) => schedule.open);
    this.#problem.report(this.value, bound, () => this.lift().toPathList());
  }

  /** What `bound` rests on: the reductions, and a certificate for each component above its floor. */
  *certify(): Run<{ reductions: Kernel["reductions"]; parts: PlacedCertificate<unknown>[] }> {
    const { shared } = this.#context;
    const tasks = this.#schedules
      .filter(({ index, bound }) => bound > shared.floors[index])
      .map(({ index }) => ({ kind: "certify", index }) as const);
    const results = yield* this.#executor.perform(tasks);
    const parts: PlacedCertificate<unknown>[] = [];
    for (const result of results.sort((a, b) => a.index - b.index)) {
      if (result.kind !== "certify") continue;
      const vertices = originOf(shared, result.index, this.#kernel);
      parts.push({ certificate: result.certificate, vertices });
    }
    return { reductions: this.#kernel.reductions, parts };
  }

  /** Ends the threads, if there are any. */
  close(): void {
    this.#executor.close();
  }
}
