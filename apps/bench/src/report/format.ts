const THREE_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export const count = (value: number): string => value.toLocaleString("en");

export const times = (ratio: number): string => `${THREE_DIGITS.format(ratio)}×`;

export const percent = (share: number): string => `${THREE_DIGITS.format(100 * share)}%`;

export const amount = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 7 });

export const megabytes = (bytes: number): string => `${count(Math.round(bytes / 1e6))} MB`;

export function duration(seconds: number): string {
  if (seconds < 1) return `${THREE_DIGITS.format(1000 * seconds)} ms`;
  return `${THREE_DIGITS.format(seconds)} s`;
}

/** A file's name or a message, so that it stays text inside a Markdown table. */
export function asText(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*|<>&[\]]|\b_|_\b/g, "\\$&");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A Markdown table: the first column to the left, and the others as `align` says. */
export function table(header: string[], rows: string[][], align = "--:"): string {
  const rule = header.map((_, column) => (column === 0 ? "---" : align));
  const filled = rows.map((row) => header.map((_, column) => row.at(column) ?? ""));
  return [header, rule, ...filled].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
