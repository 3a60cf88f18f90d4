// The entry of the bundle: runs the command line, and explains a failure.
import { CommanderError } from "commander";
import { codeOf, CommandError, EXIT } from "./errors.js";
import { endStatus } from "./io/status.js";
import { printError, writeStandardError } from "./io/terminal.js";
import { HEAP_ADVICE } from "./limits.js";
import { createProgram } from "./program.js";

/** By name, as some of their packages load only when needed. */
const LIBRARY_ERRORS = ["FormatError", "SolveError", "VerifyError", "DrawError"];
const SCALED_LIMIT = /limit of [\d,]+ (vertices|edges|.* read whole)$/;
const OUT_OF_MEMORY = /allocation failed|invalid (string|array|typed array) length/i;

createProgram()
  .parseAsync()
  .finally(endStatus)
  .catch((error: unknown) => (process.exitCode = explain(error)));

/** Prints why the command ended early, and returns its exit code. Only a bug shows a stack. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return explainUsage(error);
  if (error instanceof CommandError) {
    printError(error.message);
    return error.exitCode;
  }
  if (error instanceof Error && LIBRARY_ERRORS.includes(error.name)) {
    const dependsOnHeap = codeOf(error) === "limit" && SCALED_LIMIT.test(error.message);
    printError(dependsOnHeap ? `${error.message}; ${HEAP_ADVICE}` : error.message);
    return EXIT.usage;
  }
  if (error instanceof RangeError && OUT_OF_MEMORY.test(error.message)) {
    printError(`the input is too large for this machine's memory (${error.message})`);
    return EXIT.usage;
  }
  printError("this is a bug in tripath; please report it, with the input and these lines");
  writeStandardError(`${String(error instanceof Error ? error.stack : error)}\n`);
  return EXIT.bug;
}

function explainUsage({ exitCode, code, message }: CommanderError): number {
  if (exitCode === 0) return EXIT.done;
  const hasShownHelp = code === "commander.help";
  if (!hasShownHelp) printError(message.replace(/^error: /, "").replaceAll("\n", " "));
  return EXIT.usage;
}
