import { fork } from "node:child_process";
import type { Jobs, Reply } from "./child.js";

/** Far more than any job needs: one that hangs costs its own row, and this long. */
export const TIMEOUT_SECONDS = 400;

export class Timeout extends Error {}

/**
 * Runs a job in a process of its own. So it starts with a clean heap, its peak memory is its own,
 * and a crash or a hang cannot take the benchmark down.
 */
export function run<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  seconds = TIMEOUT_SECONDS,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  const child = fork(new URL("./child.js", import.meta.url), {
    serialization: "advanced",
    timeout: 1000 * seconds,
    killSignal: "SIGKILL",
  });
  child.send([name, input]);
  return new Promise((resolve, reject) => {
    let reply: Reply | undefined;
    child.on("error", reject).on("message", (message: Reply) => (reply = message));
    child.on("close", (code, signal) => {
      if (reply && "result" in reply) resolve(reply.result as Awaited<ReturnType<Jobs[Name]>>);
      else if (child.killed) reject(new Timeout(`no result in ${seconds} s`));
      else reject(new Error(reply?.error ?? `its process ended with ${signal ?? String(code)}`));
    });
  });
}
