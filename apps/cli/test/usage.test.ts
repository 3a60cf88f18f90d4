import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { listing, output, read, shell, tripath, write } from "./run.js";

const COMMANDS = ["solve", "verify", "replay", "draw", "info", "generate"];

describe("help", () => {
  test.each(COMMANDS)("%s has examples, whose flags it lists", (command) => {
    const [options, examples] = output(`${command} --help`).split("Examples:");
    expect(examples).toContain(`tripath ${command} `);
    for (const [flag] of examples.matchAll(/ --?[a-z-]+/g)) expect(options).toContain(flag);
  });

  test("lists the commands, and is an error only when nothing was asked", () => {
    const help = output("--help");
    for (const command of COMMANDS) expect(help).toMatch(new RegExp(`^  ${command} `, "m"));
    expect(tripath("")).toEqual({ status: 2, stdout: "", stderr: help });
  });

  test("--version", () => {
    expect(output("--version")).toBe(`${version}\n`);
  });
});

describe("a mistake gets one line and exit code 2, and touches no file", () => {
  test.each([
    ["slove sensors.txt", "Did you mean solve?"],
    ["solve sensors.txt --algoritm approx", "Did you mean --algorithm?"],
    ["solve sensors.txt --algorithm aprox", "Did you mean approx?"],
    ["solve sensors.txt --format metsi", "Did you mean metis?"],
    ["verify sensors.txt out --require optimal,localy-optimal", "Did you mean locally-optimal?"],
    ["generate gird", "Did you mean grid?"],
    ["solve", "missing required argument 'graph'"],
    ["solve sensors.txt extra", "too many arguments"],
    ["solve sensors.txt -k 0 -o out", "1 or more, or inf"],
    ["solve sensors.txt -k 2.5 -o out", "whole number"],
    ["solve sensors.txt --time-limit -1 -o out", "seconds"],
    ["solve sensors.txt --time-limit= -o out", "seconds"],
    ["solve sensors.txt --seed 0x10 -o out", "whole number"],
    ["solve sensors.txt --threads 0 -o out", "1 or more"],
    ["solve sensors.txt --json --output-format csv", "cannot be used with"],
    ["solve sensors.txt -k 4 --algorithm approx -o out", "auto, fewest-singletons"],
    ["solve missing.txt -o out", "missing.txt: cannot be read: no such file or directory"],
    ["solve \x1b[2J.txt", "\\x1b[2J.txt"],
    ["solve . -o out", "it is a folder"],
    ["solve malformed.gr -o out", "malformed.gr, line 3:"],
    ["solve range.gr -o out", "range.gr, line 2:"],
    ["solve cut.gz -o out", "truncated"],
    ["solve sensors.txt --initial missing.txt -o out", "missing.txt"],
    ["solve sensors.txt -o nowhere/out", "nowhere/out: cannot be written"],
    ["solve sensors.txt -o out/under", "out/under: cannot be written"],
    ["solve sensors.txt -o .", "folder"],
    ["solve sensors.txt -o out.xlsx", ".xlsx"],
    ["solve out -o ./out", "would replace the graph"],
    ["verify - -", "only one file can be standard input"],
    ["verify sensors.txt newer.json", "version 3"],
    ["replay sensors.txt sensors-plan.txt newer.json", "newer.json"],
    ["draw sensors.txt", "--output"],
    ["draw sensors.txt -o out.png", ".svg"],
    ["generate grid --degree 3 -o out", "grid does not take --degree"],
    ["generate grid -n 1e12 -o out", "past the limit of"],
    ["generate grid --partition out", "tight"],
    ["generate tight -o out --partition ./out", "a file of their own"],
    ["generate tight -o out --partition nowhere/q", "nowhere/q"],
  ])("%j", (line, cause) => {
    write("out", "a b\n");
    write("malformed.gr", "p tw 3 2\n1 2\n2 x\n");
    write("range.gr", "p tw 3 1\n1 4\n");
    write("cut.gz", gzipSync(read("us-states.csv")).subarray(0, 200));
    write("newer.json", '{ "format": "tripath-partition", "version": 3, "paths": [] }');
    const before = listing();
    const { status, stdout, stderr } = tripath(`${line} --quiet`);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(cause);
    expect([read("out"), listing()]).toEqual(["a b\n", before]);
  });
});

describe.skipIf(process.platform === "win32")("pipes", () => {
  test("carry a graph through three commands", () => {
    const script = "tripath generate grid -n 30000 | tee g | tripath solve - --json > a";
    const { status, stdout } = shell(`${script} && cat a | tripath verify g -`);
    expect([status, stdout]).toEqual([0, expect.stringContaining("VERIFIED")]);
  });

  test("a closed one ends the command quietly", () => {
    const run = shell("tripath generate grid -n 200000 -q | head -1");
    expect(run).toEqual({ status: 0, stdout: expect.stringMatching(/^.+\n$/), stderr: "" });
    expect(shell("tripath solve sensors.txt 2>&1 | true")).toMatchObject({ status: 0 });
  });

  test("a closed one does not turn a rejection into a pass", () => {
    const run = shell("tripath verify sensors.txt sensors-broken.json -q | true");
    expect(run).toMatchObject({ status: 1, stderr: "" });
  });

  test("a slow reader gets everything", () => {
    const { stdout } = shell("tripath generate tree -n 100000 | (sleep 1; wc -l)");
    expect(Number(stdout)).toBe(100_000);
  });
});
