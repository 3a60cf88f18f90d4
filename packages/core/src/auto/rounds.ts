import { startThreads } from "#threads";
import { mergeCertificates, type PlacedCertificate } from "../bound/triples/certificate.js";
import { Partition } from "../partition/partition.js";
import { copyPaths, restrictPaths } from "../partition/transfer.js";
import type { Kernel } from "../reduce/reduce.js";
import { defaultEffort, isOver, now } from "../run/budget.js";
import type { Problem, Run } from "../run/run.js";
import type { KernelCertificate } from "../solution.js";
import { Random } from "../util/random.js";
import { type SharedComponents, buildArena, pieceOf, verticesOf } from "./shared-components.js";
import { type Executor, workAlone } from "./executor.js";
import { Schedule } from "./schedule.js";

/** Threads take longer to start than a kernel with fewer open vertices takes to solve. */
const MIN_FOR_THREADS = 50_000;
/** More threads than one for this many open vertices would have nothing to do. */
const VERTICES_PER_THREAD = 25_000;
/** The components still open get at most the default effort of a graph this many times their size. */
const MAX_EFFORT = 8;

/**
 * The work on a kernel: rounds of search and bound on each component, until the two meet. What a
 * round does depends only on the rounds before it, so any number of threads gives the same result.
 */
export class Rounds {
  /** The components whose paths exceed their bound. */
  open: Schedule[];
  readonly #problem: Problem;
  readonly #kernel: Kernel;
  readonly #arena: SharedComponents;
  readonly #standings: Schedule[];
  readonly #random: Random;
  #crew: Executor | undefined;

  /** Starts from what the kernel has of `start`, a partition of the whole graph. */
  constructor(problem: Problem, kernel: Kernel, start: Partition) {
    const arena = buildArena(kernel.graph);
    this.#problem = problem;
    this.#kernel = kernel;
    this.#arena = arena;
    this.#random = new Random(problem.seed);
    this.#standings = Array.from({ length: arena.starts.length - 1 }, (_, component) => {
      const piece = pieceOf(arena, component);
      restrictPaths(start, this.#originOf(component), piece.graph, piece.partition);
      return new Schedule(component, piece);
    });
    this.open = this.#standings.filter((standing) => standing.open);
  }

  /** For the whole graph. */
  get bound(): number {
    return this.#standings.reduce((sum, { bound }) => sum + bound, this.#kernel.offset);
  }

  /** The best partition of the whole graph. Takes O(n). */
  partition(): Partition {
    const partition = Partition.ofSingletons(this.#kernel.graph.vertexCount);
    for (const { component, piece } of this.#standings) {
      copyPaths(piece.partition, verticesOf(this.#arena, component), partition);
    }
    return this.#kernel.lift(partition);
  }

  /** Runs rounds until nothing is open, `effort` is spent, the limits are over or it is `until`. */
  *improve(effort: number, until = Infinity): Run<void> {
    const { limits, seed, threads } = this.#problem;
    for (let spent = 0; this.open.length > 0 && !isOver(limits) && now() < until;) {
      const size = this.open.reduce((sum, { piece }) => sum + piece.graph.vertexCount, 0);
      const most = effort === Infinity ? effort : defaultEffort(MAX_EFFORT * size);
      const left = Math.min(effort, most) - spent;
      if (left < size) return;

      if (!this.#crew) {
        const brief = { arena: this.#arena, seed, limits };
        const useful = size < MIN_FOR_THREADS ? 1 : Math.floor(size / VERTICES_PER_THREAD);
        this.#crew = (yield* startThreads(brief, useful, threads)) ?? workAlone(brief);
      }
      const tasks = this.open.flatMap((standing) =>
        standing.plan((left * standing.piece.graph.vertexCount) / size, this.#random),
      );
      for (const result of yield* this.#crew.perform(tasks)) {
        this.#standings[result.component].record(result);
        spent += result.work;
      }
      this.report();
    }
  }

  /** Call when standings have changed. Tells the caller of `solve`. */
  report(bound = this.bound): void {
    this.open = this.open.filter((standing) => standing.open);
    const paths = this.#standings.reduce((sum, { paths }) => sum + paths, this.#kernel.offset);
    this.#problem.report(paths, bound, () => this.partition().toPathList());
  }

  /** The certificate of `bound`. */
  *certify(): Run<KernelCertificate<number>> {
    const tasks = this.#standings
      .filter(({ boundSearch }) => boundSearch !== "waiting")
      .map(({ component }) => ({ kind: "certify", component }) as const);
    const results = this.#crew ? yield* this.#crew.perform(tasks) : [];
    const parts: PlacedCertificate[] = [];
    for (const result of results.sort((a, b) => a.component - b.component)) {
      if (result.kind !== "certify") continue;
      parts.push({ certificate: result.certificate, vertices: this.#originOf(result.component) });
    }
    const weights = mergeCertificates(parts);
    return { reductions: this.#kernel.reductions, ...(weights && { weights }) };
  }

  /** Ends the threads, if there are any. */
  close(): void {
    this.#crew?.dismiss();
  }

  /** The vertex of the whole graph for each vertex of a component. */
  #originOf(component: number): Int32Array {
    return verticesOf(this.#arena, component).map((v) => this.#kernel.vertices[v]);
  }
}
