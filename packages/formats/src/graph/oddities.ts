import { plural, quote } from "../error.js";
import type { Context } from "../input/context.js";
import type { VertexId } from "../types.js";
import type { IdTable } from "./ids.js";

/** An arrow, a bracket that does not close or open, a separator at the end, a comment, or a control character. */
const PUNCTUATION =
  /^(<?[-=]+>|--?)$|^[([{][^)\]}]*$|^[^([{]*[)\]}]$|[,;:]$|\s#\s|(?![\t\r\n])\p{Cc}/u;
/** Names between semicolons, bars or bare commas, or a list as Python or R prints one. */
const LIST = /[^;|]\s*[;|]\s*[^;|]|\p{L},\p{L}|^(\[|c\()['"]|^\[.*, .*\]$/u;
/** A whole number as a spreadsheet or NumPy may write it. */
const WHOLE = /^\d+(\.0+|(\.\d+)?e\+\d+)$/i;
/** What programs write for an empty cell. */
const MISSING = ["NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "None", "\\N"];
/** So many ids are searched for lists of other ids, which takes a look-up for each word. */
const MAX_SEARCHED = 10_000;

/** Warns of ids that suggest a misread. The graph stays as the file has it. */
export function warnOfOddIds(ids: IdTable, context: Context, isTable: boolean): void {
  warnOfTwins(ids, context);
  if (!isTable) return;
  let stranger: VertexId | undefined;
  let integers = 0;
  for (let v = 0; v < ids.count; v++) {
    const id = ids.id(v);
    if (typeof id === "number" && id !== -1) integers++;
    else if (stranger === undefined && !/^\d+$/.test(String(id))) stranger = id;
    if (typeof id === "number" || /^\w*$/.test(id)) continue;
    if (PUNCTUATION.test(id) && context.isFirst("punctuation")) {
      const advice = "if they are no part of its name, write each edge as two ids on a line";
      context.warn(`${quote(id)} was read as a vertex, with its marks; ${advice}`);
    } else if (v < MAX_SEARCHED && isList(id, ids) && context.isFirst("list")) {
      context.warn(`${quote(id)} was read as one vertex; if it lists several, give each a row`);
    }
  }
  const others = ids.count - integers;
  const missing = MISSING.find((word) => ids.find(word) >= 0);
  if (stranger !== undefined && others <= integers / 3) {
    const few = `${plural(others, "id")} of ${ids.count}, such as ${quote(stranger)}`;
    context.warn(`the ids are natural numbers but for ${few}; each was read as a vertex`);
  } else if (missing) {
    context.warn(`${quote(missing)} was read as a vertex; for a missing value, empty the cell`);
  }
}

function isList(id: string, ids: IdTable): boolean {
  if (LIST.test(id)) return true;
  const known = (parts: string[]) => parts.filter((part) => ids.find(part) >= 0).length;
  const [items, words] = [id.split(/\s*,\s*/), id.split(/[\s/&+]+/)];
  return (
    (items.length > 1 && known(items) > 0) || (words.length > 1 && known(words) === words.length)
  );
}

/** What is left of a name without the differences that are seldom meant. */
function folded(name: string): string {
  if (/^\w*$/.test(name)) return name.toLowerCase();
  if (WHOLE.test(name) && Number.isSafeInteger(Number(name))) return String(Number(name));
  const visible = name.normalize("NFKC").replace(/\p{Cf}|\.$/gu, "");
  return visible.replace(/\s+/g, " ").trim().toUpperCase().toLowerCase();
}

/** Names the first two ids that fold to the same text. */
function warnOfTwins(ids: IdTable, context: Context): void {
  /** Open addressing by the hash of the folded name, two numbers a slot: vertex plus 1, and hash. */
  let slots: Int32Array | undefined;
  for (let v = 0; v < ids.count; v++) {
    const id = ids.id(v);
    if (typeof id === "number") continue;
    slots ??= new Int32Array(2 ** (34 - Math.clz32(ids.count)));
    const name = folded(id);
    const hash = ids.hashOfText(name);
    const mask = slots.length - 1;
    let twin = name !== id && /^-?\d+$/.test(name) ? ids.find(name) : -1;
    let slot = (hash << 1) & mask;
    for (; twin < 0 && slots[slot] !== 0; slot = (slot + 2) & mask) {
      const other = slots[slot] - 1;
      if (slots[slot + 1] === hash && folded(String(ids.id(other))) === name) twin = other;
    }
    if (twin >= 0) {
      const how = WHOLE.test(id)
        ? "how the number is written"
        : "case, width, a last full stop, spaces or how accents are encoded";
      const pair = `${quote(id)} and ${quote(ids.id(twin))}`;
      context.warn(`${pair} differ only in ${how}, and are two vertices`);
      return;
    }
    slots[slot] = v + 1;
    slots[slot + 1] = hash;
  }
}
