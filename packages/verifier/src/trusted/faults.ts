import type { VertexId } from "./input/types.js";

// In a message, {0} and {1} stand for the values that come with it, and {path} for all as a path.

/** A graph that is not one. */
export class MalformedGraph extends Error {
  constructor(
    message: string,
    readonly value?: unknown,
  ) {
    super(message);
  }
}

/** Ends the check of a certificate or a step that breaks a rule at these vertices. */
export class Refutation extends Error {
  constructor(
    message: string,
    readonly vertices: VertexId[] = [],
  ) {
    super(message);
  }
}

/** Ends the check of a certificate that may well be right, but would take more than these steps. */
export class TooCostly extends Error {
  constructor(readonly steps: number) {
    super();
  }
}

/** What a check returns, or the fault that ends it. */
export function attempt<T>(check: () => T): T | Refutation | TooCostly {
  try {
    return check();
  } catch (error) {
    if (error instanceof Refutation || error instanceof TooCostly) return error;
    throw error;
  }
}
