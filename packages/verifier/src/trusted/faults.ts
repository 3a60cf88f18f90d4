import type { VertexId } from "./document.js";

// In a message, {0} and {1} stand for the values that come with it, and {path} for all as a path.

/** Ends the check of a certificate or a step that breaks a rule at these vertices. */
export class Refutation extends Error {
  constructor(
    message: string,
    readonly vertices: VertexId[] = [],
  ) {
    super(message);
  }
}

/** Ends the check of a certificate that may well be right, but is beyond a limit or does not apply. */
export class Unproven extends Error {}

export function needDirected(graph: { directed: boolean }, subject: string): void {
  if (!graph.directed) throw new Unproven(`${subject} is for directed graphs only`);
}

/** What a check returns, or the fault that ends it. */
export function attempt<T>(check: () => T): T | Refutation | Unproven {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refutation || error instanceof Unproven) return error;
    throw error;
  }
}

/** Runs a check, and says where it was if it ends in a refutation. */
export function within<T>(place: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refutation) error.message = `${place}: ${error.message}`;
    throw error;
  }
}
