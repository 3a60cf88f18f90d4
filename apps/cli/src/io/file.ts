import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { CommandError, fileError } from "../errors.js";
import { withTemporaryFile } from "./signals.js";
import { withStatus } from "./status.js";
import { isClosedPipe, type Output, STDOUT, writeStandardOutput } from "./streams.js";

/** Checks that `file` can be written and is not `graph`. A name in `.gz` is gzipped. */
export function openFile(file: string, graph: string | undefined): Output {
  let output: Output;
  try {
    output = chooseOutput(file, graph);
  } catch (error) {
    throw fileError(file, "written", error);
  }
  return async (chunks) => {
    try {
      await withStatus("writing", () => output(chunks));
    } catch (error) {
      if (!isClosedPipe(error)) throw fileError(file, "written", error);
    }
  };
}

function chooseOutput(file: string, graph: string | undefined): Output {
  if (file === "") throw new CommandError("the name of the output file is empty");
  const gzip = /\.gz$/i.test(file);
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (old?.isDirectory() || /[/\\]$/.test(file)) {
    throw new CommandError(`${file}: cannot be written: it names a folder`);
  }
  if (old) {
    if (old.isFile() && graph !== undefined && isSameFile(old, graph === "-" ? 0 : graph)) {
      throw new CommandError(`${file}: the result would replace the graph; choose another name`);
    }
    if (!gzip && isSameFile(old, STDOUT)) return writeStandardOutput;
    fs.accessSync(file, fs.constants.W_OK);
    // A device or a named pipe is written to, never replaced.
    if (!old.isFile()) return (chunks) => writeStream(chunks, gzip, fs.createWriteStream(file));
  }
  const target = followLinks(file);
  fs.accessSync(dirname(target), fs.constants.W_OK);
  return (chunks) => replace(target, chunks, gzip, old?.mode);
}

/** Writes a temporary file beside `file` and renames it, so that `file` is always the old or the new. */
function replace(
  file: string,
  chunks: Iterable<string>,
  gzip: boolean,
  mode: number | undefined,
): Promise<void> {
  const temporary = join(dirname(file), `.tripath-${randomUUID()}.tmp`);
  const write = async () => {
    const fd = fs.openSync(temporary, "wx", mode);
    if (mode !== undefined) fs.fchmodSync(fd, mode);
    await writeStream(chunks, gzip, fs.createWriteStream(temporary, { fd, flush: true }));
    fs.renameSync(temporary, file);
  };
  return withTemporaryFile(temporary, write);
}

function writeStream(chunks: Iterable<string>, gzip: boolean, sink: fs.WriteStream): Promise<void> {
  return gzip ? pipeline(chunks, createGzip(), sink) : pipeline(chunks, sink);
}

/** Where a symbolic link leads, even if nothing is there yet. */
function followLinks(file: string): string {
  let path = file;
  for (;;) {
    const folder = fs.realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    path = resolve(folder, fs.readlinkSync(path));
  }
}

function isSameFile({ dev, ino }: fs.Stats, other: string | number): boolean {
  try {
    const stats = typeof other === "number" ? fs.fstatSync(other) : fs.statSync(other);
    return stats.dev === dev && stats.ino === ino;
  } catch {
    return false;
  }
}
