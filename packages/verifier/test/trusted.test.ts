import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

it("has the size that the manual gives", () => {
  const files = readdirSync(new URL("../src/trusted", import.meta.url), { recursive: true }).filter(
    (file) => file.endsWith(".ts") && !file.startsWith("generated"),
  );
  const lines =
    files
      .map((file) => read(`../src/trusted/${file}`))
      .join("")
      .split("\n").length - 1;
  const size = `${lines.toLocaleString("en")} lines in ${files.length} files`;
  expect(read("../../../docs/verifying.md").match(/[\d,]+ lines in \d+ files/)[0]).toBe(size);
});
