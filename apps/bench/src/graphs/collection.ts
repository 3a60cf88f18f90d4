import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { run } from "../jobs/run.js";
import type { Problem, Recipe } from "./source.js";

/** A row to measure, and what is known about it beforehand. */
export interface Entry extends Problem {
  readonly name: string;
  readonly vertices: number;
  /** Free text, in which "DAG", "FHCP", "mesh" and "transit" select graphs for some targets. */
  readonly kind: string;
  /** The fewest paths known. */
  readonly best?: number | undefined;
  /** Its line in a table of known values, by column. */
  readonly known?: Line;
}

type Line = Partial<Record<string, string>>;

const NOT_A_GRAPH = /^(\.|(BEST|MANIFEST)\.tsv$|(README|LICEN[CS]E)(\.|$))/i;

/** The graphs and known values of a folder. What it lacks gives no entries. */
export class Collection {
  readonly #folder: string | undefined;
  readonly #size: number;
  readonly #wanted: (name: string) => boolean;
  readonly #onError: (name: string, error: unknown) => void;

  /** Without a folder, generated graphs of up to half of `size` stand in for k = 3. */
  constructor(
    folder: string | undefined,
    size: number,
    wanted: (name: string) => boolean,
    onError: (name: string, error: unknown) => void,
  ) {
    this.#folder = folder;
    this.#size = size;
    this.#wanted = wanted;
    this.#onError = onError;
  }

  /** The graphs for k = 3, smallest first. */
  async triples(): Promise<Entry[]> {
    if (this.#folder === undefined)
      return generated(this.#size).filter((e) => this.#wanted(e.name));
    const files = existsSync(join(this.#folder, "graphs"))
      ? [...this.list("graphs"), ...this.list("networks"), ...this.list("directed", /road-sydney/)]
      : this.list(".");
    const lines = files.map((file) => {
      const bests = this.table(join(dirname(file), "BEST.tsv"));
      return { ...bests.find((line) => line.file === basename(file)), file };
    });
    return (await this.entries(lines)).sort((a, b) => a.vertices - b.vertices);
  }

  /** The graph files of a folder inside. */
  list(inner: string, pattern = /./): string[] {
    const folder = this.#find(inner);
    if (folder === undefined) return [];
    return readdirSync(folder)
      .filter((name) => pattern.test(name) && !NOT_A_GRAPH.test(name))
      .filter((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.isFile())
      .sort()
      .map((name) => join(inner, name));
  }

  /** The lines of a tab-separated file inside. Blank cells are left out. */
  table(inner: string): Line[] {
    const path = this.#find(inner);
    if (path === undefined) return [];
    const lines = readFileSync(path, "utf8")
      .split(/\r\n?|\n/)
      .filter((line) => line.trim());
    const [header, ...rows] = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
    return rows.map((row) =>
      Object.fromEntries(row.flatMap((cell, i) => (cell ? [[header[i], cell]] : []))),
    );
  }

  /**
   * An entry for each line, from its columns `file`, `k`, `directed` and `best_found`. One that
   * cannot be read is reported and left out.
   */
  async entries(lines: Line[], asked: Omit<Problem, "source"> = {}): Promise<Entry[]> {
    const entries: Entry[] = [];
    for (const known of lines) {
      const { file = "", k } = known;
      const name = basename(file) + (k ? `, k = ${k}` : "");
      if (!this.#wanted(name)) continue;
      try {
        const source = { file: join(this.#folder ?? "", file) };
        const manifest = this.table(join(dirname(file), "MANIFEST.tsv"));
        const listed = manifest.find((line) => line.file === basename(file)) ?? {};
        entries.push({
          name,
          source,
          k: k === "inf" ? Infinity : (numberIn(known, "k") ?? 3),
          directed: known.directed === "yes",
          ...asked,
          vertices: numberIn(listed, "vertices") ?? (await run("countVertices", source)),
          kind: listed.kind ?? "",
          best: numberIn(known, "best_found"),
          known,
        });
      } catch (error) {
        this.#onError(name, error);
      }
    }
    return entries;
  }

  #find(inner: string): string | undefined {
    const path = this.#folder === undefined ? undefined : join(this.#folder, inner);
    return path !== undefined && existsSync(path) ? path : undefined;
  }
}

export function numberIn(line: Line | undefined, column: string): number | undefined {
  const text = line?.[column];
  if (text === undefined) return undefined;
  if (!Number.isFinite(Number(text))) throw new Error(`its ${column} is "${text}", not a number`);
  return Number(text);
}

/** At most `count` of the entries, evenly spread, the last among them. */
export function sample<T>(entries: readonly T[], count: number): T[] {
  const step = Math.max(1, entries.length / count);
  return entries.filter((_, i) => Math.floor((i + 1) / step + 1e-9) > Math.floor(i / step + 1e-9));
}

function generated(size: number): Entry[] {
  const entry = (recipe: Recipe, vertices: number): Entry => ({
    name: `${recipe} ${vertices}`,
    source: { recipe, size: vertices },
    vertices,
    kind: "",
  });
  return [
    entry("power law", size / 100),
    entry("sparse random", size / 50),
    entry("grid", size / 40),
    entry("unit disk", size / 2),
  ];
}
