import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { hasTerminal, json, onTerminal, output, start, tripath, writeHardGraph } from "./run.js";

const ESCAPE = "\x1b[";

describe.skipIf(process.platform === "win32")("Ctrl-C", () => {
  test.each([
    ["auto", 1],
    ["exact", 1],
    ["auto", 2],
  ])("gives the best answer of %s so far, when it arrives %i times", async (algorithm, times) => {
    writeHardGraph();
    const { child, printed, ended } = start(`solve hard.txt -a ${algorithm} -t 9999 -o best.json`);
    await vi.waitUntil(() => printed.stderr.includes("read"), { timeout: 60_000 });
    await sleep(1000);
    for (let i = 0; i < times; i++) child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/interrupted/) });
    const report = json("verify hard.txt best.json --require locally-optimal");
    expect(report.certificates.length).toBeGreaterThan(0);
  });

  test("gives the best answer of a long search on a small graph, when npx repeats it", async () => {
    output("generate random -n 15000 --degree 3 -o small.txt");
    const { child, printed, ended } = start("solve small.txt -k 5 -t 9999");
    await vi.waitUntil(() => printed.stderr.includes("read"), { timeout: 60_000 });
    await sleep(2000);
    child.kill("SIGINT");
    await sleep(1);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/interrupted/) });
  });

  test("spares the answer once, and then ends a command whose thread is blocked", async () => {
    output("generate grid -n 300000 -o grid.txt");
    const { child, ended } = start("solve grid.txt -a approx");
    // With nobody reading, the command stays inside one synchronous write.
    await once(child.stdout, "data");
    child.stdout.pause();
    await sleep(500);
    child.kill("SIGINT");
    await sleep(1000);
    expect([child.exitCode, child.signalCode]).toEqual([null, null]);
    child.kill("SIGINT");
    await once(child, "exit");
    child.stdout.resume();
    expect((await ended).signal).toBe("SIGINT");
  });

  test("ends a command that is still reading", async () => {
    const { child, ended } = start("solve -");
    await sleep(1000);
    child.kill("SIGINT");
    expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "" });
  });
});

test("a pipe gets neither progress nor colour", () => {
  writeHardGraph();
  expect(tripath("solve hard.txt --trace").stderr).toMatch(/^([ -~]+\n){3}$/);
});

describe.skipIf(!hasTerminal)("a terminal", () => {
  test("shows paths, bound and gap, and erases them at the end", () => {
    writeHardGraph();
    const screen = onTerminal("tripath solve hard.txt -o best.json");
    expect(screen).toMatch(/[\d,]+ paths, bound [\d,]+, gap [\d,]+/);
    expect(screen.split(`\r${ESCAPE}K`).at(-1)).toMatch(/^[\d,]+ paths, .*\r\n$/);
  });

  test("shows a moving clock while the thread is blocked, unless it is to be quiet", () => {
    const slowly = "mkfifo pipe; (sleep 1.5; cat sensors.txt) > pipe & tripath info pipe";
    const frames = onTerminal(`${slowly}; rm pipe`).match(/\d\.\d s {2}reading the graph/g);
    expect(new Set(frames).size).toBeGreaterThan(1);
    expect(onTerminal(`${slowly} -q`)).not.toContain("reading");
  });

  test.each(["solve missing.txt", "verify tight.txt tight-stuck.txt"])(
    "colours %s, unless told not to",
    (line) => {
      expect(onTerminal(`tripath ${line}`)).toContain(`${ESCAPE}39m`);
      expect(onTerminal(`tripath ${line}`, { NO_COLOR: "1" })).not.toContain(`${ESCAPE}39m`);
      expect(onTerminal(`tripath ${line}`, { TERM: "dumb" })).not.toContain(ESCAPE);
    },
  );
});
