// A child process: runs the one job that it is sent, and sends back the result.
import * as files from "./files.js";
import * as peers from "./peers.js";
import * as search from "./search.js";
import * as speed from "./speed.js";

export type Jobs = typeof files & typeof peers & typeof search & typeof speed;

export type Reply = { result: unknown } | { error: string };

const jobs: Jobs = { ...files, ...peers, ...search, ...speed };

function reply(message: Reply): void {
  process.send?.(message, () => process.exit());
}

process.once("disconnect", () => process.exit());
process.once("message", ([name, input]: [keyof Jobs, never]) => {
  jobs[name](input).then(
    (result) => reply({ result }),
    (error: unknown) => reply({ error: error instanceof Error ? error.message : String(error) }),
  );
});
