import { expect, test } from "vitest";
import { json, output, read, tripath, write } from "./run.js";

test("info names the columns and shows the first edges", () => {
  const input = "id,from,to\n1,a,b\n2,b,c\n";
  const { stdout, stderr } = tripath("info -", { input });
  expect(stderr).toContain('ends in columns "from" and "to", first edge "a" -- "b"');
  expect(stdout).toMatch(/^first edges +"a" -- "b"\n +"b" -- "c"$/m);
  expect(json("info -", { input }).columns).toEqual(["from", "to"]);
});

test("GraphML keeps its attributes through solve, and verify reads the result", () => {
  const node = (id) => `<node id="n${id}"><data key="k">name ${id}</data></node>`;
  const key = '<key id="k" for="node" attr.name="name" attr.type="string"/>';
  const graph = `<graph>${node(0)}${node(1)}<edge source="n0" target="n1"/></graph>`;
  write("in.graphml", `<graphml>${key}${graph}</graphml>`);
  for (const flag of ["", "--labels"]) {
    output(`solve in.graphml -o out.graphml ${flag}`);
    expect(read("out.graphml")).toContain('<data key="k">name 1</data>');
    expect(json(`verify in.graphml out.graphml ${flag}`).valid).toBe(true);
  }
});
