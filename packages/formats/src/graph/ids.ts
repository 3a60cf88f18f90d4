import { grown } from "../arrays.js";
import { quote } from "../error.js";
import { Context } from "../input/context.js";
import { DECODED, type Row } from "../input/row.js";
import type { IndexedGraph, VertexId } from "../types.js";
import { mix, randomSeed } from "./hash.js";

/** Integers below this index a table directly. Larger ones are hashed like any other name. */
const DIRECT = 1 << 25;

/** The id that a text file means: a number if that prints as the same text, else the text. */
export function idOf(text: string): VertexId {
  if (!/^(0|-?[1-9]\d{0,15})$/.test(text)) return text;
  const value = Number(text);
  return Number.isSafeInteger(value) ? value : text;
}

/** Numbers vertices in order of first appearance. Ids are equal if their text is: 7 is "7". */
export class IdTable {
  count = 0;
  /** Each vertex's id, while all are numbers. */
  private numbers = new Float64Array(64);
  /** Each vertex's id, from the first that is a string. */
  private mixed: VertexId[] | undefined;
  /** By small integer id: the vertex plus 1, or 0. */
  private direct = new Int32Array(64);
  /** Open addressing, four numbers a slot: the vertex plus 1, hash, and start and end in `arena`. */
  private slots = new Int32Array(4 * 64);
  private hashed = 0;
  private arena = new Uint8Array(1024);
  private arenaEnd = 0;
  private scratch = new Uint8Array(256);
  private readonly seed = randomSeed();
  private readonly encoder = new TextEncoder();
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(private readonly context: Context) {}

  /** The vertex that field i names. */
  field(row: Row, i: number): number {
    const value = row.values[i];
    if (value >= 0 && value < DIRECT) return this.small(value, value);
    if (value === DECODED) return this.add(idOf(row.text(i)));
    const { bytes } = row;
    const [start, end] = [row.starts[i], row.ends[i]];
    const quoted = smallValue(bytes, start, end);
    return quoted >= 0 ? this.small(quoted, quoted) : this.intern(bytes, start, end, undefined);
  }

  /** The vertex with this id. A new one keeps the id's type. */
  add(id: VertexId): number {
    if (typeof id === "number" && isSmall(id)) return this.small(id, id);
    const text = String(id);
    if (/\p{Surrogate}/u.test(text)) {
      throw this.context.error(
        "encoding",
        "an id holds half of a surrogate pair, which is no text",
      );
    }
    const length = this.encode(text);
    const value = smallValue(this.scratch, 0, length);
    return value >= 0 ? this.small(value, id) : this.intern(this.scratch, 0, length, id);
  }

  /** The vertex with this id, or -1. */
  find(id: VertexId): number {
    if (typeof id === "number" && isSmall(id)) return (this.direct.at(id) ?? 0) - 1;
    const length = this.encode(String(id));
    const { scratch } = this;
    const value = smallValue(scratch, 0, length);
    if (value >= 0) return this.find(value);
    return this.slots[this.probe(scratch, 0, length, this.hash(scratch, 0, length))] - 1;
  }

  /** A hash for other tables of these names. It reads code units, and so is not that of `probe`. */
  hashOfText(text: string): number {
    let hash = this.seed;
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
    return hash;
  }

  id(vertex: number): VertexId {
    return (this.mixed ?? this.numbers)[vertex];
  }

  /** All ids, in the smallest kind of array that holds them. */
  toArray(): Int32Array | Float64Array | VertexId[] {
    if (this.mixed) return this.mixed;
    const numbers = this.numbers.subarray(0, this.count);
    return numbers.every((id) => id === (id | 0)) ? new Int32Array(numbers) : numbers.slice();
  }

  private small(value: number, id: VertexId): number {
    if (value >= this.direct.length) this.direct = grown(this.direct, value + 1);
    return (this.direct[value] ||= this.create(id) + 1) - 1;
  }

  private create(id: VertexId): number {
    const vertex = this.count;
    this.context.checkLimit("vertices", vertex + 1);
    if (this.mixed || typeof id === "string") {
      (this.mixed ??= Array.from(this.numbers.subarray(0, vertex))).push(id);
    } else {
      if (vertex === this.numbers.length) this.numbers = grown(this.numbers, 0);
      this.numbers[vertex] = id;
    }
    return this.count++;
  }

  private encode(text: string): number {
    if (3 * text.length > this.scratch.length) this.scratch = new Uint8Array(4 * text.length);
    return this.encoder.encodeInto(text, this.scratch).written;
  }

  private hash(bytes: Uint8Array, start: number, end: number): number {
    let hash = this.seed;
    for (let i = start; i < end; i++) hash = mix(hash, bytes[i]);
    return hash;
  }

  /** The slot that holds these bytes, or the free one where they belong. */
  private probe(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const { slots, arena } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 2) & mask; ; slot = (slot + 4) & mask) {
      if (slots[slot] === 0) return slot;
      if (slots[slot + 1] !== hash || slots[slot + 3] - slots[slot + 2] !== end - start) continue;
      let i = start;
      for (let at = slots[slot + 2]; i < end && arena[at] === bytes[i]; at++) i++;
      if (i === end) return slot;
    }
  }

  private intern(bytes: Uint8Array, start: number, end: number, id: VertexId | undefined): number {
    const hash = this.hash(bytes, start, end);
    const slot = this.probe(bytes, start, end, hash);
    const { slots } = this;
    if (slots[slot] !== 0) return slots[slot] - 1;

    const name = bytes.subarray(start, end);
    const arenaEnd = this.arenaEnd + name.length;
    if (arenaEnd > 2 ** 30)
      throw this.context.error("limit", "the ids are past the limit of 1 GiB");
    const vertex = this.create(id ?? idOf(this.decoder.decode(name)));
    if (arenaEnd > this.arena.length) this.arena = grown(this.arena, arenaEnd);
    this.arena.set(name, this.arenaEnd);
    slots[slot] = vertex + 1;
    slots[slot + 1] = hash;
    slots[slot + 2] = this.arenaEnd;
    slots[slot + 3] = this.arenaEnd = arenaEnd;
    if (6 * ++this.hashed > slots.length) this.rehash();
    return vertex;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] << 2) & mask;
      while (slots[slot] !== 0) slot = (slot + 4) & mask;
      for (let i = 0; i < 4; i++) slots[slot + i] = old[from + i];
    }
  }
}

/** The table in which a graph's ids find its vertices. */
export function indexIds({ vertexCount, ids }: IndexedGraph): IdTable {
  const context = new Context({ limits: { vertices: vertexCount } });
  const table = new IdTable(context);
  for (let v = 0; v < vertexCount; v++) {
    const id = ids ? ids[v] : v;
    if (table.add(id) === v) continue;
    throw context.error("bad-option", `two vertices of the graph are both ${quote(id)} in a file`);
  }
  return table;
}

function isSmall(id: number): boolean {
  return id >= 0 && id < DIRECT && Number.isInteger(id);
}

/** The integer below DIRECT that these bytes spell with no leading zero, or -1. */
function smallValue(bytes: Uint8Array, start: number, end: number): number {
  if (start === end || end - start > 8 || (bytes[start] === 48 && end > start + 1)) return -1;
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value < DIRECT ? value : -1;
}
