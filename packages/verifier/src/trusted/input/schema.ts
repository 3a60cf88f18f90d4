import { validate } from "../generated/validate.js";
import type { PartitionDocument } from "./types.js";

/** The bounds rest on this: it is the schema that keeps a certificate's numbers whole, and its cuts' weights from 0 up. */
export function obeysSchema(document: { k?: unknown }): document is PartitionDocument {
  // JSON has no Infinity, but a document that was built in memory may.
  return validate(document.k === Infinity ? { ...document, k: undefined } : document);
}
