// Jobs that write, read and check files.
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import type { Solution } from "@tripath/core";
import { load, type Source } from "../graphs/source.js";
import { check } from "./check.js";

export async function countVertices(source: Source) {
  return (await load({ source })).vertexCount;
}

export async function writeEdgeList({ source, file }: { source: Source; file: string }) {
  const { endpoints } = await load({ source });
  const descriptor = openSync(file, "w");
  let text = "";
  for (let i = 0; i < endpoints.length; i += 2) {
    text += `${endpoints[i]} ${endpoints[i + 1]}\n`;
    if (text.length < 65_536) continue;
    writeFileSync(descriptor, text);
    text = "";
  }
  writeFileSync(descriptor, text);
  closeSync(descriptor);
}

export async function checkDocument({ file, document }: { file: string; document: string }) {
  const answer = JSON.parse(readFileSync(document, "utf8")) as Solution;
  const { paths, lowerBound } = check(await load({ source: { file } }), answer);
  return { paths, bound: lowerBound };
}
