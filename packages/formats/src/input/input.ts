import type { InputOptions, Source } from "../types.js";
import { type Chunks, chunksOf, prepend, signatureOf, take } from "./chunks.js";
import { Context } from "./context.js";
import { toUtf8 } from "./encoding.js";

/** Detection sees this much, however the source is cut into chunks. */
const HEAD_BYTES = 1 << 18;

/** Files that are not the plain text of a graph, by an offset and the bytes that stand there. */
const FOREIGN: [number, string, string][] = [
  [0, "PK\x03\x04", "a zip archive or a workbook; unpack it, or save the sheet as CSV"],
  [0, "\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"],
  [4, "1AY&SY", "packed with bzip2; unpack it first"],
  [0, "\xfd7zXZ", "packed with xz; unpack it first"],
  [0, "\x28\xb5\x2f\xfd", "packed with zstd; unpack it first"],
  [0, "7z\xbc\xaf", "a 7z archive; unpack it first"],
  [0, "\x1f\x8b", "gzipped twice; unpack it first"],
  [257, "ustar\0", "a tar archive; unpack it first"],
  [257, "ustar  \0", "a tar archive; unpack it first"],
  [0, "%PDF-", "a PDF document"],
  [0, "\x89PNG", "an image"],
  [0, "{\\rtf", "rich text; save it as plain text"],
  [0, "```", "a Markdown code fence; remove the fences"],
  [0, "version https://git-lfs", "a Git LFS pointer, not the file that it stands for"],
];

/** An opened source: unpacked, in UTF-8, and with its start at hand for detection. */
export interface Input {
  readonly context: Context;
  /** The first bytes, which `chunks` gives again. */
  readonly headBytes: Uint8Array;
  /** The same as text. */
  readonly head: string;
  /** Whether the head is the whole input. */
  readonly complete: boolean;
  /** The number of the head's first line. */
  readonly firstLine: number;
  readonly chunks: Chunks;
}

/** Opens a source for `read`, and releases it however that ends. */
export async function withInput<T>(
  source: Source,
  options: InputOptions & { skipLines?: number | undefined },
  read: (input: Input) => Promise<T>,
): Promise<T> {
  const context = new Context(options);
  const raw = chunksOf(source, context);
  let unpacked: Chunks | undefined;
  try {
    unpacked = await unpack(raw, context);
    const encoding = typeof source === "string" ? "utf-8" : options.encoding;
    const skipped = options.skipLines ?? 0;
    const text = skipLines(
      toUtf8(await refuseForeign(unpacked, context), context, encoding),
      skipped,
    );
    const start = await take(text, HEAD_BYTES + 1);
    const headBytes = start.subarray(0, HEAD_BYTES);
    return await read({
      context,
      headBytes,
      head: new TextDecoder().decode(headBytes),
      complete: start.length <= HEAD_BYTES,
      firstLine: skipped + 1,
      chunks: prepend(start, text),
    });
  } finally {
    await unpacked?.return();
    // Not awaited: it queues behind a pending read, which a silent pipe may never answer.
    raw.return().catch(() => undefined);
  }
}

async function unpack(raw: Chunks, context: Context): Promise<Chunks> {
  const start = await take(raw, 2);
  const all = prepend(start, raw);
  if (signatureOf(start, 2) !== "\x1f\x8b") return all;
  return (await import("./gzip.js")).gunzip(all, context);
}

async function refuseForeign(chunks: Chunks, context: Context): Promise<Chunks> {
  const start = await take(chunks, 265);
  const signature = signatureOf(start, 265);
  const kind = FOREIGN.find(([offset, bytes]) => signature.startsWith(bytes, offset));
  // A line of graph6 may start with any of these printable characters.
  if (kind && !/^[?-~]{40}/.test(signature))
    throw context.error("unsupported", `this is ${kind[2]}`);
  return prepend(start, chunks);
}

async function* skipLines(chunks: Chunks, count: number): Chunks {
  let previous = 0;
  for await (const chunk of chunks) {
    let at = 0;
    for (; at < chunk.length && (count > 0 || previous === 13); at++) {
      const endsPair = previous === 13 && chunk[at] === 10;
      previous = count > 0 ? chunk[at] : 0;
      if (endsPair) continue;
      if (count === 0) break;
      if (previous === 10 || previous === 13) count--;
    }
    yield chunk.subarray(at);
  }
}

/** The input in pieces of text. */
export async function* textsOf(input: Input): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const chunk of input.chunks) yield decoder.decode(chunk, { stream: true });
}

/** The whole input as one string, for the formats that are not read in chunks. */
export async function wholeText({ chunks, context }: Input): Promise<string> {
  const bytes = await take(chunks, context.limits.documentBytes + 1);
  context.checkLimit("documentBytes", bytes.length);
  return new TextDecoder().decode(bytes);
}

/** The head's whole lines. */
export function headLines({ head, complete }: Input): string[] {
  const lines = head.split(/\r\n?|\n/);
  const isCut = !complete && lines.length > 1;
  if (isCut || lines.at(-1) === "") lines.pop();
  return lines;
}
