export type VerifyErrorCode =
  "INVALID_GRAPH" | "INVALID_OPTION" | "INVALID_DOCUMENT" | "UNSUPPORTED_VERSION";

/** A wrong call or a malformed document. The `code` is stable; the message is for people. */
export class VerifyError extends Error {
  override readonly name = "VerifyError";
  readonly code: VerifyErrorCode;

  constructor(code: VerifyErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
