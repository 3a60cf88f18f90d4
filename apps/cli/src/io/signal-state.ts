/** Under `npx` one Ctrl-C arrives twice within this time: from the terminal, and again from npm. */
export const DUPLICATE_MILLISECONDS = 100;

const MAX_PATH_BYTES = 1 << 15;

export type SignalState = ReturnType<typeof createSignalState>;

/** The memory that the command shares with the thread that listens for Ctrl-C. */
export function createSignalState() {
  return {
    /** Turns to 1 when the thread is ready. */
    isListening: new Int32Array(new SharedArrayBuffer(4)),
    /** How many tasks are under way that the first Ctrl-C must not end. */
    interruptibleTasks: new Int32Array(new SharedArrayBuffer(4)),
    /** The path of the file to remove before the process ends: UTF-8, padded with zeros. */
    temporaryFile: new Uint8Array(new SharedArrayBuffer(MAX_PATH_BYTES)),
  };
}
