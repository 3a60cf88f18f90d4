import { plural } from "../error.js";
import type { GraphBuilder, Reader } from "../graph/builder.js";
import { signatureOf } from "../input/chunks.js";
import type { Context } from "../input/context.js";
import type { Row } from "../input/row.js";
import { readRows } from "../input/rows.js";

/** Each byte holds six bits, plus this. */
const BIAS = 63;

/** nauty's graph6, sparse6 (after `:`) and digraph6 (after `&`): a graph a line. */
export const readGraph6: Reader = async (input, graph) => {
  const { context } = input;
  let lines = 0;

  function row(row: Row): void {
    if (row.count === 0) return;
    if (row.count > 1) throw context.error("syntax", `${row.show()} has a space in it`);
    let bytes = row.bytes.subarray(row.starts[0], row.ends[0]);
    bytes = bytes.subarray(/^>>\w+6<</.exec(signatureOf(bytes, 12))?.[0].length ?? 0);
    if (bytes.length === 0) return;
    lines++;
    if (!graph.startGraph()) return;
    const kind = signatureOf(bytes, 1);
    if (kind === ";") throw context.error("unsupported", "incremental sparse6 is not read");
    if (kind === ":" || kind === "&") bytes = bytes.subarray(1);
    if (bytes.some((byte) => byte < BIAS || byte > BIAS + 63)) {
      throw context.error("syntax", `${row.show()} has a character outside the range ? to ~`);
    }
    const bits = new Bits(bytes);
    graph.numbered(readSize(bits, context), 0);
    if (kind === ":") readSparse(bits, graph);
    else readDense(bits, graph, kind === "&", context);
  }

  await readRows(input, { comments: "#" }, { row });
  if (lines === 0) throw context.error("truncated", "the file holds no graph");
};

class Bits {
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get left(): number {
    return 6 * this.bytes.length - this.at;
  }

  read(count: number): number {
    let value = 0;
    for (const end = this.at + count; this.at < end; this.at++) {
      const group = this.bytes[Math.floor(this.at / 6)] - BIAS;
      value = 2 * value + ((group >> (5 - (this.at % 6))) & 1);
    }
    return value;
  }
}

/** The size takes 6, 18 or 36 bits. A first group of all ones announces the next longer form. */
function readSize(bits: Bits, context: Context): number {
  function read(count: number): number {
    if (bits.left < count)
      throw context.error("truncated", "the line ends within the graph's size");
    return bits.read(count);
  }
  const first = read(6);
  if (first < 63) return first;
  const second = read(6);
  return second < 63 ? second * 2 ** 12 + read(12) : read(36);
}

function readDense(bits: Bits, graph: GraphBuilder, directed: boolean, context: Context): void {
  const n = graph.vertexCount;
  const [needed, found] = [Math.ceil((directed ? n * n : (n * (n - 1)) / 2) / 6), bits.left / 6];
  if (needed !== found) {
    const reason = `${plural(n, "vertex", "vertices")} take ${plural(needed, "character")} after the size, but the line has ${found}`;
    throw context.error(found < needed ? "truncated" : "syntax", reason);
  }
  if (directed) graph.direction = "directed";
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < (directed ? n : v); u++) {
      if (bits.read(1) === 1) graph.edge(directed ? v : u, directed ? u : v);
    }
  }
}

/** Pairs of a bit that steps to the next vertex, and a number that jumps ahead or is a neighbour. */
function readSparse(bits: Bits, graph: GraphBuilder): void {
  const n = graph.vertexCount;
  const width = n < 2 ? 0 : 32 - Math.clz32(n - 1);
  for (let v = 0; bits.left > width;) {
    v += bits.read(1);
    const u = bits.read(width);
    if (u >= n || v >= n) break;
    if (u > v) v = u;
    else graph.edge(u, v);
  }
}
