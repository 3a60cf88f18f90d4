export type SolveErrorCode = "INVALID_GRAPH" | "INVALID_OPTION" | "INVALID_INITIAL";

/** A wrong call. The `code` is stable; the message is for people. */
export class SolveError extends Error {
  override readonly name = "SolveError";
  readonly code: SolveErrorCode;

  constructor(code: SolveErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** A caller's value as a message shows it: strings are quoted, so that 7 and "7" differ. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
