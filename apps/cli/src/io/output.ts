import { type Output, writeStandardOutput } from "./streams.js";

/**
 * Standard output for `-` or no file. A file is checked now, before the work that would be wasted,
 * and must not be the `graph` that was read. It is not touched until the result is whole.
 */
export async function openOutput(file: string | undefined, graph?: string): Promise<Output> {
  if (file === undefined || file === "-") return writeStandardOutput;
  const { openFile } = await import("./file.js");
  return openFile(file, graph);
}
