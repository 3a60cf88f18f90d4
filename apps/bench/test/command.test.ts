import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { check } from "../src/jobs/check.js";

const main = join(import.meta.dirname, "../dist/main.js");
const bench = (...args) => spawnSync(process.execPath, [main, ...args], { encoding: "utf8" });

/** A folder of these files, and a function that runs sections on it and reads the page. */
function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "bench-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (sections) => {
    const { status, stderr } = bench(folder, "--section", sections, "--docs", join(folder, "docs"));
    const page = readFileSync(join(folder, "docs/benchmark-tables.md"), "utf8");
    return { status, stderr, page: page.replace(/ +/g, " ") };
  };
}

test("measures a folder against its BEST.tsv, past a bad file and a refuted bound", () => {
  const { status, stderr, page } = folderOf({
    "path.txt": "a b\nb c\nc d\n",
    "star.txt": "a b\na c\na d\na e\n",
    "cut.gr": "p tw 3 2\n1 9\n",
    "BEST.tsv": "file\tbest_found\npath.txt\t2\nstar.txt\t1\n",
  })("triples");
  expect(page).toMatch(/\| path.txt \| 4 \| 2 \/ 2 \| .* \| optimal \|.* met \|/);
  expect(page).toContain("star.txt failed: the bound 3 exceeds a known partition of 1");
  expect(stderr).toContain("cut.gr failed");
  expect(status).toBe(1);
}, 120_000);

test("a later run keeps the stored sections, and sets a peer beside them", () => {
  const run = folderOf({
    "graphs/star.txt": "a b\na c\na d\na e\n",
    "best/long-paths.tsv": "file\tk\trelaxation\tbest_found\ngraphs/star.txt\tinf\t3.5\t3\n",
  });
  expect(run("long-paths").page).toContain("## highs-covers\n\nNot measured.");
  const { status, page } = run("against-peers,highs-covers");
  expect(page).toMatch(/\| star.txt, k = inf \| 3 \/ 3 \|.* \*\*-0.5\*\* \|.* \*\*missed\*\* \|/);
  expect(page).toContain("| star.txt, k = inf | 5 | HiGHS, edges | 3 / 3 |");
  expect(page).toMatch(/\| star.txt, k = inf \| long-paths \| 5 \|.*× \|/);
  expect(page.match(/^Measured at /gm)).toHaveLength(3);
  expect(status).toBe(0);
}, 120_000);

test("refuses an unknown section", () => {
  const { status, stderr } = bench("--section", "nope");
  expect([status, stderr.split("\n")[0]]).toEqual([2, 'There is no section "nope".']);
}, 60_000);

test("an answer that the verifier rejects is never measured", () => {
  const graph = { vertexCount: 3, endpoints: [0, 1] };
  expect(() => check(graph, { paths: [[0, 1, 2]] })).toThrow("rejects");
  expect(() => check(graph, { paths: [[0, 1], [2]], lowerBound: 3 })).toThrow("rejects");
});
