import { FormatError, type FormatErrorCode, locate, plural } from "../error.js";
import { extensionOf } from "../extensions.js";
import { DEFAULTS, type Limits } from "../limits.js";
import type { InputOptions } from "../types.js";

const UNITS: Record<keyof Limits, string> = {
  vertices: "vertices",
  edges: "edges",
  lineBytes: "bytes on a line",
  nesting: "levels of nesting",
  unpackedBytes: "bytes when unpacked",
  documentBytes: "bytes for a format that is read whole",
  records: "lists, objects or lines for a format that is read whole",
};

/** The state that all stages of one read share: its limits, its place, and what it has to say. */
export class Context {
  readonly file: string | undefined;
  readonly extension: string;
  readonly limits: Required<Limits>;
  readonly warnings: string[] = [];
  /** The line being read, while a reader knows it. Errors and warnings name it by default. */
  line: number | undefined;
  /** Whether the text was not UTF-8, and nothing said what it is. */
  isEncodingGuessed = false;
  private readonly topics = new Set<string>();

  constructor({ name, limits }: InputOptions) {
    this.file = name;
    this.extension = extensionOf(name ?? "");
    this.limits = { ...DEFAULTS, ...limits };
  }

  error(code: FormatErrorCode, reason: string, line = this.line, cause?: unknown): FormatError {
    if (this.isEncodingGuessed && code !== "limit" && code !== "encoding") {
      reason += "; the text is not UTF-8, and its encoding may be the cause: --encoding names it";
    }
    const options = cause === undefined ? undefined : { cause };
    return new FormatError(code, reason, { file: this.file, line }, options);
  }

  warn(message: string, line = this.line): void {
    this.warnings.push(locate(message, { file: this.file, line }));
  }

  /** True only on the first call for a topic, so that a repeated oddity is reported once. */
  isFirst(topic: string): boolean {
    return this.topics.size < this.topics.add(topic).size;
  }

  checkLimit(limit: keyof Limits, size: number): void {
    if (size <= this.limits[limit]) return;
    const most = plural(this.limits[limit], UNITS[limit], UNITS[limit]);
    throw this.error("limit", `this is past the limit of ${most}`);
  }
}
