import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { inspect, parseArgs } from "node:util";
import { writeGraph } from "@tripath/formats";
import { type Case, costsOf, initialOf, makeCase } from "./case.js";
import type { Failure } from "./check.js";
import { listPublicGraphs } from "./graphs.js";
import { shrink } from "./shrink.js";
import { HANG, secondsAllowed, Watchdog } from "./watchdog.js";

const USAGE = `Usage: npm run soak -- [flags]
  --minutes N         start cases for this long (default: 1)
  --seed N            the first case; the next is N + 1 (default: a random one)
  --replay N          run this case alone
  --shrink-minutes N  shrink a failure for at most this long (default: 5)`;

const FAILURES = join(import.meta.dirname, "../reports");

/** While a hang shrinks, a run counts as one after these shares of its time, tried in turn. */
const HANG_SHARES = [1 / 200, 1 / 20, 1];

const flags = readFlags();
const watchdog = new Watchdog();
process.exitCode = (await soak()) ? 0 : 1;
await watchdog.stop();

/** Runs cases until the time is up or one fails. Returns whether all passed. */
async function soak(): Promise<boolean> {
  const files = listPublicGraphs();
  const first = flags.replay ?? flags.seed ?? Math.floor(Math.random() * 1e9);
  const isOver = timer(flags.replay === undefined ? (flags.minutes ?? 1) : 0);
  console.log(`Starting at seed ${first}.`);
  let seed = first;
  do {
    const given = await makeCase(seed, files);
    const failure = await watchdog.run(given);
    if (failure) {
      console.log(`FAILED at seed ${seed}: ${failure.kind}\n${describe(given)}`);
      if (failure.details) console.log(failure.details);
      console.log(`Replay it with: npm run soak -- --replay ${seed}\nShrinking...`);
      save(seed, await shrinkFailure(given, failure));
      return false;
    }
    seed++;
  } while (!isOver());
  console.log(`PASSED: seeds ${first} to ${seed - 1}.`);
  return true;
}

/** A short wait makes shrinking quick, but may take a slow run for a hang. So the result is retried. */
async function shrinkFailure(given: Case, { kind }: Failure): Promise<Case> {
  const isOver = timer(flags["shrink-minutes"] ?? 5);
  const fails = async (candidate: Case, share: number) =>
    (await watchdog.run(candidate, share * secondsAllowed(candidate)))?.kind === kind;
  for (const share of kind === HANG ? HANG_SHARES : [1]) {
    const small = await shrink(given, (candidate) => fails(candidate, share), isOver);
    if (await fails(small, 1)) return small;
  }
  console.log("The failure does not come every time, so the case is left as it was.");
  return given;
}

function save(seed: number, given: Case): void {
  const { vertices, edges } = given.graph;
  const file = join(FAILURES, `${seed}.gr`);
  const graph = { vertexCount: vertices.length, endpoints: edges.flat() };
  mkdirSync(FAILURES, { recursive: true });
  writeFileSync(file, [...writeGraph(graph, "pace")].join(""));
  console.log(`${describe(given)}\nThe graph is in ${file}`);
  const initial = initialOf(given)?.map((path) => path.map((v) => v + 1));
  for (const [option, value] of Object.entries({ initial, costs: costsOf(given) })) {
    if (!value) continue;
    writeFileSync(`${file}.${option}.json`, JSON.stringify(value));
    console.log(`The option ${option} is in ${file}.${option}.json`);
  }
}

function describe({ source, graph, ...call }: Case): string {
  const size = `${graph.vertices.length} vertices and ${graph.edges.length} edges`;
  return `${size} from ${basename(source)}, ${inspect(call, { breakLength: Infinity, depth: null })}`;
}

function timer(minutes: number): () => boolean {
  const end = performance.now() + 60_000 * minutes;
  return () => performance.now() >= end;
}

function readFlags(): Partial<Record<"minutes" | "seed" | "replay" | "shrink-minutes", number>> {
  const text = { type: "string" } as const;
  try {
    const options = { minutes: text, seed: text, replay: text, "shrink-minutes": text };
    const entries = Object.entries(parseArgs({ options }).values).map(([name, value]) => {
      if (!/^\d+(\.\d+)?$/.test(value)) throw new Error(`--${name} takes a number, not "${value}"`);
      return [name, Number(value)] as const;
    });
    return Object.fromEntries(entries);
  } catch (error) {
    console.error(`${String(error)}\n${USAGE}`);
    process.exit(2);
  }
}
