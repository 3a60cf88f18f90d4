// Jobs that time a linear-time part of tripath beside its yardstick or peer.
import { type Algorithm, Graph, type Progress, solve } from "@tripath/core";
import { verify } from "@tripath/verifier";
import { load, type Source } from "../graphs/source.js";
import { standIns } from "../graphs/stand-ins.js";
import { prepareBlossom } from "../peers/blossom.js";
import { breadthFirst } from "../peers/breadth-first.js";
import { accepted, check, checkIndices } from "./check.js";
import { race, timeOnce } from "./timing.js";

interface Race {
  source: Source;
  /** The least time to spend on repeats. */
  seconds: number;
}

export async function timeApprox({ source, seconds }: Race) {
  const input = await load(source);
  const graph = new Graph(input);
  // The answer is reported just before its paths are turned into arrays.
  let answered = Infinity;
  const onProgress = (progress: Progress) => (answered = Math.min(answered, progress.seconds));
  const { pass, approx } = await race(seconds, {
    pass: () => breadthFirst(graph),
    approx: () => solve(graph, { algorithm: "approx", initial: input.partition, onProgress }),
  });
  const { status, message } = check(input, approx.value).checks["locally-optimal"];
  if (status !== "confirmed") throw new Error(`the answer is not locally optimal: ${message}`);
  const { vertexCount: vertices, edgeCount: edges } = graph;
  return { vertices, edges, pass: pass.seconds, approx: approx.seconds, answered };
}

export async function timeVerifier({ source, seconds }: Race) {
  const input = await load(source);
  const graph = new Graph(input);
  const options = { algorithm: "approx", initial: input.partition } as const;
  const answer = solve(graph, options);
  const { pass, build, approx, verifier } = await race(seconds, {
    pass: () => breadthFirst(graph),
    build: () => new Graph(input).edgeCount,
    approx: () => solve(graph, options).paths.length,
    verifier: () => verify(input, answer),
  });
  accepted(verifier.value);
  return {
    pass: pass.seconds,
    build: build.seconds,
    approx: approx.seconds,
    verifier: verifier.seconds,
  };
}

export async function timeStandIns({ count, seconds }: { count: number; seconds: number }) {
  const verifying = (reuse: boolean) => {
    const { graph, document } = standIns(count, reuse);
    return () => verify(graph, document);
  };
  const { fresh, reused } = await race(seconds, {
    fresh: verifying(false),
    reused: verifying(true),
  });
  for (const { value } of [fresh, reused]) {
    if (accepted(value).certificates[0].proves !== value.paths) {
      throw new Error("the certificate does not prove the optimum");
    }
  }
  return { fresh: fresh.seconds, reused: reused.seconds };
}

export async function timeMatching({ source, seconds }: Race) {
  const input = await load(source);
  const ours = await race(seconds, { matching: () => solve(input, { k: 2 }) });
  const { paths, gap } = check(input, ours.matching.value);
  if (gap !== 0) throw new Error("the matching is not proven maximum");
  return { paths, seconds: ours.matching.seconds };
}

/** The peer runs for seconds, and so warms up within its first run: two are enough. */
export async function timeBlossom(source: Source) {
  const input = await load(source);
  const match = prepareBlossom(input);
  const [first, second] = [await timeOnce(match), await timeOnce(match)];
  const paths = checkIndices(input, second.value, 2);
  return { paths, seconds: Math.min(first.seconds, second.seconds) };
}

export async function timeAlgorithms(job: Race & { algorithms: readonly Algorithm[] }) {
  const input = await load(job.source);
  const tasks = job.algorithms.map(
    (name) => [name, () => solve(input, { algorithm: name })] as const,
  );
  const results = await race(job.seconds, Object.fromEntries(tasks));
  return job.algorithms.map((name) => ({
    paths: check(input, results[name].value).paths,
    seconds: results[name].seconds,
  }));
}
