// Standard error: notes, warnings and errors.
import { aboveStatus } from "./status.js";
import { type Descriptor, STDERR, terminalOf, write } from "./streams.js";

const COLOURS = { red: 31, green: 32, yellow: 33 };

export function note(message: string): void {
  writeStandardError(`${escapeControls(message)}\n`);
}

export function warn(message: string): void {
  writeStandardError(`${paint(STDERR, "yellow", "warning:")} ${escapeControls(message)}\n`);
}

export function printError(message: string): void {
  writeStandardError(`${paint(STDERR, "red", "error:")} ${escapeControls(message)}\n`);
}

export function canShowStatus(): boolean {
  return supportsEscapes(STDERR);
}

export function writeStandardError(text: string): void {
  try {
    aboveStatus(() => write(STDERR, text));
  } catch {
    // There is nowhere left to say so.
  }
}

/** Colours text for a terminal, unless `NO_COLOR` is set. */
export function paint(descriptor: Descriptor, colour: keyof typeof COLOURS, text: string): string {
  const isWanted = supportsEscapes(descriptor) && !process.env.NO_COLOR;
  return isWanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[39m` : text;
}

function supportsEscapes(descriptor: Descriptor): boolean {
  return terminalOf(descriptor) !== undefined && process.env.TERM !== "dumb";
}

/** File names and ids may hold control characters, on which a terminal would act. */
function escapeControls(message: string): string {
  return message.replace(/\p{Cc}/gu, (mark) => {
    return `\\x${mark.charCodeAt(0).toString(16).padStart(2, "0")}`;
  });
}
