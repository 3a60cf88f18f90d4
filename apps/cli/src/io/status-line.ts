import { writeSync } from "node:fs";

const ERASE_LINE = "\r\x1b[K";
const [LOCKED, DRAWN] = [0, 1];

/** The last line of standard error, which two threads take turns to write on. */
export class StatusLine {
  readonly cells: Int32Array;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(8))) {
    this.cells = cells;
  }

  draw(text: string): void {
    this.#lock();
    this.#replace(text);
    this.#unlock();
  }

  hideDuring(task: () => void): void {
    this.close();
    try {
      task();
    } finally {
      this.#unlock();
    }
  }

  /** Erases the line and keeps the lock, so that nothing draws it again. */
  close(): void {
    this.#lock();
    this.#replace("");
  }

  #replace(text: string): void {
    try {
      writeSync(2, (this.cells[DRAWN] ? ERASE_LINE : "") + text);
    } catch {
      // The terminal has gone.
    }
    this.cells[DRAWN] = Number(text !== "");
  }

  #lock(): void {
    while (Atomics.exchange(this.cells, LOCKED, 1) === 1) Atomics.wait(this.cells, LOCKED, 1);
  }

  #unlock(): void {
    Atomics.store(this.cells, LOCKED, 0);
    Atomics.notify(this.cells, LOCKED);
  }
}
