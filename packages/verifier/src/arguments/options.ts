import { VerifyError } from "../error.js";
import { showValue } from "../text/words.js";

export interface VerifyOptions {
  /** The most vertices on a path, or Infinity for a path cover. By default the document's, or 3. */
  k?: number | undefined;
  /** Edge [u, v] is the arc from u to v. A document that says `directed` is checked so in any case. */
  directed?: boolean | undefined;
  /** A finite number for each edge of the input, in its order. Of repeated edges the cheapest counts. */
  costs?: ArrayLike<number> | undefined;
}

const NAMES = ["k", "directed", "costs"];

/** Throws for an option that has a wrong value, or whose name is unknown and so perhaps mistyped. */
export function checkOptions(options: unknown): void {
  const fail = (message: string) => new VerifyError("INVALID_OPTION", message);
  if (typeof options !== "object" || options === null) {
    throw fail(`The options must be an object, not ${showValue(options)}`);
  }
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined)
    throw fail(`Unknown option ${showValue(unknown)}: the options are ${NAMES.join(", ")}`);
  const { k = 3 } = options as VerifyOptions;
  const { directed = false, costs = [] } = options as Record<string, unknown>;
  if (typeof directed !== "boolean") {
    throw fail(`directed must be true or false, not ${showValue(directed)}`);
  }
  if (typeof costs !== "object" || costs === null || !("length" in costs)) {
    throw fail(`costs must be an array with a number for each edge, not ${showValue(costs)}`);
  }
  if (k !== Infinity && !(Number.isInteger(k) && k >= 1)) {
    throw fail(`k must be a whole number from 1 up, or Infinity, not ${showValue(k)}`);
  }
}
