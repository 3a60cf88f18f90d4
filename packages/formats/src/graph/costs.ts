import { quote } from "../error.js";
import type { Context } from "../input/context.js";
import { columnNamed } from "../table/names.js";

/** What a column or an attribute of costs is called, the most telling first. */
const NAMES = ["weight", "weights", "cost", "costs", "distance", "dist", "length", "value"];
const DECIMAL = /^[+-]?(?=[.,]?\d)\d*([.,]?)\d*([ed][+-]?\d+)?$/i;
/** "1,234" may be above a thousand or below two. */
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** Finds the costs among a file's columns or attributes, and reads them as numbers. */
export class CostReader {
  /** Where the costs were found: a name, or a column's number from 1. */
  column: string | number | undefined;
  /** Whether the file has shown that a comma in a number is a decimal comma. */
  hasDecimalCommas = false;
  /** The decimal mark of the costs so far. */
  private mark = "";

  constructor(
    private readonly context: Context,
    readonly asked: string | number | undefined,
  ) {}

  /** The place among `names` of the one that was asked for, or else of a well-known one; or -1. */
  choose(names: string[]): number {
    const wanted = this.asked === undefined ? NAMES : [String(this.asked)];
    const found = wanted.map((name) => columnNamed(name, names)).filter((at) => at >= 0);
    if (found.length === 0) return -1;
    const [first, second] = found.map((at) => quote(names[at]));
    if (found.length > 1) {
      this.context.warn(`costs were read from ${first}, not ${second}; --cost-column settles it`);
    }
    this.column = names[found[0]];
    return found[0];
  }

  /** The cost among an edge's attributes. The first edge settles which of them that is. */
  among(attributes: ReadonlyMap<string, unknown>): unknown {
    if (this.column === undefined) this.choose([...attributes.keys()]);
    return this.column === undefined ? undefined : attributes.get(String(this.column));
  }

  /** Takes note of a cost that only a decimal comma explains. */
  notice(text: string): void {
    this.hasDecimalCommas ||= DECIMAL.exec(text)?.[1] === "," && !THOUSANDS.test(text);
  }

  /** The value as a finite number, or else what is wrong with the edge that has it. */
  parse(value: unknown): number | string {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    const written = typeof value === "string" ? value : JSON.stringify(value ?? null);
    const text = written.trim().replace("\u2212", "-");
    if (text === "" || value === undefined || value === null) {
      const column = this.column ?? this.asked;
      if (typeof column === "number") return `has no cost in column ${column}`;
      if (column !== undefined) return `has no cost under ${quote(column)}`;
      return "has no cost; --cost-column names the column or attribute that holds it, if one does";
    }
    const mark = DECIMAL.exec(text)?.[1];
    const cost = Number(text.replace(",", ".").replace(/d/i, "e"));
    const fault = (what: string) => `has the cost ${quote(text)}, ${what}`;
    if (mark === undefined || !Number.isFinite(cost)) return fault("which is no finite number");
    if (mark === "") return cost;
    if (mark !== (this.mark ||= mark)) {
      return fault(`but costs above it have ${quote(this.mark)} as their decimal mark`);
    }
    if (mark === ",") this.notice(text);
    if (mark === "." || this.hasDecimalCommas) return cost;
    return fault("whose comma may mark decimals or thousands; write a point, or no mark");
  }
}
