import { readFileSync } from "node:fs";
import { lacksShared, sharedPath, sharedTable } from "@tripath/testkit";
import { describe, expect, it } from "vitest";
import { readGraph, readPartition, writePartition } from "../src/index.js";
import { canonical, inChunks } from "./helpers.js";

const written = (graph, paths, format = "graphml") =>
  [...writePartition(graph, { paths }, format)].join("");
const SOURCE = `<?xml version="1.0" encoding="ISO-8859-1"?>\r
<g:graphml xmlns:g="http://graphml.graphdrawing.org/xmlns">\r
<g:key id="p" for="node" attr.name="path" attr.type="string"/>\r
<g:key id="weight" for="edge"/><!-- kept -->\r
<g:graph edgedefault="directed">\r
<g:node id="a"><g:desc>é</g:desc><g:data key="p">/home</g:data></g:node><g:node id="b" />\r
<g:edge source="a" target="b"><g:data key="weight">5</g:data></g:edge>\r
<g:edge source="a" target="b"><g:data key="weight">3</g:data></g:edge>\r
<g:edge source="c" target="b"><g:data key="weight">1</g:data></g:edge>\r
</g:graph><g:graph><g:node id="other"/></g:graph></g:graphml>`;

describe("GraphML to GraphML", () => {
  const paths = [["a", "b"], ["c"]];

  it("adds to the file, and renames what is in the way", async () => {
    const graph = await readGraph(inChunks(Buffer.from(SOURCE, "latin1"), 1), { costs: true });
    const text = written(graph, paths);
    for (const kept of [
      "<!-- kept -->",
      '<g:data key="p">/home',
      '"original_path"',
      "é</g:desc><g:data",
    ]) {
      expect(text).toContain(kept);
    }
    expect(text.match(/true|false/g)).toEqual(["false", "true", "false"]);
    expect((await readPartition(Buffer.from(text), graph)).document.paths).toEqual(paths);
  });

  it("replaces an earlier partition", async () => {
    const first = written(await readGraph(SOURCE), paths);
    const second = written(await readGraph(first), [["a"], ["b", "c"]]);
    expect(second).not.toBe(first);
    expect(written(await readGraph(second), paths)).toBe(first);
  });

  it("writes a changed graph afresh, and so one whose file was too large to keep", async () => {
    const changed = { ...(await readGraph(SOURCE)), endpoints: [0, 1] };
    expect((await readGraph(written(changed, paths))).edgeCount).toBe(1);
    const large = await readGraph(SOURCE, { limits: { documentBytes: 100 } });
    expect(large.warnings.join()).toContain("too large to keep");
    expect(canonical(await readGraph(written(large, paths)))).toEqual(canonical(large));
  });

  const files = sharedTable("formats", "MANIFEST.tsv").filter((row) => row.format === "graphml");
  it.skipIf(lacksShared("formats")).for(files)("keeps every tag of $file", async ({ file }) => {
    const source = readFileSync(sharedPath("formats", file), "utf8");
    const graph = await readGraph(source);
    const text = written(
      graph,
      Array.from(graph.ids, (id) => [id]),
    );
    const plain = (xml) =>
      xml
        .replace(/<\?xml.*?>|<key id="tripath.*?>|<data key="tripath.*?<\/data>|\s/g, "")
        .replace(/><\/(node|edge)>/g, "/>");
    expect(plain(text)).toBe(plain(source));
    expect(canonical(await readGraph(text))).toEqual(canonical(graph));
  });
});

it.for([
  'graph [ node [ id 1 label "A & <b>" graphics [ x 1 y 2 ] ] node [ id 2 graphics [ x 3 y 4 ] ] ]',
  '*Vertices 2\n1 "A & <b>" 1 2\n2 B 3 4\n*Edges\n',
  'graph { 1 [label="A & <b>", pos="1,2"]; 2 [pos="3,4"] }',
  '{"nodes":[{"id":1,"name":"A & <b>","x":1,"y":2},{"id":2,"x":3,"y":4}],"edges":[]}',
])("keeps the labels and coordinates of %j", async (source) => {
  for (const format of ["graphml", "dot"]) {
    const graph = await readGraph(written(await readGraph(source), [[1], [2]], format));
    expect([graph.labels[0], ...graph.positions]).toEqual(["A & <b>", 1, 2, 3, 4]);
  }
});
