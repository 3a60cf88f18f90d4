import { STDOUT, writeStandardOutput } from "./streams.js";
import { paint } from "./terminal.js";

/** Prints a report whose last line starts with its verdict, and ends that line with the `readings`. */
export function printVerdict(
  text: string,
  isGood: boolean,
  readings: (string | null | undefined)[],
): void {
  const body = [text.trimEnd(), ...readings.filter(Boolean)].join("; ");
  const start = body.lastIndexOf("\n") + 1;
  const colour = (word: string) => paint(STDOUT, isGood ? "green" : "red", word);
  writeStandardOutput([body.slice(0, start), `${body.slice(start).replace(/^\w+/, colour)}\n`]);
}

/** Prints an object with a field a line, and a list with an item a line, however long it is. */
export function printJson(report: object): void {
  writeStandardOutput(jsonChunks(report));
}

const ITEMS_PER_CHUNK = 1000;

function* jsonChunks(report: object): Generator<string> {
  let separator = "{";
  for (const [key, value] of Object.entries(report)) {
    yield `${separator}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value) && value.length > 0) yield* listChunks(value);
    else yield JSON.stringify(value);
    separator = ",";
  }
  yield "\n}\n";
}

function* listChunks(list: unknown[]): Generator<string> {
  for (let i = 0; i < list.length; i += ITEMS_PER_CHUNK) {
    const items = list.slice(i, i + ITEMS_PER_CHUNK).map((item) => JSON.stringify(item));
    yield `${i === 0 ? "[" : ","}\n    ${items.join(",\n    ")}`;
  }
  yield "\n  ]";
}
