// Node cannot recover from a full heap, so input that might fill it is refused beforehand.
import { defaultLimits, type Limits } from "@tripath/formats";
import { CommandError } from "./errors.js";
import { number } from "./words.js";

/** The heap that the default limits are made for: Node's own on a machine with 16 GB. */
const REFERENCE_HEAP_BYTES = 2 ** 32;
/** A larger heap lifts the limits at most this far. */
const MAX_SCALE = 5;
/** A little under the longest string that V8 holds. */
const MAX_STRING_BYTES = 500 * 2 ** 20;

/** So many bytes, vertices or edges fit any heap. Asking for its size costs a small run 3 ms. */
export const MAX_SMALL_SIZE = 2 ** 16;

export const SMALL_LIMITS: Partial<Limits> = {
  vertices: MAX_SMALL_SIZE,
  edges: MAX_SMALL_SIZE,
  documentBytes: MAX_SMALL_SIZE,
};

export const HEAP_ADVICE =
  "the limits on vertices, edges and documents grow with Node's heap: " +
  "NODE_OPTIONS=--max-old-space-size=MEGABYTES sets it";

export function graphLimits(): Limits {
  const scale = heapScale();
  return {
    ...defaultLimits,
    vertices: Math.floor(scale * defaultLimits.vertices),
    edges: Math.floor(scale * defaultLimits.edges),
    documentBytes: Math.min(Math.floor(scale * defaultLimits.documentBytes), MAX_STRING_BYTES),
    records: Math.floor(scale * (defaultLimits.records ?? Infinity)),
  };
}

/** A partition may be twice as long, since its certificates name most vertices again. */
export function partitionLimits(): Limits {
  const limits = graphLimits();
  return { ...limits, documentBytes: Math.min(2 * limits.documentBytes, MAX_STRING_BYTES) };
}

export function checkCount(unit: "vertices" | "edges", count: number): void {
  if (count <= MAX_SMALL_SIZE || count <= graphLimits()[unit]) return;
  const cause = `this is past the limit of ${number(graphLimits()[unit])} ${unit}`;
  throw new CommandError(`${cause}; ${HEAP_ADVICE}`);
}

/** Passes on a document that is read whole, and throws once it is too long to be read back. */
export function* readable(chunks: Iterable<string>, limits: () => Limits): Generator<string> {
  let bytes = 0;
  for (const chunk of chunks) {
    bytes += Buffer.byteLength(chunk);
    if (bytes > MAX_SMALL_SIZE && bytes > limits().documentBytes) {
      const cause = `the result is past the limit of ${number(limits().documentBytes)} bytes for its format`;
      throw new CommandError(`${cause}, and could not be read back; GraphML has no such limit`);
    }
    yield chunk;
  }
}

/** In steps of a sixteenth, as V8 adds its young generation to the size that is asked for. */
function heapScale(): number {
  const heap = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit;
  return Math.min(Math.max(1, Math.floor((16 * heap) / REFERENCE_HEAP_BYTES)) / 16, MAX_SCALE);
}
