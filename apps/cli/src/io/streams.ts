// Standard output and standard error. Files and pipes are written directly, since `process.stdout`
// takes longer to load than a small graph takes to solve.
import { fstatSync, writeSync } from "node:fs";
import type { WriteStream } from "node:tty";
import { codeOf, fileError } from "../errors.js";
import { endStatus, setStatus } from "./status.js";

export const STDOUT = 1;
export const STDERR = 2;

export type Descriptor = typeof STDOUT | typeof STDERR;

/** Takes a command's result, in chunks of text. */
export type Output = (chunks: Iterable<string>) => void | Promise<void>;

/** The terminal behind a descriptor, if there is one. */
export function terminalOf(descriptor: Descriptor): WriteStream | undefined {
  if (!fstatSync(descriptor).isCharacterDevice()) return undefined;
  const stream = descriptor === STDOUT ? process.stdout : process.stderr;
  return stream.isTTY ? stream : undefined;
}

/** Writes all of `text`, however slow the reader is. */
export function write(descriptor: Descriptor, text: string): void {
  const terminal = terminalOf(descriptor);
  if (terminal) {
    terminal.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // A full pipe says this where another process has made it non-blocking.
      if (codeOf(error) !== "EAGAIN") throw error;
      sleep(1);
    }
  }
}

/** Stops quietly when the reader has gone. */
export function writeStandardOutput(chunks: Iterable<string>): void {
  try {
    // Anything but a file may put the result on the screen, as a pager does.
    if (fstatSync(STDOUT).isFile()) setStatus("writing");
    else endStatus();
    for (const chunk of chunks) write(STDOUT, chunk);
  } catch (error) {
    if (!isClosedPipe(error)) throw fileError("standard output", "written", error);
  }
}

/** Whether a write failed because the reader has gone, as `head` does. */
export function isClosedPipe(error: unknown): boolean {
  return ["EPIPE", "ECONNRESET", "EOF"].some((code) => code === codeOf(error));
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
