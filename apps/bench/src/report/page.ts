import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { dirname, join } from "node:path";
import { format } from "prettier";
import type { Run } from "./sheet.js";

/** What is kept of a section. */
export interface Stored {
  /** When, where and at which commit it was measured. */
  readonly credit: string;
  readonly markdown: string;
  readonly runs: Record<string, Run[]>;
}

const INTRODUCTION = `# Benchmark tables

\`npm run bench\` writes this page. [Benchmarks](benchmarks.md) has the method. A figure that misses its target is bold.`;

/** The results in a folder: a file for each section, so that running one keeps the others. */
export class Results {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = folder;
  }

  read(name: string): Stored | undefined {
    const file = this.#fileOf(name);
    return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as Stored) : undefined;
  }

  /** `images` is SVG text by file name. */
  async write(name: string, stored: Stored, images: Map<string, string>): Promise<void> {
    for (const [image, svg] of images) writeWhole(join(this.#folder, "images", image), svg);
    writeWhole(this.#fileOf(name), await format(JSON.stringify(stored), { parser: "json" }));
  }

  /** Writes `benchmark-tables.md` from what is stored of these sections. */
  async writePage(names: string[]): Promise<void> {
    const sections = names.map((name) => toMarkdown(name, this.read(name)));
    const page = await tidy([INTRODUCTION, ...sections].join("\n\n"));
    writeWhole(join(this.#folder, "benchmark-tables.md"), page);
  }

  #fileOf(name: string): string {
    return join(this.#folder, "benchmark-results", `${name}.json`);
  }
}

export function toMarkdown(name: string, stored: Stored | undefined): string {
  return `## ${name}\n\n${stored ? `${stored.markdown}\n\n${stored.credit}` : "Not measured."}`;
}

/** Lines up the tables, for a terminal and for the repository's format check alike. */
export function tidy(markdown: string): Promise<string> {
  return format(markdown, { parser: "markdown" });
}

export function hardware(): string {
  const processor = cpus().at(0)?.model.trim() ?? process.arch;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${processor}, ${availableParallelism()} cores, ${memory}, ${type()}, Node ${process.versions.node}`;
}

function writeWhole(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}
