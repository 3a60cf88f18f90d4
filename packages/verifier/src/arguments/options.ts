import { VerifyError } from "../error.js";
import { showValue } from "../text/words.js";

export interface VerifyOptions {
  /** The most vertices on a path, or Infinity for a path cover. By default the document's, or 3. */
  k?: number | undefined;
}

/** Throws for an option that has a wrong value, or whose name is unknown and so perhaps mistyped. */
export function checkOptions(options: unknown): void {
  const fail = (message: string) => new VerifyError("INVALID_OPTION", message);
  if (typeof options !== "object" || options === null) {
    throw fail(`The options must be an object, not ${showValue(options)}`);
  }
  const unknown = Object.keys(options).find((name) => name !== "k");
  if (unknown !== undefined) throw fail(`Unknown option ${showValue(unknown)}: the only one is k`);
  const { k = 3 } = options as VerifyOptions;
  if (k !== Infinity && !(Number.isInteger(k) && k >= 1)) {
    throw fail(`k must be a whole number from 1 up, or Infinity, not ${showValue(k)}`);
  }
}
