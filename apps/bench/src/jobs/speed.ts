// Jobs that time a linear-time part of tripath beside its yardstick.
import { Graph, solve } from "@tripath/core";
import { verify } from "@tripath/verifier";
import { load, type Source } from "../graphs/source.js";
import { standIns } from "../graphs/stand-ins.js";
import { breadthFirst } from "../peers/breadth-first.js";
import { accepted, check } from "./check.js";
import { race } from "./timing.js";

interface Race {
  source: Source;
  /** The least time to spend on repeats. */
  seconds: number;
}

export async function timeApprox({ source, seconds }: Race) {
  const input = await load({ source });
  const graph = new Graph(input);
  const { pass, approx } = await race(seconds, {
    pass: () => breadthFirst(graph),
    approx: () => solve(graph, { algorithm: "approx", initial: input.partition }),
  });
  const { status, message } = check(input, approx.value).checks["locally-optimal"];
  if (status !== "confirmed") throw new Error(`the answer is not locally optimal: ${message}`);
  const { vertexCount: vertices, edgeCount: edges } = graph;
  return { vertices, edges, pass: pass.seconds, approx: approx.seconds };
}

export async function timeVerifier({ source, seconds }: Race) {
  const input = await load({ source });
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

/** A directed path cover, from the list of arcs, in breadth-first passes over the underlying graph. */
export async function timeDirectedCover({ source, seconds }: Race) {
  const input = await load({ source, directed: true });
  const graph = new Graph(input);
  const { pass, cover } = await race(seconds, {
    pass: () => breadthFirst(graph),
    cover: () => solve(input, { k: Infinity, directed: true }),
  });
  check(input, cover.value);
  return cover.seconds / pass.seconds;
}
