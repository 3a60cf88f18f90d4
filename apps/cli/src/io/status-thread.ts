// The thread that draws the status line.
import { parentPort, workerData } from "node:worker_threads";
import { StatusLine } from "./status-line.js";

const REDRAW_MILLISECONDS = 100;

const line = new StatusLine(workerData as Int32Array);
let status = { text: "", width: 0 };

parentPort?.on("message", (next: typeof status) => (status = next));
setInterval(() => {
  const { text, width } = status;
  line.draw(text && `${process.uptime().toFixed(1)} s  ${text}`.slice(0, width));
}, REDRAW_MILLISECONDS);
