import { asText, messageOf, table } from "./format.js";
import type { Target } from "./target.js";

/** Where one solver's run ended. */
export interface Run {
  readonly solver: string;
  readonly vertices: number;
  readonly paths: number;
  readonly bound: number;
  readonly seconds: number;
}

/** What one section has measured: a table, the targets that it bears on, and perhaps a picture. */
export class Sheet {
  header: string[] = [];
  /** SVG text by file name. */
  readonly images = new Map<string, string>();
  /** What `against-peers` reads: each row's runs, by its label. */
  readonly runs: Record<string, Run[]> = {};
  readonly failures: string[] = [];
  readonly #rows: { cells: string[]; result: string }[] = [];
  readonly #targets: Target[] = [];
  readonly wanted: (label: string) => boolean;
  readonly log: (line: string) => void;

  constructor(wanted: (label: string) => boolean, log: (line: string) => void) {
    this.wanted = wanted;
    this.log = log;
  }

  aim(target: Target): Target {
    this.#targets.push(target);
    return target;
  }

  /**
   * Measures one row, which is met if all the figures that it records are. If that throws,
   * the row says so and the others go on.
   */
  async row(label: string, measure: () => string[] | Promise<string[]>): Promise<void> {
    if (!this.wanted(label)) return;
    try {
      const before = this.#targets.map(({ results }) => results.length);
      const cells = await measure();
      const held = this.#targets.flatMap(({ results }, i) => results.slice(before[i]));
      const result = held.includes(false) ? "**missed**" : held.length > 0 ? "met" : "";
      this.#rows.push({ cells: [asText(label), ...cells], result });
      this.log(`${label}: ${[...cells, result].join("  ")}`);
    } catch (error) {
      this.#rows.push({ cells: [asText(label)], result: "**failed**" });
      this.fail(label, error);
    }
  }

  fail(label: string, error: unknown): void {
    this.failures.push(`${label} failed: ${messageOf(error)}`);
    this.log(`${label} failed: ${messageOf(error)}`);
  }

  get isEmpty(): boolean {
    return this.#rows.length === 0;
  }

  verdicts(): string[][] {
    return this.#targets.map((target) => target.summary(this.failures.length > 0));
  }

  toMarkdown(): string {
    const rows = this.#rows.map(({ cells, result }) => [
      ...this.header.map((_, column) => cells.at(column) ?? ""),
      result,
    ]);
    const blocks = [
      this.#targets.length > 0 && verdictTable(this.verdicts()),
      table([...this.header, "result"], rows),
      this.failures.map((failure) => `- ${asText(failure)}`).join("\n"),
    ];
    return blocks.filter(Boolean).join("\n\n");
  }
}

export function verdictTable(verdicts: string[][]): string {
  return table(["target", "worst figure", "result"], verdicts, "---");
}
