import { readGraph, readPartition } from "@tripath/formats";
import { edgesOf, pick, randomInt, range, seededRandom } from "@tripath/testkit";
import { verify } from "@tripath/verifier";
import { beforeEach, describe, expect, it } from "vitest";
import { json, tripath, write } from "./run.js";

const lastLine = (text) => text.trimEnd().split("\n").at(-1);

describe("on a path of six vertices", () => {
  beforeEach(() => {
    write("path6.txt", "1 2\n2 3\n3 4\n4 5\n5 6\n");
    write("groups.txt", "0\n0\n0\n1\n1\n1\n");
  });
  const AS_GROUPS = "the rows were read as the group of each vertex in turn";

  it.each([
    "[[1, 3, 2, 4, 5, 6]]",
    "1 3 2 4 5 6",
    "[[1, 3, 2, 4, 5, 99]]",
    "[[1], [2], [3], [4], [5], [5]]",
  ])("verify rejects %s, and only hints at the form that fits", (input) => {
    const { status, stdout, stderr } = tripath("verify path6.txt - -k inf", { input });
    expect([status, lastLine(stdout)]).toEqual([1, expect.stringMatching(/^REJECTED/)]);
    expect(lastLine(stderr)).toMatch(/^hint: .*--partition-format groups/);
  });

  it.each([
    "replay path6.txt - groups.txt",
    "draw path6.txt - -o a.svg",
    "solve path6.txt --initial -",
  ])("%s takes no wrong partition for groups", (line) => {
    const { status, stderr } = tripath(line, { input: "[[1], [2], [3], [4], [5], [5]]" });
    expect([status, stderr]).toEqual([1, expect.stringContaining("--partition-format groups")]);
  });

  it("every command says how rows that are not paths were read", () => {
    expect(lastLine(tripath("verify path6.txt groups.txt -q").stdout)).toBe(
      `VERIFIED: a valid partition into 2 paths, optimal; ${AS_GROUPS}`,
    );
    expect(lastLine(tripath("verify path6.txt groups.txt -k 2").stdout)).toMatch(
      new RegExp(`^REJECTED.*; ${AS_GROUPS}$`),
    );
    const asGroups = { form: "groups", reading: AS_GROUPS, hints: [] };
    expect(json("verify path6.txt groups.txt")).toMatchObject(asGroups);
    const input = "1 2 3\n4 5 6";
    expect(json("replay path6.txt - groups.txt", { input })).toMatchObject({
      partition: { form: "paths", reading: null },
      reference: asGroups,
    });
    expect(lastLine(tripath("replay path6.txt groups.txt").stdout)).toContain(`in Q, ${AS_GROUPS}`);
    for (const line of [
      "draw path6.txt groups.txt -o a.svg",
      "solve path6.txt --initial groups.txt",
    ]) {
      expect(tripath(line).stderr).toContain(`a valid partition; ${AS_GROUPS}`);
    }
  });
});

describe("a damaged partition, through the readers", () => {
  const lines = (rows, separator = " ") => rows.map((row) => row.join(separator)).join("\n");
  const places = (paths) => paths.flatMap((path, p) => path.map((v, i) => [v, p + 1, i + 1]));
  const members = (paths) => places(paths).map(([v, p]) => [v, p]);
  const groups = (paths) =>
    members(paths)
      .sort(([u], [v]) => u - v)
      .map(([, p]) => p);
  const nodes = (paths) => places(paths).map(([v, p, i]) => `${v} [path=${p}, position=${i}]`);

  /** Each way to write paths, with the form that it is. */
  const WRITERS = [
    ["document", (paths) => JSON.stringify({ paths })],
    ["paths", (paths) => JSON.stringify(paths)],
    ["paths", (paths) => lines(paths)],
    ["paths", (paths) => lines(paths, ",")],
    ["paths", (paths) => lines(paths, " -> ")],
    ["paths", (paths) => paths.map((path) => `[${path.join(", ")}]`).join("\n")],
    ["table", (paths) => `vertex,path,position\n${lines(places(paths), ",")}`],
    ["table", (paths) => `vertex,group\n${lines(members(paths), ",")}`],
    ["table", (paths) => lines(places(paths))],
    ["table", (paths) => lines(members(paths))],
    ["table", (paths) => JSON.stringify(Object.fromEntries(members(paths)))],
    ["groups", (paths) => groups(paths).join("\n")],
    ["groups", (paths) => JSON.stringify(groups(paths))],
    ["edges", (paths) => `source,target\n${lines(edgesOf(paths), ",")}`],
    ["edges", (paths) => lines(edgesOf(paths))],
    ["attributes", (paths) => `graph {\n${nodes(paths).join("\n")}\n}`],
  ];

  /** Each changes place i of a path, or the list of paths. `v` is some vertex. */
  const DAMAGES = [
    ({ path, i, v }) => (path[i] = v),
    ({ path, i }) => (path[i] = 99),
    ({ path, i }) => path.splice(i, 1),
    ({ path, i, v }) => path.splice(i, 0, v),
    ({ path, i }) => path.push(...path.splice(i, 1)),
    ({ paths, v }) => paths.unshift([v]),
    ({ paths, path }) => paths.push([...path]),
    ({ paths }) => paths.pop(),
    ({ paths }) => paths.forEach((path) => path.forEach((v, i) => (path[i] = v - 1))),
  ];

  it("is never verified as something else unless the reading says so", async () => {
    const seen = { rejected: 0, verified: 0 };
    for (let seed = 1; seed <= 400; seed++) {
      const random = seededRandom(seed);
      const n = randomInt(random, 2, 9);
      const any = () => randomInt(random, 1, n);
      const longest = pick(random, [1, 2, 3, n]);
      const left = range(n).map((v) => v + 1);
      const graph = await readGraph(lines(edgesOf([left, [any(), any()]])), { format: "edgelist" });
      const paths = [];
      while (left.length > 0)
        paths.push(left.splice(0, pick(random, [longest, randomInt(random, 1, longest)])));
      const path = pick(random, paths);
      pick(random, DAMAGES)({ paths, path, i: randomInt(random, 0, path.length - 1), v: any() });
      const damaged = paths.filter((path) => path.length > 0);
      if (damaged.length === 0 || verify(graph, damaged, { k: n }).valid) continue;

      for (const [form, writer] of WRITERS) {
        const text = writer(damaged);
        const read = await readPartition(text, graph).catch((error) => {
          if (error.name !== "FormatError") throw error;
        });
        if (!read || !verify(graph, read.document, { k: n }).valid) {
          seen.rejected++;
          continue;
        }
        // Some forms cannot show some damage, and some damage gives a file the shape of another form.
        const place = `seed ${seed}: ${text}`;
        if (form !== "paths" && read.form === "paths" && !read.reading) {
          expect(read.document.paths.flat().join(), place).toBe(text.match(/\d+/g).join());
        } else expect(read.reading, place).toMatch(/^the rows were read as /);
        if (text.startsWith("[[")) expect(read.form, place).not.toBe("groups");
        seen.verified++;
      }
    }
    expect(seen.verified).toBeGreaterThan(100);
    expect(seen.rejected).toBeGreaterThan(3000);
  });
});
