import { quote } from "../error.js";
import { type Chunks, prepend, signatureOf, take } from "./chunks.js";
import type { Context } from "./context.js";

/** How many bytes, from the first that is not ASCII, decide between UTF-8 and Windows-1252. */
const WINDOW = 1024;

/** Text in any encoding as valid UTF-8, without a byte-order mark. */
export async function* toUtf8(chunks: Chunks, context: Context, asked?: string): Chunks {
  const head = await take(chunks, 256);
  const start = signatureOf(head, 256);
  if (start.startsWith("\xff\xfe\0\0") || start.startsWith("\0\0\xfe\xff")) {
    throw context.error("encoding", "this is UTF-32 text; save it as UTF-8");
  }
  if (start.startsWith("\xef\xbb\xbf")) {
    yield* decode(prepend(head.subarray(3), chunks), "utf-8", context);
    return;
  }
  const all = prepend(head, chunks);
  const label = markedEncoding(start) ?? asked ?? wideEncoding(start) ?? declaredEncoding(start);
  yield* label === undefined ? guess(all, context) : decode(all, label, context);
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  return start.startsWith("\xfe\xff") ? "utf-16be" : undefined;
}

/** UTF-16 without a mark has a zero in every separator, always on the same side. */
function wideEncoding(start: string): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === "\0") zeros[i % 2]++;
  const [even, odd] = zeros;
  if (even + odd < Math.max(2, start.length / 8)) return undefined;
  if (odd > 4 * even) return "utf-16le";
  return even > 4 * odd ? "utf-16be" : undefined;
}

/** XML's own declaration. One that could be read as ASCII is not UTF-16, whatever it says. */
function declaredEncoding(start: string): string | undefined {
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  return label === undefined || /^(utf|(us-)?ascii)/i.test(label) ? undefined : label;
}

/** Passes ASCII through, and chooses an encoding at the first other byte. */
async function* guess(chunks: Chunks, context: Context): Chunks {
  const lines = new LineCounter();
  for await (const chunk of chunks) {
    const ascii = lines.add(chunk, 0x80);
    if (ascii === chunk.length) {
      yield chunk;
      continue;
    }
    yield chunk.subarray(0, ascii);
    const rest = await take(chunks, WINDOW, chunk.subarray(ascii));
    const window = rest.subarray(0, WINDOW);
    const isUtf8 = startsAsUtf8(window);
    const label = isUtf8 ? "utf-8" : "windows-1252";
    if (!isUtf8) {
      context.isEncodingGuessed = true;
      const word = /^[^ \t\r\n,;"]*/.exec(new TextDecoder(label).decode(window, { stream: true }));
      const reading = `read as Windows-1252, which gives ${quote(word?.[0] ?? "")} here`;
      context.warn(
        `the text is not UTF-8 and was ${reading}; --encoding names another`,
        lines.line,
      );
    }
    yield* decode(prepend(rest, chunks), label, context, lines);
  }
}

/** Only the first line decides: invalid bytes below it mean a mixed file, which is refused. */
function startsAsUtf8(bytes: Uint8Array): boolean {
  const end = bytes.findIndex((byte) => byte === 10 || byte === 13);
  const line = end < 0 ? bytes : bytes.subarray(0, end);
  const stream = end < 0 && bytes.length === WINDOW;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(line, { stream });
    return true;
  } catch {
    return false;
  }
}

async function* decode(
  chunks: Chunks,
  label: string,
  context: Context,
  lines = new LineCounter(),
): Chunks {
  const decoder = decoderFor(label, context);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) {
    let text: string;
    try {
      // Always streaming: Node 20 otherwise decodes Windows-1252 as Latin-1.
      text = decoder.decode(chunk, { stream: true });
    } catch (error) {
      const valid = /^\ufffd{0,3}[^\ufffd]*/.exec(new TextDecoder(label).decode(chunk))?.[0];
      lines.add(encoder.encode(valid));
      const reason = `the text is not valid ${decoder.encoding}; --encoding names another encoding`;
      throw context.error("encoding", reason, lines.line, error);
    }
    const bytes = decoder.encoding === "utf-8" ? chunk : encoder.encode(text);
    lines.add(bytes);
    yield bytes;
  }
  try {
    decoder.decode();
  } catch (error) {
    const reason = `the file ends inside a character: it is truncated, or not ${decoder.encoding} (see --encoding)`;
    throw context.error("truncated", reason, lines.line, error);
  }
}

function decoderFor(label: string, context: Context): TextDecoder {
  try {
    return new TextDecoder(label, { fatal: true });
  } catch {
    const examples = "utf-8, utf-16le, windows-1252 or shift_jis";
    const reason = `the encoding ${quote(label)} is unknown; --encoding takes a name such as ${examples}`;
    throw context.error("encoding", reason);
  }
}

/** The number of the line that the bytes so far end on, whichever line ends they have. */
class LineCounter {
  line = 1;
  private previous = 0;

  /** Counts up to the first byte of at least `stop`, and returns how many bytes came before it. */
  add(bytes: Uint8Array, stop = 256): number {
    let { line, previous } = this;
    let i = 0;
    for (; i < bytes.length && bytes[i] < stop; i++) {
      const byte = bytes[i];
      if (byte <= 13 && (byte === 13 || (byte === 10 && previous !== 13))) line++;
      previous = byte;
    }
    this.line = line;
    this.previous = previous;
    return i;
  }
}
